import { FuzzyError } from '../../engine/errors.js';
import { isColumns, isNamedRows, objectLists, unwrap, type Column } from './envelope.js';
import { isObject } from '../json.js';
import { plainList } from '../plain-list.js';
import { tableRecords } from '../table.js';
import { parseLenientJson } from './lenient-json.js';

const MAX_QUOTED_LENGTH = 200;

/** JSON Lines: a value on each line. */
export function parseJsonLines(text: string): unknown[] {
  return text.split('\n').flatMap((line, at) => (line.trim() ? [parseLenientJson(line, at + 1)] : []));
}

/** The records in a value, whichever way it holds them. */
export function findRecords(wrapped: unknown, warnings: string[]): unknown[] {
  const value = plainList(wrapped, warnings) ?? unwrap(wrapped, warnings);
  if (Array.isArray(value)) return value.every(Array.isArray) ? rowRecords(value, warnings) : value;
  if (!isObject(value)) {
    throw new FuzzyError('bad-data', 'The data has no list of records. Give one like [{"name": "Cap"}].');
  }
  const entries = Object.entries(value);
  if (isNamedRows(value)) {
    const [, rows] = objectLists(value).find(([, list]) => list.every(Array.isArray))!;
    const header = (value.columns as unknown[]).map((column) => (isObject(column) ? column.name : column));
    const names = header.map((name) => (isObject(name) ? '' : String(name ?? '')));
    return rowRecords([names, ...(rows as unknown[][])], warnings);
  }
  if (isColumns(value)) return columnRecords(entries as Column[]);

  if (value.error) throw new FuzzyError('bad-data', `The source gave an error, not records: ${brief(value.error)}`);
  if (entries.every(([, record]) => isObject(record))) {
    return entries.map(([id, record]) => ({ id, ...(record as object) }));
  }
  warnings.push('The data has no list, so it was read as one record.');
  return [value];
}

function columnRecords(columns: Column[]): object[] {
  const odd = columns.find(([, cells]) => cells.length !== columns[0][1].length);
  if (odd) throw unevenColumns(columns[0], odd);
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
