import type { Summary } from '../../../backends/backend.js';
import { FuzzyError, isFuzzyError } from '../../../engine/errors.js';
import type { Settings } from '../../../engine/types.js';
import type { LiveSource } from '../../app.js';
import type { Origin, Store } from '../store.js';
import { Turns } from '../turns.js';
import { readLastGood, saveLastGood } from './last-good.js';
import { checkIsWhole, type Source } from './source.js';

export interface SourceOptions {
  /** These two are called at the start and for each reload. A hosted engine has no source. */
  readSettings(): Promise<Settings>;
  readSource?(): Promise<Source>;
  /** Where a copy of the source is kept, for a start at which it is broken. */
  lastGoodPath?: string;
  /** Serve a source even if it looks cut off. */
  allowShrink?: boolean;
  reloaded(summary: Summary): void;
  reloadFailed(error: unknown): void;
  report(error: unknown): void;
}

/** Brings the source into the store, at the start and later, unless it is broken. Then the last good one stays. */
export class SourceKeeper implements LiveSource {
  readonly #turns = new Turns();
  #store!: Store;
  #good?: Source;
  /** Why the source as it now stands is not served. */
  #fault?: unknown;

  constructor(private readonly options: SourceOptions) {}

  async open(openStore: (origin: Origin) => Promise<Store>): Promise<Store> {
    const { readSettings, readSource, lastGoodPath, allowShrink } = this.options;
    const settings = await readSettings();
    const last = lastGoodPath === undefined ? undefined : await readLastGood(lastGoodPath);
    try {
      const source = await readSource?.();
      if (source && last && !allowShrink) checkIsWhole(source, last);
      this.#store = await openStore({ source, settings });
      await this.#keep(source);
    } catch (error) {
      if (!last) throw error;
      this.#store = await openStore({ source: last, settings }).catch(() => Promise.reject(error));
      this.#good = last;
      this.#fail(error);
    }
    return this.#store;
  }

  health(): ReturnType<LiveSource['health']> {
    const fault = this.#fault;
    if (!fault) return { status: 'ok' };
    // Any other message may name a path, an address or a hidden field.
    return {
      status: 'stale',
      ...(isFuzzyError(fault) && fault.code === 'source-refused' && { problem: fault.message }),
    };
  }

  reload(isAccepted = false): Promise<void> {
    const { readSettings, readSource, allowShrink, reloaded } = this.options;
    return this.#turns.take(async () => {
      try {
        const settings = await readSettings();
        const source = await readSource?.();
        // An export that is under way is often empty, so that needs the owner's word each time.
        if (source && !isAccepted && !(allowShrink && source.count)) checkIsWhole(source, this.#good!);
        await this.#store.reload({ source, settings });
        await this.#keep(source);
        this.#fault = undefined;
        reloaded(await this.#store.catalog.summary());
      } catch (error) {
        this.#fail(error);
        throw error;
      }
    });
  }

  #fail(error: unknown): void {
    this.#fault = error;
    this.options.reloadFailed(error);
  }

  async #keep(source: Source | undefined): Promise<void> {
    const { lastGoodPath: path, report } = this.options;
    this.#good = source;
    if (!source || path === undefined) return;
    await saveLastGood(path, source).catch(({ code }) => {
      const risk = 'so a restart on a broken source has nothing to fall back on. Choose another folder with --state';
      report(new FuzzyError('state-unwritable', `Could not write ${path} (${code}), ${risk}.`));
    });
  }
}
