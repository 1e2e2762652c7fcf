import { wordsFor } from '../display-wording.js';
import { hasFilters } from '../filter/refinement.js';
import type { FuzzySearch } from './search.js';

/** A list that is filtered in place has no count or empty state of its own, so the box gives them. */
export function inPlaceCount(host: FuzzySearch): string | undefined {
  const { search } = host;
  const { result } = search;
  if (!search.options?.from || search.find('fuzzy-results') || !result) return undefined;
  const words = wordsFor(host);
  if (hasFilters(search)) return result.total ? words.count(result.total) : words.noneFiltered;
  if (!result.query.trim()) return undefined;
  return !result.total ? words.none(result.query) : result.partial ? words.partial : words.count(result.total);
}
