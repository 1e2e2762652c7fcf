import { configure } from './loader/locations.js';
import type { MessageChanges } from './elements/visitor-element.js';
import type { RenderHit } from './elements/results/results.js';
import { splitOptions } from './elements/search/attributes.js';
import { FuzzyError } from './engine/errors.js';
import type { Explanation, Hit, QuerySettings } from './engine/types.js';
import { getSearch, newIndex } from './hub/hub.js';
import type { Search } from './hub/search.js';
import type { PageSettings, SearchOptions } from './hub/options.js';

/** Properties for the elements that `init` makes. */
export interface UiOptions {
  placeholder?: string;
  label?: string;
  shortcut?: string;
  suggest?: string | boolean;
  urlParam?: string;
  hideWarnings?: boolean;
  messages?: MessageChanges;
  popup?: boolean;
  seeAll?: string;
  showAll?: boolean;
  hideWhy?: boolean;
  titleField?: string;
  descriptionField?: string;
  linkField?: string;
  imageField?: string;
  detailFields?: string;
  layout?: 'list' | 'grid' | 'table' | 'faq';
  linkTarget?: string;
  renderHit?: RenderHit;
  showTuningPanel?: boolean;
}

/** The source and the settings, side by side. */
export type UpdateOptions = Omit<SearchOptions, 'settings' | 'inherited'> & PageSettings;

export interface InitOptions extends UpdateOptions {
  /** An element, or its selector, to put the search in. Without it there is no UI. */
  container?: string | HTMLElement;
  /** The name of the search. By default the first is the page's default search, and later ones get names of their own. */
  index?: string;
  ui?: UiOptions;
}

export interface SearchHandle {
  /** The name to give other elements' `index` attribute, so that they join this search. */
  readonly index: string;
  /** Waits for the data if need be. It leaves the elements as they are. */
  query<T = unknown>(query: string, settings?: QuerySettings): Promise<Hit<T>[]>;
  /** `index` is a hit's `index`, or any record's position. */
  explain(query: string, index: number, settings?: QuerySettings): Promise<Explanation>;
  /** Changes the data or settings, and runs the current query again. */
  update(options: UpdateOptions): Promise<void>;
  /** Removes the elements that `init` made, and frees the data. */
  destroy(): void;
}

const mounted = new WeakMap<Element, SearchHandle>();
const pageDefault = createHandle('');
let newest = pageDefault;

function createHandle(index: string, elements?: Element[]): SearchHandle {
  let destroyed = false;
  // A later search may have taken this one's name.
  const find = (): Search => {
    if (destroyed) throw new FuzzyError('destroyed', 'This search was closed.');
    return getSearch(index);
  };
  const handle: SearchHandle = {
    index,
    async query<T>(query: string, settings?: QuerySettings) {
      const { backend, draft } = await find().ready();
      return (await backend!.search(query, { ...draft, ...settings })).hits as Hit<T>[];
    },
    async explain(query, at, settings) {
      const { backend, draft } = await find().ready();
      return backend!.explain(query, at, { ...draft, ...settings });
    },
    async update(changes) {
      const search = find();
      const { settings, ...options } = search.options ?? {};
      // The same array may hold other records by now.
      const reread = (changes.data ?? changes.src) != null;
      if (reread) options.data = undefined;
      return search.configure(splitOptions({ ...options, ...settings, ...changes }), search.owner, {
        strict: true,
        reread,
      });
    },
    destroy() {
      if (destroyed) return;
      elements?.forEach((element) => element.remove());
      find().close();
      destroyed = handle !== pageDefault;
      if (newest === handle) newest = pageDefault;
    },
  };
  return handle;
}

/** Sets up a search, and resolves when its data is searchable. */
async function init({ container, index, ui, ...options }: InitOptions = {}): Promise<SearchHandle> {
  const findParent = (): HTMLElement | null | undefined =>
    typeof container === 'string' ? document.querySelector<HTMLElement>(container) : container;
  if (findParent() === null && document.readyState === 'loading') {
    await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  }
  const parent = findParent();
  if (parent === null) throw new FuzzyError('no-container', `There is no container "${container}".`);
  mounted.get(parent!)?.destroy();
  const name = index ?? (getSearch().options ? newIndex() : '');
  const tags = parent ? ['search', 'results', ...(ui?.showTuningPanel ? ['tuning-panel'] : [])] : [];
  const elements = tags.map((tag) => {
    const element = document.createElement(`fuzzy-${tag}`);
    if (name) element.setAttribute('index', name);
    return Object.assign(element, ui);
  });
  const handle = (newest = createHandle(name, elements));
  if (parent) mounted.set(parent, handle);
  parent?.append(...elements);
  await getSearch(name).configure(splitOptions({ src: parent?.dataset.source, ...options }), undefined, {
    strict: true,
  });
  return handle;
}

/** `query`, `explain`, `update` and `destroy` act on the search that `init` last set up, or else on the default one. */
export const FuzzySDK: Omit<SearchHandle, 'index'> & { init: typeof init; configure: typeof configure } = {
  init,
  configure,
  query: (...values) => newest.query(...values),
  explain: (...values) => newest.explain(...values),
  update: (options) => newest.update(options),
  destroy: () => newest.destroy(),
};
