import { phrase, type Words } from '../display-wording.js';
import { create, set } from '../dom.js';
import type { FuzzySearch } from '../search/search.js';
import type { Stop } from './keyboard.js';
import type { FuzzyResults } from './results.js';
import { pageUrl } from './page-url.js';

/** A row that leads to a page, and is no record. */
export class Offer implements Stop {
  readonly control: HTMLAnchorElement;
  readonly element: HTMLElement;
  readonly #text = create('bdi');

  constructor(part: string) {
    this.control = create('a', { class: 'main', part }, this.#text);
    this.element = create('div', { class: `offer ${part}` }, this.control);
  }

  /** There is no row without a safe address. */
  draw({ linkTarget }: FuzzyResults, url: string | undefined, text: string): this | undefined {
    set(this.control, { href: url, target: linkTarget });
    set(this.#text, {}, text);
    return url ? this : undefined;
  }
}

/** What the row for a rule's page says. */
export function goToText({ url, label }: { url: string; label?: string }, words: Words): string {
  return label ?? phrase(words.goTo, url.replace(/^\w+:\/*(www\.)?|^\.?\/|(\.html?|\/)$/g, '') || url);
}

/** The results page with the query: in the parameter that its address leaves empty, or else in that of the box. */
export function seeAllUrl({ seeAll, search }: FuzzyResults): string | undefined {
  const address = pageUrl(seeAll);
  const query = search.request.query.trim();
  if (!address || !query) return undefined;
  const url = new URL(address, document.baseURI);
  const box = search.input as FuzzySearch | undefined;
  const [name] = [...url.searchParams].find(([, value]) => !value) ?? [
    box?.urlParam || box?.getAttribute('name') || 'q',
  ];
  url.searchParams.set(name, query);
  return url.href;
}
