/** A list of whole numbers. Most indexes are small enough for 16 bits, which halves their memory. */
export type Numbers = Uint16Array | Uint32Array;

/** A list for numbers up to `most`: of zeros, or a copy. */
export const numbersUpTo = (most: number, content: number | ArrayLike<number>): Numbers =>
  new (most > 0xffff ? Uint32Array : Uint16Array)(content as number);

/** Turns counts, each stored one place late, into the starts of consecutive lists. Returns the total. */
export function accumulate(starts: Numbers): number {
  for (let at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
  return starts[starts.length - 1];
}
