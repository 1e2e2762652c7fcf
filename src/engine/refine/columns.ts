import { readField, resolveField } from '../fields.js';
import { accessorOf } from '../shaped-records.js';
import type { Searchable } from '../searchable.js';
import { spliceInPlace, type Splice } from '../splice.js';
import { keyOf, toColumn, type Column } from './column.js';
import { readCells } from './values.js';

/** Past this many changed records, following them one by one is no quicker than reading the field again. */
const MOST_FOLLOWED = 100;
/** A number or date that reads the same in any field, and says nothing of how the field's other cells read. */
const PLAIN = /^(\d+(\.\d\d?)?|\d{4}-\d\d-\d\d(T[\d:.]+Z?)?|)$/;

interface Kept {
  column: Column;
  read(record: unknown): unknown;
  /** How many of the store's splices the column has followed. */
  followed: number;
}

const isPlain = (key: unknown): boolean => typeof key === 'number' || PLAIN.test(`${key ?? ''}`);

/**
 * How a cell reads depends on its field's distinct values: they show the decimal mark, and whether cells are lists.
 * So a change is followed only if it leaves those as they were, plain ones apart. Returns whether it was.
 */
function follow(kept: Kept, { replace, remove, append }: Splice<unknown>): boolean {
  const { read } = kept;
  const { cells, keys, cellAt } = kept.column;
  const keyAt = (position: number): unknown => keys[cellAt[position]];
  const changed = [...replace].filter(([position, record]) => keyOf(read(record)) !== keyAt(position));
  if (!changed.length && !remove.size && !append.length) return true;
  const isNoNews = (key: unknown, position: number): boolean =>
    isPlain(key) || (position > 0 && cellAt.lastIndexOf(keys.indexOf(key), position - 1) >= 0);
  const isSafe =
    [...remove, ...changed.map(([position]) => position)].every((position) => isNoNews(keyAt(position), position)) &&
    changed.every(([position, record]) => isNoNews(keyOf(read(record)), position)) &&
    append.every((record) => isNoNews(keyOf(read(record)), cellAt.length));
  if (!isSafe) return false;

  spliceInPlace(cellAt, { replace: new Map(changed), remove, append }, (record) => {
    const held = read(record);
    const place = keys.indexOf(keyOf(held));
    if (place >= 0) return place;
    keys.push(keyOf(held));
    return cells.push(...readCells([held])) - 1;
  });
  // A new object, without what was worked out from the old values.
  kept.column = { cells, keys, cellAt };
  return true;
}

/** The fields that an index filters, counts or sorts by. Each is read once, and then follows the records' changes. */
export class Columns<T> {
  readonly #index: Searchable<T>;
  readonly #kept = new Map<string, Kept>();
  /** The list of splices that the columns follow. The store starts another when it indexes every record afresh. */
  #splices: Splice<T>[] | undefined;

  constructor(index: Searchable<T>) {
    this.#index = index;
  }

  /** Any field, searched or not. */
  of(name: string): Column {
    const { splices } = this.#index.store;
    if (this.#splices !== splices) this.#kept.clear();
    this.#splices = splices;
    let kept = this.#kept.get(name);
    const missed = (kept && splices?.slice(kept.followed)) ?? [];
    const size = missed.reduce(
      (sum, { replace, remove, append }) => sum + replace.size + remove.size + append.length,
      0,
    );
    // One that has followed only some of them must not be kept, even if reading afresh fails.
    this.#kept.delete(name);
    if (!kept || size > MOST_FOLLOWED || !missed.every((splice) => follow(kept!, splice))) kept = this.#read(name);
    kept.followed = splices?.length ?? 0;
    this.#kept.set(name, kept);
    return kept.column;
  }

  #read(name: string): Kept {
    const { settings } = this.#index;
    const { records } = this.#index.store;
    const accessor = accessorOf(settings, name);
    const field = accessor ? name : resolveField(name, records);
    const read = accessor ?? ((record: unknown): unknown => readField(record, field));
    const held = records.map((record) => read(record));
    return { column: toColumn(held, field), read, followed: 0 };
  }
}
