import type { ScorePart } from '../../engine/types.js';

/** One criterion of an engine's order: a whole number from 0 to `top`, higher is better. */
export interface Rank {
  name: string;
  rank: number;
  top: number;
}

/** As in the built-in engine, a record that lacks a word scores below this. */
const PARTIAL_SCORE = 0.29;

/** `share` is how much of the query's evidence the record has, from 0 to 1. */
export const partialParts = (share: number): ScorePart[] => [{ name: 'words', value: share * PARTIAL_SCORE, max: 1 }];

/** Reads ranks as the digits of one number from 0 to 1, so that each decides only where those before it tie. */
export function partsFromRanks(ranks: Rank[]): ScorePart[] {
  let unit = ranks.reduce((product, { top }) => product * (top + 1), 1);
  const highest = unit - 1;
  return ranks.map(({ name, rank, top }) => {
    unit /= top + 1;
    return { name, value: (Math.max(0, Math.min(rank, top)) * unit) / highest, max: (top * unit) / highest };
  });
}
