import { edition } from '../edition.js';
import type { NamedSearch } from './named-search.js';
import type { Search } from './search.js';

type Hub = (index?: string | null) => Search;

const HUB = Symbol.for('fuzzy-mini-sdk.hub');

function createHub(): Hub {
  const searches = new Map<string, NamedSearch>();
  const find: Hub = (index) => {
    const name = index ?? '';
    if (!searches.has(name)) searches.set(name, new edition.Search(name, searches));
    return searches.get(name) as unknown as Search;
  };

  // Capturing, so that a page that stops an event's propagation does not stop the search.
  const hear = <Name extends 'fuzzy-query' | 'fuzzy-refine' | 'fuzzy-tune' | 'fuzzy-results'>(
    name: Name,
    answer: (search: Search, detail: WindowEventMap[Name]['detail'], sender: Element) => void,
  ): void =>
    globalThis.addEventListener?.(
      name,
      (event) => answer(find(event.detail?.index), event.detail ?? {}, event.composedPath()[0] as Element),
      true,
    );
  hear('fuzzy-query', (search, { query, settings }, sender) => search.ask(`${query ?? ''}`, sender, settings));
  hear('fuzzy-refine', (search, change) => search.refine(change));
  hear('fuzzy-tune', (search, { settings }, sender) => search.tune?.(settings, sender));
  hear('fuzzy-results', (search, result) => search.show(result));
  return find;
}

/** The search of this name, made on first use. A page has one hub, however often the script is loaded. */
export const getSearch = ((globalThis as { [HUB]?: Hub })[HUB] ??= createHub());

let unnamed = 0;

/** A name for a search that the page has given none, when the default one is taken. */
export const newIndex = (): string => `search-${++unnamed}`;
