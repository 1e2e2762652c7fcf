import { FuzzyError } from '../../engine/errors.js';
import { checkSettings } from '../../engine/settings.js';
import type { Settings } from '../../engine/types.js';
import type { Editor } from '../admin-routes.js';
import type { Catalog } from '../catalog.js';
import type { Input } from '../input.js';
import { idOf, type Change, type Edits, type Write } from './edits.js';
import type { JournalWriter } from './journal.js';
import { hasSameRecords, type Source } from './source/source.js';
import { Pool } from './threads/pool.js';
import { Turns } from './turns.js';

/** What the owner gave the server. A hosted engine has no source here. */
export interface Origin {
  source?: Source;
  settings: Settings;
}

/** Rejects if the origin, with these changes over it, cannot be searched. */
export type OpenCatalog = (origin: Origin, changes: Change[]) => Promise<Catalog>;

/** Published settings replace the owner's, but cannot change the data's shape or open more fields by saying nothing. */
function inForce(own: Settings, published: Settings | undefined): Settings {
  if (!published) return own;
  const { idField, childrenField } = own;
  return checkSettings({ ...published, fields: published.fields ?? own.fields, idField, childrenField });
}

const openWith = (open: OpenCatalog, { source, settings }: Origin, edits: Edits): Promise<Catalog> =>
  open({ source, settings: inForce(settings, edits.settings) }, edits.toChanges());

const isUnchanged = (a: Origin, b: Origin): boolean =>
  !!a.source && hasSameRecords(a.source, b.source!) && JSON.stringify(a.settings) === JSON.stringify(b.settings);

function retire(catalog: Catalog): void {
  if (catalog instanceof Pool) catalog.retire();
}

/**
 * The source, the edits over it, and the catalog that they make. Changes take turns, and each is tried, then
 * written, then shown: one that fails leaves no trace, and none that visitors have seen can be lost. One that needs
 * a new index waits for it, while searches go on in the old.
 */
export class Store implements Editor {
  readonly #turns = new Turns();

  private constructor(
    public catalog: Catalog,
    private origin: Origin,
    private readonly edits: Edits,
    private readonly journal: JournalWriter,
    private readonly open: OpenCatalog,
  ) {}

  static async open(origin: Origin, edits: Edits, journal: JournalWriter, open: OpenCatalog): Promise<Store> {
    return new Store(await openWith(open, origin, edits), origin, edits, journal, open);
  }

  reload(origin: Origin): Promise<void> {
    return this.#turns.take(async () => {
      if (!isUnchanged(origin, this.origin)) this.#show(await openWith(this.open, origin, this.edits));
      this.origin = origin;
    });
  }

  upsert(records: Input[]): Promise<number> {
    return this.#turns.take(async () => {
      const { idField } = this.#pool();
      const upsert = records.map((record, at): [string, Input] => {
        const id = idOf(record, idField);
        if (id !== undefined) return [id, record];
        throw new FuzzyError('missing-id', `Record ${at + 1} has no "${idField}", so nothing was written.`);
      });
      if (upsert.length) await this.#write({ upsert, idField });
      return upsert.length;
    });
  }

  delete(ids: string[]): Promise<number> {
    return this.#turns.take(() => this.#write({ delete: ids, idField: this.#pool().idField }));
  }

  publish(settings?: Settings): Promise<void> {
    return this.#turns.take(() => this.#rebuildWith({ settings: settings ?? null }));
  }

  close(): void {
    retire(this.catalog);
  }

  #pool(): Pool {
    if (this.catalog instanceof Pool) return this.catalog;
    throw new FuzzyError('read-only', 'These records live in a hosted engine. Change them with "fuzzy-mini-sdk push".');
  }

  /** Resolves to the number of records that the write removed. */
  async #write(asked: Write): Promise<number> {
    const pool = this.#pool();
    const { found, summary } = await pool.plan(asked);
    // An id that is not there is not remembered, or it would hide a record that the source gains later.
    const write = 'delete' in asked ? { ...asked, delete: found } : asked;
    if ('delete' in write && !found.length) return 0;
    if (summary) {
      await this.#record(write);
      await pool.apply(write, summary);
    } else {
      await this.#rebuildWith(write);
    }
    return found.length;
  }

  async #rebuildWith(change: Change): Promise<void> {
    const next = await openWith(this.open, this.origin, this.edits.copy().add(change));
    await this.#record(change).catch((error) => {
      retire(next);
      throw error;
    });
    this.#show(next);
  }

  async #record(change: Change): Promise<void> {
    await this.journal.append(change, this.edits);
    this.edits.add(change);
  }

  #show(next: Catalog): void {
    retire(this.catalog);
    this.catalog = next;
  }
}
