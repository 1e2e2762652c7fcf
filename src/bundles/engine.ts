// The entry of fuzzy-engine.core.min.js. The engine's own index.ts is the whole engine.
import { searchedFields } from '../engine/columns/searched.js';
import { FuzzyError } from '../engine/errors.js';
import { SearchIndex } from '../engine/search-index.js';
import type { Index, Settings } from '../engine/types.js';
import { isObject } from '../engine/word-settings.js';
import { CORE_ABILITIES } from '../engine/words/core-abilities.js';

const WHOLE_ENGINE_SETTINGS =
  /^(letterCase|operators|minScore|filters|within|describe|counts|labels|sort|tieBreak|boost|keepOrder|pins|rules|understand|near|today|currency|columns|childrenField|accessors)$/;

/** Refuses the whole engine's settings, and leaves out those that are off. The index checks the rest. */
function checked(settings?: Settings): Settings | undefined {
  if (!isObject(settings)) return settings;
  const entries = Object.entries(settings);
  const asksMore = ([name, value]: [string, unknown]): unknown =>
    name === 'matching' ? value === 'letters' : WHOLE_ENGINE_SETTINGS.test(name) && value && value !== 'insensitive';
  if (entries.some(asksMore)) {
    throw new FuzzyError('needs-full-engine', 'One of these settings needs the whole engine. Use fuzzy-engine.min.js.');
  }
  return Object.fromEntries(entries.filter(([name]) => !WHOLE_ENGINE_SETTINGS.test(name)));
}

export function createIndex(
  records: readonly unknown[],
  settings?: Settings,
): Pick<Index, 'fields' | 'records' | 'search'> {
  const index = new SearchIndex(records, checked(settings), {
    ...CORE_ABILITIES,
    detectFields: (all) => searchedFields(all),
  });
  return { fields: index.fields, records, search: (query, overrides) => index.search(query, checked(overrides)) };
}
