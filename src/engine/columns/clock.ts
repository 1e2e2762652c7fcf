import type { Span } from './reader.js';

/** Hours, minutes, seconds and the half of the day. A lone number is no time. */
export const TIME =
  /(?<![\d:])(\d\d?)(?=[:h時]\d\d|(?:\.\d\d)? ?(?:[ap]\.?m\b|uhr|uur))(?:[:.h時](\d\d))?(?::(\d\d(?:\.\d+)?))? ?(?:([ap])\.?m\b\.?|uhr|uur)?/;
export const RANGE_MARK = / ?[–—~] ?| (?:-|to|until|bis|au|al|à|tot) /;
const HOUR = 3600;

export function secondsOf([, hours, minutes = '0', seconds = '0', half]: string[]): number {
  return (half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours) * HOUR + +minutes * 60 + +seconds;
}

function momentOf(text: string): number {
  const time = TIME.exec(text);
  return time && !time.index && !/\d|\S{5}/.test(text.slice(time[0].length)) ? secondsOf(time) : NaN;
}

/** A time of day, or a span such as "9-11am", in seconds. */
export function readTime(text: string): Span | undefined {
  const [from, to = ''] = text
    .toLowerCase()
    .replace(/^(noon|midday)/, '12pm')
    .replace(/^midnight/, '12am')
    .replace('-', '–')
    .split(RANGE_MARK);
  const end = momentOf(to);
  // The half of the day is often given only once.
  const start = momentOf(/m\b/.test(from) ? from : from + (/[ap]\.?m\b/.exec(to)?.[0] ?? ''));
  if (Number.isNaN(start)) return undefined;
  const low = start > end && /\dm?$/.test(from) && /p\.?m/.test(to) ? start - 12 * HOUR : start;
  return end > low ? [low, end] : [low];
}
