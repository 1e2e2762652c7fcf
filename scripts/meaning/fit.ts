import type { Piece } from '../../src/semantic/table/table.js';
import { addTo, similarity, toUnitLength, type Vector } from '../../src/semantic/vectors.js';
import { seeded, shuffled } from './random.js';

/** A text as positions in the vocabulary, and the model's vector for it. */
export interface Lesson {
  pieces: number[];
  target: Vector;
}

const ROUNDS = 2;
/** How far one text turns a piece and changes its weight. More forgets what the model says of the word alone. */
const RATE = 0.5;
/** Before fitting, the word of this rank weighs half of what a rare one does. */
const HALF_WEIGHT_RANK = 150;
/** A piece that has been met this often begins to learn more slowly, so that common words settle. */
const SETTLING = 10;

/** Takes away what all the vectors share, which tells no text from another. */
export function centred(vectors: Vector[]): Vector[] {
  const mean = new Float32Array(vectors[0].length);
  for (const vector of vectors) vector.forEach((value, at) => (mean[at] += value / vectors.length));
  return vectors.map((vector) => toUnitLength(vector.map((value, at) => value - mean[at])));
}

function sumOf(pieces: number[], table: Piece[]): Vector {
  const sum = new Float32Array(table[0].direction.length);
  for (const piece of pieces) addTo(sum, table[piece].direction, table[piece].weight);
  return sum;
}

/** The way to move `sum` so that its cosine with the target grows. */
function slopeOf(sum: Vector, target: Vector): Vector {
  const length = Math.sqrt(similarity(sum, sum));
  const cosine = similarity(sum, target) / length;
  for (let at = 0; at < sum.length; at++) sum[at] = (target[at] - (cosine * sum[at]) / length) / length;
  return sum;
}

function nudge(piece: Piece, slope: Vector, rate: number): void {
  const { weight, direction } = piece;
  piece.weight *= Math.exp(rate * weight * similarity(slope, direction));
  toUnitLength(addTo(direction, slope, rate * weight));
}

/**
 * Starts from each word's own vector, commonest first, and climbs until the sum of a text's pieces points where the
 * model's vector for that text does.
 */
export function fitTable(alone: Vector[], lessons: Lesson[]): Piece[] {
  const table = centred(alone).map((direction, rank) => ({
    direction,
    weight: (rank + 20) / (rank + 20 + HALF_WEIGHT_RANK),
  }));
  const met = new Uint32Array(table.length);
  const random = seeded(2);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { pieces, target } of shuffled(lessons, random)) {
      const slope = slopeOf(sumOf(pieces, table), target);
      for (const piece of pieces) nudge(table[piece], slope, RATE / Math.sqrt(1 + met[piece]++ / SETTLING));
    }
  }
  return table;
}
