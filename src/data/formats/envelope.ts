import { MAX_NESTING } from '../../engine/limits.js';
import { isItem, isObject, type Item } from '../json.js';
import { ENVELOPE_KEY, isGhostDatabase, isObjectList, severalLists } from '../plain-list.js';

export type Column = [name: string, cells: unknown[]];

/** The lists of objects in `value`, the longest first. */
export function objectLists(value: Item): Column[] {
  const lists = Object.entries(value).filter((entry): entry is Column => isObjectList(entry[1]));
  return lists.sort((a, b) => b[1].length - a[1].length);
}

/** Whether it is `{"columns": […], "data": [[…]]}`. */
export const isNamedRows = (value: Item): boolean =>
  Array.isArray(value.columns) && objectLists(value).some(([, rows]) => rows.every(Array.isArray));

/** Whether it is `{"name": […], "price": […]}`. Lists of unequal length are columns only if nothing else fits. */
export function isColumns(value: Item): boolean {
  const entries = Object.entries(value) as Column[];
  const lists = objectLists(value).length;
  return (
    entries.length > Math.max(lists, 1) &&
    entries.every(([, cells]) => Array.isArray(cells)) &&
    (entries.every(([, cells]) => cells.length === entries[0][1].length) ||
      !(lists || entries.some(([key]) => ENVELOPE_KEY.test(key))))
  );
}

/** What holds the records, without the envelopes around it. */
export function unwrap(value: unknown, warnings: string[], depth = 0): unknown {
  if (depth > MAX_NESTING) return undefined;
  if (!isItem(value) || isNamedRows(value) || isColumns(value)) return value;
  if (isGhostDatabase(value)) return [value];
  const entries = Object.entries(value);
  const lists = objectLists(value);
  const [key, inner] =
    entries.find(([name, part]) => ENVELOPE_KEY.test(name) && isObject(part)) ?? lists[0] ?? wrapper(entries) ?? [];
  if (!inner) return value;
  if (lists.some(([other]) => other !== key)) warnings.push(severalLists(key!));
  return unwrap(inner, warnings, depth + 1);
}

/** The entry that wraps the records under a name that says nothing, if the entries are not records themselves. */
function wrapper(entries: [string, unknown][]): [string, unknown] | undefined {
  const containers = entries.filter((entry): entry is [string, Item] => isObject(entry[1]));
  const [first, second] = containers.map(([, inner]) => inner);
  // Records keyed by id have fields in common.
  if (!first || (second && Object.keys(first).some((field) => field in second))) return undefined;
  // {"count": 1, "colours": ["red"]} is a list, but {"name": "Cap", "colours": ["red"]} is a record.
  const isAlone = !second && !entries.some(([, inner]) => typeof inner === 'string');
  if (isAlone && (Array.isArray(first) || Object.values(first).every(isObject))) return containers[0];
  return containers.find(([, inner]) => Object.values(inner).some(isObjectList));
}
