import type { Lexicon } from './lexicon.js';
import type { QueryWord, Reading } from './reading.js';

/** One query word, and all that it may match in one segment. */
export interface Term {
  word: QueryWord;
  /** Its place in the query. */
  at: number;
  rarity: number;
  /** A record can be a full match without it. The other words are the key words. */
  isOptional: boolean;
  readings: Reading[];
}

export interface Weights {
  /** By field, as in a request; and the same for readings with typos. */
  weights: number[];
  typoWeights: number[];
}

/** What is left of a match's closeness, given the words that stand around it in the record. */
export type FindDoubt = (plan: Plan, term: Term, found: Reading, token: number) => number;

/** What a score depends on, whichever segment the record is in. */
export interface Query extends Weights {
  /** In tokens, and in words. */
  length: number;
  words: number;
  isQuestion: boolean;
  /** By field: the mean length of its texts. */
  usualLengths: number[];
  /** The rarity of all the words, and of the key words. */
  rarity: number;
  fullShare: number;
  /** Whether every key word is in the records as it was typed. */
  isKnown: boolean;
  /** A record that would score more than this is a full match, whatever it lacks. */
  weakestFull: number;
  findDoubt: FindDoubt | undefined;
}

/** A query, read against one segment's vocabulary. */
export interface Plan {
  query: Query;
  lexicon: Lexicon;
  terms: Term[];
}

/** Key words first, and the rarest first among those. */
export const byRarity = (a: Term, b: Term): number =>
  +a.isOptional - +b.isOptional || b.rarity - a.rarity || a.at - b.at;
