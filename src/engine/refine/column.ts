import { textsOf } from '../fields.js';
import { readCells, type Cell } from './values.js';

/** A column's values as numbers, so that counting reads no text. */
export interface Codes {
  /** By code: the value as its first record spells it. */
  labels: string[];
  /** By cell: its distinct codes. */
  ofCell: number[][];
}

/** One field of every record. Records repeat their values, so each distinct one is read, kept and tested just once. */
export interface Column {
  /** In the order met, with the key of each. */
  cells: Cell[];
  keys: unknown[];
  /** By position: the record's place in `cells`. */
  cellAt: number[];
  /** These are worked out when the field is first a boost, counted, or sorted by. */
  standings?: Float32Array;
  codes?: Codes;
  firstNumbers?: Float64Array;
  textRanks?: Int32Array;
}

/** Equal for values that read alike. */
export const keyOf = (held: unknown): unknown =>
  typeof held === 'object' && held ? JSON.stringify([textsOf(held), [held].flat().map((inner) => typeof inner)]) : held;

/** `held` has the field's value in each record. */
export function toColumn(held: unknown[], field?: string): Column {
  const places = new Map<unknown, number>();
  const distinct: unknown[] = [];
  const cellAt = held.map((value) => {
    const key = keyOf(value);
    let place = places.get(key);
    if (place === undefined) places.set(key, (place = distinct.push(value) - 1));
    return place;
  });
  return { cells: readCells(distinct, field), keys: [...places.keys()], cellAt };
}

/** By position: the first number or date that the record holds, or `NaN`. */
export function firstNumbersOf(column: Column): Float64Array {
  const { cells, cellAt } = column;
  return (column.firstNumbers ??= new Float64Array(cellAt.map((place) => cells[place].numbers[0])));
}
