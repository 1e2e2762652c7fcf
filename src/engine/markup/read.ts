import type { Range } from '../types.js';
import { characterOf } from './entities.js';

/** A value's text without its markup. */
export interface ReadMarkup {
  text: string;
  /** Turns ranges of `text` into ranges of the value. None of them holds a tag. */
  rangesInValue(ranges: Range[]): Range[];
}

/** These part no words. */
const INLINE =
  'a abbr b bdi bdo big cite code del dfn em font i ins kbd mark q s samp small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  );
/** These have no closing tag, or may go without. */
const UNCLOSED = 'p li br hr img input source meta link tr td th dt dd option col wbr'.split(' ');
/** No part may run past the next `<` but by a quoted value, so that a text of stray brackets is read in linear time. */
const TOKEN = /<!--|<(\/?)([a-z][\w:-]*)(?:[\s/](?:="[^"]*"|='[^']*'|[^<>])*?)?>|&(#?\w{1,10});/gi;
const CLOSING_TAG = /<\/([a-z][\w:-]*)\s*>/gi;

/** A tag counts only if it is closed somewhere or never needs to be, so `List<String>` and `a < b` stay as typed. */
export function readMarkup(value: string): ReadMarkup {
  const closed = new Set(Array.from(value.matchAll(CLOSING_TAG), ([, name]) => name.toLowerCase()));
  /** Runs of the text: where each starts in it, and where in the value it starts and ends. */
  const runs: [at: number, start: number, end: number, isVerbatim: boolean][] = [];
  let text = '';
  let from = 0;
  const take = (start: number, end: number, replacement?: string): void => {
    runs.push([text.length, start, end, replacement === undefined]);
    text += replacement ?? value.slice(start, end);
  };
  const tokens = new RegExp(TOKEN);
  for (let token; (token = tokens.exec(value));) {
    const [whole, slash, tag, reference] = token;
    const name = tag?.toLowerCase();
    const character = reference && characterOf(reference);
    if (reference ? !character : name && !closed.has(name) && !UNCLOSED.includes(name)) continue;
    take(from, token.index);
    const hidesUntil =
      whole === '<!--' ? /-->/g : !slash && /^(script|style)$/.test(name) && new RegExp(`</${name}\\s*>`, 'gi');
    if (hidesUntil) {
      hidesUntil.lastIndex = tokens.lastIndex;
      tokens.lastIndex = hidesUntil.test(value) ? hidesUntil.lastIndex : value.length;
    }
    from = tokens.lastIndex;
    if (character) take(token.index, from, character);
    else if (name && !INLINE.includes(name)) take(from, from, ' ');
  }
  take(from, value.length);

  const rangesInValue = (ranges: Range[]): Range[] =>
    ranges.flatMap(([first, last]) =>
      runs.flatMap(([at, start, end, isVerbatim], run): Range[] => {
        const next = runs[run + 1]?.[0] ?? text.length;
        if (last <= at || first >= next || start === end) return [];
        return [isVerbatim ? [start + Math.max(first - at, 0), start + Math.min(last, next) - at] : [start, end]];
      }),
    );
  return { text, rangesInValue };
}

export const plainText = (html: string): string => readMarkup(html).text.replace(/\s+/g, ' ').trim();
