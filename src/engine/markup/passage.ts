import type { Range } from '../types.js';

/** Roughly the same for the forms of a word, such as "File" and "files", since one word of a query matches them all. */
export const stemOf = (word: string): string => word.toLowerCase().replace(/s$/, '').slice(0, 4);

/** The matches in the best stretch of this length: the first with the most different words, closest together. */
export function bestPassage(text: string, ranges: Range[], length: number): Range[] {
  let best: Range[] = [];
  let most = 0;
  ranges.forEach(([from], first) => {
    const words = new Set<string>();
    let reach = 0;
    let next = first;
    for (; next < ranges.length && (next === first || ranges[next][1] <= from + length); next++) {
      const { size } = words;
      if (words.add(stemOf(text.slice(...ranges[next]))).size > size && size) reach = ranges[next][0] - from;
    }
    const worth = words.size - reach / length;
    if (worth > most) [most, best] = [worth, ranges.slice(first, next)];
  });
  return best;
}
