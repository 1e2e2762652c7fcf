import { textsOf } from '../fields.js';
import { spliceInPlace, type Splice } from '../splice.js';
import { keyOf, readableOf, type Column } from './column.js';
import type { Follow } from './table.js';

/** Past this many changed records, following them one by one is no quicker than reading the field again. */
const MOST_FOLLOWED = 100;
/** With no more cells than this, a few changes can give a column another kind. */
const FEW_CELLS = 2 * MOST_FOLLOWED;
/** Numbers and dates that say nothing of how the other cells of their column read. */
const PLAIN: Record<string, RegExp | undefined> = {
  amount: /^((0|[1-9]\d*)(\.\d\d?)?)?$/,
  date: /^(\d{4}-\d\d-\d\d)?$/,
  'zoned date': /^(\d{4}-\d\d-\d\dT[\d:.]+Z)?$/,
};

/**
 * How a cell reads depends on its column's distinct values, so a change is followed only if it leaves those as they
 * were, or if all of them are plain. Returns whether it was.
 */
function followOne(
  column: Column,
  read: (record: unknown) => unknown,
  { replace, remove, append }: Splice<unknown>,
): boolean {
  const { cells, keys, cellAt, reader } = column;
  const keyAt = (position: number): unknown => keys[cellAt[position]];
  const changed = [...replace].filter(([position, record]) => keyOf(read(record)) !== keyAt(position));
  if (!changed.length && !remove.size && !append.length) return true;
  const plain = PLAIN[reader.isZoned ? 'zoned date' : column.kind];
  const isPlain = (key: unknown): boolean => !!plain?.test(`${key ?? ''}`);
  const isAllPlain = (column.isAllPlain ??= keys.length > FEW_CELLS && keys.every(isPlain));
  const isNoNews = (key: unknown, position: number): boolean =>
    (isAllPlain && isPlain(key)) || (position > 0 && cellAt.lastIndexOf(keys.indexOf(key), position - 1) >= 0);
  const isSafe =
    [...remove, ...changed.map(([position]) => position)].every((position) => isNoNews(keyAt(position), position)) &&
    changed.every(([position, record]) => isNoNews(keyOf(read(record)), position)) &&
    append.every((record) => isNoNews(keyOf(read(record)), cellAt.length));
  // Whether text is a label depends on how often its values come, too.
  if (!isSafe || (/label|text/.test(column.kind) && Math.abs(cellAt.length - 2 * keys.length) < FEW_CELLS))
    return false;

  spliceInPlace(cellAt, { replace: new Map(changed), remove, append }, (record) => {
    const held = read(record);
    const place = keys.indexOf(keyOf(held));
    if (place >= 0) return place;
    keys.push(keyOf(held));
    const texts = textsOf(held);
    const spans = texts.map((text) => reader.read(readableOf(text, held))).filter((span) => !!span);
    return cells.push({ texts, values: texts, spans }) - 1;
  });
  column.standings = column.codes = column.firstNumbers = column.textRanks = undefined;
  return true;
}

export const follow: Follow = (column, read, splices) => {
  const size = splices.reduce(
    (sum, { replace, remove, append }) => sum + replace.size + remove.size + append.length,
    0,
  );
  return size <= MOST_FOLLOWED && splices.every((splice) => followOne(column, read, splice)) ? column : undefined;
};
