import { FuzzyError } from '../errors.js';
import type { Filter } from '../types.js';
import type { Column } from './column.js';
import { DAY, isWholeDay } from './dates.js';
import { numberOf, valueKey, type Cell } from './values.js';
import { NO, YES } from './yes-no.js';

export type Test = (position: number) => boolean;

/** What a form sends for a box left blank. */
const isBlank = (value: unknown): boolean => value == null || value === '';

/** One end of a range as a number, or nothing where it was left blank. A range that ends on a day includes all of it. */
export function boundOf(
  bounds: { min?: unknown; max?: unknown },
  end: 'min' | 'max',
  field: string,
): number | undefined {
  const value = bounds[end];
  if (isBlank(value)) return undefined;
  const bound = numberOf(value);
  if (!Number.isNaN(bound)) return end === 'max' && isWholeDay(`${value}`) ? bound + DAY - 1 : bound;
  throw new FuzzyError(
    'bad-setting',
    `The filter on "${field}" needs a number or a date like 2026-01-31, not "${value}".`,
  );
}

/** The keys of the texts that a filter's value stands for. */
export const keysFor = (value: unknown): string[] =>
  typeof value === 'boolean' ? (value ? YES : NO) : [valueKey(String(value))];

function cellTestOf(field: string, filter: Filter): (cell: Cell) => boolean {
  if (filter && typeof filter === 'object' && !Array.isArray(filter)) {
    if (isBlank(filter.min) && isBlank(filter.max)) return () => true;
    const min = boundOf(filter, 'min', field) ?? -Infinity;
    const max = boundOf(filter, 'max', field) ?? Infinity;
    return ({ numbers }) => numbers.some((number) => number >= min && number <= max);
  }
  const wanted = [filter].flat().filter((value) => !isBlank(value));
  const keys = new Set(wanted.flatMap(keysFor));
  const isWanted = (text: string): boolean => keys.has(valueKey(text));
  return ({ texts, numbers, values }) =>
    !wanted.length ||
    texts.some((text, at) => isWanted(text) || wanted.includes(numbers[at])) ||
    (values !== texts && values.some(isWanted));
}

const FAILS = 1;
const PASSES = 2;

/** Each cell is judged when a match first leads to it. */
function testOf(field: string, filter: Filter, { cells, cellAt }: Column): Test {
  const passes = cellTestOf(field, filter);
  const verdicts = new Uint8Array(cells.length);
  return (position) => (verdicts[cellAt[position]] ||= passes(cells[cellAt[position]]) ? PASSES : FAILS) === PASSES;
}

export const filterTests = (filters: Record<string, Filter>, columnOf: (field: string) => Column): Test[] =>
  Object.entries(filters).map(([field, filter]) => testOf(field, filter, columnOf(field)));

/** Whether the record at a position passes every test. */
export const allOf = (tests: Test[]): Test | undefined =>
  tests[1] ? (position) => tests.every((test) => test(position)) : tests[0];
