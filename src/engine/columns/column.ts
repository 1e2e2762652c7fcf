import { textsOf } from '../fields.js';
import { plainText } from '../markup/read.js';
import type { ColumnKind, Settings } from '../types.js';
import { judge } from './judge.js';
import { listReaderFor, numberListReaderFor } from './lists.js';
import { plainly } from './locale.js';
import { choiceFor, fieldWords } from './names.js';
import { pathMarkOf, withParents } from './paths.js';
import { LONGEST_VALUE, probeOf, type RareReader, type Reader, type Span } from './reader.js';

/** What one record holds in one field. */
export interface Cell {
  texts: string[];
  /** What is counted: the texts, with a cell such as "vegan, spicy" taken apart, and a path with its parents. */
  values: string[];
  /** For each value that is an amount, a date or the like. */
  spans: Span[];
}

/** A column's values as numbers, so that counting reads no text. */
export interface Codes {
  /** By code: the value as its first record spells it. */
  labels: string[];
  /** By cell: its distinct codes. */
  ofCell: number[][];
}

/** One field of every record. Records repeat their values, so each distinct one is read, kept and tested just once. */
export interface Column {
  kind: ColumnKind;
  reader: Reader;
  /** What parts the steps of its paths. */
  pathMark?: RegExp;
  /** In the order met, with the key of each. */
  cells: Cell[];
  keys: unknown[];
  /** By position: the record's place in `cells`. */
  cellAt: number[];
  /** Whether all of its cells read the same in any column. It is worked out when the records first change. */
  isAllPlain?: boolean;
  /** These are worked out when the field is first a boost, counted, or sorted by. */
  standings?: Float32Array;
  codes?: Codes;
  firstNumbers?: Float64Array;
  textRanks?: { language?: string; ranks: Int32Array };
}

/** Longer values are no labels, however often they come. */
export const LONGEST_LABEL = 32;

/** Equal for values that read alike. */
export const keyOf = (held: unknown): unknown =>
  typeof held === 'object' && held ? JSON.stringify([textsOf(held), [held].flat().map((inner) => typeof inner)]) : held;

const decoded = (text: string): string => (/&#?\w+;/.test(text) && !text.includes('<') ? plainText(text) : text);

/** A real number has no decimal mark to doubt, and with an exponent neither has its text. */
export function readableOf(value: string, held?: unknown): string {
  const isNumber = typeof (Array.isArray(held) ? held[0] : held) === 'number';
  return isNumber && /\.\d{3}$/.test(value) ? `${value}e0` : plainly(value.slice(0, LONGEST_VALUE + 1));
}

/** Whether the values are short, and shared by several records. */
function areLabels(values: string[], uses: number): boolean {
  const probe = probeOf(values);
  return values.length * (uses < 20 ? 1.25 : 2) <= uses && probe.join('').length <= probe.length * LONGEST_LABEL;
}

/** Reads a field's values in the light of each other. `held` has its value in each record. */
export function toColumn(
  held: unknown[],
  field = '',
  settings: Pick<Settings, 'language' | 'columns'> = {},
  rareReader?: RareReader,
): Column {
  const places = new Map<unknown, number>();
  const distinct: unknown[] = [];
  const cellAt = held.map((value) => {
    const key = keyOf(value);
    let place = places.get(key);
    if (place === undefined) places.set(key, (place = distinct.push(value) - 1));
    return place;
  });
  const hints = {
    words: fieldWords(field),
    language: settings.language,
    choice: choiceFor(field, settings),
    rareReader,
  };
  const cells = distinct.map(textsOf).map((texts): Cell => ({ texts, values: texts.map(decoded), spans: [] }));
  let readable: string[][] = [];
  function judgeValues(): Reader {
    readable = cells.map(({ values }, at) => values.map((value) => readableOf(value, distinct[at])));
    return judge([...new Set(readable.flat())].filter(Boolean), hints);
  }

  let reader = judgeValues();
  // The elements of a real list are values already.
  const strings = cells.filter(({ values }, at) => typeof distinct[at] === 'string' && values[0]);
  const mayBeLists = !hints.choice || /list|path/.test(hints.choice) ? strings : [];
  const numberLists =
    reader.isMoney || /date|place|quantity/.test(reader.kind)
      ? undefined
      : numberListReaderFor(
          mayBeLists.map(({ values }) => values[0]),
          hints,
        );
  const lists = numberLists
    ? mayBeLists
    : mayBeLists.filter(({ values: [text] }) => reader.kind !== 'place' && !reader.read(readableOf(text)));
  const takeApart =
    numberLists ??
    listReaderFor(
      lists.map(({ values }) => values[0]),
      hints,
    );
  if (takeApart) {
    for (const cell of lists) cell.values = takeApart(cell.values[0]);
    reader = judgeValues();
  }
  cells.forEach((cell, at) => (cell.spans = readable[at].map((text) => reader.read(text)).filter((span) => !!span)));

  let { kind } = reader;
  const values = kind === 'text' || kind === 'path' ? [...new Set(cells.flatMap((cell) => cell.values))] : [];
  const pathMark =
    hints.choice === 'text' ? undefined : pathMarkOf(probeOf(values), kind === 'path' ? 'category' : hints.words);
  if (pathMark) {
    for (const cell of cells) cell.values = cell.values.flatMap((path) => withParents(path, pathMark));
    kind = 'path';
  } else if (!hints.choice && (kind === 'text' || (takeApart && !reader.isMoney && /size|amount/.test(kind)))) {
    const uses = cellAt.reduce((sum, place) => sum + cells[place].values.length, 0);
    const isList = cells.some((cell) => cell.values[1]) && (kind !== 'text' || areLabels(values, Infinity));
    kind = isList ? 'list' : areLabels(values, uses) ? 'label' : kind;
  }
  return { kind, reader, pathMark, cells, keys: [...places.keys()], cellAt };
}

/** By position: the first number or date that the record holds, or `NaN`. */
export function firstNumbersOf(column: Column): Float64Array {
  const { cells, cellAt } = column;
  return (column.firstNumbers ??= new Float64Array(cellAt.map((place) => cells[place].spans[0]?.[0] ?? NaN)));
}
