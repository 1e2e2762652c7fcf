import { css, html, nothing, render, type ReactiveController } from 'lit';
import { requireField } from '../../../engine/fields.js';
import type { ColumnSummary, Hit } from '../../../engine/types.js';
import { LAYOUTS } from '../../../tuning/look/look.js';
import { addStyles } from '../../add-styles.js';
import { wordsFor } from '../../display-wording.js';
import { create, fill, set } from '../../dom.js';
import { chipStyles, focusOnward, renderChips } from '../../filter/chips.js';
import { columnsOf } from '../../filter/columns.js';
import { askAside, hasFilters, setFilters } from '../../filter/refinement.js';
import { Latest } from '../../latest.js';
import { modalStyles } from '../../modal.js';
import { isSettling, settlingStyles } from '../../settling.js';
import type { FuzzyResults, ListExtension } from '../results.js';
import type { PanelParts } from '../list.js';
import type { StandardRow } from '../standard-row.js';
import { CardRow } from './card-row.js';
import { CustomRow } from './custom-row.js';
import { FaqRow } from './faq-row.js';
import { detailsNamedBy } from '../roles.js';
import { ListRow } from './list-row.js';
import { styles } from './styles.js';
import { Table, TableRow } from './table-row.js';
import { isPattern, namesIn } from '../hit-reader.js';

type Layout = (typeof LAYOUTS)[number];

const ROWS = { list: ListRow, grid: CardRow, table: TableRow, faq: FaqRow };

/** Matches look as they do in built-in rows. With no specificity, so that any rule of the page's wins. */
const markStyles = css`
  :where(fuzzy-results mark) {
    border-radius: 0.2em;
    background: var(--_mark);
    color: inherit;
  }
`;

/** Draws the results in their `layout`, with the active filters above them. */
export class Layouts implements ListExtension, ReactiveController {
  readonly #table = new Table();
  readonly #chips = create('div');
  readonly #filteredOut = create('div', { class: 'filtered-out', part: 'empty' });
  /** Whether the query would find anything without the visitor's filters. */
  readonly #findsUnfiltered: Latest<boolean>;
  readonly #columns: Latest<ColumnSummary[]>;
  /** Frameworks draw when they please, and what they draw may hold a link. */
  readonly #watcher = new MutationObserver(() => this.host.requestUpdate());
  #checked: unknown[] = [];

