/** A list of whole numbers. Most indexes are small enough for 16 bits, which halves their memory. */
export type Numbers = Uint16Array | Uint32Array;

/** A list for numbers up to `most`: of zeros, or a copy. */
export const numbersUpTo = (most: number, content: number | ArrayLike<number>): Numbers =>
  new (most > 0xffff ? Uint32Array : Uint16Array)(content as number);

/** Turns counts into the ends of consecutive lists, or into their starts if stored one place late. Returns the total. */
export function accumulate(counts: Numbers): number {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
  return counts[counts.length - 1];
}
