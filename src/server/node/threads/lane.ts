import type { Opened, ReplicaCalls, Seed } from './replica.js';
import type { Thread } from './thread.js';

export interface LaneOptions {
  startReplica(): Thread<ReplicaCalls>;
  /** What a replica must be built from to be up to date. */
  seed(): Seed | Promise<Seed>;
  /** How long a search may hold the thread. */
  patienceMs: number;
  becameIdle(): void;
  report(error: unknown): void;
}

/** A thread with a replica in it. One that crashes or is stuck is replaced, as a search cannot be stopped otherwise. */
export class Lane {
  #thread!: Thread<ReplicaCalls>;
  #tasks = 0;
  #isClosed = false;
  opened!: Promise<Opened>;

  constructor(private readonly options: LaneOptions) {
    this.#start();
  }

  get isIdle(): boolean {
    return !this.#tasks;
  }

  /** Runs a task after those under way. */
  async run<Result>(task: (replica: Thread<ReplicaCalls>) => Promise<Result>): Promise<Result> {
    if (this.#thread.hasEnded && !this.#isClosed) this.#start();
    this.#tasks++;
    try {
      return await task(this.#thread);
    } finally {
      if (!--this.#tasks) this.options.becameIdle();
    }
  }

  /** As `run`, for a task whose cost is not the owner's to answer for. */
  runWithinPatience<Result>(task: (replica: Thread<ReplicaCalls>) => Promise<Result>): Promise<Result> {
    return this.run((replica) => {
      const impatience = setTimeout(() => this.restart(), this.options.patienceMs);
      return task(replica).finally(() => {
        clearTimeout(impatience);
        if (replica.hasEnded && replica === this.#thread) this.restart();
      });
    });
  }

  restart(): void {
    this.#thread.stop();
    if (this.#isClosed) return;
    this.#start();
    this.opened.catch(this.options.report);
  }

  close(): void {
    this.#isClosed = true;
    this.#thread.stop();
  }

  #start(): void {
    const thread = (this.#thread = this.options.startReplica());
    const seed = this.options.seed();
    // A seed that is at hand goes ahead of every task.
    this.opened = this.run(async () => thread.call('open', seed instanceof Promise ? await seed : seed));
    // The next task then starts another.
    this.opened.catch(() => thread.stop());
  }
}
