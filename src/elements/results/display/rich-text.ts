import { readMarkup } from '../../../engine/markup/read.js';
import { create } from '../../dom.js';
import { safeUrl } from '../urls.js';
import { linkFor } from './links.js';
import { decoded, unmarked, type MarkedText } from '../marked-text.js';
import { MarkWriter } from './mark-writer.js';

// The browser never parses a record's markup. Elements are made here, one by one, from a list of harmless names, and
// the only attributes that they get are checked addresses and an image's description.

const INLINE = 'a strong b em i u s code kbd sub sup small';
const BLOCKS = 'p div ul ol li dl dt dd blockquote pre table caption thead tbody tfoot tr th td figure figcaption';
const EMPTY = ['br', 'hr', 'img'];
const ALLOWED = new Set([...`${INLINE} ${BLOCKS}`.split(' '), ...EMPTY]);
/** What is inside these is not text to read. */
const UNSEEN =
  /<!--[^]*?(-->|$)|<(script|style|template|svg|iframe|object|noscript|select|textarea|title)\b[^]*?(<\/\2\s*>|$)/gi;
const TAG = /<(\/?)([a-z][\w:-]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
/** HTML lets these go unclosed: each is ended by the next of these. */
const ENDED_BY: Record<string, RegExp> = {
  p: /^(p|div|[uod]l|li|blockquote|pre|table|figure|hr)$/,
  li: /^li$/,
  dt: /^d[td]$/,
  dd: /^d[td]$/,
  td: /^t[dhr]$/,
  th: /^t[dhr]$/,
  tr: /^tr$/,
  a: /^a$/,
};
const MAX_DEPTH = 32;

const LIST_ITEM = /^\s*(?:[-*•]|(\d+)[.)])\s+/;
/** A Markdown link, bold text, a web address or an e-mail address. */
const SPANS =
  /\[([^\][\n]+)\]\(((?:[^\s()]|\([^\s()]*\))+)\)|\*\*([^*\n]+)\*\*|((?:https?:\/\/|www\.)[^\s<>]*[^\s<>.,;:!?)"”’]|(?<![\w.+\ufdd0\ufdd1-])[\w.+\ufdd0\ufdd1-]+@[\w.\ufdd0\ufdd1-]*[\w\ufdd1])/g;

function attributeIn(attributes: string, name: string): string | undefined {
  const found = [...unmarked(attributes).matchAll(/([^\s=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*))/g)].find(
    ([, key]) => key.toLowerCase() === name,
  );
  return found && decoded(found[2] ?? found[3] ?? found[4]);
}

/** Draws one value with its paragraphs, lists and links, be it HTML, Markdown or plain text. */
class RichText {
  readonly #marks = new MarkWriter();

  constructor(private readonly target?: string) {}

  fromMarkup(markup: MarkedText): DocumentFragment {
    const root = new DocumentFragment();
    const open: { name: string; element: HTMLElement }[] = [];
    const append = (...nodes: (Node | string)[]): void => (open.at(-1)?.element ?? root).append(...nodes);
    const pieces = markup.replace(UNSEEN, '').split(TAG);

    for (let at = 0; at < pieces.length; at += 4) {
      const [text, isEnd, written = '', attributes] = pieces.slice(at, at + 4);
      const isInLink = open.some(({ name }) => name === 'a');
      append(...(isInLink ? this.#marks.nodes(decoded(text)) : this.#spans(decoded(text))));

      // A heading of the answer's own would break the page's outline.
      const isHeading = /^h[1-6]$/i.test(written);
      const name = isHeading ? 'p' : written.toLowerCase();
      if (!ALLOWED.has(name)) continue;
      if (isEnd) {
        const depth = open.findLastIndex((each) => each.name === name);
        if (depth >= 0) open.length = depth;
        continue;
      }
      while (ENDED_BY[open.at(-1)?.name ?? '']?.test(name)) open.pop();
      const element = this.#element(name, attributes);
      if (!element || open.length >= MAX_DEPTH) continue;
      if (isHeading) element.className = 'heading';
      append(element);
      if (!EMPTY.includes(name)) open.push({ name, element });
    }
    return root;
  }

  fromText(text: MarkedText): DocumentFragment {
    const root = new DocumentFragment();
    let block: HTMLElement | undefined;
    for (const line of text.split(/\r\n?|\n/)) {
      const [bullet = '', number] = LIST_ITEM.exec(unmarked(line)) ?? [];
      const name = number ? 'ol' : bullet ? 'ul' : 'p';
      if (!line.trim()) block = undefined;
      else {
        if (block?.localName !== name) block = root.appendChild(create(name, { start: number }));
        else if (!bullet) block.append(create('br'));
        const spans = this.#spans(bullet ? line.replace(/^\s*\S+\s+/, '') : line);
        block.append(...(bullet ? [create('li', {}, ...spans)] : spans));
      }
    }
    return root;
  }

  #element(name: string, attributes: string): HTMLElement | undefined {
    if (name === 'a') return this.#link(safeUrl(attributeIn(attributes, 'href')));
    if (name !== 'img') return document.createElement(name);
    const src = safeUrl(attributeIn(attributes, 'src'));
    return src ? create('img', { src, alt: attributeIn(attributes, 'alt') ?? '', loading: 'lazy' }) : undefined;
  }

  #link(href: string | undefined, ...content: (Node | string)[]): HTMLElement {
    return href ? create('a', { href, target: this.target }, ...content) : create('span', {}, ...content);
  }

  #spans(text: MarkedText): (Node | string)[] {
    const pieces = text.split(SPANS);
    const nodes: (Node | string)[] = [];
    for (let at = 0; at < pieces.length; at += 5) {
      const [plain, label, url, bold, address] = pieces.slice(at, at + 5);
      nodes.push(...this.#marks.nodes(plain));
      if (label) nodes.push(this.#link(safeUrl(unmarked(url)), ...this.#marks.nodes(label)));
      if (bold) nodes.push(create('strong', {}, ...this.#spans(bold)));
      if (address) nodes.push(this.#link(linkFor(unmarked(address)), ...this.#marks.nodes(address)));
    }
    return nodes;
  }
}

/** `target` is where its links open. */
export function richText(text: MarkedText, target?: string): DocumentFragment {
  const writer = new RichText(target);
  if (readMarkup(text).text === decoded(text)) return writer.fromText(decoded(text));
  // Editors that write only links and emphasis as tags leave the paragraphs to line breaks.
  return writer.fromMarkup(/<(p|div|br|li|tr|h\d|pre)\b/i.test(text) ? text : text.trim().replace(/\r?\n/g, '<br>'));
}
