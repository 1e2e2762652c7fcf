import { css, type CSSResultGroup } from 'lit';
import type { Hit } from '../../engine/types.js';
import type { Search } from '../../hub/search.js';
import { create, set } from '../dom.js';
import type { Stop } from '../results/keyboard.js';
import type { PanelParts } from '../results/list.js';
import { FuzzyResults } from '../results/results.js';
import { inBox, type Answer } from './merge.js';

const styles = css`
  .status {
    align-items: baseline;
    padding-bottom: 0.125em;
  }
  [part='label'] {
    font-weight: 700;
  }
  .error {
    margin-inline: 0.5em;
  }
`;

/** @internal One source's results, inside the list of its box. It speaks for that list, and in that list's name. */
export class GroupList extends FuzzyResults {
  static override styles: CSSResultGroup = [FuzzyResults.styles, styles];

  #whole!: FuzzyResults;
  #answer!: Omit<Answer, 'result'> & Partial<Answer>;
  readonly #label = create('bdi', { part: 'label' });

  /** It draws at once, so that all groups change together and the list knows their rows. */
  show(whole: FuzzyResults, answer: Omit<Answer, 'result'> & Partial<Answer>): void {
    this.#whole = whole;
    this.#answer = answer;
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();
  }

  override stops(): Stop[] {
    return this.#whole.stops();
  }

  override select(hit: Hit, event: Event): boolean {
    return this.#whole.popup ? this.#whole.select(inBox(hit, this.#answer), event) : super.select(hit, event);
  }

  protected override about(hit: Hit): { index: string; query: string; hit: Hit } {
    return { ...super.about(hit), index: this.#whole.search.index, hit: inBox(hit, this.#answer) };
  }

  protected override shownResult(): Search['result'] {
    const { result } = this.#answer;
    // The whole list asks "Did you mean", once.
    return super.shownResult() && result?.total
      ? { ...(result as Search['result'])!, correction: undefined }
      : undefined;
  }

  protected override needsSurroundings(): boolean {
    return false;
  }

  protected override arrange(parts: PanelParts, rows: HTMLElement[]): (HTMLElement | false)[] {
    const { label } = this.#answer;
    parts.status.prepend(set(this.#label, {}, label));
    set(parts.list, { 'aria-label': label });
    // A screen reader does not say a list's name when the focus jumps into it.
    for (const { control } of this.rows)
      set(control, { 'aria-description': `${label}, ${control.getAttribute('aria-description')}` });
    if (this.#whole.seeAll) parts.more.hidden = true;
    return super.arrange(parts, rows);
  }

  /** Without a live region of its own: the box gives one count. */
  protected override render(): unknown {
    this.wording = { ...this.#whole.wording, failed: `${this.#answer.label}: ${this.#whole.wording.failed}` };
    super.render();
    return [this.panel, this.errorLine.draw()];
  }
}
