import { closenessOf } from './formula.js';
import type { QueryWord, Reading } from './reading.js';
import { fieldOf, isPhraseAt, rarestStep } from './word-index.js';
import type { Question } from './word-matcher.js';

/** How many records have a word, and how often it stands in them. */
export type Holding = [holders: number, mentions: number];

/**
 * Counts the live records that have one of the readings, which are by segment, in a searched field, and stops at `most`. With `leastCloseness`,
 * corrections and looser matches do not count.
 */
export function countHolders(
  { lexicons, request: { weights } }: Question,
  word: QueryWord,
  readings: Reading[][],
  leastCloseness: number,
  most = Infinity,
): Holding {
  let holders = 0;
  let mentions = 0;
  lexicons.forEach((lexicon, at) => {
    const { index, lastCounted, segment } = lexicon;
    const { postingStart, postingRecord, postingPlace, postingToken, tokens } = index;
    const { positions } = segment;
    const count = ++lexicon.counts;
    for (const found of readings[at]) {
      const { steps } = found;
      const step = rarestStep(index, steps);
      for (let id = steps[step][0]; id < steps[step][1] && holders < most; id++) {
        if (leastCloseness && (found.isCorrected || closenessOf(index, word, found, id) < leastCloseness)) continue;
        for (let posting = postingStart[id], end = postingStart[id + 1]; posting < end && holders < most; posting++) {
          const record = postingRecord[posting];
          if ((positions && positions[record] < 0) || weights[fieldOf(postingPlace[posting])] < 0) continue;
          if (steps.length > 1 && !isPhraseAt(tokens, postingToken[posting] - step, steps)) continue;
          mentions++;
          if (lastCounted[record] !== count) holders++;
          lastCounted[record] = count;
        }
      }
    }
  });
  return [holders, mentions];
}
