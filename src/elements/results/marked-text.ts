import { fieldTexts } from '../../engine/fields.js';
import { characterOf } from '../../engine/markup/entities.js';
import type { Hit, Range } from '../../engine/types.js';

/**
 * Text with the start and the end of each match written into it, so that the matches survive being joined, cut at
 * tags or decoded. These two code points are set aside by Unicode for a program's own use.
 */
export type MarkedText = string;

export const START = '\ufdd0';
export const END = '\ufdd1';
const SIGNS = /[\ufdd0\ufdd1]/g;

export const unmarked = (text: MarkedText): string => text.replace(SIGNS, '');

/** With a character in place of each entity. */
export const decoded = (text: MarkedText): MarkedText =>
  text.replace(/&(#?\w{1,10});/g, (whole, name) => characterOf(name) ?? whole);

/** Each of a field's values. */
export function markedTexts(hit: Hit, field: string): MarkedText[] {
  return fieldTexts(hit.item, field).map((text) => {
    const { ranges = [] } = hit.matches.find((match) => match.field === field && match.text === text) ?? {};
    const pieces = ranges.map(
      ([start, end], at) => `${text.slice(ranges[at - 1]?.[1] ?? 0, start)}${START}${text.slice(start, end)}${END}`,
    );
    return pieces.join('') + text.slice(ranges.at(-1)?.[1] ?? 0);
  });
}

export function rangesOf(text: MarkedText): Range[] {
  return [...text.matchAll(/\ufdd0[^\ufdd1]*/g)].map(({ 0: found, index }) => {
    const start = unmarked(text.slice(0, index)).length;
    return [start, start + unmarked(found).length];
  });
}
