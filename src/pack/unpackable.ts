import type { Settings } from '../engine/types.js';

/** Each of these reads every record, or makes other records or words than those that were packed. */
const NEEDS_ALL_RECORDS = ['operators', 'childrenField', 'accessors', 'splitWords'] as const;

/** The settings that a packed index cannot follow, each with a message. */
export function unpackable(settings: Settings): Map<keyof Settings, string> {
  const keys: (keyof Settings)[] = NEEDS_ALL_RECORDS.filter((key) => settings[key]);
  if (settings.matching === 'letters') keys.push('matching');
  for (const key of ['sort', 'tieBreak'] as const) if (typeof settings[key] === 'function') keys.push(key);
  return new Map(
    keys.map((key) => [key, `A packed index cannot follow "${key}". Leave it out, or search the file itself.`]),
  );
}
