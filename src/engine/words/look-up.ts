import { wordsEnding, type Vocabulary, type WordSpan } from './vocabulary.js';

/** The faster way of pruning/speller.ts has a bit for each letter in a small integer. */
export const LONGEST_WORD_WITH_TYPOS = 29;

export type VisitStart = (starting: WordSpan, length: number, typos: number) => void;

/** The ways to find words in one vocabulary. */
export interface LookUps {
  readonly index: Vocabulary;
  wordsStarting(text: string): WordSpan;
  /** Whether some text has one word of each step in turn. `asInitials` lets it pass over texts too long to have any. */
  hasPhrase(steps: WordSpan[], asInitials?: boolean): boolean;
  /** Visits each beginning that is within `budget` typos of `typed`, which has three letters or more. A swap is one. */
  eachNearStart(typed: string, budget: number, visit: VisitStart): void;
  /** Visits each word that holds `text`, of three letters or more, other than at its start. */
  eachWordHolding(text: string, visit: (id: number, at: number) => void): void;
}

export const wordsEqual = (lookUps: LookUps, text: string): WordSpan =>
  wordsEnding(lookUps.index, lookUps.wordsStarting(text), text.length);
