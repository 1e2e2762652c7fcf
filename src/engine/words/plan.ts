import { addsUp, rarityOf } from './formula.js';
import { countHolders, type Holding } from './holders.js';
import type { Lexicon } from './lexicon.js';
import { COMMON_SHARE, ENOUGH_MATCHES, LONGEST_NAME, POINTS, SAME_WORD, STOPWORD_WORTH } from './points.js';
import { readPhrases, readWord } from './read-query.js';
import { AS_TYPED, type Leniency, type QueryWord, type Reading } from './reading.js';
import { postingCount, rarestStep } from './word-index.js';
import type { Question, WordMatcher } from './word-matcher.js';

/** One query word, and all that it may match in one segment. */
export interface Term {
  word: QueryWord;
  /** Its place in the query, and among the terms from the rarest on. */
  at: number;
  rank: number;
  rarity: number;
  /** A record can be a full match without it. The other words are the telling ones. */
  isOptional: boolean;
  /** Those whose mentions add up come first. */
  readings: Reading[];
  /** How many postings it takes to find its records. */
  postings: number;
}

/** What a score depends on, whichever segment the record is in. */
export interface Query {
  /** In tokens, and in words. */
  length: number;
  words: number;
  isQuestion: boolean;
  /** By field, as in a request; and the same for readings with typos. */
  weights: number[];
  typoWeights: number[];
  /** By field: the mean length of its texts. */
  usualLengths: number[];
  /** The rarity of all the words, and of the telling ones. */
  rarity: number;
  fullShare: number;
  /** Whether every telling word is in the records as it was typed. */
  isKnown: boolean;
  /** A record that would score more than this is a full match, whatever it lacks. */
  weakestFull: number;
}

/** A query, read against one segment's vocabulary. */
export interface Plan {
  query: Query;
  lexicon: Lexicon;
  terms: Term[];
  rarestFirst: Term[];
}

/** Of the word itself and its forms or, where no record has those, of whatever it can be read as. */
export function holdingOf(question: Question, word: QueryWord, readings: Reading[][]): Holding {
  const close = countHolders(question, word, readings, SAME_WORD * POINTS);
  return close[0] ? close : countHolders(question, word, readings, 0);
}

/** A plan for each segment. They share one `Query`, and their terms differ only in their readings. */
export function planQuery(matcher: WordMatcher, question: Question, leniency: Leniency): Plan[] {
  const { lexicons, recordCount, usualLengths } = matcher;
  const { words, request, length, typoWeights, narrow } = question;
  const phrases = readPhrases(matcher, question, leniency);
  const weighed = words.map((word, at) => {
    const own = readWord(matcher, question, word, leniency);
    const phrase = phrases[at];
    const readings = phrase ? own.bySegment.map((some, segment) => some.concat(phrase[segment])) : own.bySegment;
    // Alone, a word has no other to be weighed against.
    const [holders, mentions] =
      words.length < 2
        ? [0, 0]
        : phrase
          ? holdingOf(question, word, readings)
          : (own.holding ??= holdingOf(question, word, readings));
    const isKnown = own.isKnown || !!(phrase && countHolders(question, word, phrase, 1, 1)[0]);
    // "on" may be the start of "onion", and a shop's "shirt" still narrows a search: until too little is found.
    const isCommon =
      leniency === AS_TYPED
        ? word.isCommon && !word.isUnfinished
        : word.isCommon || holders >= Math.max(recordCount * COMMON_SHARE, ENOUGH_MATCHES);
    const isOptional = word.isStopword || (isCommon && request.settings.requiredWords !== 'all');
    const worth = word.isStopword || word.isCommon ? STOPWORD_WORTH : 1;
    return {
      word,
      at,
      rank: 0,
      rarity: Math.ceil(rarityOf(holders, mentions, recordCount) * worth),
      isOptional,
      isKnown,
      readings,
    };
  });
  if (weighed.every(({ isOptional }) => isOptional)) for (const each of weighed) each.isOptional = false;

  const query: Query = {
    length,
    words: words.length,
    isQuestion: words.length > LONGEST_NAME,
    weights: request.weights,
    typoWeights,
    usualLengths,
    rarity: 0,
    fullShare: 0,
    isKnown: true,
    weakestFull: 1,
  };
  const order = weighed.slice().sort((a, b) => +a.isOptional - +b.isOptional || b.rarity - a.rarity);
  order.forEach((each, rank) => {
    each.rank = rank;
    query.rarity += each.rarity;
    if (each.isOptional) return;
    query.fullShare += each.rarity;
    query.isKnown &&= each.isKnown;
  });
  return lexicons.map((lexicon, segment) => {
    const { index } = lexicon;
    const terms = weighed.map(({ word, at, rank, rarity, isOptional, readings: bySegment }): Term => {
      const all = narrow?.(index, word, bySegment[segment]) ?? bySegment[segment];
      const readings = all.filter(addsUp).concat(all.filter((found) => !addsUp(found)));
      let postings = 0;
      for (const { steps } of readings) postings += postingCount(index, steps[rarestStep(index, steps)]);
      return { word, at, rank, rarity, isOptional, readings, postings };
    });
    return { query, lexicon, terms, rarestFirst: order.map(({ at }) => terms[at]) };
  });
}
