import type { Request } from '../matcher.js';
import { fold, isAccented, isTail, spellingOf, splitWords } from '../text.js';
import { FIELD, FULL_MATCH_SCORE, WORD_POINTS } from './points.js';
import type { AddReading, Leniency, QueryWord, Reading } from './reading.js';
import type { WordIndex } from './word-index.js';

/** What a maker's own rules add to word matching. The main script's engine has none. */
export interface Rules {
  stopwords?: Set<string>;
  /** By field. */
  isExact?: boolean[];
  readSynonyms(index: WordIndex, words: QueryWord[], leniency: Leniency, add: AddReading): void;
  /** Narrows what a word may match. */
  narrow?(index: WordIndex, word: QueryWord, readings: Reading[]): Reading[];
}

/** What a request asks for, whichever segment it is put to. */
export interface Query {
  request: Request;
  words: QueryWord[];
  /** How many words are not optional. */
  required: number;
  rules: Rules | undefined;
  /** Equal for settings under which a word has the same readings. */
  settingsKey: string;
  /** By field, or -1 where it is not searched. */
  fieldPoints: number[];
  /** The same for readings with typos. */
  typoFieldPoints: number[];
  /** What a required word earns for matching as typed: more than all the parts of all the words. */
  typedPoints: number;
  /** What it earns for matching at all: more than everything else together. */
  matchPoints: number;
}

/** Scoring grows with the square of the words, and this many identify any record. */
const MOST_QUERY_WORDS = 64;

export function parseQuery(request: Request, rules?: Rules): Query {
  const { query, settings, weights } = request;
  const words: QueryWord[] = [];
  (settings.splitWords ?? splitWords)(query)
    .slice(0, MOST_QUERY_WORDS)
    .forEach((form, at, forms) => {
      const text = fold(form);
      const spelling = isAccented(form, text) ? spellingOf(form) : '';
      // A tail keeps the words after it in step with a record's.
      const isFiller = isTail(form, at, forms);
      if (!text || (isFiller && !forms[at + 1])) return;
      words.push({ form, text, spelling, isUnfinished: false, isOptional: isFiller || !!rules?.stopwords?.has(text) });
    });
  if (words.length) words[words.length - 1].isUnfinished = !/\s$/.test(query);
  if (words.every((word) => word.isOptional)) for (const word of words) word.isOptional = false;

  const required = words.filter((word) => !word.isOptional).length;
  const fieldPoints = weights.map((weight) => (weight < 0 ? -1 : Math.round(weight * FIELD)));
  const typedPoints = words.length * WORD_POINTS + 1;
  return {
    request,
    words,
    required,
    rules,
    settingsKey: `${settings.fuzziness}${settings.substring}${settings.prefixBoost}`,
    fieldPoints,
    typoFieldPoints: fieldPoints.map((points, field) => (rules?.isExact?.[field] ? -1 : points)),
    typedPoints,
    matchPoints: typedPoints * (required + 1),
  };
}

/** How many required words a record with these points has. */
export const matchedWords = (query: Query, points: number): number => Math.floor(points / query.matchPoints);

/** The lowest score of a record with this many of the words, and how much the other tiers can add to it. */
export function scoreBand({ required }: Query, matched: number): [lowest: number, width: number] {
  if (matched === required) return [FULL_MATCH_SCORE, 1 - FULL_MATCH_SCORE];
  const width = FULL_MATCH_SCORE / required;
  return [matched * width, width * (1 - 1 / WORD_POINTS)];
}

export function scoreOf(query: Query, points: number): number {
  const [lowest, width] = scoreBand(query, matchedWords(query, points));
  return lowest + (width * (points % query.matchPoints)) / (query.matchPoints - 1);
}
