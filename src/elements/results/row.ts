import type { Roles } from '../../backends/backend.js';
import { fieldTexts } from '../../engine/fields.js';
import type { Hit, Match } from '../../engine/types.js';
import { create, fill, set } from '../dom.js';
import { highlight } from './highlight.js';
import type { ResultList } from './list.js';
import { safeUrl } from './urls.js';

const OTHER_MATCHES_SHOWN = 2;

const markedWords = ({ text, ranges }: Match): string[] => ranges.map((range) => text.slice(...range).toLowerCase());

export const line = (part: string, ...content: (Node | string)[]): HTMLElement =>
  create('div', { class: part === 'title' ? part : 'detail', part }, create('bdi', {}, ...content));

/** One record's place in the list. It lasts for as long as the record is among the hits, however they are ranked. */
export class Row<Host extends ResultList = ResultList> {
  readonly element: HTMLElement;
  hit!: Hit;

  protected main!: HTMLElement;
  readonly #slot = create('slot');
  readonly #text = create('span', { class: 'text' });
  #drawn?: { hit: Hit; layout: string };

  constructor(
    protected readonly host: Host,
    tag: 'li' | 'tr' = 'li',
  ) {
    this.element = create(tag, { part: 'result', focusin: () => host.search.focusOn(this.hit) });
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
    const roles = this.roles();
    const href = roles.link && safeUrl(this.urlIn(roles.link));
    const tag = this.tagFor(href);
    if (this.main?.localName !== tag) {
      const click = (event: Event): unknown => host.select(this.hit, event);
      this.main?.remove();
      this.element.prepend((this.main = create(tag, { class: 'main', part: 'link', click }, this.#slot)));
    }
    set(this.main, { href: tag === 'a' && href, target: tag === 'a' && host.linkTarget });

    // New nodes under a pressed mouse button would lose its click, so they are made only for a change.
    const layout = `${Object.values(roles)}`;
    if (shown === this.#drawn?.hit && layout === this.#drawn.layout) return;
    this.#drawn = { hit: shown, layout };
    fill(this.#text, this.lines(roles, shown));
    fill(set(this.#slot, { name: `hit-${hit.index}` }), [this.picture?.(roles), this.#text]);
  }

  protected picture?(roles: Roles): HTMLElement | undefined;

  protected roles(): Roles {
    const { titleField, descriptionField, linkField, search } = this.host;
    const { roles, fields } = search.summary ?? {};
    return {
      ...roles,
      title: titleField || (roles?.title ?? fields?.[0]),
      description: descriptionField ?? roles?.description,
      link: linkField ?? roles?.link,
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
  protected lines({ title = '', heading, description, price }: Roles, hit: Hit): HTMLElement[] {
    const shown = (part: string, field?: string): HTMLElement[] =>
      field ? [line(part, ...highlight(hit, field, true))] : [];
    // A match that the row does not show would look like a mistake, so it gets a line of its own.
    const inView = hit.matches
      .filter(({ field }) => [title, heading, description].includes(field))
      .flatMap(markedWords);
    const unseen = hit.matches.filter((match) => markedWords(match).some((word) => !inView.includes(word)));
    const others = [...new Set(unseen.map(({ field }) => field))].slice(0, OTHER_MATCHES_SHOWN);
    return [
      line('title', ...(fieldTexts(hit.item, title)[0] ? highlight(hit, title) : [`#${hit.index + 1}`])),
      ...shown('heading', heading),
      ...shown('description', description),
      ...others.map((field) => line('match', `${field}: `, ...highlight(hit, field, true))),
      ...shown('price', price),
    ];
  }
}
