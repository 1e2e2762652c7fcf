import type { Filter, QuerySettings, SearchResult } from '../../engine/types.js';
import { send } from '../../hub/events.js';
import type { Search } from '../../hub/search.js';
import type { SearchHost } from '../membership.js';

export type Filters = Record<string, Filter>;
export type Bounds = { min?: number | string; max?: number | string };

export const UPCOMING = { min: 'today' };

const SAMPLE_SIZE = 200;

export const isBounds = (filter?: Filter): filter is Bounds => typeof filter === 'object' && !Array.isArray(filter);

/** The visitor's filter on a field. Own keys only, since a field may be called "constructor". */
export function filterOn({ request: { filters = {} } }: Search, field: string): Filter | undefined {
  return Object.hasOwn(filters, field) ? filters[field] : undefined;
}

export const tickedIn = (filter?: Filter): string[] =>
  filter == null || isBounds(filter) ? [] : [filter].flat().map(String);

export const without = (filters: Filters = {}, field: string): Filters =>
  Object.fromEntries(Object.entries(filters).filter(([name]) => name !== field));

export const hasFilters = ({ request }: Search): boolean => Object.keys(request.filters ?? {}).length > 0;

export function setFilters(host: SearchHost, filters: Filters): void {
  send(host, 'fuzzy-refine', { index: host.search.index, filters });
}

/** Replaces the visitor's filter on one field. An empty one is removed. */
export function setFilter(host: SearchHost, field: string, filter: string[] | Bounds): void {
  const { filters } = host.search.request;
  setFilters(host, Object.keys(filter).length ? { ...filters, [field]: filter } : without(filters, field));
}

/** Asks about the records that pass the page's own filters and these, without disturbing what the page shows. */
export function askAside(
  search: Search,
  query: string,
  filters: Filters,
  settings: QuerySettings,
  signal?: AbortSignal,
): Promise<SearchResult> {
  const current = search.settingsFor({ query, filters, settings: search.request.settings });
  return search.backend!.search(query, { ...current, showAll: true, offset: 0, maxResults: 0, ...settings }, signal);
}

/** The first records, wherever they are kept. */
export async function sampleOf(search: Search, signal?: AbortSignal): Promise<unknown[]> {
  const { hits } = await askAside(search, '', {}, { maxResults: SAMPLE_SIZE }, signal);
  return hits.map(({ item }) => item);
}
