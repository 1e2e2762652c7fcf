import { ENGLISH_MONTHS, namesOf, placeAmong } from './calendar.js';
import { collatorOf } from './locale.js';
import { countOf, isMajority, type Reader, type Span } from './reader.js';

const MOST_SIZES = 60;
const WEEKDAYS = namesOf('monday tuesday wednesday thursday friday saturday sunday');

/** M is 0, XL 2 and XS -2. */
function rankOf(size: string): number {
  const [, count, extras, letter] = /^(\d)?(x*)(s|m|l)(?:mall|m|edium|ed|arge|g)?$/.exec(size) ?? [];
  const steps = 1 + (count && extras ? +count : extras?.length);
  return letter === 'm' ? 0 : letter === 's' ? -steps : steps;
}

/** A clothing size, or a pair such as "S/M", as a number. */
export function readSize(text: string): Span | undefined {
  const sizes = text
    .toLowerCase()
    .replace(/^size | ?\(.*/g, '')
    .replace(/(extra|x)[ -]?/g, 'x')
    .replace(/^(\d)x$/, '$1xl');
  const [low, high] = sizes.split(/ ?[/–-] ?/).map(rankOf);
  return Number.isNaN(low) ? undefined : high > low ? [low, high] : [low];
}

/** How to order sizes, or English weekdays or months, if the values are such. */
export function scaleReader(texts: string[]): Reader | undefined {
  const sizes = texts.length > MOST_SIZES ? 0 : countOf(texts, readSize);
  if (sizes > 1 && isMajority(sizes, texts)) return { kind: 'size', isOrdered: true, read: readSize };
  const placeIn = (names: string[][], text: string): number => placeAmong(names, text.toLowerCase().replace('.', ''));
  const names = [WEEKDAYS, ENGLISH_MONTHS].find((scale) => texts[1] && texts.every((text) => placeIn(scale, text)));
  return (
    names && {
      kind: 'label',
      isOrdered: true,
      read: (text) => (placeIn(names, text) ? [placeIn(names, text)] : undefined),
    }
  );
}

/** Values in the order in which a person looks for them: sizes and weekdays in theirs, and all else by the alphabet. */
export function inReadingOrder(values: string[], language?: string): string[] {
  const scale = scaleReader(values);
  const placeOf = (value: string): number => scale?.read(value)?.[0] ?? Infinity;
  return [...values].sort((a, b) => placeOf(a) - placeOf(b) || collatorOf(language).compare(a, b));
}
