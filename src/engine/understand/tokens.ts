import { currencyIn, multiplierOf, readAmount, type Amount } from '../columns/amounts.js';
import { plainly } from '../columns/locale.js';
import { fold } from '../text.js';

/** A piece of a query, as far as a space or, for an amount, the end of its unit. */
export interface Token {
  start: number;
  end: number;
  text: string;
  amount?: Amount;
}

/** Whatever is in quotes is one piece, and means only itself. */
const PIECE =
  /["“][^"”]*["”]?|[<>]=?|[≤≥]|[-–](?=\S?\d)|\S(?:(?![-–]\S?\d|[?!,.]*(?:\s|$)|(?<=\d)'[a-z]|(?<=[a-z]{3})[$€£])[^<>])*/g;

/** Folded words, with one space before and after each. Currency signs stay. */
export const spaced = (text: string): string => ` ${fold(text)} `.replace(/[\s!-#%-/:-@[-`{-~–—¿¡]+/g, ' ');

/** Equal for "Gluten-free", "gluten free" and "glutenfree". */
export const squashed = (text: string): string => spaced(text).replaceAll(' ', '');

/** "kr 200", "1 200" and "2 kg" are one token each. `isUnit` knows the data's own units. */
export function tokensOf(query: string, isUnit: (word: string) => unknown): Token[] {
  const tokens: Token[] = [];
  for (const { 0: piece, index } of query.matchAll(PIECE)) {
    const last = tokens.at(-1);
    const hasDigit = /^[^"“]*\d/.test(plainly(piece));
    const goesOn = last?.amount
      ? !last.amount.name &&
        (hasDigit
          ? /^\d{3}\b/.test(piece)
          : piece.startsWith(currencyIn(piece) ?? ' ') || multiplierOf(piece) || (piece !== 'in' && isUnit(piece)))
      : hasDigit && last && currencyIn(last.text) === last.text;
    const start = goesOn ? tokens.pop()!.start : index;
    const end = index + piece.length;
    const text = query.slice(start, end);
    const amount = hasDigit || goesOn ? readAmount(plainly(text)) : undefined;
    tokens.push({ start, end, text, amount: amount?.prefix ? undefined : amount });
  }
  return tokens;
}
