import { fold } from '../text.js';
import { calendarOf, ENGLISH, placeAmong } from './calendar.js';
import { collatorOf } from './locale.js';
import { countOf, isMajority, type Reader, type Span } from './reader.js';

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

/** How to order sizes, weekdays or months, if the values are such. */
export function scaleReader(texts: string[], language = 'en'): Reader | undefined {
  if (texts.length < 2 || texts.length > 60) return undefined;
  const sizes = countOf(texts, readSize);
  if (sizes > 1 && isMajority(sizes, texts)) return { kind: 'size', read: readSize, isOrdered: true };
  if (texts.length > 24 || texts.some((text) => /[ \d]/.test(text))) return undefined;
  for (const { weekdays, months } of /^en\b/.test(language) ? [ENGLISH] : [calendarOf(language), ENGLISH]) {
    for (const names of [weekdays, months]) {
      const placeOf = (text: string): number => placeAmong(names, fold(text).replace('.', ''));
      if (texts.every(placeOf)) return { kind: 'label', read: (text) => (placeOf(text) ? [placeOf(text)] : undefined), isOrdered: true };
    }
  }
  return undefined;
}

/** Values in the order in which a person looks for them: sizes and weekdays in theirs, and all else by the alphabet. */
export function inReadingOrder(values: string[], language?: string): string[] {
  const scale = scaleReader(values, language);
  const placeOf = (value: string): number => scale?.read(value)?.[0] ?? Infinity;
  return [...values].sort((a, b) => placeOf(a) - placeOf(b) || collatorOf(language).compare(a, b));
}
