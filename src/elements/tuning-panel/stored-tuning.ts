import { merge } from '../../tuning/merge.js';
import { readTuning, type Tuning } from '../../tuning/tuning.js';
import { recall, store } from '../storage.js';
import type { Keeper } from './workbench.js';

/** The panel's work on a live page, in the storage that all of the site's tabs share. */
export class StoredTuning implements Keeper {
  isKept = true;
  #tuning = readTuning();
  #text?: string;

  constructor(private readonly key: string) {}

  get tuning(): Tuning {
    const stored = recall(this.key);
    const text = JSON.stringify(stored);
    if (this.isKept && text !== this.#text) [this.#text, this.#tuning] = [text, readTuning(stored)];
    return this.#tuning;
  }

  change(before: Tuning, after: Tuning): void {
    this.#tuning = merge(before, after, this.tuning);
    this.isKept = store(this.key, this.#tuning);
  }
}
