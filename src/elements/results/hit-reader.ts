import { fieldTexts, findField } from '../../engine/fields.js';
import { plainText, readMarkup } from '../../engine/markup/read.js';
import type { Hit } from '../../engine/types.js';
import { decoded, markedTexts, rangesOf, unmarked, type MarkedText } from './marked-text.js';

export const PLACEHOLDER = /{{(.*?)}}/g;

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
}
