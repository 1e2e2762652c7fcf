import { readAmount } from '../amounts.js';
import { secondsOf, TIME } from '../clock.js';
import { countOf, isMajority, type Hints, type Reader, type Span } from '../reader.js';
import { unitOf } from './units.js';

export const RANGE_MARK = / ?[–—~] ?| (?:-|to|until|bis|au|al|à|tot) /;
const HALF_DAY = 12 * 3600;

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
  const borrowed = /m\b/.test(from) ? '' : (/[ap]\.?m\b/.exec(to)?.[0] ?? '');
  const start = momentOf(from + borrowed);
  if (Number.isNaN(start)) return undefined;
  const low = borrowed && start > end ? start - HALF_DAY : start;
  return end > low ? [low, end] : [low];
}

/** Times of day. Where some cells have seconds and none says am or pm, as in "3:45" and "1:02:03", they are lengths. */
export function timeReader(probe: string[], { choice }: Hints): Reader | undefined {
  const isTime = (text: string): unknown => /:|[ap]\.?m\b|u[hu]r|noon|midn/i.test(text) && readTime(text);
  if (choice !== 'time' && !isMajority(countOf(probe, isTime), probe)) return undefined;
  const areLengths = probe.some((text) => /^\d+:\d\d:(?!00)\d\d$/.test(text));
  function read(text: string, isBound?: boolean): Span | undefined {
    const length = isBound ? readAmount(text, { unitOf }) : undefined;
    if (length?.unit?.measures === 'duration') return [length.low];
    const [, minutes, seconds] = (areLengths && /^(\d+):(\d\d)$/.exec(text)) || [];
    return minutes ? [+minutes * 60 + +seconds] : readTime(text);
  }
  return { kind: 'time', isOrdered: true, read };
}
