import { plainly } from './locale.js';
import { LONGEST_VALUE } from './reader.js';

export type DecimalMark = '.' | ',';

export interface Unit {
  /** What it measures, such as `mass`. */
  measures: string;
  size: number;
}

/** How one column writes its amounts. */
export interface Notation {
  mark?: DecimalMark;
  /** What the word after a number makes of it. */
  unitOf?(name: string): Unit | undefined;
}

export interface Amount {
  /** Multiplied by its unit's size. */
  low: number;
  high?: number;
  currency?: string;
  /** The word after the number, and what that is known to mean. */
  name: string;
  unit?: Unit;
  /** Words before the number that say nothing known, as in "Room 12". */
  prefix: string;
}

/** Most cells are so, and are spared the rest. */
const PLAIN = /^([$€£])?(-?\d+(?:\.\d\d?)?)$/;
const DIGITS =
  /((?:\d+[ -])?\d+\/\d+(?![\d.,])|(?:(?<![^ ($€£-])[.,])?\d+(?:[.,]\d+|[ '’]\d{3}(?!\d))*(?:e[+-]?\d+)?(?:[.,]-)?)/;
const CURRENCY =
  /[A-Z]{0,2}[$£-¥₠-₿฿﷼]|(?<![a-z])(?:kr|r[spm]|fr|tl|zl|kč|lei|lira|euros?|dollars?|bucks|quid|yen|[a-z]{3})(?![a-z])|zł|руб|ريال|درهم|[円元원]|د\.إ|ر\.س/gi;
/** These codes are more often words. */
const NO_CURRENCY = /ALL|TOP|CUP|GEL|PEN|MAD|BOB|SOS|AMD|MOP/;
const LEAD = /^(from|starting (at|from)|up to|about|approx|around|ca|ab|dès|desde|vanaf|da|od)\b/i;
const RANGE = /^(.{0,12}?) ?(?:[-–—~]|(?<= )(?:to|bis|à|a|tot) ) ?(?:\S{0,2}[$£-¥₠-₿] ?|[A-Z]{3} )?$/;
const MULTIPLIERS: [RegExp, size: number][] = [
  [/^(k|thousand|tsd|tys|тыс)\.?$/i, 1e3],
  [/^万$/, 1e4],
  [/^lakhs?$/i, 1e5],
  [/^(mn?|mio|mln|millions?|млн)\.?$/i, 1e6],
  [/^(cr|crores?)$/i, 1e7],
  [/^億$/, 1e8],
  [/^(bn?|billion|mrd)\.?$/i, 1e9],
];

let currencyCodes: string[] | undefined;
const isCode = (word: string): boolean =>
  (currencyCodes ??= Intl.supportedValuesOf('currency')).includes(word) && !NO_CURRENCY.test(word);

/** The currency's sign, code or name in a piece of text. */
export const currencyIn = (text: string): string | undefined =>
  text.match(CURRENCY)?.find((found) => !/^(?!lei|yen)[a-z]{3}$/i.test(found) || isCode(found.toUpperCase()));

/** K, M and their like. */
export function multiplierOf(name: string): Unit | undefined {
  const size = MULTIPLIERS.find(([pattern]) => pattern.test(name))?.[1];
  return size ? { measures: 'count', size } : undefined;
}

/** The decimal mark that a number shows by itself. "1.234" shows none. */
export function markShownBy(text: string): DecimalMark | undefined {
  const [, lead, mark, last] = /([\d.,' ]*)([.,])(\d+(?:e0)?|-)\D*$/.exec(text) ?? [];
  if (!mark) return undefined;
  if (lead.includes(mark)) return mark === '.' ? ',' : '.';
  return last.length !== 3 || !/^ ?[1-9]\d{0,2}$/.test(lead) ? (mark as DecimalMark) : undefined;
}

function numberOf(digits: string, usual?: DecimalMark): number {
  const [, whole = 0, above, below] = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(digits) ?? [];
  if (below) return +whole + +above / +below;
  // "1.2.3" is a version, and "8,9,10" a list.
  if (/([.,])\d+\1\d\d?$/.test(digits)) return NaN;
  const isComma = (markShownBy(digits) ?? usual) === ',';
  return +(digits.includes('e') ? digits : digits.replace(isComma ? /[^\d,]/g : /[^\d.]/g, '').replace(',', '.'));
}

/** A product such as 1.1 * 1000 is not always the number that it should be. */
export const rounded = (number: number): number => (Number.isInteger(number) ? number : +number.toPrecision(13));

/** A number with its sign, its currency or unit, and the other end of its range; from text that was made plain. */
export function readAmount(text: string, { mark, unitOf = multiplierOf }: Notation = {}): Amount | undefined {
  const plain = PLAIN.exec(text);
  if (plain) return { low: +plain[2], currency: plain[1], name: '', prefix: '' };
  // Numbers stand at the odd places.
  const pieces = text.length > LONGEST_VALUE ? [] : text.replace(/e(?=[+-]\d+$)/i, 'e').split(DIGITS);
  const currencyAt = (at: number): string | undefined =>
    currencyIn(/\S*\s?$/.exec(pieces[at - 1])![0]) ??
    currencyIn(/^\s?\S*( \S+)?/.exec(pieces[at + 2] ? pieces[at + 1].replace(/\S+ ?$/, '') : pieces[at + 1])![0]);
  // A price may have any words around it: "2 for $5", "Was $9, now $7".
  const priced = pieces.findIndex((_, at) => at % 2 && currencyAt(at) && !/\b(was|rrp)\b/i.test(pieces[at - 1]));
  const currency = priced > 0 ? currencyAt(priced) : undefined;
  let at = priced < 3 ? 1 : RANGE.test(pieces[priced - 1]) ? priced - 2 : priced;
  const before = pieces[at - 1];
  // "B12" is a name, and "#DIV/0!" an error.
  if (!pieces[at] || (!currency && /[a-z][-/]?$/i.test(before))) return undefined;

  function termAt(place: number, words = pieces[place + 1]): [number, name: string, unit?: Unit] {
    const [, name] = /^[ +-]*([^ ,/(+–—~-]*)/.exec(words.replace(currency ?? '', ''))!;
    const unit = name ? unitOf(name) : undefined;
    return [rounded(numberOf(pieces[place], mark) * (unit?.size ?? 1)), name, unit];
  }
  const range = /^(?!0\d)./.test(pieces[at + 2] ?? '') && RANGE.exec(pieces[at + 1]);
  const [first, name, unit] = termAt(at, range ? range[1] || pieces[at + 3] : undefined);
  const low = /^(\S{0,3} ?)?[-−(]\S{0,3} ?$/.test(before) || /^[\d.,]+(?<![.,])-$/.test(text) ? -first : first;
  const high = range ? termAt((at += 2))[0] : !currency && /^ ?\+/.test(pieces[at + 1]) ? Infinity : undefined;
  // Another number may follow in brackets, as in "1 kg (2.2 lb)".
  const hasMore = high! < low || (pieces[at + 2] && !/\(|.\//.test(pieces[at + 1]));
  if (Number.isNaN(low) || (hasMore && !currency)) return undefined;
  const prefix = currency ? '' : before.replace(LEAD, '').replace(/[ -@~−≈]/g, '');
  return { low, high: high! > low ? high : undefined, currency, name, unit, prefix };
}

/** A lone number or price, as spreadsheets write it; else `NaN`. */
export function amountOf(text: string, mark?: DecimalMark): number {
  const amount = readAmount(plainly(text), { mark });
  return amount && !amount.prefix ? amount.low : NaN;
}

/** Whether a text is a number with no currency, unit or word. */
export const isBareNumber = (text: string): boolean =>
  /^-?[\d.,'’ ]+$/.test(plainly(text)) && !Number.isNaN(amountOf(text));
