import { editDistance } from '../../src/engine/distance.js';
import { similarity } from '../../src/semantic/vectors.js';
import type { Entry } from './vocabulary.js';
import type { Sense, WordNet } from './wordnet.js';

/** WordNet's topics for animals, things, the body, food, plants, money, conditions and materials. */
const TOPICS = [5, 6, 8, 13, 20, 21, 26, 27];
/** Below this, the model has mostly met the two words in different senses. */
const LEAST_LIKENESS = 0.5;
/** The same, where the typed word chiefly means something else. */
const LEAST_LIKENESS_IF_AMBIGUOUS = 0.66;
/** A sense further down a word's list is too rare to search by. */
const USUAL_SENSES = 3;
/** Visitors seldom type a word whose rank is this many times that of the usual one. */
const RARER_BY = 2;
/** Slurs and obscenities that WordNet does not mark. */
const OFFENSIVE = /^(gook|cum|handicap|(whore|cat|nut|mad)house)$/;

/**
 * Pairs of a noun that records may have and one that visitors may type for it, likest first. A dictionary and the model
 * must agree: the model alone would pair "black" with "white", and the dictionary alone "toilet" with "throne".
 */
export function findSynonyms(vocabulary: Entry[], { senses, sensesOf }: WordNet): string[] {
  const entries = new Map(vocabulary.map(({ word, vector }, rank) => [word, { vector, rank }]));
  const isPlain = (word: string): boolean =>
    entries.has(word) &&
    word.length > 2 &&
    !OFFENSIVE.test(word) &&
    !sensesOf.get(word)!.some(({ isMarked }) => isMarked);

  function pairsIn(sense: Sense): { pair: string; likeness: number }[] {
    const placeFor = (word: string): number => sensesOf.get(word)!.indexOf(sense);
    const words = sense.words.filter(isPlain);
    const typable = words.filter((word) => placeFor(word) < USUAL_SENSES);
    return words
      .filter((held) => placeFor(held) === 0)
      .flatMap((held) =>
        typable.flatMap((typed) => {
          const likeness = similarity(entries.get(held)!.vector, entries.get(typed)!.vector);
          const least = placeFor(typed) ? LEAST_LIKENESS_IF_AMBIGUOUS : LEAST_LIKENESS;
          const isFoundAnyway = held.includes(typed) || typed.includes(held) || editDistance(held, typed) < 2;
          const isUsual = entries.get(typed)!.rank < RARER_BY * entries.get(held)!.rank;
          return likeness >= least && isUsual && !isFoundAnyway ? { pair: `${held} ${typed}`, likeness } : [];
        }),
      );
  }

  return senses
    .filter(({ part, topic }) => part === 'noun' && TOPICS.includes(topic))
    .flatMap(pairsIn)
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ pair }) => pair);
}
