import { fieldTexts } from '../../engine/fields.js';
import { mergeRanges } from '../../engine/text.js';
import type { Match, Range } from '../../engine/types.js';

/** The engines put these private-use characters around what matched. Unlike tags or byte offsets, they all agree. */
export const MARK_START = '\uE000';
export const MARK_END = '\uE001';

/** Our marks, what an engine cannot store, and punctuation beyond ASCII, at which Typesense does not split words. */
const BLANKED = /[\uE000\uE001\p{Cc}\p{Cs}]|(?![!-~’])[\p{P}\p{Z}]/gu;

/** The text as it is indexed. Every offset stays as it was. */
export function indexable(text: string): string {
  return text.replace(BLANKED, (character) => ' '.repeat(character.length));
}

function readMarks(marked: string): { text: string; ranges: Range[] } {
  const ranges: Range[] = [];
  let text = '';
  marked.split(/[\uE000\uE001]/).forEach((piece, place) => {
    if (place % 2 && piece) ranges.push([text.length, text.length + piece.length]);
    text += piece;
  });
  return { text, ranges };
}

/** Lays an engine's marked texts over the record's own. One that fits none of them is left out. */
export function readHighlights(record: unknown, field: string, markedTexts: string[]): Match[] {
  const texts = fieldTexts(record, field);
  const rangesByText = new Map<string, Range[]>();
  for (const marked of markedTexts) {
    // An engine may trim the text that it returns.
    const { text: plain, ranges } = readMarks(marked.trim());
    const text = ranges.length ? texts.find((own) => indexable(own).trim() === plain) : undefined;
    if (text === undefined) continue;
    const shift = indexable(text).indexOf(plain);
    const withAccents = (end: number): number => end + /^\p{M}*/u.exec(text.slice(end))![0].length;
    const shifted = ranges.map(([start, end]): Range => [start + shift, withAccents(end + shift)]);
    rangesByText.set(text, [...(rangesByText.get(text) ?? []), ...shifted]);
  }
  return [...rangesByText].map(([text, ranges]) => ({ field, text, ranges: mergeRanges(ranges) }));
}
