import type { Search } from '../../hub/search.js';
import { recall, store } from '../storage.js';

const MOST_KEPT = 20;

/** All pages of a site share them. */
const keyOf = ({ index }: Search): string => `fuzzy-mini-sdk.recent:${index}`;

/** The searches that a visitor went through with on this device, the latest first. */
export function recentSearches(search: Search): string[] {
  const { queries } = recall(keyOf(search));
  return Array.isArray(queries) ? queries.filter((query) => typeof query === 'string') : [];
}

function keep(search: Search, queries: string[]): void {
  store(keyOf(search), queries.length ? { queries: queries.slice(0, MOST_KEPT) } : undefined);
}

const without = (search: Search, query: string): string[] =>
  recentSearches(search).filter((other) => other.toLowerCase() !== query.toLowerCase());

export const remember = (search: Search, query: string): void => keep(search, [query, ...without(search, query)]);

export const forget = (search: Search, query: string): void => keep(search, without(search, query));
