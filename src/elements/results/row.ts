import type { Roles } from '../../backends/backend.js';
import { fieldTexts } from '../../engine/fields.js';
import type { Hit, Match } from '../../engine/types.js';
import { create, fill, set } from '../dom.js';
import { highlight } from './highlight.js';
import type { FuzzyResults } from './results.js';
import { firstUrl, safeUrl } from './urls.js';

const OTHER_MATCHES_SHOWN = 2;

const markedWords = ({ text, ranges }: Match): string[] => ranges.map((range) => text.slice(...range).toLowerCase());

/** One record's place in the list. It lasts for as long as the record is among the hits, however they are ranked. */
export class Row {
  readonly element: HTMLElement;
  hit!: Hit;

  readonly #slot = create('slot');
  readonly #text = create('span', { class: 'text' });
  protected readonly why = create('button', {
    class: 'why',
    part: 'why',
    'aria-expanded': 'false',
    mousedown: (event: Event) => event.preventDefault(),
    click: () => this.host.explain(this),
  });
  protected main!: HTMLElement;
  #image?: HTMLElement;
  #imageUrl?: string;
  #drawn?: { hit: Hit; layout: string };

  constructor(
    protected readonly host: FuzzyResults,
    tag: 'li' | 'tr' = 'li',
  ) {
    this.element = create(tag, { part: 'result', focusin: () => host.search.focusOn(this.hit) }, this.why);
  }

  /** What the arrow keys focus and Enter selects. */
  get control(): HTMLElement {
    return this.main;
  }

  /** Undoes whatever was drawn outside `element`. */
  remove?(): void;

  /** `shown` is the hit as it should read, where that differs. */
  draw(hit: Hit, shown = hit): void {
    this.hit = hit;
    const { host } = this;
    const { why } = host.wording;
    const roles = this.roles();
    const name = fieldTexts(shown.item, roles.title ?? '').join(', ');
    const href = roles.link && safeUrl(this.urlIn(roles.link));
    const tag = this.tagFor(href);
    if (this.main?.localName !== tag) {
      const click = (event: Event): void => host.select(this.hit, event);
      this.main?.remove();
      this.element.prepend((this.main = create(tag, { class: 'main', part: 'link', click }, this.#slot)));
    }
    set(this.main, { href: tag === 'a' && href, target: tag === 'a' && host.linkTarget });
    set(this.why, { title: why, 'aria-label': `${why} ${name}`, hidden: host.hideWhy || !host.search.result?.query });

    // New nodes under a pressed mouse button would lose its click, so they are made only for a change.
    const layout = `${Object.values(roles)}`;
    if (shown === this.#drawn?.hit && layout === this.#drawn.layout) return;
    this.#drawImage(roles.image);
    this.#drawn = { hit: shown, layout };
    fill(this.#text, this.lines(roles, name, shown));
    fill(set(this.#slot, { name: `hit-${hit.index}` }), [this.#image, this.#text]);
  }

  protected roles(): Roles {
    const { titleField, descriptionField, linkField, imageField, search } = this.host;
    const { roles, fields } = search.summary ?? {};
    return {
      ...roles,
      title: titleField || (roles?.title ?? fields?.[0]),
      description: descriptionField ?? roles?.description,
      link: linkField ?? roles?.link,
      image: imageField ?? roles?.image,
    };
  }

  protected urlIn(field: string): string | undefined {
    return fieldTexts(this.hit.item, field)[0];
  }

  /** The element around the row's content. */
  protected tagFor(href?: string): keyof HTMLElementTagNameMap {
    return href ? 'a' : 'button';
  }

  /** The title, and the lines under it. */
  protected lines({ title = '', heading, description, price }: Roles, name: string, hit: Hit): HTMLElement[] {
    const line = (part: string, ...content: (Node | string)[]): HTMLElement =>
      create('div', { class: part === 'title' ? part : 'detail', part }, create('bdi', {}, ...content));
    const shown = (part: string, field?: string): HTMLElement[] =>
      field ? [line(part, ...highlight(hit, field, true))] : [];
    // A match that the row does not show would look like a mistake, so it gets a line of its own.
    const inView = hit.matches
      .filter(({ field }) => [title, heading, description].includes(field))
      .flatMap(markedWords);
    const unseen = hit.matches.filter((match) => markedWords(match).some((word) => !inView.includes(word)));
    const others = [...new Set(unseen.map(({ field }) => field))].slice(0, OTHER_MATCHES_SHOWN);
    return [
      line('title', ...(name ? highlight(hit, title) : [`#${hit.index + 1}`])),
      ...shown('heading', heading),
      ...shown('description', description),
      ...others.map((field) => line('match', `${field}: `, ...highlight(hit, field, true))),
      ...shown('price', price),
    ];
  }

  /** Only for another address, so that a picture neither flickers nor fails again at each keystroke. */
  #drawImage(field?: string): void {
    const src = field ? (safeUrl(firstUrl(this.urlIn(field))) ?? '') : undefined;
    const error = (event: Event): void => (event.target as Element).removeAttribute('src');
    if (src === this.#imageUrl) return;
    this.#imageUrl = src;
    this.#image = field
      ? create('img', { part: 'image', alt: '', loading: 'lazy', src: src || null, error })
      : undefined;
  }
}
