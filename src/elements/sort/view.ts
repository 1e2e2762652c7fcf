import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { findField, requireField } from '../../engine/fields.js';
import { send } from '../../hub/events.js';
import type { Search } from '../../hub/search.js';
import type { FieldKind } from '../../tuning/look/field-kinds.js';
import { proposeSorts, surveyFields } from '../../tuning/look/survey.js';
import { addStyles } from '../add-styles.js';
import { phrase, wordsFor, type Words } from '../display-wording.js';
import type { View } from '../drawing.js';
import { fieldList } from '../field-list.js';
import { labelOf } from '../filter/chips.js';
import { sampleOf } from '../filter/refinement.js';
import { Latest } from '../latest.js';
import type { FuzzyResults } from '../results/results.js';
import type { FuzzySort } from './sort.js';

const styles = css`
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.6em;
    width: fit-content;
    max-width: 100%;
    padding-block: 0.85em 0.6em;
    font-size: 0.8125em;
  }
  /* Just above the results, it shares the line that gives their count. */
  .beside {
    z-index: 1;
    float: inline-end;
    margin-inline-start: 1em;
  }
  span {
    flex: none;
    color: var(--_muted);
  }
  select {
    min-width: 0;
    max-width: 14em;
    height: 2.5em;
    padding-inline: 0.8em 2.1em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.8);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    font-weight: 500;
    text-overflow: ellipsis;
    appearance: none;
    cursor: pointer;
    field-sizing: content;
  }
  label::after {
    content: '';
    position: absolute;
    inset-inline-end: 0.95em;
    width: 0.4em;
    height: 0.4em;
    margin-top: -0.25em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
    pointer-events: none;
  }
`;

interface Choices {
  fields: string[];
  kinds: Map<string, FieldKind>;
}

async function readChoices(search: Search, named: string | undefined, signal: AbortSignal): Promise<Choices> {
  const { allFields, roles, count } = search.summary!;
  const survey = surveyFields(await sampleOf(search, signal));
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
    fields: names.length ? names.flatMap(known) : proposeSorts(survey, roles),
    kinds: new Map(survey.map(({ name, kind }) => [name, kind])),
  };
}

function wordingFor(kind: FieldKind | undefined, words: Words): [up: string, down: string] {
  if (kind === 'date') return [words.oldFirst, words.newFirst];
  return kind === 'number' ? [words.lowFirst, words.highFirst] : [words.aToZ, words.zToA];
}

/** What `<fuzzy-sort>` draws. */
export class SortView implements View {
  readonly #choices: Latest<Choices>;

  constructor(private readonly host: FuzzySort) {
    this.#choices = new Latest(host);
    addStyles(host, styles);
  }

  render(): TemplateResult | typeof nothing {
    const { host } = this;
    const { search } = host;
    const { summary } = search;
    const words = wordsFor(host);
    const choices = this.#choices.follow(
      [summary, host.fields],
      async (signal) => summary && readChoices(search, host.fields, signal),
    );
    if (!summary || !choices) return nothing;

    // The order in force is always on offer, even where it is the page's own or came with a link.
    const { sort } = { ...summary.settings, ...search.settings, ...search.querySettings };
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
    const next = host.nextElementSibling as FuzzyResults | null;
    const isBeside = next?.localName === 'fuzzy-results' && !next.popup;
    if (isBeside) void next.extend('display');
    const choose = ({ target }: Event): unknown =>
      send(host, 'fuzzy-refine', { index: search.index, sort: (target as HTMLSelectElement).value });
    return html`<label class=${isBeside ? 'beside' : ''}>
      <span part="label">${host.label || words.sortBy}</span>
      <select part="select" @change=${choose}>
        ${[['', words.bestMatch], ...options].map(
          ([value, text]) => html`<option value=${value} .selected=${live(value === sign + sorted)}>${text}</option>`,
        )}
      </select>
    </label>`;
  }
}
