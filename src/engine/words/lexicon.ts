import { positionOf, type Segment } from '../matcher.js';
import type { LookUps } from './look-up.js';
import type { Reading } from './reading.js';
import { fieldOf, textLengthOf, type WordIndex } from './word-index.js';

/** A segment's word index, with the working memory that every query of it reuses. */
export class Lexicon {
  /** How many walks of postings have been made and, by record, the last that met it. */
  walks = 0;
  readonly lastVisited: Uint32Array;
  /** The pruning makes these two. By word id: a bit for each of `markedTerms` that has a reading which starts with the word. */
  marks?: Int32Array;
  markedTerms?: { readings: Reading[] }[];
  /** How many records are live; then, for each field, how many words and how many texts they have in it. */
  readonly totals: Int32Array;

  constructor(
    readonly segment: Segment,
    readonly index: WordIndex,
    readonly lookUps: LookUps,
  ) {
    this.lastVisited = new Uint32Array(segment.size);
    this.totals = new Int32Array(2 * segment.fields.length + 1);
    for (let record = 0; record < segment.size; record++) if (positionOf(segment, record) >= 0) this.tally(record, 1);
  }

  /** Adds a record to the totals, or with a `sign` of -1 takes it off. */
  tally(record: number, sign: number): void {
    const { tokens, recordStart } = this.index;
    this.totals[0] += sign;
    for (let token = recordStart[record]; token < recordStart[record + 1]; token++) {
      const place = ~tokens[token];
      if (place < 0 || !textLengthOf(place)) continue;
      this.totals[2 * fieldOf(place) + 1] += sign * textLengthOf(place);
      this.totals[2 * fieldOf(place) + 2] += sign;
    }
  }
}
