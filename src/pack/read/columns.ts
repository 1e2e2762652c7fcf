import { FuzzyError } from '../../engine/errors.js';
import { findField } from '../../engine/fields.js';
import type { Settings } from '../../engine/types.js';
import type { ColumnPiece, Contents } from '../format.js';
import type { Pieces } from './pieces.js';

/** Thrown through the engine, which is then run again with the column. */
export class MissingColumn extends Error {
  constructor(readonly key: string) {
    super();
  }
}

const POSITION = Symbol();
type StandIn = { [POSITION]: number };

/** Stands in for the records wherever the engine reads a column of them. */
export class Columns {
  /** Each is another list once a column of prose has come, which tells the engine to forget what it had worked out. */
  records: object[];
  splices: never[] = [];
  readonly #contents: Contents;
  readonly #columns: Map<string, Contents['columns'][number][1]>;
  readonly #pieces: Pieces;
  readonly #values = new Map<string, unknown[]>();
  /** Prose is fetched only where a setting names it, and not because a query happens to. */
  readonly #named = new Set<string>();

  constructor(contents: Contents, pieces: Pieces) {
    this.#contents = contents;
    this.#columns = new Map(contents.columns);
    this.#pieces = pieces;
    const shared = {};
    for (const key of this.#columns.keys()) {
      const read = (position: number): unknown => this.#read(key)?.[position];
      Object.defineProperty(shared, key, {
        get(this: StandIn) {
          return read(this[POSITION]);
        },
      });
    }
    this.records = Array.from({ length: contents.count }, (_, position) => {
      const record: StandIn = Object.create(shared);
      record[POSITION] = position;
      return record;
    });
    const [positions, sample] = contents.sample;
    positions.forEach((position, at) => {
      for (const [key, value] of Object.entries(sample[at])) {
        const get = (): unknown => this.#values.get(key)?.[position] ?? value;
        Object.defineProperty(this.records[position], key, { get, enumerable: true });
      }
    });
  }

  /** Fetches the columns that these settings are sure to read. */
  async prepare(settings: Settings): Promise<void> {
    const { filters, within, counts = [], sort, tieBreak, boost, labels = [], pins, rules = [], idField } = settings;
    const orders = [sort, tieBreak].flatMap((order) =>
      order && typeof order === 'string' ? order.replace(/^-/, '') : [],
    );
    const sure = this.#keysOf([
      ...Object.keys({ ...filters, ...within }),
      ...counts,
      ...orders,
      ...(boost ? [boost] : []),
    ]);
    const ruled = rules.flatMap((rule) => Object.keys(rule.filters ?? {}));
    const ids = pins || rules.length ? [idField ?? this.#contents.fields[0]] : [];
    const possible = this.#keysOf([...labels, ...ruled, ...ids]);
    for (const key of possible) this.#named.add(key);
    // Where every record is in the sample, none would tell that it lacks its prose.
    const isSampled = this.#contents.sample[0].length === this.#contents.count;
    await Promise.all([...sure, ...(isSampled ? possible : [])].map((key) => this.load(key)));
  }

  async load(key: string): Promise<void> {
    const { name } = this.#columns.get(key)!;
    if (!name) {
      throw new FuzzyError(
        'bad-setting',
        `A packed index cannot filter, count or sort by "${key}", whose texts are long. Choose another field.`,
      );
    }
    const { head, numbers } = await this.#pieces.load<ColumnPiece>(name);
    if (this.#values.has(key)) return;
    const distinct = [undefined, ...head.slice(1)];
    let newest = 0;
    this.#values.set(
      key,
      numbers.map((number) => distinct[number ? number - 1 : ++newest]),
    );
    if (!this.#columns.get(key)!.isProse) return;
    this.records = this.records.slice();
    this.splices = [];
  }

  /** An unknown field has none, and is for the engine to report. */
  #keysOf(names: string[]): string[] {
    const keys = [...this.#columns.keys()];
    return names.flatMap((name) => {
      const field = findField(name, this.#contents.allFields) ?? name;
      return keys.includes(field) ? field : keys.filter((key) => field.startsWith(`${key}.`));
    });
  }

  #read(key: string): unknown[] | undefined {
    const values = this.#values.get(key);
    if (!values && (this.#named.has(key) || !this.#columns.get(key)!.isProse)) throw new MissingColumn(key);
    return values;
  }
}
