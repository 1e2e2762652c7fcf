import { fieldTexts } from '../../../engine/fields.js';
import { characterOf } from '../../../engine/markup/entities.js';
import type { Hit, Range } from '../../../engine/types.js';
import { create } from '../../dom.js';

/**
 * Text with the start and the end of each match written into it, so that the matches survive being joined, cut at
 * tags or decoded. These two code points are set aside by Unicode for a program's own use.
 */
export type MarkedText = string;

const START = '\ufdd0';
const END = '\ufdd1';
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

/** Makes nodes of one piece of a text after another. A match may begin in one piece and end in the next. */
export class MarkWriter {
  #isInMatch = false;

  nodes(text: MarkedText): (Node | string)[] {
    return text.split(/([\ufdd0\ufdd1])/).flatMap((piece) => {
      if (piece === START || piece === END) this.#isInMatch = piece === START;
      else if (piece) return this.#isInMatch ? create('mark', { part: 'mark' }, piece) : piece;
      return [];
    });
  }
}
