import type { Roles } from '../../../backends/backend.js';
import type { Hit } from '../../../engine/types.js';
import { wordsFor } from '../../display-wording.js';
import { create, fill } from '../../dom.js';
import { safeUrl } from '../urls.js';
import { ListRow } from './list-row.js';
import { markedTexts } from '../marked-text.js';
import { richText } from './rich-text.js';
import { isPattern } from '../hit-reader.js';

/** A question that opens in place to its whole answer. */
export class FaqRow extends ListRow {
  readonly #details = create('details');
  readonly #answer = create('div', { class: 'answer rich', part: 'answer', dir: 'auto' });
  /** The query for which this row was opened as the best answer. */
  #openedFor?: string;

  /** The browser opens a `<details>` by itself. */
  override toggle(): void {}

  protected override drawRest(isNew: boolean): void {
    fill(this.#details, [this.main, this.#answer]);
    this.place(this.element, [this.#details, this.why]);
    if (isNew) this.#drawAnswer();

    const { query = '', hits = [] } = this.host.search.result ?? {};
    const openFor = hits[0] === this.hit && query.trim() ? query : undefined;
    if (openFor !== this.#openedFor) this.#details.open = !!openFor;
    this.#openedFor = openFor;
  }

  protected override tagFor(): keyof HTMLElementTagNameMap {
    return 'summary';
  }

  protected override lines(roles: Roles, shown: Hit): HTMLElement[] {
    const matches = shown.matches.filter(({ field }) => field !== roles.description);
    return super.lines({ title: roles.title }, { ...shown, matches });
  }

  #drawAnswer(): void {
    const { host } = this;
    const { description, link } = this.roles();
    const texts = description ? markedTexts(isPattern(description) ? this.shown : this.hit, description) : [];
    const href = link && safeUrl(this.urlIn(link));
    this.drawContacts();
    this.#answer.replaceChildren(
      ...texts.map((text) => richText(text, host.linkTarget)),
      this.contacts ?? '',
      href ? create('p', {}, create('a', { href, target: host.linkTarget }, wordsFor(host).readMore)) : '',
    );
  }
}
