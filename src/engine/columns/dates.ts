import { fold } from '../text.js';
import { ENGLISH_MONTHS, placeAmong, type Months } from './calendar.js';
import { secondsOf, TIME } from './clock.js';
import { localesOf } from './locale.js';
import {
  countOf,
  isMajority,
  LONGEST_VALUE,
  mayBeValues,
  probeOf,
  type Hints,
  type Reader,
  type Span,
} from './reader.js';

const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
/** A year of two digits is at most this far ahead. */
const YEARS_AHEAD = 20;

const YEAR_FIRST = /^(?:\S+ )??(\d{4})(?:[-/年년]|\.(?= ?\d\d?\.)) ?(\d\d?)(?:[-/.月월] ?(\d\d?)?)?(?![-/.]?\d)/;
const YEAR_LAST =
  /^(?:[^\d ]+ )?(?:(\d\d?)([-/.]) ?(?=\d\d?\2))?(\d\d?)(?:(?<=[-/.] ?\d+)[-/.] ?|\/(?=\d{4}))(\d{4}|\d\d)(?![-/.]?\d)/;
const ZONE = /^ ?(?:z\b|(gmt|utc)?([+-])(\d\d?):?(\d\d)?|gmt|utc)/;
const WORD = /[^ -@[-`{-~–—،]+/g;

/** The rarer ways to write a date. */
export interface RareDates {
  /** Those of another language than English. */
  months?: Months;
  readDays?(text: string, notation: Notation): Span | undefined;
  /** For a column whose numbers are dates. */
  readNumber?(number: number): Span | undefined;
}

export interface Notation extends RareDates {
  isDayFirst?: boolean;
  /** As in a column of birthdays. */
  isPast?: boolean;
}

type Parts = [year?: string, month?: number, day?: string];

export function partsOf(text: string, { months = [], isDayFirst }: Notation): Parts {
  let found;
  if ((found = YEAR_FIRST.exec(text))) return [found[1], +found[2], found[3]];
  if ((found = YEAR_LAST.exec(text))) {
    const [, first, mark, second, year] = found;
    return !first || +first > 12 || (+second < 13 && (isDayFirst ?? mark !== '/'))
      ? [year, +second, first]
      : [year, +first, second];
  }
  const words = fold(text).match(WORD) ?? [];
  // The last, since Spanish writes Tuesday as it does March.
  const month = words.map((word) => placeAmong(months, word) || placeAmong(ENGLISH_MONTHS, word)).findLast(Boolean);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const year = numbers.find((digits) => digits.length === 4 || /^\D+[-']\d\d$/.test(text));
  const [day, shortYear] = numbers.filter((digits) => digits !== year);
  // With only a day or a year, there is room for a weekday at most: "May Fair tickets 2026" is a title.
  const isTitle = !(day && (year ?? shortYear)) && countOf(words, (word) => word[2]) > (day ? 2 : 1);
  return [year ?? shortYear, isTitle ? undefined : month, day];
}

/** A date with no year is in this one. */
export function spanOf([year, month, day]: Parts, { isPast }: Notation): Span | undefined {
  const now = new Date().getFullYear();
  let full = +(year ?? now);
  if (year?.length === 2) full += full + 2000 > now + (isPast ? 0 : YEARS_AHEAD) ? 1900 : 2000;
  if (!month || month > 12 || full < 1000 || full > 2999) return undefined;
  const start = Date.UTC(full, month - 1, +(day ?? 1));
  if (!day) return year ? [start, Date.UTC(full, month) - 1] : undefined;
  return new Date(start).getUTCDate() === +day ? [start] : undefined;
}

/**
 * With no zone a date is read as UTC, so that a page, a server and a hosted index agree wherever each runs.
 * `Date.parse` would read it as local, and differs by browser.
 */
export function readDate(
  given: string,
  notation: Notation = {},
): { span: Span; hasTime: boolean; isZoned: boolean } | undefined {
  if (given.length > LONGEST_VALUE || !/\d/.test(given)) return undefined;
  const text = given.toLowerCase();
  const time = TIME.exec(text);
  const after = time ? text.slice(time.index + time[0].length) : '';
  const date = time?.index ? text.slice(0, time.index) : after || text;
  const span = notation.readDays?.(date, notation) ?? spanOf(partsOf(date, notation), notation);
  if (!span) return undefined;

  const [zone, named, sign, hours = 0, minutes = 0] = ZONE.exec(after) ?? [];
  // "10:00-12:00" is two times, and no zone.
  const isZoned = !!zone && (sign !== '-' || !!(named ?? time![3]) || date.endsWith('t'));
  const offset = isZoned ? (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) : 0;
  if (time) span[0] += Math.round(secondsOf(time) * 1000) - offset * MINUTE;
  return { span, hasTime: !!time, isZoned };
}

export const readYear = (year: number): Span | undefined =>
  year >= 1000 && year < 3000 ? [Date.UTC(year, 0), Date.UTC(year + 1, 0) - 1] : undefined;

const writesDayFirst = (language = 'en'): boolean =>
  language !== 'en' &&
  new Intl.DateTimeFormat(localesOf(language), { day: 'numeric', month: 'numeric' }).formatToParts()[0].type === 'day';

/** `03/04/2026` alone is ambiguous, so the other values of its column decide, and failing them the language. */
function orderOf(texts: string[], { language, choice }: Hints): [isDayFirst?: boolean, guess?: Reader['guess']] {
  if (choice?.endsWith('-first')) return [choice === 'day-first'];
  const dates = texts.map((text) => YEAR_LAST.exec(text) ?? []).filter((found) => found[1]);
  const lead = countOf(dates, (found) => +found[1] > 12) - countOf(dates, (found) => +found[3] > 12);
  const doubtful = dates.find((found) => +found[1] < 13 && +found[3] < 13 && +found[1] !== +found[3]);
  if (lead || !doubtful) return lead ? [lead > 0] : [];
  const example = doubtful[0]!;
  return doubtful[2] !== '/' || writesDayFirst(language)
    ? [true, { taken: 'day-first', other: 'month-first', example }]
    : [false, { taken: 'month-first', other: 'day-first', example }];
}

/** How to read a column's dates, if that is what it holds. */
export function dateReader(texts: string[], hints: Hints, rare: RareDates = {}): Reader | undefined {
  const { words, choice = '' } = hints;
  const probe = probeOf(texts);
  const isChosen = /date|first/.test(choice);
  if (!isChosen && !mayBeValues(probe)) return undefined;
  const notation: Notation = { ...rare, isPast: /birth|born|dob|gebur|naiss/.test(words) };
  const dates = probe.flatMap((text) => readDate(text, notation) ?? []);
  const { readNumber = readYear } = rare;
  const numbers = probe.map(Number).filter(readNumber);
  // Years alone are amounts.
  const count = rare.readNumber || dates[0] ? dates.length + numbers.length : 0;
  if (!isChosen && (!isMajority(count, probe) || /version/.test(words))) return undefined;

  const [isDayFirst, guess] = orderOf(texts, hints);
  notation.isDayFirst = isDayFirst;
  function read(text: string, isBound?: boolean): Span | undefined {
    if (+text) return readNumber(+text);
    const { span, hasTime } = readDate(text, notation) ?? {};
    // A range that ends on a day includes all of it.
    return span && isBound && !hasTime ? [span[0], span[1] ?? span[0] + DAY - 1] : span;
  }
  const isZoned = dates.some((date) => date.isZoned) || numbers[0] >= 1e8;
  return { kind: 'date', isOrdered: true, read, guess, isZoned };
}
