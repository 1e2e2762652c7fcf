import { MAX_NESTING } from '../engine/limits.js';
import { isItem, isObject, type Item } from './json.js';

export const ENVELOPE_KEY = /^(data|items|results|records|rows|values|hits)$/i;

export const isObjectList = (value: unknown): value is object[] => Array.isArray(value) && isObject(value[0]);

/** Ghost exports its whole database, whose only or longest list may be its staff. */
export const isGhostDatabase = ({ meta }: Item): boolean => isItem(meta) && 'exported_on' in meta;

export const severalLists = (chosen: string): string => `The data has several lists. Only "${chosen}" is searched.`;

/** The records of the commonest JSON: a list of objects or strings, bare or in envelopes. */
export function plainList(value: unknown, warnings: string[], depth = 0): unknown[] | undefined {
  if (Array.isArray(value)) return Array.isArray(value[0]) ? undefined : value;
  if (!isItem(value) || depth > MAX_NESTING || isGhostDatabase(value)) return;
  const keys = Object.keys(value);
  const length = (key: string): number => (value[key] as unknown[]).length;
  const lists = keys.filter((key) => isObjectList(value[key])).sort((a, b) => length(b) - length(a));
  const named = keys.find((key) => ENVELOPE_KEY.test(key) && isObject(value[key]));
  const key = named ?? lists[0] ?? (keys[1] ? '' : keys[0]);
  const records = plainList(value[key], warnings, depth + 1);
  // Lists of one length may be the columns of a table.
  const isTable =
    keys.length > lists.length &&
    keys[1] &&
    keys.every((other) => Array.isArray(value[other]) && length(other) === records?.length);
  if (!records || isTable || (key === 'columns' && lists[1])) return;
  if (lists.some((other) => other !== key)) warnings.push(severalLists(key));
  return records;
}
