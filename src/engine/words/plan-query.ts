import { mapped } from '../lists.js';
import { rarityOf } from './formula.js';
import type { Plan, Query } from './plan.js';
import { COMMON_SHARE, ENOUGH_MATCHES, LONGEST_NAME, SHARE_WITH_SHORT_START, STOPWORD_WORTH } from './points.js';
import type { Holding, Question } from './question.js';
import { holdingOf, readQuery } from './read-query.js';
import { AS_TYPED, type Leniency } from './reading.js';

/** A plan for each segment. They share one `Query`, and their terms differ only in their readings. */
export function planQuery(question: Question, leniency: Leniency): Plan[] {
  const { lexicons, recordCount, usualLengths, words, request, length, weights, typoWeights, narrow } = question;
  const read = readQuery(question, leniency);
  const holdings = mapped(words, (word, at): Holding => {
    // Alone, a word has no other to be weighed against; and the first letters of one say nothing of its rarity.
    const isUncounted = !words[1] || (word.isUnfinished && /^[a-z][a-z]?$/.test(word.text));
    const guessed = recordCount * SHARE_WITH_SHORT_START;
    const counted = read[at].counted;
    return isUncounted ? [guessed, guessed] : (counted.holding ??= holdingOf(question, word, counted.bySegment));
  });
  const { requiredWords } = request.settings;
  const many = Math.max(recordCount * COMMON_SHARE, ENOUGH_MATCHES);
  const hasRare =
    requiredWords !== 'any' && holdings.some(([holders], at) => holders && holders < many && !words[at].isCommon);
  const weighed = mapped(
    words,
    ({ isCommon, isStopword, isUnfinished, isUnwanted, worth }, at): [rarity: number, isOptional: boolean] => [
      Math.ceil(rarityOf(...holdings[at], recordCount) * (isStopword || isCommon ? STOPWORD_WORTH : worth)),
      // "on" may be the start of "onion", and a shop's "shirt" still narrows a search: until too little is found.
      isStopword ||
        isUnwanted ||
        (requiredWords !== 'all' &&
          (leniency === AS_TYPED ? isCommon && !isUnfinished : isCommon || (hasRare && holdings[at][0] >= many))),
    ],
  );
  const hasKeyWord = weighed.some(([, isOptional]) => !isOptional);
  const query: Query = {
    length,
    words: words.length,
    isQuestion: words.length > LONGEST_NAME,
    weights,
    typoWeights,
    usualLengths,
    rarity: 0,
    fullShare: 0,
    isKnown: true,
    weakestFull: Infinity,
    findDoubt: question.findDoubt,
  };
  weighed.forEach(([rarity, isOptional], at) => {
    query.rarity += rarity;
    if (isOptional && hasKeyWord) return;
    query.fullShare += rarity;
    query.isKnown &&= read[at].all.isKnown;
  });
  return mapped(lexicons, (lexicon, segment) => ({
    query,
    lexicon,
    terms: mapped(weighed, ([rarity, isOptional], at) => {
      const word = words[at];
      const readings = read[at].all.bySegment[segment];
      return {
        word,
        at,
        rarity,
        isOptional: isOptional && hasKeyWord,
        readings: narrow?.(lexicon.index, word, readings) ?? readings,
      };
    }),
  }));
}
