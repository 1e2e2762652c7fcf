import type { ColumnChoice, ColumnKind, ColumnSummary } from '../types.js';

/** A cell's number, or the ends of its range. Dates are in milliseconds, and times of day in seconds. */
export type Span = [low: number, high?: number];

/** What is known of a column before its values are read. */
export interface Hints {
  /** Its name, as plain words. */
  words: string;
  language?: string;
  choice?: ColumnChoice;
  rareReader?: RareReader;
}

/** Knows coordinates, units, times, sizes, and the months of other languages. */
export type RareReader = (texts: string[], hints: Hints) => Reader | undefined;

/** What a column holds, and how its cells are read. */
export interface Reader extends Pick<ColumnSummary, 'guess' | 'unit'> {
  kind: ColumnKind;
  /** A bound is typed by someone who need not write numbers as the data does. */
  read(text: string, isBound?: boolean): Span | undefined;
  /** It sorts by what is read, and not by the alphabet. */
  isOrdered?: boolean;
  isMoney?: boolean;
  /** Whether its quantities can be given in this unit. */
  takesUnit?(name: string): boolean;
  /** Its dates say which time zone they are in. */
  isZoned?: boolean;
}

/** No amount or date is written longer, and a long text would only be slow to rule out. */
export const LONGEST_VALUE = 80;

export const countOf = <Item>(items: readonly Item[], test: (item: Item) => unknown): number =>
  items.filter(test).length;

/** The majority decides. A tie goes to the kind, as with one price and one "on request". */
export const isMajority = (count: number, { length }: readonly unknown[]): boolean => count > 0 && count * 2 >= length;

/** At most `size` items, from all over the list. */
export function spread<Item>(items: readonly Item[], size: number): Item[] {
  const length = Math.min(size, items.length);
  return Array.from({ length }, (_, at) => items[Math.floor((at * items.length) / length)]);
}

/** Enough of a column's distinct values to tell its kind. */
export const probeOf = (texts: string[]): string[] => spread(texts, 100);

/** Whether most texts have a digit and few words. Trying to read titles as dates and amounts would only be slow. */
export const mayBeValues = (probe: string[]): boolean =>
  isMajority(
    countOf(probe, (text) => /\d/.test(text) && text.split(/[a-z]{3,}/i).length < 8),
    probe,
  );
