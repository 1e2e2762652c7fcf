import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { download } from '../../src/elements/tuning-panel/files.js';
import type { Desk } from '../desk.js';
import { byId } from '../dom.js';
import { takeChosen } from '../intake.js';
import { SAMPLES } from '../samples.js';
import { renderMissing, renderReport } from '../update/view.js';
import type { Keeping, KeptProject } from './kept-project.js';
import { isSample, sampleId } from './project.js';
import { projectFileName, writeProjectFile } from './project-file.js';

const SAVE_IT = 'Save it as a file before you leave.';
const KEEPING: Record<Keeping, string> = {
  untouched: 'A sample. Whatever you change is kept in this browser.',
  saving: 'Keeping it…',
  kept: 'Kept in this browser.',
  deleted: 'Another tab has deleted this project. Change anything to keep it after all.',
  full: `Not kept: this browser’s storage is full. ${SAVE_IT}`,
  forbidden: `Not kept: this browser does not let the builder store anything. ${SAVE_IT}`,
};

/** The samples, and then the maker's own projects. */
export function renderProjectList(desk: Desk): unknown {
  const choices = [
    ...SAMPLES.map(({ name, about }) => ({ id: sampleId(name), name, about })),
    ...desk.shelf.own.map(({ project }) => project),
  ];
  return repeat(
    choices,
    ({ id }) => id,
    ({ id, name, about }) =>
      html`<button aria-pressed=${id === desk.current?.project.id} @click=${() => desk.open(id)}>
        ${name} <small>${about}</small>
      </button>`,
  );
}

function renderName(kept: KeptProject): TemplateResult {
  const rename = ({ target }: Event): void => {
    const name = (target as HTMLInputElement).value.trim();
    kept.change(name ? { name } : {});
  };
  // Not `live`, for a save may end while the maker types.
  return html`<label class="project-name"
    ><small>Project</small>
    <input id="project-name" .value=${kept.project.name} ?readonly=${isSample(kept.project)} @change=${rename}
  /></label>`;
}

function renderActions(desk: Desk, kept: KeptProject): TemplateResult {
  const { project, source } = kept;
  const isLinked = !!source.url && source.site !== 'closed';
  const update = (): unknown => (isLinked ? desk.refresh({ isAsked: true }) : byId('update-file').click());
  const chosen = ({ target }: Event): void =>
    takeChosen(target as HTMLInputElement, (reading) => desk.bring(reading, kept));
  const save = (): void => {
    const name = projectFileName(kept.project.name);
    download(name, writeProjectFile(desk.whole(kept)), 'application/json');
    desk.tell(
      `Saved as ${name}. Choose that file in any browser to carry on. It holds every column, so keep it private.`,
    );
  };
  return html`<div class="action">
    <button id="update" class="button" @click=${update}>Update the data</button>
    <input id="update-file" type="file" hidden @change=${chosen} />
    <button id="save-project" class="button" @click=${save}>Save as a file</button>
    ${project.earlierDataId && !isLinked ? html`<button id="go-back" class="link" @click=${() => desk.goBack()}>Go back to the data before</button>` : nothing}
    ${isSample(project) ? nothing : html`<button id="delete" class="link" @click=${() => (byId('update').focus(), desk.delete())}>Delete</button>`}
  </div>`;
}

/** The open project's name, whether it is kept, what can be done with it, and what was just done. */
export function renderProject(desk: Desk, kept: KeptProject): TemplateResult {
  const { notice, report } = desk;
  const isLost = /full|forbidden|deleted/.test(kept.keeping);
  const undo = (): void => {
    notice!.undo!();
    byId('update').focus();
  };
  return html`<div class="card">
    <div class="project-bar">${keyed(kept, renderName(kept))} ${renderActions(desk, kept)}</div>
    <p id="kept" class=${isLost ? 'error' : 'note'} role=${isLost ? 'alert' : nothing}>${KEEPING[kept.keeping]}</p>
    <div id="news" role="status">
      ${notice ? html`<p>${notice.text} ${notice.undo ? html`<button class="link" @click=${undo}>Undo</button>` : nothing}</p>` : nothing}
      ${report ? renderReport(desk, kept, report) : nothing}
    </div>
    ${renderMissing(kept, report?.newColumns)}
  </div>`;
}
