import { FuzzyError } from '../../engine/errors.js';
import type { Pace } from './packed-index.js';

/** In milliseconds. Queries that follow each other within this time are being typed. */
const BETWEEN_KEYS = 1000;
/** A search that is being typed waits this long for the next key, before it fetches rows or guesses at a short word. */
const PAUSE = 280;
/** A word this long leads to few others, and mostly to those that the finished word will need. */
const ENDS_IN_LONG_WORD = /\S{4}\s*$/;

/** Spares a visitor the rows of results that the next key would replace. */
export class Typing {
  #lastQuery = '';
  #lastAt = 0;
  /** By ticket: the searches under way that may be abandoned, and whether they are. */
  readonly #abandoned = new Map<number, boolean>();

  /** A search with no `ticket` is not a visitor's, and never waits. */
  async during<Result>(
    query: string,
    ticket: number | undefined,
    search: (pace?: Pace) => Promise<Result>,
  ): Promise<Result> {
    if (!ticket) return search();
    const isNextKey = query !== this.#lastQuery && Date.now() - this.#lastAt < BETWEEN_KEYS;
    const pause = (isNextKey || query.length === 1) && new Promise((resume) => setTimeout(resume, PAUSE));
    if (query) [this.#lastQuery, this.#lastAt] = [query, Date.now()];
    this.#abandoned.set(ticket, false);
    return search(async (wanted) => {
      if (wanted === 'rows' || !ENDS_IN_LONG_WORD.test(query)) await pause;
      if (this.#abandoned.get(ticket)) throw new FuzzyError('closed', 'This search was replaced by a newer one.');
    }).finally(() => this.#abandoned.delete(ticket));
  }

  abandon(ticket: number): void {
    if (this.#abandoned.has(ticket)) this.#abandoned.set(ticket, true);
  }
}
