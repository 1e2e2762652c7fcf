import { toUnitLength, type Vector } from '../vectors.js';

/**
 * A table as scripts/meaning/ writes it. Each piece's direction is told from that of a piece much like it, its parent,
 * which halves what is left to store. Of what is left, only the sign in each dimension is kept, and for common pieces
 * a second bit as well.
 */
export interface PackedTable {
  version: number;
  /** Each piece as a digit, for the letters that it shares with the one before, and its other letters. */
  pieces: string;
  /** How many of the first pieces have the second bit. */
  common: number;
  /** Base64. For each piece its head, and then one or two planes of signs. */
  rows: string;
}

export const DIMENSIONS = 128;
export const PLANE_BYTES = DIMENSIONS / 8;
/** The parent's position, the likeness to it and the piece's weight. */
export const HEAD_BYTES = 3;
export const LIKENESS_STEPS = 16;
export const WEIGHT_STEPS = 64;

/** Weights run from 1/64 to nearly 4, in equal ratios. */
export const weightAt = (step: number): number => 2 ** (step / 8 - 6);

/**
 * By the number of planes, what a sign in each is worth. These are the levels that lose least of a normal variable of
 * variance 1 (Lloyd and Max).
 */
export const LEVELS = [[], [0.8], [0.98, 0.53]];

/** The size of a direction's remainder in one dimension, once `likeness` times its parent is taken away. */
export const spreadOf = (likeness: number): number => Math.sqrt((1 - likeness * likeness) / DIMENSIONS);

const VECTORS_IN_A_BLOCK = 256;
let block = new Float32Array();
let used = 0;

/** Zeros. Vectors are cut from larger blocks, since allocating each alone would cost more than filling it. */
export function newVector(): Vector {
  if (used === block.length) [block, used] = [new Float32Array(VECTORS_IN_A_BLOCK * DIMENSIONS), 0];
  return block.subarray(used, (used += DIMENSIONS));
}

const NO_PARENT = new Float32Array(DIMENSIONS);

/** `signs` are the bytes of a piece's planes. */
export function directionOf(signs: ArrayLike<number>, likeness = 0, parent: Vector = NO_PARENT): Vector {
  const direction = newVector();
  const [coarse, fine = 0] = LEVELS[signs.length / PLANE_BYTES];
  const spread = spreadOf(likeness);
  for (let byte = 0, at = 0; byte < PLANE_BYTES; byte++) {
    const first = signs[byte];
    const second = fine && signs[PLANE_BYTES + byte];
    for (let bit = 0; bit < 8; bit++, at++) {
      const remainder = coarse * (((first >> bit) & 1) * 2 - 1) + fine * (((second >> bit) & 1) * 2 - 1);
      direction[at] = likeness * parent[at] + spread * remainder;
    }
  }
  return toUnitLength(direction);
}
