import { readField } from '../../engine/fields.js';
import { toColumn, type Cell as ColumnCell, type Column } from '../../engine/columns/column.js';
import { rareReader } from '../../engine/columns/rare/reader.js';
import { byField } from '../../engine/refine/order.js';
import { valueKey } from '../../engine/columns/yes-no.js';
import type { Settings } from '../../engine/types.js';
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

function readColumn(name: string, records: readonly unknown[], settings: Settings): Column {
  return toColumn(
    records.map((record) => readField(record, name)),
    name,
    settings,
    rareReader,
  );
}

export function shapeOf(name: string, records: readonly unknown[], settings: Settings): FieldShape {
  const { cells } = readColumn(name, records, settings);
  const amounts = cells.flatMap(({ spans }) => spans.flat() as number[]).filter(isAmount);
  return {
    name,
    short: cells.every(({ values }) => values.every((text) => text.length <= MAX_SHORT_LENGTH)),
    numbers: amounts.length ? (amounts.every(Number.isInteger) ? 'integer' : 'decimal') : undefined,
  };
}

/** By each record's first value. Among numbers, a text such as "on request" gets no rank, and so always goes last. */
function sortRanks(column: Column, language?: string): Map<string, number> {
  const cellOf = (position: number): ColumnCell => column.cells[column.cellAt[position]];
  const holders = new Map(column.cellAt.map((_, position) => [cellOf(position).texts[0], position]));
  const all = [...holders.values()].filter((position) => cellOf(position).texts.length);
  const sorted = column.reader.isOrdered ? all.filter((position) => cellOf(position).spans[0]) : all;
  const compare = byField('value', () => column, language);
  const ranked = sorted.sort((a, b) => compare(a, b) || a - b);
  return new Map(ranked.map((position, rank) => [cellOf(position).texts[0], rank]));
}

export function readCells(
  { name, short }: FieldShape,
  records: readonly unknown[],
  settings: Settings,
): (position: number) => Cell {
  const column = readColumn(name, records, settings);
  const ranks = short ? sortRanks(column, settings.language) : undefined;
  const spellings = new Map(
    short
      ? column.cells
          .flatMap(({ values }) => values)
          .reverse()
          .map((text) => [valueKey(text), text.trim()])
      : [],
  );
  return (position) => {
    const cell = column.cells[column.cellAt[position]];
    const { texts } = cell;
    const counted = [...new Set(cell.values.map(valueKey))];
    const keys = new Set([...texts.map(valueKey), ...counted]);
    const amounts = (cell.spans.flat() as number[]).filter(isAmount);
    const values = counted.flatMap((key) => spellings.get(key) || []);
    return { keys: [...keys, ...amounts], values, amounts, rank: ranks?.get(texts[0]) };
  };
}
