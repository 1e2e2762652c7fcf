import { firstNumbersOf, type Column } from '../columns/column.js';
import type { Request } from '../matcher.js';
import { BOOST } from '../words/points.js';
import { floorOf } from '../words/parts.js';

/**
 * By position, from 0 to 1: half by how many values are smaller, which one huge value cannot flatten, and half by how
 * much larger it is than the smallest. So it suits sales, stars and dates alike.
 */
function standingsOf(column: Column): Float32Array {
  if (column.standings) return column.standings;
  const values = firstNumbersOf(column);
  const sorted = values.filter(Number.isFinite).sort();
  const smaller = new Map<number, number>();
  sorted.forEach((value, at) => smaller.has(value) || smaller.set(value, at));
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const standing = (value: number): number =>
    (smaller.get(value)! / smaller.get(most)! + Math.sqrt((value - least) / (most - least))) / 2;
  // A blank counts as the smallest value. Where there is only one value, it is the largest.
  return (column.standings = Float32Array.from(values, (value) => (value === most ? 1 : standing(value) || 0)));
}

/** Exact titles are ordered by their standings within this much of 1, and are then shown as 1. */
const TIE = 1e-9;
export const shownScore = (score: number): number => (score >= 1 - TIE ? 1 : score);

/** A share of each score has to be earned by standing. An exact title stays first, and full matches above partial ones. */
export function liftFor(column: Column): Request['lift'] {
  const standings = standingsOf(column);
  return (score, position) =>
    score - (score === 1 ? TIE : (score - floorOf(score)) * BOOST) * (1 - standings[position]);
}
