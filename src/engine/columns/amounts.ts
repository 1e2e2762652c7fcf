import { perLanguage, plainly } from './locale.js';
import { LONGEST_VALUE } from './reader.js';
import { unitOf, type Unit } from './units.js';

export type DecimalMark = '.' | ',';

/** How one column writes its amounts. */
export interface Notation {
  mark?: DecimalMark;
  language?: string;
  /** What the column measures settles whether "m" is metres, minutes or millions. */
  measures?: string;
}

export interface Amount {
  /** In the base unit of what it measures, or as written where that is unknown. */
  low: number;
  high?: number;
  /** The currency or unit, as written. */
  name: string;
  unit?: Unit;
  /** Words before the number that say nothing known, as in "Room 12". */
  prefix: string;
}

const DIGITS = /((?:\d+[ -])?\d+\/\d+(?![\d.,])|(?:(?<![^ ($€£-])[.,])?\d+(?:[.,'’]\d+| \d{3}(?!\d))*(?:e[+-]?\d+)?(?:[.,]-)?)/;
const CURRENCY =
  /[A-Z]{0,2}[$¢-¥₠-₿฿﷼]|\b(?:kr|rs|rp|rm|fr|tl|lei|euros?|dollars?|bucks|quid|yen|reais|rupees)\b|z[lł](?![a-z])|kč|руб|[円元원]|د\.إ|ر\.س|(?<![a-z])[a-z]{3}(?![a-z])/gi;
const LEAD = /^(from|starting (at|from)|up to|about|approx|around|ca|ab|dès|desde|vanaf|da|od)\b\.?/i;
const RANGE = /^(.{0,12}?) ?(?:[-–—~]|(?<= )(?:to|bis|à|a|tot) ) ?(?:\S{0,2}[$¢-¥₠-₿] ?|[A-Z]{3} )?$/;
const MONEY: Unit = { measures: 'money', size: 1 };
/** Those that are also words, such as "ALL", "TOP" and "CUP", are left out. */
const currencyCodes = perLanguage(() => Intl.supportedValuesOf('currency').filter((code) => !/ALL|TOP|CUP|GEL|PEN|MAD|BOB|SOS|AMD|MOP|BAM/.test(code)));

/** The currency's sign, code or name in a piece of text. */
export const currencyIn = (text: string): string | undefined =>
  text.match(CURRENCY)?.find((found) => !/^(?!lei|yen)[a-z]{3}$/i.test(found) || currencyCodes().includes(found.toUpperCase()));

/** The decimal mark that a number shows by itself. "1.234" shows none. */
export function markShownBy(text: string): DecimalMark | undefined {
  const [, lead, mark, last] = /([\d.,' ]*)([.,])(\d+|-)\D*$/.exec(text) ?? [];
  if (!mark) return undefined;
  if (lead.includes(mark)) return mark === '.' ? ',' : '.';
  return last.length !== 3 || !/^ ?[1-9]\d{0,2}$/.test(lead) ? (mark as DecimalMark) : undefined;
}

function numberOf(digits: string, usual: DecimalMark = '.'): number {
  const [, whole = 0, above, below] = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(digits) ?? [];
  if (below) return +whole + +above / +below;
  // "1.2.3" is a version, and "8,9,10" a list.
  if (/([.,])\d+\1\d\d?$/.test(digits)) return NaN;
  const isComma = (markShownBy(digits) ?? usual) === ',';
  return +(digits.includes('e') ? digits : digits.replace(isComma ? /[^\d,]/g : /[^\d.]/g, '').replace(',', '.'));
}

/** The unit that a piece of text starts with, and how it is written. */
function unitIn(text: string, { language, measures }: Notation): [name: string, unit?: Unit] {
  const [name] = /^(?:(?:fl|sq)\.? ?)?[^ ,/(+–—~$€£-]*/i.exec(text.replace(/^[ +-]+/, '').replace(/ ?_/, '2'))!;
  const isMillions = /^m$/i.test(name) && (measures === 'money' || (name === 'M' && measures !== 'length'));
  const meant = isMillions ? 'mn' : name === 'm' && measures === 'duration' ? 'min' : name;
  return [name, unitOf(meant, language)];
}

/** A number with its sign, its currency or unit, and the other end of its range; from text that was made plain. */
export function readAmount(text: string, notation: Notation = {}): Amount | undefined {
  if (/^-?\d+(\.\d\d?)?$/.test(text)) return { low: +text, name: '', prefix: '' };
  if (text.length > LONGEST_VALUE) return undefined;
  // Numbers stand at the odd places. The 2 of square metres is none.
  const pieces = text.replace(/(?<=\d ?(?:m|ft))2\b/g, '_').split(DIGITS);
  const currencyAt = (at: number): string | undefined =>
    currencyIn(/\S*\s?-?$/.exec(pieces[at - 1])![0]) ??
    currencyIn(/^\s?\S*( \S+)?/.exec(pieces[at + 2] ? pieces[at + 1].replace(/\S+ ?$/, '') : pieces[at + 1])![0]);
  // A price may have any words around it: "2 for $5", "Was $9, now $7".
  const priced = pieces.findIndex((_, at) => at % 2 && currencyAt(at) && !/\b(was|rrp)\b/i.test(pieces[at - 1]));
  const currency = priced > 0 ? currencyAt(priced) : undefined;
  let at = priced < 3 ? 1 : RANGE.test(pieces[priced - 1]) ? priced - 2 : priced;
  const before = pieces[at - 1];
  // "B12" is a name.
  if (!pieces[at] || (!currency && /[a-z]-?$/i.test(before))) return undefined;

  const measures = currency ? 'money' : notation.measures;
  const term = (place: number, words = pieces[place + 1], known = measures): [number, string, Unit?] => {
    const [name, found] = unitIn(words, { ...notation, measures: known });
    const unit = known !== 'money' || /count|money/.test(`${found?.measures}`) ? found : undefined;
    // A product such as 1.1 * 1000 is not always the number that it should be.
    return [+(numberOf(pieces[place], notation.mark) * (unit?.size ?? 1)).toPrecision(14), name, unit];
  };
  const range = pieces[at + 2] && !/^0\d/.test(pieces[at + 2]) && RANGE.exec(pieces[at + 1]);
  const [first, name, unit] = term(at, range ? range[1].trim() || pieces[at + 3] : undefined);
  let low = /(^|[ $€£])[-−] ?\S{0,3}$|^\(/.test(before) && !/\w - /.test(before) ? -first : first;
  let high = range ? term((at += 2))[0] : !currency && /^ ?\+/.test(pieces[at + 1]) ? Infinity : undefined;
  if (high! < low) [low, high] = [currency ? low : NaN, undefined];
  // "1 hr 30 min", "5' 10"", "1h30".
  for (; unit && !range && !currency && pieces[at + 2] && !/[(/]| x /.test(pieces[at + 1]); at += 2) {
    const [more, , next] = term(at + 2, pieces[at + 3] || (unit.measures === 'length' ? 'in' : 'min'), unit.measures);
    low += next?.measures === unit.measures && next.size < unit.size ? more : NaN;
  }
  const hasMore = pieces[at + 2] && !currency && !/[(/]/.test(pieces[at + 1]);
  if (hasMore || Number.isNaN(low) || (!currency && pieces[at + 1] === '/')) return undefined;
  const prefix = currency ? '' : before.replace(LEAD, '').replace(/[ -@~−≈]/g, '');
  return { low, high, name: currency ?? name, unit: currency ? MONEY : unit, prefix };
}

/** A lone number or price, as spreadsheets write it; else `NaN`. */
export function amountOf(text: string, mark?: DecimalMark): number {
  const amount = readAmount(plainly(text), { mark });
  return amount && !amount.prefix ? amount.low : NaN;
}

/** Whether a text is a number with no currency, unit or word. */
export const isBareNumber = (text: string): boolean =>
  /^-?[\d.,'’ ]+$/.test(plainly(text)) && !Number.isNaN(amountOf(text));
