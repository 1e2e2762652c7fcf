import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { proposeSorts } from '../../engine/columns/offers.js';
import { findField, requireField } from '../../engine/fields.js';
import type { ColumnKind } from '../../engine/types.js';
import { send, type Refinement } from '../../hub/events.js';
import { isOn } from '../../hub/options.js';
import type { Search } from '../../hub/search.js';
import { phrase, wordsFor, type Words } from '../display-wording.js';
import { fieldList } from '../field-list.js';
import { labelOf } from '../filter/chips.js';
import { columnsOf } from '../filter/columns.js';
import { Latest } from '../latest.js';
import type { FuzzyResults } from '../results/results.js';
import { SearchMember } from '../search-member.js';
import { theme } from '../theme.js';
import { isSettling, settlingStyles } from '../settling.js';
import { styles } from './styles.js';

interface Choices {
  fields: string[];
  kinds: Map<string, ColumnKind>;
}

/** The menu's value for "Nearest to me". */
const NEAREST = '(near)';
/** A position this old will do. */
const POSITION_AGE_MS = 300_000;
const POSITION_WAIT_MS = 15_000;

async function readChoices(search: Search, named: string | undefined, signal: AbortSignal): Promise<Choices> {
  const { allFields, count } = search.summary!;
  const columns = await columnsOf(search, signal);
  const known = (name: string): string[] => {
    try {
      return count ? [requireField(name, allFields)] : [];
    } catch (error) {
      search.warn(error);
      return [];
    }
  };
  const names = fieldList(named ?? '', allFields).map((name) => findField(name, allFields) ?? name.replace(/^-/, ''));
  return {
    fields: names.length ? names.flatMap(known) : proposeSorts(columns),
    kinds: new Map(columns.map(({ name, kind }) => [name, kind])),
  };
}

function wordingFor(kind: ColumnKind = 'text', words: Words): [up: string, down: string] {
  if (kind === 'date') return [words.oldFirst, words.newFirst];
  return /amount|quantity|size|time/.test(kind) ? [words.lowFirst, words.highFirst] : [words.aToZ, words.zToA];
}

/**
 * Lets visitors order the results: by best match, or by a field either way.
 *
 * @tag fuzzy-sort
 *
 * @attr {string} index - The name of the search. Elements with the same name work together.
 *
 * @fires {FuzzyEventMap['fuzzy-refine']} fuzzy-refine - The visitor chose an order. Has `sort` and `near`.
 *
 * @csspart label - The words before the menu.
 * @csspart select - The native menu.
 * @csspart error - An error message.
 *
 * @cssprop --fuzzy-accent - The focus ring.
 * @cssprop --fuzzy-surface - The background of the menu.
 * @cssprop --fuzzy-border - The colour of its border.
 * @cssprop --fuzzy-muted - The label.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 */
export class FuzzySort extends SearchMember {
  static override readonly tag: string = 'fuzzy-sort';
  static override styles: CSSResultGroup = [theme, styles, settlingStyles];
  static override properties: PropertyDeclarations = { fields: {}, label: {}, near: { converter: isOn } };

  /** The fields to offer, separated by commas. By default a price, a date and the title, where there are such. */
  declare fields?: string;
  /** The words before the menu. Default "Sort by". */
  declare label?: string;
  /** Offers "Nearest to me". The browser is asked for the visitor's position only when that is chosen. */
  declare near?: boolean;

  #position?: 'awaited' | 'refused';
  readonly #choices = new Latest<Choices>(this, () => this.search.notify());

  /** @internal */
  get isPreparing(): boolean {
    return this.#choices.isFirst;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { search } = this;
    const { summary } = search;
    const words = wordsFor(this);
    const choices = this.#choices.follow(
      [summary, this.fields],
      async (signal) => summary && readChoices(search, this.fields, signal),
    );
    if (!summary || !choices) return nothing;

    // The order in force is always on offer, even where it is the page's own or came with a link.
    const { sort } = search.allSettings;
    const [, sign = '', name = ''] = /^(-?)(.+)/.exec(typeof sort === 'string' ? sort : '') ?? [];
    const sorted = name && (findField(name, summary.allFields) ?? name);
    const options = [...new Set([...choices.fields, sorted])]
      .filter(Boolean)
      .flatMap((field) =>
        wordingFor(choices.kinds.get(field), words).map((text, way) => [
          way ? `-${field}` : field,
          phrase(text, labelOf(search, field)),
        ]),
      );
    const next = this.nextElementSibling as FuzzyResults | null;
    const isBeside = next?.localName === 'fuzzy-results' && !next.popup;
    const chosen = this.#position === 'awaited' || search.request.near ? NEAREST : sign + sorted;
    return html`<label class="${isBeside ? 'beside' : ''} ${isSettling(search) ? 'settling' : ''}">
        <span part="label">${this.label || words.sortBy}</span>
        <select part="select" @change=${this.#choose}>
          ${[['', words.bestMatch], ...(this.near ? [[NEAREST, words.nearest]] : []), ...options].map(
            ([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
          )}
        </select> </label
      >${this.#position === 'refused' ? html`<p class="error" part="error" role="alert">${words.noPosition}</p>` : ''}`;
  }

  #choose({ target }: Event): void {
    const sort = (target as HTMLSelectElement).value;
    this.#position = sort === NEAREST ? 'awaited' : undefined;
    if (!this.#position) return this.#refine({ sort, near: undefined });
    // The visitor may have chosen another order by then.
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        if (!this.#position) return;
        this.#position = undefined;
        this.#refine({ sort: '', near: { lat: coords.latitude, lng: coords.longitude } });
      },
      () => {
        this.#position &&= 'refused';
        this.requestUpdate();
      },
      { maximumAge: POSITION_AGE_MS, timeout: POSITION_WAIT_MS },
    );
  }

  #refine(change: Refinement): void {
    send(this, 'fuzzy-refine', { index: this.search.index, ...change });
  }
}
