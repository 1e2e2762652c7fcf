import type { Summary } from '../../../backends/backend.js';
import { FuzzyError } from '../../../engine/errors.js';
import type { Explanation, QuerySettings, SearchResult } from '../../../engine/types.js';
import type { Asker, Catalog } from '../../catalog.js';
import { guessCost, type Cost } from '../../cost.js';
import { tooSlow } from '../../errors.js';
import type { Write } from '../edits.js';
import { Lane } from './lane.js';
import type { Opened, ReplicaCalls, Seed, WritePlan } from './replica.js';
import type { Thread } from './thread.js';

export interface PoolOptions {
  startReplica(): Thread<ReplicaCalls>;
  deadlineMs: number;
  report(error: unknown): void;
}

interface Job {
  query: string;
  settings: QuerySettings;
  cost: Cost;
  asker: Asker;
  /** Answers the asker. */
  run(replica: Thread<ReplicaCalls>): Promise<void>;
  fail(error: unknown): void;
}

/** A new thread takes seconds to fill, so a search may overrun its deadline this many times before it is stopped. */
const PATIENCE = 3;

/**
 * Two replicas, each in a thread of its own, with one index between them. A costly search runs only in the slow lane, so however many are sent,
 * the quick lane stays free for the cheap ones.
 */
export class Pool implements Catalog {
  readonly #quick: Lane;
  readonly #slow: Lane;
  /** Those that no lane has taken, oldest first. */
  readonly #waiting = new Set<Job>();
  /** Made since the seed was. */
  readonly #writes: Write[] = [];
  #opened!: Opened;
  #isRetired = false;

  private constructor(
    seed: Seed,
    private readonly options: PoolOptions,
  ) {
    // Until the first write, one index serves every thread.
    const current = (): Seed => ({
      ...seed,
      changes: [...seed.changes, ...this.#writes],
      words: this.#writes.length ? undefined : this.#opened?.words,
    });
    const openLane = (first?: Lane): Lane =>
      new Lane({
        ...options,
        seed: () => (first && !this.#opened ? first.opened.then(({ words }) => ({ ...seed, words })) : current()),
        patienceMs: PATIENCE * options.deadlineMs,
        becameIdle: () => this.#dispatch(),
      });
    this.#quick = openLane();
    this.#slow = openLane(this.#quick);
  }

  /** Rejects if the seed cannot be searched. */
  static async open(seed: Seed, options: PoolOptions): Promise<Pool> {
    const pool = new Pool(seed, options);
    try {
      [pool.#opened] = await Promise.all([pool.#quick.opened, pool.#slow.opened]);
      return pool;
    } catch (error) {
      pool.close();
      throw error;
    }
  }

  get idField(): string {
    return this.#opened.idField;
  }

  get hasMeaning(): boolean {
    return !!this.#opened.hasMeaning;
  }

  summary(): Summary {
    return this.#opened.summary;
  }

  search(query: string, settings: QuerySettings, asker: Asker): Promise<SearchResult> {
    return this.#ask(query, settings, asker, (replica) => replica.call('search', query, settings));
  }

  explain(query: string, index: number, settings: QuerySettings, asker: Asker): Promise<Explanation> {
    return this.#ask(query, settings, asker, (replica) => replica.call('explain', query, index, settings));
  }

  plan(write: Write): Promise<WritePlan> {
    return this.#lanesForWriting()[0].run((replica) => replica.call('plan', write));
  }

  /**
   * One lane takes the write while the other answers searches. The second is not waited for: a thread takes its calls
   * in order, so every later search sees the write.
   */
  async apply(write: Write, summary: Summary): Promise<void> {
    const applyIn = (lane: Lane): Promise<void> =>
      lane.run((replica) =>
        replica.call('apply', write, summary).catch((error) => {
          // Its successor is built with the write.
          if (replica.hasEnded) return;
          this.options.report(error);
          lane.restart();
        }),
      );
    const [first, second] = this.#lanesForWriting();
    this.#writes.push(write);
    await applyIn(first);
    void applyIn(second);
    this.#opened = { ...this.#opened, summary };
  }

  /** Closes once the searches that it has taken are answered. */
  retire(): void {
    this.#isRetired = true;
    this.#dispatch();
  }

  close(): void {
    this.#quick.close();
    this.#slow.close();
  }

  #lanesForWriting(): Lane[] {
    return this.#slow.isIdle ? [this.#slow, this.#quick] : [this.#quick, this.#slow];
  }

  #ask<Answer>(
    query: string,
    settings: QuerySettings,
    asker: Asker,
    question: (replica: Thread<ReplicaCalls>) => Promise<Answer>,
  ): Promise<Answer> {
    const { deadlineMs } = this.options;
    let deadline: NodeJS.Timeout;
    return new Promise<Answer>((resolve, reject) => {
      const job: Job = {
        query,
        settings,
        asker,
        cost: guessCost(query, settings, this.summary()),
        run: (replica) => question(replica).then(resolve),
        fail: (error) => {
          this.#waiting.delete(job);
          reject(error);
        },
      };
      deadline = setTimeout(() => {
        job.run = async () => {};
        job.fail(tooSlow(deadlineMs));
      }, deadlineMs);
      this.#waiting.add(job);
      this.#dispatch();
    }).finally(() => clearTimeout(deadline));
  }

  #dispatch(): void {
    const [quick, slow] = [this.#quick, this.#slow];
    const lanesFor = { cheap: [quick, slow], 'by-matches': [slow, quick], costly: [slow] };
    for (const job of this.#waiting) {
      if (!quick.isIdle && !slow.isIdle) return;
      const lane = lanesFor[job.cost].find(({ isIdle }) => isIdle);
      if (job.asker.signal.aborted) job.fail(new FuzzyError('aborted', 'The search was cancelled.'));
      else if (lane) this.#start(job, lane);
    }
    if (this.#isRetired && quick.isIdle && slow.isIdle) this.close();
  }

  #start(job: Job, lane: Lane): void {
    this.#waiting.delete(job);
    const attempt = async (replica: Thread<ReplicaCalls>): Promise<void> => {
      const isInDoubt = job.cost === 'by-matches' && lane === this.#quick;
      if (!isInDoubt || (await replica.call('hasFewMatches', job.query, job.settings))) return job.run(replica);
      job.cost = 'costly';
      this.#waiting.add(job);
    };
    lane.runWithinPatience(async (replica) => job.asker.meter(() => attempt(replica))).catch(job.fail);
  }
}
