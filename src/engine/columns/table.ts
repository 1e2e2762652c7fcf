import { listFields, readField, resolveField } from '../fields.js';
import type { Records } from '../records.js';
import { accessorOf } from '../records.js';
import type { Splice } from '../splice.js';
import type { Settings } from '../types.js';
import { toColumn, type Column } from './column.js';
import { DATE_RANKS, fieldWords, OTHER_PRICE_WORDS, PRICE_WORDS } from './names.js';
import { spread, type RareReader } from './reader.js';
import { SAMPLE_SIZE } from './sample.js';

type Read = (record: unknown) => unknown;

/** Gives the column as it is after some changes to the records, unless it has to be read again. */
export type Follow = (column: Column, read: Read, splices: Splice<unknown>[]) => Column | undefined;

export interface TableAbilities {
  rareReader?: RareReader;
  /** Spares reading a column again after a small change to the records. */
  follow?: Follow;
}

interface Kept {
  column: Column;
  read: Read;
  /** How many of the store's splices the column has followed. */
  followed: number;
}

/** The columns of some records. Each is read when it is first wanted, and then follows the records' changes. */
export class Table {
  readonly #store: Pick<Records<unknown>, 'records' | 'splices'>;
  readonly #abilities: TableAbilities;
  readonly #kept = new Map<string, Kept>();
  /** The list of splices that the columns follow. The store starts another when it indexes every record afresh. */
  #splices: Splice<unknown>[] | undefined;
  /** What was worked out from the records as they are now. */
  #facts = new Map<unknown, unknown>();
  #factsOf: unknown;

  constructor(
    store: Pick<Records<unknown>, 'records' | 'splices'>,
    readonly settings: Settings,
    abilities: TableAbilities,
  ) {
    this.#store = store;
    this.#abilities = abilities;
  }

  get records(): readonly unknown[] {
    return this.#store.records;
  }

  /** Any field, searched or not. */
  readonly column = (name: string): Column => {
    const { splices, records } = this.#store;
    if (this.#splices !== splices) this.#kept.clear();
    this.#splices = splices;
    const kept = this.#kept.get(name);
    const followed = splices?.length ?? 0;
    if (kept?.followed === followed) return kept.column;
    // One that has followed only some of the changes must not be kept, even if reading afresh fails.
    this.#kept.delete(name);
    const accessor = accessorOf(this.settings, name);
    const field = accessor ? name : resolveField(name, records);
    const read = accessor ?? ((record: unknown): unknown => readField(record, field));
    const column =
      (kept && this.#abilities.follow?.(kept.column, kept.read, splices!.slice(kept.followed))) ??
      toColumn(
        records.map((record) => read(record)),
        field,
        this.settings,
        this.#abilities.rareReader,
      );
    this.#kept.set(name, { column, read, followed });
    return column;
  };

  /** Works something out once for each state of the records. */
  fact<Fact>(name: unknown, workOut: () => Fact): Fact {
    if (this.#factsOf !== this.records) this.#facts = new Map();
    this.#factsOf = this.records;
    if (!this.#facts.has(name)) this.#facts.set(name, workOut());
    return this.#facts.get(name) as Fact;
  }

  /** The same columns in a few records from all over the data, which tell what is worth reading whole. */
  get glance(): Table {
    return this.fact('glance', () =>
      this.records.length > SAMPLE_SIZE
        ? new Table({ records: spread(this.records, SAMPLE_SIZE) }, this.settings, this.#abilities)
        : this,
    );
  }

  /** The fields that a query can be about, each with its name as plain words. */
  get names(): [field: string, words: string][] {
    return this.fact('names', () => {
      try {
        return listFields(this.glance.records)
          .filter((field) => field && field.split('.')[0] !== this.settings.childrenField)
          .map((field) => [field, fieldWords(field)]);
      } catch {
        // Records that refer to themselves have no list of fields. Their named ones can still be searched.
        return [];
      }
    });
  }

  /** The field with the most points, of those that have any. Between equals, that which more records have. */
  best(pointsFor: (column: Column, words: string) => number): string | undefined {
    const scored = this.names.map(([field, words]): [string, number] => {
      const column = this.glance.column(field);
      const points = pointsFor(column, words);
      const filled =
        points && column.cellAt.filter((place) => column.cells[place].spans[0]).length / column.cellAt.length;
      return [field, points * filled];
    });
    return scored.filter(([, points]) => points > 0).sort((a, b) => b[1] - a[1])[0]?.[0];
  }

  /** What "under $50" and "cheapest" are about. */
  get price(): string | undefined {
    return this.fact('price', () =>
      this.best(({ reader }, words) =>
        reader.isMoney && !OTHER_PRICE_WORDS.test(words) ? (PRICE_WORDS.test(words) ? 2 : 1) : 0,
      ),
    );
  }

  /** What "today" and "newest" are about: when a record happens or came out, before when it was last changed. */
  get date(): string | undefined {
    return this.fact('date', () =>
      this.best(({ kind }, words) => (kind === 'date' ? DATE_RANKS.find(([name]) => name.test(words))![1] : 0)),
    );
  }
}
