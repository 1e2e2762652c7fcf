import { fieldTexts, findField } from '../../../engine/fields.js';
import { plainText, readMarkup } from '../../../engine/markup/read.js';
import type { Hit } from '../../../engine/types.js';
import { decoded, markedTexts, MarkWriter, rangesOf, unmarked, type MarkedText } from './marked-text.js';
import { firstUrl, safeUrl } from '../urls.js';

const PLACEHOLDER = /{{(.*?)}}/g;

const hasMarkup = (text: string): boolean => readMarkup(text).text !== text;

export const isPattern = (name: string): boolean => name.includes('{{');

/** The fields that an attribute or a template names: itself, or those in its placeholders. */
export const namesIn = (text: string): string[] =>
  isPattern(text) ? [...text.matchAll(PLACEHOLDER)].map(([, name]) => name.trim()) : [text];

/** Reads one hit's fields by the names that a maker wrote, whatever their case or stray spaces. */
export class HitReader {
  constructor(
    readonly hit: Hit,
    private readonly allFields: string[],
    /** A title's angle brackets are its own, as in "How to close a <p>". */
    private readonly title?: string,
  ) {}

  /** The field as the records spell it. */
  field(name: string): string {
    return findField(name, this.allFields) ?? name.trim();
  }

  /** What a field or a pattern says, without any markup. A pattern whose fields are all empty says nothing. */
  marked(name: string): MarkedText {
    if (isPattern(name)) {
      const isFilled = namesIn(name).some((field) => this.marked(field));
      return isFilled
        ? name.replace(PLACEHOLDER, (_, field: string) => this.marked(field)).replace(/^[\s,·]+|[\s,·]+$/g, '')
        : '';
    }
    const field = this.field(name);
    return markedTexts(this.hit, field)
      .map((text) => (field !== this.title && hasMarkup(unmarked(text)) ? plainText(text) : decoded(text)))
      .join(', ');
  }

  text(name: string): string {
    return unmarked(this.marked(name));
  }

  /** The hit as a row shows it: each of these patterns is a field of its own, and markup is the text that it holds. */
  shown(names: string[]): Hit {
    const { hit } = this;
    const isMarkup = (field: string): boolean => fieldTexts(hit.item, field).some(hasMarkup);
    const fields = [...new Set([...names, ...hit.matches.map(({ field }) => field)])].filter(
      (name) => isPattern(name) || isMarkup(name),
    );
    if (!fields.length) return hit;
    const matches = fields.map((field) => ({ field, text: this.text(field), ranges: rangesOf(this.marked(field)) }));
    const texts = Object.fromEntries(matches.map(({ field, text }) => [field, text]));
    return {
      ...hit,
      item: typeof hit.item === 'object' ? { ...hit.item, ...texts } : (texts[''] ?? hit.item),
      matches: [
        ...matches.filter(({ ranges }) => ranges.length),
        ...hit.matches.filter(({ field }) => !fields.includes(field)),
      ],
    };
  }

  /** Fills in a URL. A value that does not begin it is escaped, so that it cannot add parameters. */
  url(pattern: string): string {
    // With nothing to fill in, "/products/{{slug}}" would lead somewhere else.
    if (!namesIn(pattern).some((name) => fieldTexts(this.hit.item, this.field(name)).length)) return '';
    return pattern.replace(PLACEHOLDER, (_, name: string, offset: number) => {
      const value = fieldTexts(this.hit.item, this.field(name))[0] ?? '';
      return offset ? value.replace(/[%?#&+=\s]/g, encodeURIComponent) : value;
    });
  }

  /** A copy of the template with its placeholders filled in. Values only ever become text or harmless attributes. */
  fill({ content }: HTMLTemplateElement): Node {
    const copy = content.cloneNode(true) as DocumentFragment;
    for (const parent of [copy, ...copy.querySelectorAll(':not(script,style)')]) {
      for (const { name, value } of [...((parent as Element).attributes ?? [])]) {
        if (isPattern(value)) this.#fillAttribute(parent as Element, name, value);
      }
      for (const node of [...parent.childNodes]) {
        if (!(node instanceof Text)) continue;
        const pieces = node.data.split(PLACEHOLDER);
        node.replaceWith(
          ...pieces.flatMap((piece, place) => (place % 2 ? new MarkWriter().nodes(this.marked(piece)) : piece)),
        );
      }
    }
    return copy;
  }

  #fillAttribute(element: Element, name: string, pattern: string): void {
    const value = /href|src|action|^data$/.test(name)
      ? safeUrl(name === 'src' ? firstUrl(this.url(pattern)) : this.url(pattern))
      : pattern.replace(PLACEHOLDER, (_, field: string) => this.text(field));
    if (value == null || /^(on|srcdoc|style)/.test(name)) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}
