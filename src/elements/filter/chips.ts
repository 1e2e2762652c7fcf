import { css, html, nothing, type TemplateResult } from 'lit';
import { PATH_MARK } from '../../engine/columns/paths.js';
import { meansYes } from '../../engine/columns/yes-no.js';
import type { Search } from '../../hub/search.js';
import { fieldLabel } from '../../tuning/field-label.js';
import { phrase, type Words } from '../display-wording.js';
import { fieldList } from '../field-list.js';
import { asMoney, localesFor } from '../formats.js';
import type { SearchHost } from '../membership.js';
import type { FuzzyFilter } from './filter.js';
import { isBounds, setFilter, setFilters, tickedIn, UPCOMING, type Bounds } from './refinement.js';

/** One thing that the visitor chose, and the filter on its field without it. */
interface Chip {
  field: string;
  text: string;
  rest: string[];
}

export const filtersOf = (search: Search): FuzzyFilter[] => search.all('fuzzy-filter') as FuzzyFilter[];

/** The `label` of the tag that names only this field, or else the field's name. */
export function labelOf(search: Search, field: string): string {
  const namesIt = (filter: FuzzyFilter): boolean => `${fieldList(filter.field ?? '', [field])}` === field;
  return filtersOf(search).find(namesIt)?.label || fieldLabel(field);
}

function writeBound(field: string, bound: number | string, host: SearchHost): string {
  const text = `${bound}`;
  if (/^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)))
    return new Date(text).toLocaleDateString(localesFor(host), { dateStyle: 'medium', timeZone: 'UTC' });
  const column = filtersOf(host.search).flatMap((filter) => filter.columnFor(field) ?? [])[0];
  if (typeof bound !== 'number' || !column) return text;
  const { unit, min = '', answers } = column;
  if (!unit) return answers === 'price' ? asMoney(text, host) : text;
  // On the side where the data has it.
  return min.trim().startsWith(unit) ? unit + text : `${text} ${unit}`;
}

function describeBounds(field: string, { min, max }: Bounds, host: SearchHost, words: Words): string {
  const write = (bound: number | string): string =>
    bound === UPCOMING.min ? words.today : writeBound(field, bound, host);
  if (min === UPCOMING.min && max == null) return words.upcoming;
  if (min != null && max != null) return `${write(min)} – ${write(max)}`;
  return min != null ? `${words.from} ${write(min)}` : `${words.to} ${write(max ?? '')}`;
}

export function chipsOf(host: SearchHost, words: Words): Chip[] {
  return Object.entries(host.search.request.filters ?? {}).flatMap(([field, filter]): Chip[] => {
    const label = labelOf(host.search, field);
    if (isBounds(filter)) return [{ field, text: `${label}: ${describeBounds(field, filter, host, words)}`, rest: [] }];
    const ticked = tickedIn(filter);
    if (ticked.length && ticked.every(meansYes)) return [{ field, text: label, rest: [] }];
    return ticked.map((value) => ({
      field,
      // "Red" speaks for itself, and "M" or "4" does not.
      text: /\p{L}{3}/u.test(value) ? value.replaceAll(PATH_MARK, ' › ') : `${label}: ${value}`,
      rest: ticked.filter((other) => other !== value),
    }));
  });
}

/** The pressed button is about to go. A keyboard carries on from the box; after a tap, that would cover the results. */
export function focusOnward(host: SearchHost, event: Event): void {
  const byKeyboard = !(event as MouseEvent).detail;
  if (byKeyboard) host.search.input?.focus();
}

/** The active filters, each a button that removes it. */
export function renderChips(host: SearchHost, words: Words): TemplateResult | typeof nothing {
  const chips = chipsOf(host, words);
  if (!chips.length) return nothing;
  // The buttons are not keyed, so the next chip takes over the one that has focus.
  const remove = ({ field, rest }: Chip, at: number, event: Event): void => {
    const previous = (event.currentTarget as Element).previousElementSibling as HTMLElement | null;
    if (chips.length === 1) focusOnward(host, event);
    else if (at === chips.length - 1) previous?.focus();
    setFilter(host, field, rest);
  };
  const clear = (event: Event): void => {
    focusOnward(host, event);
    setFilters(host, {});
  };
  return html`<div class="chips" part="chips" role="group" aria-label=${words.activeFilters}>
    ${chips.map(
      (chip, at) =>
        html`<button
          class="chip"
          part="chip"
          aria-label=${phrase(words.removeFilter, chip.text)}
          @click=${(event: Event) => remove(chip, at, event)}
        >
          <bdi>${chip.text}</bdi>
        </button>`,
    )}
    <button class="action" part="clear" @click=${clear}>${words.clearFilters}</button>
  </div>`;
}

export const chipStyles = css`
  .chips {
    display: flex;
    clear: both;
    flex-wrap: wrap;
    gap: 0.45em;
    padding-block: 0.3em 0.9em;
    font-size: 0.8125em;
  }
  .chips button {
    padding: 0.4em 0.6em;
    border-radius: 2em;
  }
  .chips .chip {
    display: flex;
    align-items: center;
    gap: 0.45em;
    padding-inline: 0.95em 0.7em;
    border: 1px solid transparent;
    background: color-mix(in srgb, var(--_accent) 13%, transparent);
    text-align: start;
    overflow-wrap: anywhere;
  }
  .chip::after {
    content: '×';
    font: 1.25em/1 Arial;
    opacity: 0.7;
  }
  .chips .chip:hover {
    border-color: var(--_accent);
  }
`;
