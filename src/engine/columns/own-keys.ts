import { readField } from '../fields.js';
import { parentsOf } from '../sparse-fields.js';
import type { Settings } from '../types.js';
import { detectFields } from './detect.js';

/** No table has more columns under one heading. Such keys are data themselves, as in `{"reviews": {"r7": "…"}}`. */
const MOST_KEYS = 100;

/** As `detectFields`, but all that stands under such keys is one field. With one for each, the cost would be records × keys. */
export function detectWithOwnKeys(records: readonly unknown[], settings?: Settings): string[] {
  const fields = detectFields(records, settings);
  if (fields.length <= MOST_KEYS) return fields;
  const keys = new Map<string, Set<string>>();
  for (const field of fields) {
    for (const parent of parentsOf(field)) {
      keys.set(parent, (keys.get(parent) ?? new Set<string>()).add(field.slice(parent.length + 1).split('.')[0]));
    }
  }
  const [first] = fields;
  const filled = (field: string): number => records.filter((record) => readField(record, field) !== undefined).length;
  // A wide table that is wrapped in one key has its title there too, and in most of its records.
  const wrappers = filled(first) * 2 > records.length ? parentsOf(first) : [];
  const holdsOwnKeys = (parent: string): boolean => keys.get(parent)!.size > MOST_KEYS && !wrappers.includes(parent);
  return [...new Set(fields.map((field) => parentsOf(field).find(holdsOwnKeys) ?? field))];
}
