import { fieldTexts, readField } from '../../engine/fields.js';
import type { Ranked } from '../../engine/matcher.js';
import { orderOf } from '../../engine/refine/order.js';
import { toColumn, valueKey, type Column } from '../../engine/refine/values.js';
import type { FieldShape } from './layout.js';

/** One field of one record, read as the built-in engine reads it, so that every engine filters and sorts alike. */
export interface Cell {
  /** What a filter's value may equal. */
  keys: (string | number)[];
  /** What is counted: each value as the first record with that value spells it. */
  values: string[];
  amounts: number[];
  /** Its place when the records are sorted by this field. */
  rank?: number;
}

/** Typesense cuts counted values at this length. */
const MAX_SHORT_LENGTH = 100;

const isAmount = (value: number): boolean => Math.abs(value) <= Number.MAX_SAFE_INTEGER;

function readColumn(name: string, records: readonly unknown[]): Column {
  return toColumn(
    records.map((record) => fieldTexts(record, name)),
    records.map((record) => readField(record, name)),
    name,
  );
}

export function shapeOf(name: string, records: readonly unknown[]): FieldShape {
  const { values, numbers } = readColumn(name, records);
  const amounts = numbers.flat().filter(isAmount);
  return {
    name,
    short: values.flat().every((text) => text.length <= MAX_SHORT_LENGTH),
    numbers: amounts.length ? (amounts.every(Number.isInteger) ? 'integer' : 'decimal') : undefined,
  };
}

/** By each record's first value. Among numbers, a text such as "on request" gets no rank, and so always goes last. */
function sortRanks(column: Column): Map<string, number> {
  const holders = new Map(column.texts.flatMap(([text], position) => (text ? [[text, position]] : [])));
  const all = [...holders.values()];
  const numeric = all.filter((position) => !Number.isNaN(column.numbers[position][0]));
  const ranked = (numeric.length * 2 >= all.length ? numeric : all)
    .map((position) => ({ position, score: 0 }) as Ranked)
    .sort(orderOf({ sort: 'value' }, [], () => column));
  return new Map(ranked.map(({ position }, rank) => [column.texts[position][0], rank]));
}

export function readCells({ name, short }: FieldShape, records: readonly unknown[]): (position: number) => Cell {
  const column = readColumn(name, records);
  const ranks = short ? sortRanks(column) : undefined;
  const spellings = new Map(
    short
      ? column.values
          .flat()
          .reverse()
          .map((text) => [valueKey(text), text.trim()])
      : [],
  );
  return (position) => {
    const texts = column.texts[position];
    const counted = [...new Set(column.values[position].map(valueKey))];
    const keys = new Set([...texts.map(valueKey), ...counted]);
    const amounts = column.numbers[position].filter(isAmount);
    const values = counted.flatMap((key) => spellings.get(key) || []);
    return { keys: [...keys, ...amounts], values, amounts, rank: ranks?.get(texts[0]) };
  };
}
