import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ValueCount } from '../../engine/types.js';
import { addStyles } from '../add-styles.js';
import { phrase, wordsFor, type Words } from '../display-wording.js';
import type { View } from '../drawing.js';
import { fieldList } from '../field-list.js';
import { Latest } from '../latest.js';
import { closeFromBackdrop, modalStyles, openModal } from '../modal.js';
import type { FuzzyResults } from '../results/results.js';
import { chipsOf, chipStyles, filtersOf, labelOf, renderChips } from './chips.js';
import { countFacets, readFacets } from './facets.js';
import type { FuzzyFilter } from './filter.js';
import type { Facet, Group } from './group.js';
import { RangeGroup } from './range-group.js';
import { setFilters } from './refinement.js';
import { drawerStyles, styles } from './styles.js';
import { FlagGroup, ValueGroup } from './value-group.js';

const GROUPS = { values: ValueGroup, flag: FlagGroup, number: RangeGroup, date: RangeGroup };

/** What `<fuzzy-filter>` draws. On a phone, a search's first one is a button that opens the groups of them all. */
export class FilterView implements View, ReactiveController {
  readonly #phone = matchMedia('(max-width: 40em)');
  readonly #facets: Latest<Facet[]>;
  readonly #counts: Latest<Map<string, ValueCount[]>>;
  readonly #groups = new Map<string, Group>();
  readonly #redraw = (): void => this.host.requestUpdate();

  constructor(private readonly host: FuzzyFilter) {
    this.#facets = new Latest(host);
    this.#counts = new Latest(host);
    addStyles(host, styles, chipStyles, modalStyles, drawerStyles);
    host.addController(this);
  }

  hostConnected(): void {
    this.#phone.addEventListener('change', this.#redraw);
  }

  hostDisconnected(): void {
    this.#phone.removeEventListener('change', this.#redraw);
  }

  render(): unknown {
    const { host } = this;
    const { search } = host;
    const words = wordsFor(host);
    const all = filtersOf(search);
    const isPhone = this.#phone.matches;
    const facets = this.#read(isPhone ? (all[0] === host ? all : []) : [host]);
    const list = search.find('fuzzy-results') as FuzzyResults | undefined;
    void list?.extend('display');
    // Chips belong above the results, where adding one moves no checkbox from under the pointer.
    const chips = (!list || list.popup) && all.at(-1) === host ? renderChips(host, words) : nothing;
    if (!facets.length) return chips;

    // A failed count is no reason to hide the values, and the search itself reports an outage.
    const counts = this.#counts.follow([facets, search.result], (signal) => countFacets(search, facets, signal));
    const groups = repeat(
      facets,
      ({ kind, field }) => kind + field,
      (facet) => {
        const { kind, field, values } = facet;
        if (!this.#groups.has(kind + field)) this.#groups.set(kind + field, new GROUPS[kind](host));
        const label = labelOf(search, field);
        return this.#groups.get(kind + field)!.render({ facet, label, words, counts: counts?.get(field) ?? values });
      },
    );
    const panel = html`<div class="groups" part="panel" role="group" aria-label=${words.filters}>${groups}</div>`;
    return html`${isPhone ? this.#renderDrawer(panel, words) : panel}${chips}`;
  }

  #read(filters: FuzzyFilter[]): Facet[] {
    const { search } = this.host;
    const { summary } = search;
    const names = filters.flatMap<string | undefined>(({ field }) =>
      field?.trim() ? fieldList(field, summary?.allFields ?? []) : undefined,
    );
    const pageFilters = search.settingsFor({ query: '', settings: search.request.settings }).filters;
    const inputs = [summary, JSON.stringify([names, pageFilters])];
    return this.#facets.follow(inputs, async (signal) => summary && readFacets(search, names, signal)) ?? [];
  }

  #renderDrawer(panel: TemplateResult, words: Words): TemplateResult {
    const { host } = this;
    const { result, request } = host.search;
    const chosen = chipsOf(host, words).length;
    const drawer = (): HTMLDialogElement => host.renderRoot.querySelector('dialog')!;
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
          <button class="action" @click=${() => setFilters(host, {})}>${words.clearFilters}</button>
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
