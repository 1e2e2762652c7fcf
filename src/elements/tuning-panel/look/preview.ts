import type { Backend } from '../../../backends/backend.js';
import { send } from '../../../hub/events.js';
import type { Search } from '../../../hub/search.js';
import { lookTags, type Look } from '../../../tuning/look/look.js';
import { buildTags } from './build-tags.js';

const PAGE_SIZE = 6;
const EVENTS = ['query', 'refine', 'results', 'select', 'explain', 'progress', 'ready', 'error'];

/** Answers from the page's own search, so that the records are neither fetched nor indexed twice. */
function borrow(search: Search): Backend {
  return {
    remote: search.backend!.remote,
    load: async () => ({
      ...search.summary!,
      settings: { ...search.summary!.settings, ...search.settings },
      warnings: [],
    }),
    search: (query, settings, signal) =>
      search.backend!.search(query, { ...search.draft, maxResults: PAGE_SIZE, ...settings }, signal),
    explain: (query, index, settings) => search.backend!.explain(query, index, { ...search.draft, ...settings }),
    dispose() {},
  };
}

/** The real tags for a look, as a search of their own, so that trying them leaves the page as it is. */
export class Preview {
  readonly #stage = document.createElement('div');
  readonly #box = document.createElement('fuzzy-search');
  readonly #index = `preview-${Math.random().toString(36).slice(2)}`;
  #summary?: unknown;
  #drawn?: string;

  constructor() {
    this.#stage.className = 'stage';
    this.#box.setAttribute('index', this.#index);
    this.#box.maxResults = PAGE_SIZE;
    for (const name of EVENTS) this.#stage.addEventListener(`fuzzy-${name}`, (event) => event.stopPropagation());
    // Leaving the page would end the maker's work on it.
    this.#stage.addEventListener('click', (event) => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      if (link?.protocol.startsWith('http')) link.target = '_blank';
    });
  }

  draw(search: Search, look: Look): HTMLElement {
    const index = this.#index;
    if (search.summary !== this.#summary) Object.assign(this.#box, { backend: borrow(search) });
    this.#summary = search.summary;

    const list = search.find('fuzzy-results');
    const results =
      list || !search.options?.from ? { name: 'fuzzy-results', attributes: { 'hide-why': true } } : undefined;
    const tags = lookTags(look, { name: 'fuzzy-search', attributes: { index } }, results);
    if (JSON.stringify(tags) === this.#drawn) return this.#stage;
    this.#drawn = JSON.stringify(tags);
    this.#stage.replaceChildren(...buildTags(tags, this.#box));
    // The page may have a dialog of its own, whose key this one must not take.
    this.#stage.querySelector('fuzzy-dialog')?.setAttribute('shortcut', '');
    const template = list?.querySelector(':scope > template');
    if (template) this.#stage.querySelector('fuzzy-results')!.append(template.cloneNode(true));
    if (this.#box.isConnected) send(this.#box, 'fuzzy-refine', { index, filters: {}, sort: undefined });
    return this.#stage;
  }
}
