import { DAY, partsOf, readDate, readYear, spanOf, type Notation, type RareDates } from '../dates.js';
import { DATE_WORDS } from '../names.js';
import type { Hints, Span } from '../reader.js';
import { foreignMonthsFor } from './calendars.js';
import { RANGE_MARK } from './times.js';

/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;
/** The dash of "Jan 20-22" and "Jan 30-Feb 2", and not those of "2026-01-20". */
const RANGE_DASH = /(?<=(?:^| )\d\d?(?:st|nd|rd|th|\.)?)-(?=\d\d?(?:st|nd|rd|th|\.)?,?(?: |$)|[^\d ]+ \d)/;

/** Several days, such as "Jan 20-22, 2026". Each end borrows what it lacks from the other. */
function readDays(text: string, notation: Notation): Span | undefined {
  const ends = text.replace(RANGE_DASH, '–').split(RANGE_MARK);
  if (ends.length < 2) return undefined;
  const [[firstYear, firstMonth, firstDay], [lastYear, lastMonth, lastDay]] = ends.map((end) => partsOf(end, notation));
  const year = firstYear ?? (lastYear && firstMonth! > lastMonth! ? `${+lastYear - 1}` : lastYear);
  const start = spanOf([year, firstMonth ?? lastMonth, firstDay], notation);
  const end = lastDay && spanOf([lastYear ?? year, lastMonth ?? firstMonth, lastDay], notation);
  return start && end && end[0] > start[0] ? [start[0], end[0] + DAY - 1] : start;
}

/** Unix time in milliseconds or seconds, 20260131, a spreadsheet's serial, or a year. */
function readNumber(number: number): Span | undefined {
  if (number >= 1e8) return [number < 1e11 ? number * 1000 : number];
  if (number >= 1e7) return readDate(`${number}`.replace(/(....)(..)/, '$1-$2-'))?.span;
  return number >= 1e4 && number < 1e5 ? [Math.round((number - SERIAL_OF_1970) * DAY)] : readYear(number);
}

export function rareDatesFor(probe: string[], hints: Hints): RareDates {
  const { words, choice = '' } = hints;
  // A "time" of 45,000 is more likely a length than a day.
  const least = words.endsWith('time') ? 1e9 : 1e4;
  const isNumbered = /date|first/.test(choice) || (DATE_WORDS.test(words) && probe.some((text) => +text >= least));
  return { months: foreignMonthsFor(probe, hints), readDays, readNumber: isNumbered ? readNumber : undefined };
}
