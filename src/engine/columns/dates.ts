import { fold } from '../text.js';
import { calendarOf, ENGLISH, OTHER_LANGUAGES, placeAmong, writesDayFirst, type Calendar } from './calendar.js';
import { RANGE_MARK, secondsOf, TIME } from './clock.js';
import { plainly } from './locale.js';
import { wording } from './names.js';
import { countOf, isMajority, LONGEST_VALUE, probeOf, type Hints, type Reader, type Span } from './reader.js';

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
/** A year of two digits is at most this far ahead. */
const YEARS_AHEAD = 20;
/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;

const YEAR_FIRST = /^\D{0,14}?(\d{4})(?:[-/年년]|\.(?= ?\d\d?\.)) ?(\d\d?)(?:[-/.月월] ?(\d\d?)?)?(?![-/.]?\d)/;
const YEAR_LAST = /^(?:[^\d ]+ )?(\d\d?)([-/.]) ?(?:(\d\d?)\2 ?(\d{4}|\d\d)|(?<=\/)((?:19|20)\d\d))(?![-/.]?\d)/;
const ZONE = /^ ?(?:z\b|(gmt|utc)?([+-])(\d\d?):?(\d\d)?|gmt|utc)/;
const WORD = /[^ -@[-`{-~–—،]+/g;
/** What stands in a date beside its month and weekday. */
const GLUE = /^(st|nd|rd|th|er?|o|a|as|de|del|of|the|at|um|le|om|on|to|from|r|г|года|t|[年月日]|午[前後])$/;
/** Numbers in a column so named may be dates. */
const DATE_NAME = wording(
  'dates?|data|day|at|on|created|updated|modified|changed|published|added|expir[ey]s?|start|end|fecha|дата',
  'datum|timestamp|日付|تاريخ',
);

interface Notation {
  calendars: Calendar[];
  isDayFirst?: boolean;
  /** As in a column of birthdays. */
  isPast?: boolean;
}

interface Parts {
  year?: string;
  month?: number;
  day?: number;
  /** It has a word or number that is no part of a date, as "2024-05-01 Board meeting" has. */
  hasMore?: boolean;
}

function partsOf(text: string, { calendars, isDayFirst }: Notation): Parts {
  const placeOf = (word: string, names: keyof Calendar): number =>
    calendars.reduce((place, calendar) => place || placeAmong(calendar[names], fold(word)), 0);
  const words = text.match(WORD) ?? [];
  const others = words.filter((word) => !GLUE.test(word) && !placeOf(word, 'weekdays'));
  let found;
  if ((found = YEAR_FIRST.exec(text)) && found[1] > '0999') {
    return { year: found[1], month: +found[2], day: found[3] ? +found[3] : undefined, hasMore: others.length > 0 };
  }
  if ((found = YEAR_LAST.exec(text))) {
    const [, first, mark, second, year, yearAlone] = found;
    if (yearAlone) return { year: yearAlone, month: +first, hasMore: others.length > 0 };
    const [day, month] = +first > 12 || (+second < 13 && (isDayFirst ?? mark !== '/')) ? [first, second] : [second, first];
    return { year, month: +month, day: +day, hasMore: others.length > 0 };
  }
  // The last, since Spanish writes Tuesday as it does March.
  const month = words.map((word) => placeOf(word, 'months')).findLast(Boolean);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const isYear = (digits: string): boolean => digits.length === 4 || (!numbers[1] && /^\D+[-']\d\d$/.test(text));
  const [day, shortYear, more] = numbers.filter((digits) => !isYear(digits));
  const year = numbers.find(isYear);
  const hasMore = others.some((word) => !placeOf(word, 'months')) || !!(year ? shortYear : more);
  return { year: year ?? shortYear, month, day: day ? +day : undefined, hasMore };
}

function spanOf({ year, month, day }: Parts, { isPast }: Notation): Span | undefined {
  const now = new Date().getFullYear();
  let full = year ? +year : now;
  if (year?.length === 2) full += full + 2000 > now + (isPast ? 0 : YEARS_AHEAD) ? 1900 : 2000;
  if (!month || month > 12 || full < 1000 || full > 2999) return undefined;
  const start = Date.UTC(full, month - 1, day ?? 1);
  if (day === undefined) return year ? [start, Date.UTC(full, month) - 1] : undefined;
  return new Date(start).getUTCDate() === day ? [start] : undefined;
}

interface ReadDate {
  span: Span;
  hasTime: boolean;
  isZoned: boolean;
  /** It has a year, and nothing that is no part of a date. */
  isPure: boolean;
}

/**
 * With no zone a date is read as UTC, so that a page, a server and a hosted index agree wherever each runs.
 * `Date.parse` would read it as local, and differs by browser.
 */
function readDate(given: string, notation: Notation): ReadDate | undefined {
  if (given.length > LONGEST_VALUE || !/\d/.test(given)) return undefined;
  const text = given.toLowerCase();
  const time = TIME.exec(text);
  const after = time ? text.slice(time.index + time[0].length) : '';
  const date = time?.index ? text.slice(0, time.index) : after || text;
  // "Jan 20-22, 2026": each end borrows what it lacks from the other.
  const [first, last] = date
    .replace(/(?<=(?:^| )\d\d?(?:st|nd|rd|th|\.)?)-(?=\d\d?(?:st|nd|rd|th|\.)?,?(?: |$)|[^\d ]+ \d)/, '–')
    .split(RANGE_MARK)
    .map((end) => partsOf(end, notation));
  const from = { ...first, year: first.year ?? last?.year, month: first.month ?? last?.month };
  if (!first.year && from.year && from.month! > last.month!) from.year = `${+from.year - 1}`;
  const span = spanOf(from, notation);
  if (!span || (first.hasMore && !(first.year && first.day))) return undefined;
  const end = last && !last.hasMore && spanOf({ ...last, year: last.year ?? from.year, month: last.month ?? from.month }, notation);
  if (end && end[0] > span[0]) span[1] = end[1] ?? end[0] + DAY - 1;

  const [zone, named, sign, hours = 0, minutes = 0] = ZONE.exec(after) ?? [];
  // "10:00-12:00" is two times, and no zone.
  const isZoned = !!zone && (sign !== '-' || !!(named ?? time![3]) || date.endsWith('t'));
  const offset = isZoned ? (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) : 0;
  if (time) span[0] += Math.round(secondsOf(time) * 1000) - offset * MINUTE;
  const hasMore = first.hasMore || last?.hasMore || (!!time?.index && /^[^(]*[a-z]{6}/.test(after));
  return { span, hasTime: !!time, isZoned, isPure: !!from.year && !hasMore };
}

/** A year, a spreadsheet's serial, 20260131, or Unix time in seconds or milliseconds. */
function readNumbered(number: number): Span | undefined {
  if (number >= 1e8) return [number < 1e11 ? number * 1000 : number];
  if (number >= 1e7) return readDate(`${number}`.replace(/(....)(..)/, '$1-$2-'), { calendars: [] })?.span;
  if (number >= 1e4) return number < 1e5 ? [Math.round((number - SERIAL_OF_1970) * DAY)] : undefined;
  return number >= 1000 && number < 3000 ? [Date.UTC(number, 0), Date.UTC(number + 1, 0) - 1] : undefined;
}

/** English, and if it leaves some of the dates unread, the language that reads most of them. */
function calendarsFor(texts: string[], { words, language }: Hints): Calendar[] {
  const named = texts.filter((text) => /[a-zÀ-ỿ]{3}|[Ѐ-๛]\./i.test(text) && /^\D*\d+(\D+\d+){0,6}\D*$/.test(text));
  const score = (calendars: Calendar[]): number => countOf(named, (text) => readDate(text, { calendars })?.isPure);
  let best = [ENGLISH];
  if (!isMajority(named.length, texts)) return best;
  let most = score(best);
  // Asking `Intl` about every language is slow, so the texts must look the part.
  const looksDated = (text: string): boolean =>
    /\b\d\d?\D{3,18}(19|20)\d\d\b|^\d{4}\D{3,18}\d\d?\b|^\d\d?-\D+-\d\d$/.test(text) || DATE_NAME.test(words);
  const others = isMajority(countOf(named, looksDated), texts) ? OTHER_LANGUAGES : [];
  for (const other of /^(en|$)/.test(language ?? '') ? others : [language, ...others]) {
    if (most === named.length || (other !== language && most > named.length * 0.8)) break;
    const calendars = [calendarOf(other), ENGLISH];
    const count = score(calendars);
    // Dates with no year are read too, in the page's own language.
    if (count > most || (other === language && count === most)) [best, most] = [calendars, count];
  }
  return best;
}

/** `03/04/2026` alone is ambiguous, so the other values of its column decide, and failing them the language. */
function orderOf(texts: string[], { language, choice }: Hints): Pick<Notation & Reader, 'isDayFirst' | 'guess'> {
  if (choice?.endsWith('-first')) return { isDayFirst: choice === 'day-first' };
  const dates = texts.flatMap((text) => [YEAR_LAST.exec(text) ?? []]).filter((found) => found[3]);
  const lead = countOf(dates, (found) => +found[1] > 12) - countOf(dates, (found) => +found[3] > 12);
  const doubtful = dates.find((found) => +found[1] < 13 && +found[3] < 13 && +found[1] !== +found[3]);
  if (lead || !doubtful) return { isDayFirst: lead ? lead > 0 : undefined };
  const isDayFirst = doubtful[2] !== '/' || (!!language && language !== 'en' && writesDayFirst(language));
  const [taken, other] = isDayFirst ? (['day-first', 'month-first'] as const) : (['month-first', 'day-first'] as const);
  return { isDayFirst, guess: { taken, other, example: doubtful[0]! } };
}

/** How to read a column's dates, if that is what it holds. */
export function dateReader(texts: string[], hints: Hints): Reader | undefined {
  const probe = probeOf(texts);
  const isChosen = /date|first/.test(hints.choice ?? '');
  const notation: Notation = { calendars: calendarsFor(probe, hints), isPast: /birth|born|dob|gebur|naiss|nac/.test(hints.words) };
  const dates = probe.flatMap((text) => readDate(text, notation) ?? []);
  const numbers = probe.map(Number).filter(readNumbered);
  const years = countOf(numbers, (number) => number < 1e4);
  const isNumbered = isChosen || (DATE_NAME.test(hints.words) && !/price|views|count/.test(hints.words) && years < numbers.length);
  if (!isChosen && !isMajority(dates.length + (isNumbered ? numbers.length : dates.length && years), probe)) return undefined;

  const { isDayFirst, guess } = orderOf(texts, hints);
  notation.isDayFirst = isDayFirst;
  function read(text: string, isBound?: boolean): Span | undefined {
    if (+text) return isBound || isNumbered || +text < 1e4 ? readNumbered(+text) : undefined;
    const date = readDate(text, notation);
    // A range that ends on a day includes all of it.
    return isBound && date && !date.hasTime ? [date.span[0], date.span[1] ?? date.span[0] + DAY - 1] : date?.span;
  }
  return { kind: 'date', isOrdered: true, read, guess, isZoned: dates.some(({ isZoned }) => isZoned) || (isNumbered && numbers[0] >= 1e8) };
}

/** Whether the texts are days, moments or spans of them, and nothing else: "2024-05-01 Board meeting" is a title. */
export function countDates(texts: string[], hints: Hints): number {
  const notation = { calendars: calendarsFor(texts, hints) };
  return countOf(texts, (text) => readDate(text, notation)?.isPure);
}

export const isDate = (text: string): boolean => countDates([plainly(text)], { words: '' }) > 0;
