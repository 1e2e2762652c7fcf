import type { Segment } from '../matcher.js';
import { ROW } from './candidates.js';
import type { Term } from './plan.js';
import { Speller } from './typos.js';
import { fieldOf, textLengthOf, type WordIndex } from './word-index.js';

/** A segment's word index, with the working memory that every query of it reuses. */
export class Lexicon {
  readonly speller: Speller;
  /** The table of candidates.ts, and where its rows end. */
  readonly table: Float64Array;
  end = ROW;
  /** By record: its row, or 0. It is all 0 between uses. */
  readonly rows: Uint32Array;
  /** How many counts of a word's holders have been made and, by record, the last that met it. */
  counts = 0;
  readonly lastCounted: Uint32Array;
  /** By word id: a bit for each of `markedTerms` that has a reading which starts with the word. */
  readonly marks: Int32Array;
  markedTerms: Term[] = [];
  readonly #totals: Float64Array;

  constructor(
    readonly segment: Segment,
    readonly index: WordIndex,
  ) {
    this.speller = new Speller(index);
    this.table = new Float64Array((segment.size + 1) * ROW);
    this.rows = new Uint32Array(segment.size);
    this.lastCounted = this.rows.slice();
    this.marks = new Int32Array(index.accented.length);
    this.#totals = new Float64Array(2 * segment.fields.length + 1);
    for (let record = 0; record < segment.size; record++) this.#tally(record, 1);
  }

  /** How many records are live; then, for each field, how many words and how many texts they have in it. */
  totals(): Float64Array {
    const { size, removed } = this.segment;
    for (const record of removed?.slice(size - this.#totals[0]) ?? []) this.#tally(record, -1);
    return this.#totals;
  }

  #tally(record: number, sign: number): void {
    const { tokens, recordStart } = this.index;
    this.#totals[0] += sign;
    for (let token = recordStart[record]; token < recordStart[record + 1]; token++) {
      const place = ~tokens[token];
      if (place < 0 || !textLengthOf(place)) continue;
      this.#totals[2 * fieldOf(place) + 1] += sign * textLengthOf(place);
      this.#totals[2 * fieldOf(place) + 2] += sign;
      token += textLengthOf(place) - 1;
    }
  }
}
