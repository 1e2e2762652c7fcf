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

/** Manuals put one of these after a heading, as a link to it. */
const HEADING_SIGNS = ['¶', '#'];

const context = (found: RegExpExecArray | null): string => (found![0].length < LONGEST_CONTEXT ? found![0].trim() : '');
const wordBefore = (text: string, at: number): string =>
  context(BEFORE.exec(text.slice(Math.max(at - LONGEST_CONTEXT, 0), at)));
const wordAfter = (text: string, at: number): string => context(AFTER.exec(text.slice(at, at + LONGEST_CONTEXT)));

const directive = (before: string, marked: string, after: string): string =>
  `text=${before && `${encode(before)}-,`}${encode(marked)}${after && `,-${encode(after)}`}`;

/**
 * What follows `:~:` in a link that opens a page with these matches marked. A word on each side tells the place from
 * others. More might reach into the next paragraph, where a browser would not look.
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
    .map(([start, end]) => directive(wordBefore(text, start), text.slice(start, end), wordAfter(text, end)))
    .join('&');
}

/** The whole heading. What follows it tells it from its line in a table of contents. */
export function headingFragment(heading: string, body: string): string {
  const endings = [wordAfter(body, 0), ...HEADING_SIGNS].filter(Boolean);
  return endings.map((after) => directive('', heading, after)).join('&');
}
