import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { counted } from '../../src/elements/tuning-panel/messages.js';
import { missingColumns, type Use } from '../../src/tuning/named-columns.js';
import { setTicks } from '../columns/view.js';
import { describeUses } from '../columns/uses.js';
import type { Desk } from '../desk.js';
import { byId } from '../dom.js';
import type { KeptProject } from '../projects/kept-project.js';
import { listed, quoted, someOf } from '../words.js';
import { isLive, workOf } from '../work.js';
import { followRecords, renameInProject } from './carry-over.js';
import type { Report } from './update.js';

/** A button that is about to go cannot keep the focus. */
const keepFocus = (): void => byId('update').focus({ preventScroll: true });

function renderRecords({ added, changed, changedColumns, removed }: Report): unknown[] {
  const line = (titles: string[], what: string, more = ''): unknown =>
    titles.length
      ? html`<li><b>${counted(titles.length, 'record')} ${what}</b>${more}: ${someOf(titles)}</li>`
      : nothing;
  return [line(added, 'added'), line(changed, 'changed', ` in ${someOf(changedColumns)}`), line(removed, 'removed')];
}

function renderNewColumn(kept: KeptProject, column: string, reason?: string): TemplateResult {
  const isReadable = isLive(kept) || kept.project.ticks[column];
  const show = (): void => (keepFocus(), setTicks(kept, { [column]: true }));
  return html`<li>
    <b>${quoted(column)} is new</b>${reason ? `, and looks like ${reason}` : ''}.
    ${isReadable ? 'Visitors can read it.' : 'Visitors cannot read it.'}
    ${isReadable || reason ? nothing : html`<button class="link" @click=${show}>Let them read ${quoted(column)}</button>`}
  </li>`;
}

export function renderReport(desk: Desk, kept: KeptProject, report: Report): TemplateResult {
  if (report.isSame) return html`<p>The data is the same as before.</p>`;
  if (report.isFirst) return html`<p>Read ${counted(kept.source.records.length, 'record')}.</p>`;
  const separate = (): void => (keepFocus(), void desk.goBack({ keepsBoth: true }));
  return html`
    <h3>The data is updated, and your work on it is kept</h3>
    <ul>
      ${renderRecords(report)}
      ${report.added.length + report.changed.length + report.removed.length ? nothing : html`<li>No record was added, changed or removed.</li>`}
      ${[...report.renamed].map(([from, to]) => html`<li><b>${quoted(from)} is now ${quoted(to)}.</b> Its settings followed it.</li>`)}
      ${report.newColumns.map((column) => renderNewColumn(kept, column, report.reasons.get(column)))}
      ${report.goneColumns.map((column) => html`<li><b>${quoted(column)} is gone.</b></li>`)}
    </ul>
    ${report.exposed.length ? html`<p class="notice">A link holds nothing back: once you publish, anyone can read ${listed(report.exposed.map(quoted))}. <a href="#columns">Publish a copy</a> to prevent that.</p>` : nothing}
    <p class="note">
      ${isLive(kept) ? 'Visitors get these rows from your link.' : html`Visitors see this once you <a href="#publish">publish it</a>.`}
      ${kept.source.url ? nothing : html`Not an update? <button class="link" @click=${separate}>Make it a separate project</button>`}
    </p>
  `;
}

function renderMissingColumn(kept: KeptProject, [column, uses]: [string, Set<Use>], others: string[]): TemplateResult {
  const point = (event: SubmitEvent): void => {
    event.preventDefault();
    const isDrop = event.submitter?.matches('.link');
    const to = isDrop ? undefined : (event.target as HTMLFormElement).querySelector('select')!.value;
    const renamed = renameInProject(kept.project, (name) => (name === column ? to : name));
    const project = to ? { ...renamed, ticks: { ...renamed.ticks, [to]: true } } : renamed;
    keepFocus();
    kept.change({ ...project, tuning: followRecords(kept, { project, source: kept.source }) });
  };
  return html`<form class="missing" @submit=${point}>
    <p>
      <b>Your settings name ${quoted(column)}</b>, for ${listed(describeUses(uses))}, but the data has no such column.
    </p>
    <label
      >It is now
      <select required>
        <option value="">Choose a column</option>
        ${others.map((other) => html`<option value=${other}>${other}</option>`)}
      </select></label
    >
    <button class="button">Use this column</button>
    <button class="link" formnovalidate>Drop those settings</button>
    <small>Visitors can read the column that you choose.</small>
  </form>`;
}

/** Settings that name a column which the data has lost. They wait, unpublished, until the maker decides. */
export function renderMissing(kept: KeptProject, newColumns: string[] = []): unknown {
  const { tuning, startingLook } = kept.project;
  const { detected, heldBack } = workOf(kept);
  const columns = [...detected.columns, ...heldBack];
  const missing = columns.length
    ? missingColumns({ draft: tuning.draft, look: tuning.look ?? startingLook }, columns)
    : [];
  const others = [...new Set([...newColumns, ...columns])];
  return repeat(
    missing,
    ([column]) => column,
    (entry) => renderMissingColumn(kept, entry, others),
  );
}
