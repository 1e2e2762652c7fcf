import { html, nothing, render, type TemplateResult } from 'lit';
import { counted } from '../src/elements/tuning-panel/messages.js';
import { listColumns, renderColumns } from './columns/view.js';
import type { Desk } from './desk.js';
import { byId } from './dom.js';
import { renderJoined } from './joined/view.js';
import { Preview } from './preview.js';
import type { KeptProject } from './projects/kept-project.js';
import { renderProject, renderProjectList } from './projects/view.js';
import { PLATFORMS } from './publish/platforms.js';
import { Publisher } from './publish/publisher.js';
import { renderPublishing } from './publish/view.js';
import type { Source } from './sources.js';
import { workOf, type Work } from './work.js';

const READING = {
  started: 'Reading…',
  slow: 'Still reading. A whole site takes a while. If a link to a file does not answer, download the file and choose it.',
};

function describe({ name, site, records, warnings }: Source): string {
  if (site === 'closed') return `${name} cannot be tried here.`;
  if (!records.length) return '';
  return [`${name}: ${counted(records.length, 'record')}, searched on this device.`, ...warnings].join(' ');
}

function renderNoSearch({ name, site, url }: Source): TemplateResult {
  if (site === 'closed')
    return html`<p class="instead">
      Like most sites, ${name} lets no other site read its pages. <a href="#publish">Your code is ready</a>, and works
      on the site itself.
    </p>`;
  return url
    ? html`<p class="instead">Your tuning is kept. The search appears once your link has been read.</p>`
    : html`<p class="instead">
        Your tuning is kept, but its data is not. Press <b>Update the data</b> and choose ${name}.
      </p>`;
}

/** Keeps the page in step with the desk. */
export class Screen {
  preview?: Preview;
  #publisher?: { kept: KeptProject; steps: Publisher };
  #columns?: { source: Source; list: ReturnType<typeof listColumns> };
  #news: unknown[] = [];

  constructor(private readonly desk: Desk) {}

  draw(): void {
    const { desk } = this;
    const { current: kept, reading, error, linkState } = desk;
    render(renderProjectList(desk), byId('sources'));
    if (byId('data-error').textContent !== error) byId('data-error').textContent = error;
    render(reading ? READING[reading] : kept && `${describe(kept.source)} ${linkState}`, byId('data-status'));
    if (kept) {
      const work = workOf(desk.whole(kept));
      const hasRecords = kept.source.records.length > 0;
      byId('columns').hidden = byId('tune').hidden = !hasRecords;
      byId('publish').hidden = !hasRecords && kept.source.site !== 'closed';
      render(renderProject(desk, kept), byId('project'));
      this.#drawSearch(kept, work);
      this.#drawColumns(kept, work);
      const showsTags = !!PLATFORMS[work.choices.platform].pasting;
      render(showsTags ? renderJoined(desk, kept, work) : nothing, byId('joined'));
      this.#drawPublishing(kept, work);
    }
    this.#revealNews();
  }

  #drawSearch(kept: KeptProject, work: Work): void {
    const old = this.preview;
    if (!work.source.records.length) {
      old?.close();
      this.preview = undefined;
      byId('panel').replaceChildren();
      render(renderNoSearch(work.source), byId('search'));
    } else if (old?.kept === kept && old.isOf(work)) old.show(work);
    else {
      old?.close();
      this.preview = new Preview(kept, work);
      this.preview.mount(old?.kept === kept ? old.box.value : '');
    }
  }

  #drawColumns(kept: KeptProject, work: Work): void {
    const { source } = kept;
    if (this.#columns?.source !== source) this.#columns = { source, list: listColumns(source) };
    render(renderColumns(kept, work, this.#columns.list), byId('column-list'));
  }

  #drawPublishing(kept: KeptProject, work: Work): void {
    if (this.#publisher?.kept !== kept) {
      const steps = new Publisher(work, renderPublishing, (changes) =>
        kept.change({ choices: { ...kept.project.choices, ...changes } }),
      );
      this.#publisher = { kept, steps };
      byId('publishing').replaceChildren(steps.element);
    }
    this.#publisher.steps.show(work);
  }

  /** What the maker has just caused may stand out of sight. */
  #revealNews(): void {
    const { error, notice, report } = this.desk;
    const news = [error, notice, !report?.isUnasked && report];
    const at = news.findIndex((part, at) => part && part !== this.#news[at]);
    this.#news = news;
    if (at >= 0) byId(at ? 'project' : 'data-error').scrollIntoView({ block: 'nearest' });
  }
}
