import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { buildTags } from '../../src/elements/tuning-panel/look/build-tags.js';
import { rowAttributes } from '../../src/tuning/look/look.js';
import type { Desk } from '../desk.js';
import { byId } from '../dom.js';
import { takeChosen } from '../intake.js';
import { openLinkApart } from '../preview.js';
import type { KeptProject } from '../projects/kept-project.js';
import type { Choices, Joined } from '../publish/choices.js';
import { folderPrint } from '../publish/fingerprints.js';
import { sourcesOf, type Work } from '../work.js';

let trial: { print: string; elements: Element[] } | undefined;

/** The header as visitors will have it. */
function trialOf(work: Work): Element[] {
  const print = folderPrint(work);
  if (trial?.print === print) return trial.elements;
  const box = document.createElement('fuzzy-search');
  Object.assign(box, { index: 'header', label: 'Try the header', placeholder: 'Try the header', lazy: true });
  for (const { label, look, source, settings, semantic } of sourcesOf(work).filter(
    (each) => each.source.records.length,
  )) {
    const [tag] = buildTags([{ name: 'fuzzy-source', attributes: { label, ...rowAttributes(look) } }], box);
    box.append(Object.assign(tag, { data: source.records, config: settings, semantic }));
  }
  const list = { name: 'fuzzy-results', attributes: { index: 'header', popup: true, 'hide-why': true } };
  return (trial = { print, elements: [box, ...buildTags([list], box)] }).elements;
}

function renderLabel(name: string, label: string, change: (label: string) => void): TemplateResult {
  const type = ({ target }: Event): void => change((target as HTMLInputElement).value);
  return html`<input
    aria-label="What visitors see above the results of ${name}"
    .value=${live(label)}
    @input=${type}
  />`;
}

/** The other projects that a project's box searches too, and the ways to add one. */
export function renderJoined(desk: Desk, kept: KeptProject, work: Work): TemplateResult {
  const { name, choices } = kept.project;
  const { joined } = choices;
  const choose = (changes: Partial<Choices>): void => kept.change({ choices: { ...kept.project.choices, ...changes } });
  const renderOther = (entry: Joined, at: number): TemplateResult => {
    const other = desk.shelf.get(entry.id)?.project;
    const remove = (): void => {
      byId('add-source').focus();
      choose({ joined: joined.toSpliced(at, 1) });
    };
    return html`<li>
      ${renderLabel(other?.name ?? entry.label, entry.label, (label) => choose({ joined: joined.with(at, { ...entry, label }) }))}
      ${
        other
          ? html`<button class="link" @click=${() => desk.open(entry.id)}>Check and tune ${other.name}</button>`
          : html`<span class="error">Its project was deleted, so it is left out.</span>`
      }
      <button class="link" aria-label="Take away ${entry.label}" @click=${remove}>Take away</button>
    </li>`;
  };
  const unused = desk.shelf.own.filter((other) => other !== kept && !joined.some(({ id }) => id === other.project.id));
  const join = ({ target }: Event): void => {
    desk.join(kept, desk.shelf.get((target as HTMLSelectElement).value)!);
    (target as HTMLSelectElement).value = '';
  };
  const chosen = ({ target }: Event): void =>
    takeChosen(target as HTMLInputElement, (reading) => desk.bringSource(reading, kept));
  const list = html`<ul>
      <li>
        ${renderLabel(name, choices.label ?? '', (label) => choose({ label }))} <span class="note">This project</span>
      </li>
      ${repeat(joined, ({ id }) => id, renderOther)}
    </ul>
    <div class="trial" @click=${openLinkApart}>${work.others.length ? trialOf(work) : nothing}</div>`;
  return html`<div class="card joined">
    <h3>One box for several sources</h3>
    <p class="note">
      Search products, help and pages together, from your site’s header. Each source is a project with its own public
      columns and tuning, and visitors see its results under the name that you give here.
    </p>
    ${joined.length ? list : nothing}
    <div class="action">
      <button id="add-source" class="button" @click=${() => byId('source-file').click()}>
        Add a source from a file
      </button>
      <input id="source-file" type="file" hidden @change=${chosen} />
      <select id="join" aria-label="Add one of your projects" ?hidden=${!unused.length} @change=${join}>
        <option value="">Or one of your projects…</option>
        ${unused.map(({ project }) => html`<option value=${project.id}>${project.name}</option>`)}
      </select>
    </div>
  </div>`;
}