  constructor(private readonly host: FuzzyResults) {
    this.#findsUnfiltered = new Latest(host);
    this.#columns = new Latest(host, () => {
      host.isPreparing = false;
      host.search.notify();
    });
    addStyles(host, chipStyles, modalStyles, settlingStyles, ...styles);
    host.addController(this);
  }

  get Row(): typeof StandardRow {
    return this.#isCustom ? CustomRow : ROWS[this.#layout];
  }

  get #body(): HTMLElement | undefined {
    return this.#layout === 'table' ? this.#table.body : undefined;
  }

  get #isCustom(): boolean {
    return !!(this.host.renderHit ?? this.host.querySelector(':scope>template,[slot^=hit-]'));
  }

  get #named(): string {
    return this.host.layout?.trim().toLowerCase() || 'list';
  }

  /** The page's own rows can stand in a grid, but are neither cells nor questions. */
  get #layout(): Layout {
    const layout = LAYOUTS.find((each) => each === this.#named) ?? 'list';
    return this.#isCustom && layout !== 'grid' ? 'list' : layout;
  }

  hostConnected(): void {
    addStyles(this.host.getRootNode() as Document | ShadowRoot, markStyles);
    this.#watcher.observe(this.host, { childList: true, subtree: true });
  }

  hostDisconnected(): void {
    this.#watcher.disconnect();
  }

  hostUpdate(): void {
    const { host } = this;
    const { search } = host;
    const choosesColumns = this.#layout === 'table' && host.detailFields == null && search.summary;
    host.columns = this.#columns.follow([choosesColumns], async (signal) =>
      choosesColumns ? columnsOf(search, signal) : undefined,
    );
    host.isPreparing = !!choosesColumns && this.#columns.isFirst;
  }

  /** Reports a field or a layout that the page names wrongly, once for each load. */
  hostUpdated(): void {
    const { host } = this;
    const { summary } = host.search;
    const template = host.querySelector(':scope>template')?.innerHTML ?? '';
    const texts = [host.titleField, host.descriptionField, host.linkField, host.imageField, ...detailsNamedBy(host)];
    const names = [...texts, isPattern(template) && template.replaceAll('&amp;', '&')].flatMap((text) =>
      text ? namesIn(text) : [],
    );
    const state = [summary, `${names}`, this.#named];
    if (!summary?.count || state.every((value, at) => value === this.#checked[at])) return;
    this.#checked = state;
    const warn = (error: unknown): void => queueMicrotask(() => host.search.warn(error));
    if (!Object.hasOwn(ROWS, this.#named)) {
      warn({ code: 'bad-setting', message: `There is no layout "${host.layout}". Choose list, grid, table or faq.` });
    }
    for (const name of names) {
      try {
        requireField(name, summary.allFields);
      } catch (error) {
        warn(error);
      }
    }
  }

  arrange({ status, list, more, empty }: PanelParts, elements: HTMLElement[]): (HTMLElement | false)[] {
    const { host } = this;
    const { search } = host;
    const { result, request } = search;
    const words = wordsFor(host);
    const isEmptied = !!result && !result.total && hasFilters(search);
    const isFiltersFault = this.#findsUnfiltered.follow([result, isEmptied], async (signal) =>
      isEmptied && request.query.trim() ? (await askAside(search, request.query, {}, {}, signal)).total > 0 : true,
    );
    const blamesFilters = isEmptied && isFiltersFault !== false;
    const clear = (event: Event): void => {
      focusOnward(host, event);
      setFilters(host, {});
    };
    render(host.popup ? nothing : renderChips(host, words), this.#chips);
    render(
      html`<span class="title">${words.noneFiltered}</span> <span class="detail">${words.noneFilteredHint}</span>
        <button class="action" part="clear" @click=${clear}>${words.clearFiltersToSee}</button>`,
      this.#filteredOut,
    );

    const isBesideSort = host.previousElementSibling?.localName === 'fuzzy-sort';
    set(host.panel, {
      class: `${this.#layout}-layout${isBesideSort ? ' beside-sort' : ''}${isSettling(search) ? (host.showAll && !host.popup ? ' settling listing' : ' settling') : ''}`,
      ...(blamesFilters && { hidden: false }),
    });
    fill(this.#body ?? list, elements);
    this.#setNearMatchesApart(words.nearMatches);
    const rows = this.#body ? this.#table.draw(host, result?.hits ?? []) : list;
    return [status, this.#chips, rows, more, blamesFilters ? this.#filteredOut : empty];
  }

  /** Records that lack a word follow the full answers. The list drops this line at each drawing, as it is no row. */
  #setNearMatchesApart(text: string): void {
    const { rows, search } = this.host;
    const at = search.result?.partial ? -1 : rows.findIndex(({ hit }) => hit.partial);
    if (at < 1 || rows.slice(at).some(({ hit }) => !hit.partial)) return;
    const { element } = rows[at];
    const attributes = { class: 'near', part: 'near' };
    element.before(
      this.#body
        ? create(
            'tr',
            { role: 'row' },
            create('td', { ...attributes, role: 'cell', colspan: element.children.length }, text),
          )
        : create('li', attributes, text),
    );
  }

  async open({ index }: Hit): Promise<void> {
    // This add-on may have only just come, and its rows with it.
    await this.host.updateComplete;
    const row = this.host.rows.find(({ hit }) => hit.index === index);
    if (row instanceof ListRow && !this.host.popup) row.toggle();
  }
}
