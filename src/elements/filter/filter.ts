import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ColumnSummary, ValueCount } from '../../engine/types.js';
import { phrase, wordsFor, type Words } from '../display-wording.js';
import { fieldList } from '../field-list.js';
import { Latest } from '../latest.js';
import { closeFromBackdrop, modalStyles, openModal } from '../modal.js';
import type { FuzzyResults } from '../results/results.js';
import { chipsOf, chipStyles, filtersOf, labelOf, renderChips } from './chips.js';
import { countFacets, isCounted, readFacets } from './facets.js';
import type { Facet, Group } from './group.js';
import { RangeGroup } from './range-group.js';
import { setFilters } from './refinement.js';
import { drawerStyles, styles } from './styles.js';
import { TreeGroup } from './tree-group.js';
import { FlagGroup, ValueGroup } from './value-group.js';
import { SearchMember } from '../search-member.js';
import { theme } from '../theme.js';
import { isSettling, settlingStyles } from '../settling.js';

const GROUPS = {
  values: ValueGroup,
  tree: TreeGroup,
  flag: FlagGroup,
  number: RangeGroup,
  date: RangeGroup,
  time: RangeGroup,
};

/**
 * Narrows the results by a field: checkboxes with counts, a tree for paths such as `Home > Kitchen`, from and to for
 * numbers and dates, or one checkbox for yes and no. On a phone, all the filters of a search are behind one button.
 *
 * @tag fuzzy-filter
 *
 * @attr {string} index - The name of the search. Elements with the same name work together.
 *
 * @fires {FuzzyEventMap['fuzzy-refine']} fuzzy-refine - The visitor's filters changed. Has `filters`.
 *
 * @csspart panel - All of the groups.
 * @csspart group - One field's controls.
 * @csspart label - A group's heading.
 * @csspart option - One value, with its checkbox and count.
 * @csspart checkbox - A value's checkbox.
 * @csspart value - A value's text.
 * @csspart count - How many results have the value.
 * @csspart branch - In a tree, the button that shows a value's children.
 * @csspart finder - The box that searches a long list of values.
 * @csspart more - The button that shows all of a long list.
 * @csspart bound - The "From" or "To" input.
 * @csspart button - On a phone, the button that opens the drawer.
 * @csspart drawer - The drawer.
 * @csspart done - The drawer's "Show results" button.
 * @csspart chips - The active filters, shown here when there is no list of results to stand above.
 * @csspart chip - One active filter.
 * @csspart clear - The "Clear all" button.
 * @csspart error - An error message.
 *
 * @cssprop --fuzzy-accent - Ticks, text buttons and focus rings.
 * @cssprop --fuzzy-surface - The background of inputs and the drawer.
 * @cssprop --fuzzy-border - The colour of borders.
 * @cssprop --fuzzy-muted - Counts.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 */
export class FuzzyFilter extends SearchMember {
  static override readonly tag: string = 'fuzzy-filter';
  static override styles: CSSResultGroup = [theme, styles, chipStyles, modalStyles, drawerStyles, settlingStyles];
  static override properties: PropertyDeclarations = { field: {}, label: {} };

  /** The field to filter by, or several separated by commas. By default, the few that are worth it. */
  declare field?: string;
  /** With one field, its heading. By default the field's name. */
  declare label?: string;

  readonly #phone = matchMedia('(max-width: 40em)');
  readonly #facets = new Latest<Facet[]>(this, () => this.#offer());
  readonly #counts = new Latest<Map<string, ValueCount[]>>(this);
  readonly #groups = new Map<string, Group>();
  readonly #redraw = (): void => this.requestUpdate();

  /** @internal */
  get isPreparing(): boolean {
    return this.#facets.isFirst;
  }

  /** @internal */
  get offered(): string[] | undefined {
    return this.#facets.value?.filter(isCounted).map(({ field }) => field);
  }

  /** @internal The column behind one of its controls. */
  columnFor(field: string): ColumnSummary | undefined {
    return this.#facets.value?.find((facet) => facet.field === field)?.column;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#phone.addEventListener('change', this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#phone.removeEventListener('change', this.#redraw);
  }

  protected override render(): unknown {
    const { search } = this;
    const words = wordsFor(this);
    const all = filtersOf(search);
    const isPhone = this.#phone.matches;
    const facets = this.#read(isPhone ? (all[0] === this ? all : []) : [this]);
    const list = search.find('fuzzy-results') as FuzzyResults | undefined;
    // Chips belong above the results, where adding one moves no checkbox from under the pointer.
    const chips = (!list || list.popup) && all.at(-1) === this ? renderChips(this, words) : nothing;
    if (!facets.length) return chips;

    // A failed count is no reason to hide the values, and the search itself reports an outage.
    const counts = this.#counts.follow([facets, search.result], (signal) => countFacets(search, facets, signal));
    const groups = repeat(
      facets,
      ({ kind, field }) => kind + field,
      (facet) => {
        const { kind, field, values } = facet;
        if (!this.#groups.has(kind + field)) this.#groups.set(kind + field, new GROUPS[kind](this));
        const label = labelOf(search, field);
        return this.#groups.get(kind + field)!.render({ facet, label, words, counts: counts?.get(field) ?? values });
      },
    );
    const settling = isSettling(search) ? 'settling' : '';
    const panel = html`<div class="groups ${settling}" part="panel" role="group" aria-label=${words.filters}>
      ${groups}
    </div>`;
    return html`${isPhone ? this.#renderDrawer(panel, words) : panel}${chips}`;
  }

  /** A query that came first may have named one of the labels. */
  #offer(): void {
    const { search } = this;
    search.notify();
    if (search.request.query.trim() && this.offered?.length) search.run();
  }

  #read(filters: FuzzyFilter[]): Facet[] {
    const { search } = this;
    const { summary } = search;
    const names = filters.flatMap<string | undefined>(({ field }) =>
      field?.trim() ? fieldList(field, summary?.allFields ?? []) : undefined,
    );
    const pageFilters = search.settingsFor({ query: '', settings: search.request.settings }).filters;
    const inputs = [summary, JSON.stringify([names, pageFilters])];
    return this.#facets.follow(inputs, async (signal) => summary && readFacets(search, names, signal)) ?? [];
  }

  #renderDrawer(panel: TemplateResult, words: Words): TemplateResult {
    const { result, request } = this.search;
    const chosen = chipsOf(this, words).length;
    const drawer = (): HTMLDialogElement => this.renderRoot.querySelector('dialog')!;
    const close = (): void => drawer().close();
    const total = chosen || request.query.trim() ? result?.total : result?.total || undefined;
    return html`
      <button class="opener" part="button" aria-haspopup="dialog" @click=${() => openModal(drawer())}>
        <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M2 4h12M4.5 8h7M7 12h2" /></svg>
        ${words.filters} ${chosen ? html`<span class="badge">${chosen}</span>` : ''}
      </button>
      <dialog part="drawer" aria-labelledby="heading" @pointerdown=${closeFromBackdrop}>
        <div class="top">
          <h2 id="heading">${words.filters}</h2>
          <button class="close" aria-label=${words.close} @click=${close}></button>
        </div>
        ${panel}
        <div class="bottom">
          <button class="action" @click=${() => setFilters(this, {})}>${words.clearFilters}</button>
          <button class="done" part="done" @click=${close}>
            <span aria-live="polite"
              >${total === undefined ? words.close : phrase(words.showResults, words.count(total))}</span
            >
          </button>
        </div>
      </dialog>
    `;
  }
}
