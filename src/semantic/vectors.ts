import type { Embed } from './types.js';

/** Vectors have length 1, so that their dot product is their cosine similarity. */
export type Vector = Float32Array;

/** A function has no name or version, but its vector for a fixed text tells when its model has changed. */
export const FINGERPRINT_TEXT = 'A quiet walk by the river.';
/** A service may round differently from one call to the next. */
const SAME_MODEL = 0.999;

export const isSameModel = (a: Vector, b: Vector): boolean => a.length === b.length && similarity(a, b) > SAME_MODEL;

/** Four sums run side by side, since each addition to one must wait for the last. */
export function similarity(a: Vector, b: Vector): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let i = 0;
  for (const end = a.length - 3; i < end; i += 4) {
    first += a[i] * b[i];
    second += a[i + 1] * b[i + 1];
    third += a[i + 2] * b[i + 2];
    fourth += a[i + 3] * b[i + 3];
  }
  for (; i < a.length; i++) first += a[i] * b[i];
  return first + second + third + fourth;
}

/** Changes the vector in place. One of no length stays so. */
export function toUnitLength(vector: Vector): Vector {
  const scale = 1 / (Math.sqrt(similarity(vector, vector)) || 1);
  for (let i = 0; i < vector.length; i++) vector[i] *= scale;
  return vector;
}

/** Adds `times` the second vector to the first. */
export function addTo(sum: Vector, vector: Vector, times: number): Vector {
  for (let i = 0; i < sum.length; i++) sum[i] += times * vector[i];
  return sum;
}

/** `size` is how many numbers each vector must have, once that is known. */
export async function embedAll(embed: Embed, texts: string[], size?: number): Promise<Vector[]> {
  const answer = await embed(texts);
  const vectors = Array.isArray(answer) ? answer.map((values) => toUnitLength(Float32Array.from(values ?? []))) : [];
  const isSound = (vector: Vector): boolean =>
    vector.length > 0 && vector.length === (size ?? vectors[0].length) && vector.every(Number.isFinite);
  if (vectors.length === texts.length && vectors.every(isSound)) return vectors;
  throw new Error('embed(texts) must give one list of numbers for each text, all of the same length');
}
