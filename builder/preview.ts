import { html, nothing, render, type TemplateResult } from 'lit';
import { buildTags } from '../src/elements/tuning-panel/look/build-tags.js';
import type { Workbench } from '../src/elements/tuning-panel/workbench.js';
import { send } from '../src/hub/events.js';
import type { FuzzySearch } from '../src/index.js';
import { merge } from '../src/tuning/merge.js';
import { renameInSettings } from '../src/tuning/named-columns.js';
import { byId } from './dom.js';
import { Difference } from './difference.js';
import type { KeptProject } from './projects/kept-project.js';
import { everyTag, fitTo, searchTags, type Work } from './work.js';

/** The panel usually stands on a live page. Here nothing is published yet. */
const PANEL_WORDS = {
  heading: 'Settings',
  unchanged: 'These are the starting settings.',
  unchangedHint: 'Try anything: every change can be undone.',
  unpublished: 'Your changes are ready to publish.',
  unpublishedHint: 'They are in the embed code and the folder below.',
  resetHint: 'Go back to the starting settings',
  eachResult: 'Each result, from the columns that visitors can read',
  copy: 'Go on to publish',
};

/** The maker is trying a search, and does not mean to leave. */
export function openLinkApart(event: Event): void {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (link?.protocol.startsWith('http') && !link.closest('.teach')) link.target = '_blank';
}

function goToPublishing(): void {
  byId('publish').querySelector<HTMLElement>('[name=platform]:checked')?.focus({ preventScroll: true });
  byId('publish').scrollIntoView();
}

const workbenchOf = (kept: KeptProject): Workbench => ({
  get tuning() {
    return kept.project.tuning;
  },
  get isKept() {
    return kept.keeping !== 'full' && kept.keeping !== 'forbidden';
  },
  change: (before, after) => kept.change({ tuning: merge(before, after, kept.project.tuning) }),
  publish: goToPublishing,
});

/** A search of the published records as visitors will have it, and the panel that tunes it. */
export class Preview {
  readonly box: FuzzySearch = document.createElement('fuzzy-search');
  readonly #panel = document.createElement('fuzzy-tuning-panel');
  readonly #stage = document.createElement('div');
  /** It keeps one project's log of searches from another's. */
  readonly #index: string;
  readonly #difference?: Difference;
  #drawn?: string;

  constructor(
    readonly kept: KeptProject,
    readonly work: Work,
  ) {
    this.#index = kept.project.id;
    // These are chosen beside the columns. To the panel they are the page's own, which a reset leaves alone.
    const { columns, currency } = work.settings;
    Object.assign(this.box, {
      data: work.source.records,
      semantic: work.semantic,
      config: { ...renameInSettings(work.source.settings, fitTo(work)), columns, currency },
    });
    Object.assign(this.#panel, { messages: { panel: PANEL_WORDS }, workbench: workbenchOf(kept) });
    for (const element of [this.box, this.#panel]) element.setAttribute('index', this.#index);
    if (work.semantic) this.#difference = new Difference(this.box);
  }

  /** Whether it can show this work without loading again. */
  isOf({ detected, semantic }: Work): boolean {
    return detected === this.work.detected && semantic === this.work.semantic;
  }

  close(): void {
    this.#difference?.close();
  }

  /** The old search leaves whole before this one comes, so that no draft carries over. */
  mount(query = ''): void {
    byId('panel').replaceChildren();
    render(nothing, byId('search'));
    this.box.value = query;
    this.show(this.work);
    render(this.#renderSearch(), byId('search'));
    byId('panel').append(this.#panel);
  }

  /** For the same records. */
  show(work: Work): void {
    this.#panel.requestUpdate();
    const index = this.#index;
    const tags = searchTags(work, {
      name: 'fuzzy-search',
      attributes: { index, config: JSON.stringify(work.settings) },
    });
    const boxTag = everyTag(tags).find(({ name }) => name === 'fuzzy-search')!;
    // The panel applies the settings. Only what the look makes of them matters here.
    delete boxTag.attributes.config;
    if (JSON.stringify(tags) === this.#drawn) return;
    this.#drawn = JSON.stringify(tags);

    const pageSize = boxTag.attributes['max-results'];
    if (pageSize) this.box.setAttribute('max-results', `${pageSize}`);
    else this.box.removeAttribute('max-results');
    this.#stage.replaceChildren(...buildTags(tags, this.box));
    if (!this.box.isConnected) return;
    // The control for a filter that was set may be gone.
    send(this.box, 'fuzzy-refine', { index, filters: {}, sort: undefined });
  }

  #renderSearch(): TemplateResult {
    const { examples } = this.work.source;
    const buttons = examples.map((query) => html`<button @click=${() => this.#try(query)}>${query}</button>`);
    return html`
      <p class="examples note">${examples.length ? 'Try' : 'Type anything from your data.'} ${buttons}</p>
      <div class="stage" @click=${openLinkApart}>
        ${this.#stage}
        <p class="teach note">
          Should that have found something?
          <a href="#tune" @click=${(event: Event) => this.#goToLesson(event)}>Teach it the word</a> below.
        </p>
      </div>
      ${this.#difference?.element}
    `;
  }

  #try(query: string): void {
    this.#stage.querySelector('fuzzy-dialog')?.shadowRoot?.querySelector('button')?.click();
    this.box.value = query;
    this.box.focus();
  }

  /** Skips the rest of the panel, to the field that asks what the query should find. */
  #goToLesson(event: Event): void {
    const root = this.#panel.shadowRoot!;
    event.preventDefault();
    // The Look tab's preview stands where the lesson would.
    if (root.querySelector('#tab-look[aria-selected=true]')) root.getElementById('tab-synonyms')!.click();
    const watcher = new MutationObserver(() => focusField());
    const focusField = (): void => {
      const field = root.querySelector('.outcome[aria-busy=true]') ? null : root.getElementById('lesson');
      if (!field) return;
      watcher.disconnect();
      field.focus();
    };
    watcher.observe(root, { subtree: true, childList: true, attributes: true });
    // The field comes with the test box's answer. A maker who has moved on by then is left alone.
    addEventListener('pointerdown', () => watcher.disconnect(), { once: true });
    this.#panel.scrollIntoView({ block: 'nearest' });
    focusField();
  }
}
