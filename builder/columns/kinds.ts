import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted } from '../../src/elements/tuning-panel/messages.js';
import { findField } from '../../src/engine/fields.js';
import type { ColumnChoice, ColumnSummary, Settings } from '../../src/engine/types.js';
import type { KeptProject } from '../projects/kept-project.js';
import { followRecords } from '../update/carry-over.js';
import { quoted, someOf } from '../words.js';
import type { Work } from '../work.js';

const KIND_NAMES: Record<ColumnChoice, string> = {
  title: 'Title',
  text: 'Text',
  label: 'Label',
  list: 'List of labels',
  path: 'Path (A > B)',
  'yes/no': 'Yes or no',
  code: 'Code',
  amount: 'Number or price',
  'decimal-point': 'Number like 1,234.50',
  'decimal-comma': 'Number like 1.234,50',
  quantity: 'Number with a unit',
  date: 'Date',
  'day-first': 'Date, day first',
  'month-first': 'Date, month first',
  time: 'Time of day',
  size: 'Clothing size',
  link: 'Link',
  picture: 'Picture',
  place: 'Map position',
  machine: 'Data for machines',
};

const CURRENCY_NAMES = new Intl.DisplayNames('en', { type: 'currency' });

/** A setting that is `undefined` goes. */
function set(kept: KeptProject, settings: Settings): void {
  const { tuning } = kept.project;
  const draft = JSON.parse(JSON.stringify({ ...tuning.draft, ...settings }));
  const project = { ...kept.project, tuning: { ...tuning, draft } };
  // Another title is another name for each record.
  kept.change({ tuning: followRecords(kept, { project, source: kept.source }) });
}

const choicesOf = ({ project }: KeptProject): [string, ColumnChoice][] =>
  Object.entries(project.tuning.draft.columns ?? {});

/** With no choice, the column is judged by its values again. Only one column is the title. */
function overrule(kept: KeptProject, name: string, choice?: ColumnChoice): void {
  const others = choicesOf(kept).filter(
    ([other, its]) => !findField(other, [name]) && (its !== 'title' || choice !== 'title'),
  );
  set(kept, { columns: Object.fromEntries(choice ? [...others, [name, choice]] : others) });
}

function renderOddCells({ odd }: ColumnSummary): unknown {
  if (!odd) return nothing;
  return html`<small
    >${counted(odd.count, 'cell is', 'cells are')} not: ${someOf(odd.examples.slice(0, 2).map(quoted))}</small
  >`;
}

/** What a column was taken for, as a menu that overrules it. */
export function renderKind(kept: KeptProject, work: Work, name: string): unknown {
  const column = work.detected.kinds.find((kind) => kind.name === name);
  if (!column || kept.source.site) return nothing;
  const chosen = choicesOf(kept).find(([other]) => findField(other, [name]))?.[1];
  const choose = ({ target }: Event): void =>
    overrule(kept, name, ((target as HTMLSelectElement).value as ColumnChoice) || undefined);
  const options = [
    ['', chosen ? 'Work it out' : `${KIND_NAMES[column.guess?.taken ?? column.kind]} (auto)`],
    ...Object.entries(KIND_NAMES),
  ];
  return html`<select name="kind" data-column=${name} aria-label="What ${name} holds" @change=${choose}>
      ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === (chosen ?? ''))}>${text}</option>`)}
    </select>
    ${renderOddCells(column)}`;
}

function renderGuess(
  kept: KeptProject,
  name: string,
  { taken, other, example }: NonNullable<ColumnSummary['guess']>,
): TemplateResult {
  const answer = (choice: ColumnChoice): void => {
    [...document.querySelectorAll<HTMLElement>('[name=kind]')].find(({ dataset }) => dataset.column === name)?.focus();
    overrule(kept, name, choice);
  };
  const question = taken.endsWith('first')
    ? 'does the day or the month come first'
    : 'which mark comes before the decimals';
  return html`<div class="notice guess">
    <p>
      <b>In ${quoted(name)}, ${question}?</b> ${quoted(example)} could be either. For now it is taken for:
      ${KIND_NAMES[taken].toLowerCase()}.
    </p>
    ${[taken, other].map((choice) => html`<button class="button" value=${choice} @click=${() => answer(choice)}>${KIND_NAMES[choice]}</button>`)}
  </div>`;
}

/** A question for each column whose values bear two readings. */
export const renderGuesses = (kept: KeptProject, { detected }: Work): unknown =>
  detected.kinds.map(({ name, guess }) => (guess ? renderGuess(kept, name, guess) : nothing));

/** It is offered where prices are bare numbers. */
export function renderCurrency(kept: KeptProject, { detected, settings: { currency = '' } }: Work): unknown {
  const price = detected.kinds.find(({ answers, unit }) => answers === 'price' && !unit);
  if (!price && !currency) return nothing;
  const choose = ({ target }: Event): void => set(kept, { currency: (target as HTMLSelectElement).value || undefined });
  const codes = [...new Set(['', ...Intl.supportedValuesOf('currency'), currency])];
  return html`<label class="currency"
    >Show ${price ? quoted(price.name) : 'bare prices'} in
    <select id="currency" @change=${choose}>
      ${codes.map(
        (code) =>
          html`<option value=${code} .selected=${live(code === currency)}>
            ${code ? `${code}: ${CURRENCY_NAMES.of(code)}` : 'No currency'}
          </option>`,
      )}
    </select></label
  >`;
}
