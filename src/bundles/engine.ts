// The entry of fuzzy-engine.core.min.js. The engine's own index.ts is the whole engine.
import { searchedFields } from '../engine/columns/searched.js';
import { FuzzyError } from '../engine/errors.js';
import { SearchIndex } from '../engine/search-index.js';
import { CHECKS, needsAbilities } from '../engine/settings.js';
import type { Index, Settings } from '../engine/types.js';
import { CORE_ABILITIES } from '../engine/words/core-abilities.js';

function checked<Given extends Settings>(settings?: Given): Given | undefined {
  if (!settings || !needsAbilities(settings)) return settings;
  throw new FuzzyError('needs-full-engine', 'One of these settings needs the whole engine. Use fuzzy-engine.min.js.');
}

export function createIndex(
  records: readonly unknown[],
  settings?: Settings,
): Pick<Index, 'fields' | 'records' | 'search'> {
  const index = new SearchIndex(records, settings, {
    ...CORE_ABILITIES,
    checks: CHECKS,
    detectFields: (all) => searchedFields(all),
  });
  checked(settings);
  return { fields: index.fields, records, search: (query, overrides) => index.search(query, checked(overrides)) };
}
