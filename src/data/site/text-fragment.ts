import type { Range } from '../../engine/types.js';

const MOST_MARKS = 3;
/** A longer run without a space would only lengthen the link. */
const LONGEST_CONTEXT = 60;
/** Scripts that leave no space between words. */
export const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const WORD_END = /^[\p{L}\p{M}\p{N}]*/u;
const BEFORE = /[^\s、。，！？；：]*[、。，！？；：]?\s?$/;
const AFTER = /^\s?[、。，！？；：]?[^\s、。，！？；：]*/;

/** A dash has a meaning in a text fragment. Half of a character, from a damaged file, cannot be encoded. */
const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '')).replaceAll('-', '%2D');

/**
 * What follows `:~:` in a link that opens a page with these matches marked. A browser looks for each term within one
 * paragraph, and a record does not say where those end, so no term holds a space. The neighbouring words tell the place
 * from others that have the same word.
 */
export function textFragment(text: string, ranges: Range[]): string {
  const runs: Range[] = [];
  for (const [start, matchEnd] of ranges) {
    const end = matchEnd + (UNSPACED.test(text[start]) ? 0 : WORD_END.exec(text.slice(matchEnd))![0].length);
    const last = runs.at(-1);
    if (last && start <= last[1] + 1) last[1] = end;
    else runs.push([start, end]);
  }
  return runs
    .slice(0, MOST_MARKS)
    .map(([start, end]) => {
      const context = (found: RegExpExecArray | null): string =>
        found![0].length < LONGEST_CONTEXT ? encode(found![0].trim()) : '';
      const before = context(BEFORE.exec(text.slice(Math.max(start - LONGEST_CONTEXT, 0), start)));
      const after = context(AFTER.exec(text.slice(end, end + LONGEST_CONTEXT)));
      const words = text.slice(start, end).split(' ');
      const marked = words.length > 1 ? [words[0], words.at(-1)!] : words;
      return `text=${[before && `${before}-`, ...marked.map(encode), after && `-${after}`].filter(Boolean).join(',')}`;
    })
    .join('&');
}
