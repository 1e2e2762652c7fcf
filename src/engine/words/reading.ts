import type { Rule } from '../types.js';
import { MOST_TYPOS } from '../typo-budget.js';
import type { WordSpan } from './vocabulary.js';

/** One way in which a query word can match: as one word of a record, or as several in a row. */
export interface Reading {
  rule: Rule;
  /** For each record word in turn, the words that it may be. */
  steps: WordSpan[];
  /** From 0 to 1. */
  closeness: number;
  /** Whether the visitor must have mistyped for this to be what they meant. */
  isCorrected: boolean;
  typos: number;
  /** The letters of the last record word that matched; `end` is `WHOLE` for all of them. */
  start: number;
  end: number;
  /** How many query words it stands for, and the first of them where they are several. */
  queryWords: number;
  firstWord: number;
}

/** Receives a reading that stands for the query words from `from` up to `to`. */
export type AddReading = (found: Reading, from: number, to: number) => void;

export const WHOLE = 0xffff;

export const reading = (rule: Rule, steps: WordSpan[], closeness: number, end = WHOLE, start = 0): Reading => ({
  rule,
  steps,
  closeness,
  isCorrected: false,
  typos: 0,
  start,
  end,
  queryWords: 1,
  firstWord: 0,
});

export function corrected(guess: Reading, typos = 0): Reading {
  guess.isCorrected = true;
  guess.typos = typos;
  return guess;
}

/** How far to go beyond what was typed. A search starts strict and loosens only while it finds too little. */
export interface Leniency {
  /** Its place in the order of loosening. */
  step: number;
  /** The most typos in one word, within its budget. */
  typos: number;
  /** Also what would be noise beside better matches: typos in short and unfinished words, and initials. */
  guesses: boolean;
}

export const AS_TYPED: Leniency = { step: 0, typos: 0, guesses: false };
export const CLOSE: Leniency = { step: 1, typos: 1, guesses: false };
export const LOOSE: Leniency = { step: 2, typos: 1, guesses: true };
export const LOOSEST: Leniency = { step: 3, typos: MOST_TYPOS, guesses: true };
export const LAST_RESORT: Leniency = { step: 4, typos: 1, guesses: true };
/** With words missing, guesses would make anything match. Only the words that no record has are corrected. */
export const PARTIAL: Leniency = { step: 5, typos: MOST_TYPOS, guesses: false };

export interface QueryWord {
  /** As typed, and where. */
  form: string;
  start: number;
  /** Folded. */
  text: string;
  /** With its accents, where any were typed. */
  spelling: string;
  /** The last word, with nothing typed after it. */
  isUnfinished: boolean;
  /** A number, or letters that touch one. */
  isCode: boolean;
  /** It never has to match: it is one of the maker's stop words, or no word at all. */
  isStopword: boolean;
  /** It is one of the language's common words. */
  isCommon: boolean;
  /** How much of its rarity it keeps, if it is neither of those. */
  worth: number;
  /** It is surely a word, and so no typo of another. */
  isReal: boolean;
  /** The place of the word that denies it, as "no" or "free" does, or -1. */
  denier: number;
  /** The query asks for records without it. */
  isUnwanted: boolean;
}
