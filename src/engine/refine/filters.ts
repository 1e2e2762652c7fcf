import { boundOf, isBlank } from '../columns/bounds.js';
import type { Cell, Column } from '../columns/column.js';
import { withParents } from '../columns/paths.js';
import { NO, valueKey, YES } from '../columns/yes-no.js';
import type { Filter } from '../types.js';

export type Test = (position: number) => boolean;

/** The keys of the texts that a filter's value stands for. */
export const keysFor = (value: unknown): string[] =>
  typeof value === 'boolean' ? (value ? YES : NO) : [valueKey(String(value))];

function cellTestOf(
  field: string,
  filter: Filter,
  { reader, pathMark }: Column,
  today?: string,
): (cell: Cell) => boolean {
  if (filter && typeof filter === 'object' && !Array.isArray(filter)) {
    if (isBlank(filter.min) && isBlank(filter.max)) return () => true;
    const min = boundOf(filter, 'min', field, reader, today) ?? -Infinity;
    const max = boundOf(filter, 'max', field, reader, today) ?? Infinity;
    return ({ spans }) => min <= max && spans.some(([low, high = low]) => high >= min && low <= max);
  }
  const wanted = [filter].flat().filter((value) => !isBlank(value));
  const paths = pathMark ? wanted.map((value) => withParents(`${value}`, pathMark).at(-1)) : [];
  const keys = new Set([...wanted, ...paths].flatMap(keysFor));
  const isWanted = (text: string): boolean => keys.has(valueKey(text));
  // A number also equals a cell that spells it otherwise, such as "$5.00".
  return ({ texts, values, spans }) =>
    !wanted.length || texts.some(isWanted) || values.some(isWanted) || spans.some(([low]) => wanted.includes(low));
}

const FAILS = 1;
const PASSES = 2;

/** Each cell is judged when a match first leads to it. */
export function testOf(field: string, filter: Filter, column: Column, today?: string): Test {
  const { cells, cellAt } = column;
  const passes = cellTestOf(field, filter, column, today);
  const verdicts = new Uint8Array(cells.length);
  return (position) => (verdicts[cellAt[position]] ||= passes(cells[cellAt[position]]) ? PASSES : FAILS) === PASSES;
}

/** Whether the record at a position passes every test. */
export const allOf = (tests: Test[]): Test | undefined =>
  tests[1] ? (position) => tests.every((test) => test(position)) : tests[0];
