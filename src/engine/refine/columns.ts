import { readField, resolveField, textsOf } from '../fields.js';
import { accessorOf } from '../record-store.js';
import type { SearchIndex } from '../search-index.js';
import { spliceInPlace, type Splice } from '../splice.js';
import { toColumn, type Column } from './values.js';

/** Past this many changed records, following them one by one is no quicker than reading the field again. */
const MOST_FOLLOWED = 100;
/** A number or date that reads the same in any field, and says nothing of how the field's other cells read. */
const PLAIN = /^(\d+(\.\d\d?)?|\d{4}-\d\d-\d\d(T[\d:.]+Z?)?|)$/;

/** One record's share of a column. */
interface Entry {
  key: unknown;
  texts: string[];
  numbers: number[];
  values: string[];
}

interface Kept {
  column: Column;
  read(record: unknown): unknown;
  /** By position: equal for equal cells. */
  keys: unknown[];
  /** How many of the store's splices the column has followed. */
  followed: number;
}

const keyOf = (cell: unknown): unknown =>
  typeof cell === 'object' && cell ? JSON.stringify([textsOf(cell), [cell].flat().map((inner) => typeof inner)]) : cell;

const isPlain = (key: unknown): boolean => typeof key === 'number' || PLAIN.test(`${key ?? ''}`);

/**
 * How a cell reads depends on its field's distinct values: they show the decimal mark, and whether cells are lists.
 * So a change is followed only if it leaves those as they were, plain ones apart. Returns whether it was.
 */
function follow(kept: Kept, { replace, remove, append }: Splice<unknown>): boolean {
  const { column, keys, read } = kept;
  const changed = [...replace].filter(([position, record]) => keyOf(read(record)) !== keys[position]);
  if (!changed.length && !remove.size && !append.length) return true;
  const isNoNews = (key: unknown, position: number): boolean =>
    isPlain(key) || (position > 0 && keys.lastIndexOf(key, position - 1) >= 0);
  const isSafe =
    [...remove, ...changed.map(([position]) => position)].every((position) => isNoNews(keys[position], position)) &&
    changed.every(([position, record]) => isNoNews(keyOf(read(record)), position)) &&
    append.every((record) => isNoNews(keyOf(read(record)), keys.length));
  if (!isSafe) return false;

  const entryOf = (record: unknown): Entry => {
    const cell = read(record);
    const key = keyOf(cell);
    const [from, at] = isPlain(key) ? [toColumn([textsOf(cell)], [cell]), 0] : [column, keys.indexOf(key)];
    return { key, texts: from.texts[at], numbers: from.numbers[at], values: from.values[at] };
  };
  const splice = {
    replace: new Map(changed.map(([position, record]) => [position, entryOf(record)])),
    remove,
    append: append.map(entryOf),
  };
  spliceInPlace(keys, splice, ({ key }) => key);
  // A new object, without what was worked out from the old values.
  kept.column = {
    texts: spliceInPlace(column.texts, splice, ({ texts }) => texts),
    numbers: spliceInPlace(column.numbers, splice, ({ numbers }) => numbers),
    values: spliceInPlace(column.values, splice, ({ values }) => values),
  };
  return true;
}

/** The fields that an index filters, counts or sorts by. Each is read once, and then follows the records' changes. */
export class Columns<T> {
  readonly #index: SearchIndex<T>;
  readonly #kept = new Map<string, Kept>();
  /** The list of splices that the columns follow. The store starts another when it indexes every record afresh. */
  #splices: Splice<T>[] | undefined;

  constructor(index: SearchIndex<T>) {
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
    const { records, settings } = this.#index;
    const accessor = accessorOf(settings, name);
    const field = accessor ? name : resolveField(name, records);
    const read = accessor ?? ((record: unknown): unknown => readField(record, field));
    const cells = records.map((record) => read(record));
    const column = toColumn(cells.map(textsOf), cells, field);
    // They may be one list, and each is changed in place.
    column.values = column.values.slice();
    return { column, read, keys: cells.map(keyOf), followed: 0 };
  }
}
