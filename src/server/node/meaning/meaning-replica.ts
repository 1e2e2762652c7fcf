import type { Summary } from '../../../backends/backend.js';
import type { Explanation, QuerySettings, SearchResult } from '../../../engine/types.js';
import { Blender } from '../../../semantic/blend.js';
import type { Meanings, MeaningsJob } from '../../../semantic/meanings.js';
import { findModelMeanings } from '../../../semantic/model-meanings.js';
import { findTableMeanings, hasTable } from '../../../semantic/table/table-meanings.js';
import { Table } from '../../../semantic/table/table.js';
import type { Vector } from '../../../semantic/vectors.js';
import type { Write } from '../edits.js';
import { Replica, type Opened, type Seed, type WritePlan } from '../threads/replica.js';
import type { Thread } from '../threads/thread.js';
import { Turns } from '../turns.js';

/** What the main thread does for a replica. */
export interface MeaningHelper {
  embed(texts: string[], keep: boolean): Promise<Vector[]>;
  /** Hears why meanings cannot be searched. */
  report(message: string): void;
}

let table: Table | undefined;

/** A replica that also searches by meaning, if its seed says so. Its calls take turns, since some wait for a model. */
export class MeaningReplica {
  readonly #words = new Replica();
  readonly #turns = new Turns();
  #kind: Seed['meaning'];
  #meanings?: Meanings;
  #blender?: Blender;

  constructor(private readonly helper: Pick<Thread<MeaningHelper>, 'call'>) {}

  open(seed: Seed): Promise<Opened> {
    return this.#turns.take(async () => {
      const opened = this.#words.open(seed);
      this.#kind = seed.meaning;
      await this.#learn(opened.summary);
      return { ...opened, hasMeaning: !!this.#blender };
    });
  }

  search(query: string, settings: QuerySettings): Promise<SearchResult> {
    return this.#turns.take(async () => {
      const found = this.#words.search(query, settings);
      return (await this.#blender?.extend(found, query, settings)) ?? found;
    });
  }

  explain(query: string, index: number, settings: QuerySettings): Promise<Explanation> {
    return this.#turns.take(async () => (this.#blender ?? this.#words).explain(query, index, settings));
  }

  hasFewMatches(query: string, settings: QuerySettings): Promise<boolean> {
    return this.#turns.take(async () => this.#words.hasFewMatches(query, settings));
  }

  plan(write: Write): Promise<WritePlan> {
    return this.#turns.take(async () => this.#words.plan(write));
  }

  apply(write: Write, summary: Summary): Promise<void> {
    return this.#turns.take(async () => {
      this.#words.apply(write, summary);
      await this.#learn(summary);
    });
  }

  /** Reads only the records that are new since the last time. */
  async #learn({ fields, settings = {} }: Summary): Promise<void> {
    if (!this.#kind) return;
    const job = { records: [...this.#words.records()], fields, earlier: this.#meanings };
    this.#meanings = await this.#findMeanings(job, settings.language).catch(this.#carryOn);
    this.#blender = this.#meanings && new Blender(this.#words, this.#meanings, settings);
  }

  async #findMeanings(job: MeaningsJob, language?: string): Promise<Meanings | undefined> {
    if (this.#kind === 'table') {
      if (!hasTable(language)) return undefined;
      table ??= new Table((await import('../../../semantic/table/en.json')).default);
      return findTableMeanings(table, job);
    }
    const meanings = await findModelMeanings({
      ...job,
      embed: (texts) => this.helper.call('embed', texts, false),
      embedRecords: (texts) => this.helper.call('embed', texts, true),
    });
    return { ...meanings, meaningOf: (query) => meanings.meaningOf(query).catch(this.#carryOn) };
  }

  readonly #carryOn = (error: unknown): Promise<undefined> =>
    this.helper.call('report', (error as Error).message).then(() => undefined);
}
