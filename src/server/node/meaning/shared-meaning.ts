import { join } from 'node:path';
import { FuzzyError } from '../../../engine/errors.js';
import { SMALL } from '../../../semantic/types.js';
import { inThisThread, startThread, type Thread } from '../threads/thread.js';
import { Embedder } from './embedder.js';
import type { MeaningHelper } from './meaning-replica.js';

export interface MeaningOptions {
  /** `small`, or a whole model and the folder in which a download of it is kept. */
  semantic?: { model: string; downloads: string };
  stateFolder: string;
  threadScript?: URL;
  report(error: unknown): void;
}

/** What the replicas of one server share in order to search by meaning. */
export class SharedMeaning {
  readonly kind?: 'table' | 'model';
  #embedder?: Thread<Embedder>;

  readonly helper: MeaningHelper = {
    embed: (texts, keep) => this.#embedder!.call('embed', texts, keep),
    report: (cause) =>
      this.options.report(
        new FuzzyError('semantic-failed', `Meaning failed (${cause}), so words alone were searched.`),
      ),
  };

  constructor(private readonly options: MeaningOptions) {
    this.kind = options.semantic && (options.semantic.model === SMALL ? 'table' : 'model');
  }

  /** Loads a whole model, in a thread of its own. The state folder must have been claimed. */
  async open(): Promise<void> {
    const { semantic, stateFolder, threadScript } = this.options;
    if (this.kind !== 'model') return;
    this.#embedder ??= threadScript ? startThread(threadScript) : inThisThread(new Embedder());
    await this.#embedder.call('openModel', semantic!.model, semantic!.downloads, join(stateFolder, 'vectors.bin'));
  }

  /** Once every record has been read. */
  async tidy(): Promise<void> {
    await this.#embedder?.call('forgetUnused');
  }

  close(): void {
    this.#embedder?.stop();
  }
}
