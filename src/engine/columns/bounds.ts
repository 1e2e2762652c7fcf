import { FuzzyError } from '../errors.js';
import { localToday } from '../today.js';
import { amountOf } from './amounts.js';
import { secondsOf, TIME } from './clock.js';
import { dateReader, DAY } from './dates.js';
import { plainly } from './locale.js';
import type { Reader, Span } from './reader.js';

const TODAY = /^today(?: ?([+-]) ?(\d+))?$/i;

/** What a form sends for a box left blank. */
export const isBlank = (value: unknown): boolean => value == null || value === '';

/** When the day starts. Dates with no zone are read as UTC, so for them it starts at midnight in UTC. */
export const startOfToday = (today = localToday(), isZoned?: boolean): number =>
  Date.parse(`${today.slice(0, 10)}T00:00${(isZoned && today.slice(10)) || 'Z'}`);

/** A bound is read as the column's cells are, and failing that by itself. */
function spanOf(value: unknown, reader?: Reader, today?: string): Span | undefined {
  if (typeof value === 'number' && reader?.kind !== 'date') return [value];
  const text = plainly(String(value));
  const [isToday, sign = '', days = 0] = TODAY.exec(text) ?? [];
  if (isToday) {
    const start = startOfToday(today, reader?.isZoned) + Number(sign + days) * DAY;
    return [start, start + DAY - 1];
  }
  const own = reader?.isOrdered ? reader.read(text, true) : undefined;
  if (own || reader?.takesUnit) return own;
  const time = TIME.exec(text.toLowerCase());
  const number = time && !time.index ? secondsOf(time) : amountOf(text);
  return dateReader([text], { words: '' })?.read(text, true) ?? (Number.isNaN(number) ? undefined : [number]);
}

/** Whether a range can take this as one of its ends. */
export const isBound = (text: string): boolean => !!spanOf(text);

/** One end of a range as a number, or nothing where it was left blank. A range that ends on a day includes all of it. */
export function boundOf(
  bounds: { min?: unknown; max?: unknown },
  end: 'min' | 'max',
  field: string,
  reader?: Reader,
  today?: string,
): number | undefined {
  const value = bounds[end];
  if (isBlank(value)) return undefined;
  const span = spanOf(value, reader, today);
  if (span) return end === 'max' ? (span[1] ?? span[0]) : span[0];
  throw new FuzzyError(
    'bad-setting',
    `The filter on "${field}" needs a number or a date like 2026-01-31, not "${value}".`,
  );
}
