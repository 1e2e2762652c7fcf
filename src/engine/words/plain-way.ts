import { firstRow, nextRow } from '../distance.js';
import { positionOf } from '../matcher.js';
import type { Gather } from './gather.js';
import { eachHolder } from './holders.js';
import type { LookUps } from './look-up.js';
import type { WordAbilities } from './question.js';
import { scoreRecord } from './score.js';
import { lengthOf, wordOf, type Arrange } from './vocabulary.js';
import { isPhraseAt, type WordIndex } from './word-index.js';

const sortWords: Arrange = (words) => [
  {},
  Uint32Array.from(words.keys()).sort((a, b) => (words[a] < words[b] ? -1 : +(words[a] > words[b]))),
];

function plainLookUps(index: WordIndex): LookUps {
  const { words, wordStart, postingStart, postingToken, tokens } = index;
  /** Of words that agree before `at`, the first whose letter there is not below `letter`. */
  const firstFrom = (low: number, high: number, at: number, letter: number): number => {
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lengthOf(index, middle) > at && words.charCodeAt(wordStart[middle] + at) >= letter) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  return {
    index,
    wordsStarting(text) {
      let from = 0;
      let to = index.accented.length;
      for (let at = 0; at < text.length; at++) {
        from = firstFrom(from, to, at, text.charCodeAt(at));
        to = firstFrom(from, to, at, text.charCodeAt(at) + 1);
      }
      return [from, to];
    },
    hasPhrase: (steps) =>
      postingToken
        .subarray(postingStart[steps[0][0]], postingStart[steps[0][1]])
        .some((token) => isPhraseAt(tokens, token, steps)),
    eachNearStart(typed, budget, visit) {
      const descend = (from: number, to: number, at: number, previous: number[], twoBack: number[]): void => {
        for (let id = firstFrom(from, to, at, 0), next; id < to; id = next) {
          const word = wordOf(index, id);
          const row = nextRow(typed, word, at, previous, twoBack);
          next = firstFrom(id, to, at, word.charCodeAt(at) + 1);
          if (row[typed.length] <= budget) visit([id, next], at + 1, row[typed.length]);
          if (Math.min(...row) <= budget) descend(id, next, at + 1, row, previous);
        }
      };
      descend(0, index.accented.length, 0, firstRow(typed), []);
    },
    eachWordHolding(text, visit) {
      for (let id = 0; id < index.accented.length; id++) {
        const at = wordOf(index, id).indexOf(text);
        if (at > 0) visit(id, at);
      }
    },
  };
}

/** Scores every record that has enough of the words. */
const gatherAll: Gather = (plan) => {
  const { lexicon, query } = plan;
  const shares = new Map<number, number>();
  for (const { word, readings, rarity, isOptional } of plan.terms) {
    if (isOptional) continue;
    eachHolder(lexicon, query, word, readings, 0, (record) => shares.set(record, (shares.get(record) ?? 0) + rarity));
  }
  const all = [...shares.values()];
  const bestShare = all.reduce((a, b) => Math.max(a, b), 0);
  return {
    bestShare,
    best: all.filter((share) => share === bestShare).length,
    offerTo(ranking, least, below, { accepts, lift }) {
      const { segment } = lexicon;
      let total = 0;
      shares.forEach((share, record) => {
        const position = positionOf(segment, record);
        if (share < least || share >= below || accepts?.(position, segment, record) === false) return;
        const { score } = scoreRecord(plan, record);
        ranking.best.push({ segment, record, position, score: lift?.(score, position) ?? score });
        total++;
      });
      return total;
    },
  };
};

/** What an index uses unless it is given the pruning. */
export const PLAIN_WAY = {
  arrange: sortWords,
  createLookUps: plainLookUps,
  createGather: () => gatherAll,
} satisfies WordAbilities;
