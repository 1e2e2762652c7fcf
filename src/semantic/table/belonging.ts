import { addTo, similarity, toUnitLength } from '../vectors.js';
import { DIMENSIONS } from './format.js';
import type { Table } from './table.js';

/** Fewer known words say too little of a subject. */
const FEWEST_NEIGHBOURS = 8;
/** A word's cosine with an unrelated subject is about 0, give or take this. */
const CHANCE = 1 / Math.sqrt(DIMENSIONS);

/**
 * Whether a term is of the subject that some words speak of: "saloon" is not, beside "towel" and "chrome". There is no
 * answer where the table knows too little of either.
 */
export function belongsAmong(table: Table, term: string, neighbours: string[]): boolean | undefined {
  const known = neighbours.map((word) => table.wordOf(word)).filter(({ isKnown }) => isKnown);
  if (known.length < FEWEST_NEIGHBOURS || !term.split(/[ -]/).every((word) => table.wordOf(word).isKnown))
    return undefined;
  const subject = new Float32Array(DIMENSIONS);
  for (const { direction, weight } of known) addTo(subject, direction, weight);
  const likeness = similarity(toUnitLength(table.addText(new Float32Array(DIMENSIONS), term)), toUnitLength(subject));
  return likeness > 2 * CHANCE;
}
