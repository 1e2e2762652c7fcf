import { FuzzyError } from '../../engine/errors.js';
import { MAX_NESTING } from '../../engine/limits.js';
import { isObject } from '../json.js';
import { tableRecords } from '../table.js';
import { parseLenientJson } from './lenient-json.js';

const ENVELOPE_KEY = /^(data|items|results|records|rows|values|hits)$/i;
const MAX_QUOTED_LENGTH = 200;

type Column = [name: string, cells: unknown[]];

function isObjectList(value: unknown): value is object[] {
  return Array.isArray(value) && isObject(value[0]);
}

/** JSON Lines: a value on each line. */
export function parseJsonLines(text: string): unknown[] {
  return text.split('\n').flatMap((line, at) => (line.trim() ? [parseLenientJson(line, at + 1)] : []));
}

/** The records in a value, whichever way it holds them. */
export function findRecords(value: unknown, warnings: string[], depth = 0): unknown[] {
  if (Array.isArray(value)) return value.every(Array.isArray) ? rowRecords(value, warnings) : value;
  if (!isObject(value) || depth > MAX_NESTING) {
    throw new FuzzyError('bad-data', 'The data has no list of records. Give one like [{"name": "Cap"}].');
  }
  const entries = Object.entries(value);
  const lists = entries.filter((entry): entry is Column => isObjectList(entry[1]));
  lists.sort((a, b) => b[1].length - a[1].length);

  const rows = lists[0]?.[1];
  if (Array.isArray(value.columns) && rows?.every(Array.isArray)) {
    const header = value.columns.map((column) => (isObject(column) ? column.name : column));
    return rowRecords([header.map((name) => (isObject(name) ? '' : String(name ?? ''))), ...rows], warnings);
  }

  if (entries.length > Math.max(lists.length, 1) && entries.every((entry) => Array.isArray(entry[1]))) {
    const columns = entries as Column[];
    const odd = columns.find(([, cells]) => cells.length !== columns[0][1].length);
    if (!odd) return columnRecords(columns);
    if (!lists.length && !entries.some(([key]) => ENVELOPE_KEY.test(key))) throw unevenColumns(columns[0], odd);
  }

  const envelope =
    entries.find(([key, inner]) => ENVELOPE_KEY.test(key) && isObject(inner)) ?? lists[0] ?? wrapper(entries);
  if (envelope) {
    const [key, inner] = envelope;
    if (lists.some(([other]) => other !== key)) warnings.push(`The data has several lists. Only "${key}" is searched.`);
    return findRecords(inner, warnings, depth + 1);
  }

  if (value.error) throw new FuzzyError('bad-data', `The source gave an error, not records: ${brief(value.error)}`);
  if (entries.every(([, record]) => isObject(record))) {
    return entries.map(([id, record]) => ({ id, ...(record as object) }));
  }
  warnings.push('The data has no list, so it was read as one record.');
  return [value];
}

/** The entry that wraps the records under a name that says nothing, if the entries are not records themselves. */
function wrapper(entries: [string, unknown][]): [string, unknown] | undefined {
  const containers = entries.filter((entry): entry is [string, Record<string, unknown>] => isObject(entry[1]));
  const [first, second] = containers.map(([, inner]) => inner);
  if (!first) return undefined;
  // Records keyed by id have fields in common.
  if (second && Object.keys(first).some((field) => field in second)) return undefined;
  // {"count": 1, "colours": ["red"]} is a list, but {"name": "Cap", "colours": ["red"]} is a record.
  const isAlone = !second && !entries.some(([, inner]) => typeof inner === 'string');
  if (isAlone && (Array.isArray(first) || Object.values(first).every(isObject))) return containers[0];
  return containers.find(([, inner]) => Object.values(inner).some(isObjectList));
}

function columnRecords(columns: Column[]): object[] {
  return columns[0][1].map((_, row) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])));
}

function unevenColumns(...columns: Column[]): FuzzyError {
  const lengths = columns.map(([name, cells]) => `"${name}" has ${cells.length}`).join(' and ');
  return new FuzzyError('bad-data', `The columns differ in length: ${lengths}. Give each a value for every record.`);
}

/** The first row is the header if it is all text. */
function rowRecords(rows: unknown[][], warnings: string[]): object[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const headed = rows[0]?.every((cell) => typeof cell === 'string') ? rows : [Array(width).fill(''), ...rows];
  return tableRecords(
    headed.map((cells, at) => ({ number: at + 1, cells })),
    warnings,
  );
}

function brief(error: unknown): string {
  const words = (isObject(error) ? Object.values(error) : [error]).filter((part) => !isObject(part));
  return words.join(', ').slice(0, MAX_QUOTED_LENGTH);
}
