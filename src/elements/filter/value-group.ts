import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { inReadingOrder } from '../../engine/columns/sizes.js';
import { meansYes, valueKey } from '../../engine/columns/yes-no.js';
import { phrase } from '../display-wording.js';
import { localesFor } from '../formats.js';
import type { SearchHost } from '../membership.js';
import type { Group, GroupState } from './group.js';
import { renderOption } from './option.js';
import { filterOn, setFilter, tickedIn } from './refinement.js';

/** A list up to this long is shown whole. */
const SHORT_LIST = 8;
/** Of a longer one, the commonest are shown first. */
const FIRST_SHOWN = 6;
/** A longer one can be searched. */
const LONG_LIST = 12;
/** More rows than this help nobody, and the search reaches the rest. */
const MAX_SHOWN = 200;

const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** One checkbox for a field of yes and no, however the sheet spells them. */
export class FlagGroup implements Group {
  constructor(private readonly host: SearchHost) {}

  render({ facet: { field, values }, label, counts }: GroupState): TemplateResult {
    const spellings = values.map(({ value }) => value).filter(meansYes);
    const count = counts.reduce((sum, each) => sum + (meansYes(each.value) ? each.count : 0), 0);
    const change = (checked: boolean): void => setFilter(this.host, field, checked ? spellings : []);
    const checked = tickedIn(filterOn(this.host.search, field)).some(meansYes);
    return html`<div class="group flag" part="group">
      <div class="options">${renderOption(label, count, checked, change)}</div>
    </div>`;
  }
}

/** A checkbox for each value. */
export class ValueGroup implements Group {
  #isExpanded = false;
  #sought = '';
  /** The keys of values that have been ticked. They stay in view, so that unticking one does not take the focus away. */
  readonly #kept = new Set<string>();

  constructor(private readonly host: SearchHost) {}

  render({ facet, label, words, counts }: GroupState): TemplateResult {
    const ticked = tickedIn(filterOn(this.host.search, facet.field));
    const tickedKeys = new Set(ticked.map(valueKey));
    tickedKeys.forEach((key) => this.#kept.add(key));
    const countOf = new Map(counts.map(({ value, count }) => [valueKey(value), count]));
    // A server lists only so many of a field's values, and a link may tick one that has gone since.
    const all = new Map<string, string>();
    for (const value of [...[...facet.values, ...counts].map((each) => each.value), ...ticked, ...this.#kept]) {
      if (value && !all.has(valueKey(value))) all.set(valueKey(value), value);
    }
    const shown = this.#choose([...all.keys()], countOf).map((key) => all.get(key)!);

    const renderValue = (value: string): TemplateResult => {
      const key = valueKey(value);
      const others = ticked.filter((other) => valueKey(other) !== key);
      const change = (checked: boolean): void =>
        setFilter(this.host, facet.field, checked ? [...others, value] : others);
      return renderOption(value, countOf.get(key) ?? 0, tickedKeys.has(key), change);
    };
    const finderLabel = phrase(words.findValue, label);
    return html`<fieldset class="group" part="group">
      <legend part="label"><bdi>${label}</bdi></legend>
      <div class="controls">
        ${
          all.size > LONG_LIST
            ? html`<input
                class="finder"
                part="finder"
                type="search"
                autocomplete="off"
                aria-label=${finderLabel}
                placeholder=${finderLabel}
                .value=${live(this.#sought)}
                @input=${(event: Event) => this.#seek((event.target as HTMLInputElement).value)}
              />`
            : ''
        }
        <div class="options ${this.#isExpanded || this.#sought ? 'long' : ''}">
          ${repeat(inReadingOrder(shown, localesFor(this.host)[0]), valueKey, renderValue)}
        </div>
        ${this.#sought ? html`<p class="hint" role="status">${shown.length ? '' : words.noValue}</p>` : ''}
        <button
          class="action toggle"
          part="more"
          aria-expanded=${this.#isExpanded}
          ?hidden=${all.size <= SHORT_LIST || !!this.#sought}
          @click=${() => this.#toggle()}
        >
          ${this.#isExpanded ? words.fewerValues : all.size > MAX_SHOWN ? words.more : phrase(words.allValues, all.size)}
        </button>
      </div>
    </fieldset>`;
  }

  /** The keys to show, out of `keys`, which are commonest first. */
  #choose(keys: string[], countOf: Map<string, number>): string[] {
    if (keys.length <= SHORT_LIST) return keys;
    const sought = folded(this.#sought);
    const room = this.#isExpanded ? MAX_SHOWN : FIRST_SHOWN;
    const first = sought ? keys.filter((key) => folded(key).includes(sought)).slice(0, MAX_SHOWN) : keys.slice(0, room);
    // The first never leave. For each that has no matches now, one that has some joins them.
    const idle = sought ? 0 : first.filter((key) => !countOf.get(key)).length;
    const joining = [...countOf.keys()].filter((key) => key && !first.includes(key)).slice(0, idle);
    return [...new Set([...first, ...joining, ...this.#kept])].filter(Boolean);
  }

  #seek(text: string): void {
    this.#sought = text;
    this.host.requestUpdate();
  }

  #toggle(): void {
    this.#isExpanded = !this.#isExpanded;
    this.host.requestUpdate();
  }
}
