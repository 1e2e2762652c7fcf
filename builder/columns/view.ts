import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted } from '../../src/elements/tuning-panel/messages.js';
import { sampleFields } from '../../src/engine/fields.js';
import type { Use } from '../../src/tuning/named-columns.js';
import type { KeptProject } from '../projects/kept-project.js';
import type { Source } from '../sources.js';
import { followRecords } from '../update/carry-over.js';
import { listed, quoted } from '../words.js';
import { isLive, type Work } from '../work.js';
import { renderCurrency, renderGuesses, renderKind } from './kinds.js';
import { privateColumns, type Ticks } from './ticks.js';
import { describeUses, usesOf } from './uses.js';

const LONGEST_SAMPLE = 120;

/** What the table says of a column, whatever is ticked. */
interface Column {
  name: string;
  sample: string;
  /** What it looks like, if that is private. */
  reason?: string;
}

export function listColumns({ records }: Source): Column[] {
  const reasons = privateColumns(records);
  return [...sampleFields(records, 1)].map(([name, [sample = '']]) => ({
    name,
    sample: sample.slice(0, LONGEST_SAMPLE),
    reason: reasons.get(name),
  }));
}

export function setTicks(kept: KeptProject, ticks: Ticks): void {
  const project = { ...kept.project, ticks: { ...kept.project.ticks, ...ticks } };
  kept.change({ ...project, tuning: followRecords(kept, { project, source: kept.source }) });
}

function describeUse(isReadable: boolean, uses?: Set<Use>): string {
  if (!isReadable) return 'Held back';
  const text = describeUses(uses).join(', ') || 'the opened result';
  return text[0].toUpperCase() + text.slice(1);
}

function renderRow(kept: KeptProject, work: Work, { name, sample, reason }: Column, uses?: Set<Use>): TemplateResult {
  const isReadable = !work.heldBack.includes(name);
  const isLast = isReadable && work.detected.columns.length === 1;
  const tick = ({ target }: Event): void => setTicks(kept, { [name]: (target as HTMLInputElement).checked });
  return html`<tr class=${isReadable ? '' : 'held'}>
    <th scope="row">
      <label class="tick">
        <input
          type="checkbox"
          name="readable"
          value=${name}
          .checked=${live(isReadable)}
          ?disabled=${isLast || isLive(kept)}
          @change=${tick}
        />
        <bdi>${name || 'Text'}</bdi>
      </label>
    </th>
    <td class="sample"><bdi>${sample}</bdi></td>
    <td>${renderKind(kept, work, name)}</td>
    <td>
      ${describeUse(isReadable, uses)}
      ${reason ? html`<span class="flag ${isReadable ? 'exposed' : ''}">Looks like ${reason}</span>` : nothing}
    </td>
  </tr>`;
}

function renderSummary(kept: KeptProject, { heldBack }: Work, columns: Column[]): TemplateResult {
  const all = counted(columns.length, 'column');
  if (!isLive(kept))
    return html`<p>
      Anyone can read the ticked columns, searched or not: <b>${columns.length - heldBack.length} of ${all}</b>. An
      unticked one is left out of your folder and your code.
    </p>`;
  if (kept.source.site) return html`<p>Visitors can read what your site’s public pages show, and nothing more.</p>`;
  const exposed = columns.filter(({ reason }) => reason).map(({ name }) => quoted(name));
  return html`<p class=${exposed.length ? 'notice' : ''}>
    Your page reads your link, so
    <b>anyone can read all of its ${all}</b>${exposed.length ? `, even ${listed(exposed)}` : ''}. To hold one back,
    remove it from the shared data, or publish a copy.
  </p>`;
}

function renderCopying(kept: KeptProject): TemplateResult {
  const { choices } = kept.project;
  const change = (): void => kept.change({ choices: { ...choices, copiesLink: !choices.copiesLink } });
  return html`<label class="tick">
    <input type="checkbox" name="copiesLink" .checked=${live(choices.copiesLink)} @change=${change} />
    Publish a copy in place of my link. It will not follow my edits.
  </label>`;
}

/** Every column with a sample and a tick. */
export function renderColumns(kept: KeptProject, work: Work, columns: Column[]): TemplateResult {
  const uses = usesOf(work.detected, work.settings, work.look);
  return html`
    ${renderSummary(kept, work, columns)} ${kept.source.url && !kept.source.site ? renderCopying(kept) : nothing}
    ${renderGuesses(kept, work)}
    <div class="scroller" tabindex="0" role="group" aria-label="Columns">
      <table>
        <thead>
          <tr>
            <th scope="col">Column</th>
            <th scope="col">For example</th>
            <th scope="col">Taken for</th>
            <th scope="col">Used for</th>
          </tr>
        </thead>
        <tbody>
          ${columns.map((column) => renderRow(kept, work, column, uses.get(column.name)))}
        </tbody>
      </table>
    </div>
    ${renderCurrency(kept, work)}
  `;
}
