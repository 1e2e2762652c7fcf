import { currencyIn, readAmount, type Amount } from '../columns/amounts.js';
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
const PIECE = /["“][^"”]*["”]?|[<>]=?|(?:(?![-–]\S?\d)[^\s<>])+|\S/g;

/** Folded words, with one space before and after each. Currency signs stay. */
export const spaced = (text: string): string => ` ${fold(text)} `.replace(/[\s!-#%-/:-@[-`{-~–—¿¡]+/g, ' ');

/** Equal for "Gluten-free", "gluten free" and "glutenfree". */
export const squashed = (text: string): string => spaced(text).replaceAll(' ', '');

export function tokensOf(query: string, language?: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: text, index: start } of query.matchAll(PIECE)) {
    const end = start + text.length;
    const last = tokens.at(-1);
    const read = (from: number): Amount | undefined => {
      const amount = readAmount(plainly(query.slice(from, end).replace(/[?!,.]$/, '')), { language });
      return amount?.prefix || /["“]/.test(query[from]) ? undefined : amount;
    };
    const hasDigit = /\d/.test(plainly(text));
    // "kr 200", "1 200" and "2 kg" are one amount each, but "50 in stock" has no inches.
    const mayGoOn = last && (last.amount ? !last.amount.name && (hasDigit ? /^\d{3}\b/.test(text) : text !== 'in') : hasDigit && currencyIn(last.text) === last.text);
    const joined = mayGoOn ? read(last.start) : undefined;
    if (joined && (hasDigit || joined.unit)) Object.assign(last!, { end, text: query.slice(last!.start, end), amount: joined });
    else tokens.push({ start, end, text, amount: hasDigit ? read(start) : undefined });
  }
  return tokens;
}
