import { FuzzyError } from '../errors.js';
import type { Filter } from '../types.js';
import { DAY, isWholeDay } from './dates.js';
import { numberOf, valueKey, type Column } from './values.js';

type Test = (position: number) => boolean;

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

function testOf(field: string, filter: Filter, { texts, numbers, values }: Column): Test {
  if (filter && typeof filter === 'object' && !Array.isArray(filter)) {
    if (isBlank(filter.min) && isBlank(filter.max)) return () => true;
    const min = boundOf(filter, 'min', field) ?? -Infinity;
    const max = boundOf(filter, 'max', field) ?? Infinity;
    return (position) => numbers[position].some((number) => number >= min && number <= max);
  }
  const wanted = [filter].flat().filter((value) => !isBlank(value));
  const keys = new Set(wanted.map((value) => valueKey(String(value))));
  const isWanted = (text: string): boolean => keys.has(valueKey(text));
  return (position) =>
    !wanted.length ||
    texts[position].some((text, at) => isWanted(text) || wanted.includes(numbers[position][at])) ||
    (values !== texts && values[position].some(isWanted));
}

/** Whether the record at a position passes every filter. */
export function filterTest(filters: Record<string, Filter>, columnOf: (field: string) => Column): Test {
  const tests = Object.entries(filters).map(([field, filter]) => testOf(field, filter, columnOf(field)));
  return (position) => tests.every((test) => test(position));
}
