import ICAL from 'ical.js';
import { FuzzyError } from '../engine/errors.js';
import { Schedule } from './calendar/schedule.js';
import { decodeText } from './decode.js';
import { htmlText } from './html-text.js';
import { jsonContent } from './json-content.js';
import type { Item } from './json.js';
import type { Content, ParsedRecords, ParseOptions } from './types.js';

/** Google Calendar writes a description in HTML, and others in plain text such as `Ann <ann@example.com>`. */
const MARKUP = /<\/[a-z]\w*>|<br\b/i;

const textOf = (event: ICAL.Component, name: string): string => String(event.getFirstPropertyValue(name) ?? '').trim();
const isShown = (event: ICAL.Component): boolean =>
  /^(public)?$/i.test(textOf(event, 'class')) && !/^(cancelled|draft)$/i.test(textOf(event, 'status'));

/** The events of an iCalendar file, as JSON. */
export async function readCalendar(data: Uint8Array | string, options?: ParseOptions): Promise<Content> {
  const { records, warnings } = calendarRecords(data, options);
  return jsonContent(records, warnings);
}

/** One record for each event. One that repeats has its next date from `now`. Guests and organisers are not read. */
export function calendarRecords(
  data: Uint8Array | string,
  options: ParseOptions = {},
  now = new Date(),
): ParsedRecords {
  const warnings: string[] = [];
  const text = decodeText(typeof data === 'string' ? data : unfolded(data), options.encoding, warnings);
  const series = parseCalendars(text).flatMap((calendar) => {
    const schedule = new Schedule(textOf(calendar, 'x-wr-timezone'), now);
    return seriesOf(calendar).map((events) => ({ events, schedule }));
  });
  const shown = series.filter(({ events }) => isShown(events[0]));
  if (shown.length < series.length) {
    warnings.push(
      `Private and cancelled events were left out: ${series.length - shown.length}. To include one, make it public.`,
    );
  }
  if (!series.length) warnings.push('The calendar has no events.');
  const records = shown.map(({ events: [event, ...changes], schedule }) => {
    try {
      const { details, start, end } = schedule.next(event, changes, isShown);
      return toRecord(details, start, end);
    } catch {
      warnings.push(`The date of "${textOf(event, 'summary')}" could not be read. Correct it in the calendar.`);
      return toRecord(event);
    }
  });
  return { records, warnings };
}

/** A long line may be folded in the middle of a letter's bytes, so it must be joined before it is decoded. */
function unfolded(bytes: Uint8Array): Uint8Array {
  const isFold = (at: number): boolean =>
    bytes[at] === 0x0d && bytes[at + 1] === 0x0a && (bytes[at + 2] === 0x20 || bytes[at + 2] === 0x09);
  return bytes.filter((_, at) => !isFold(at) && !isFold(at - 1) && !isFold(at - 2));
}

function parseCalendars(text: string): ICAL.Component[] {
  try {
    // Inside a page, the whole text may be indented.
    const indent = /^\s*?( *)BEGIN/i.exec(text)?.[1] ?? '';
    const parsed = ICAL.parse(text.replaceAll(`\n${indent}`, '\n').trim());
    return (Array.isArray(parsed[0]) ? parsed : [parsed]).map((calendar: unknown[]) => new ICAL.Component(calendar));
  } catch (error) {
    const reason = (error as Error).message.slice(0, 100);
    throw new FuzzyError('bad-file', `The calendar is damaged or cut short (${reason}). Export it again.`);
  }
}

/** Each event, followed by those of its dates that were changed. */
function seriesOf(calendar: ICAL.Component): ICAL.Component[][] {
  const events = calendar.getAllSubcomponents('vevent');
  const isChange = (event: ICAL.Component): boolean => event.hasProperty('recurrence-id');
  const series = events.filter((event) => !isChange(event)).map((event) => [event]);
  const byId = new Map(series.map((group) => [textOf(group[0], 'uid'), group]));
  for (const change of events.filter(isChange)) {
    if (!byId.get(textOf(change, 'uid'))?.push(change)) series.push([change]);
  }
  return series;
}

function toRecord(event: ICAL.Component, start?: string, end?: string): Item {
  const description = textOf(event, 'description');
  const [latitude, longitude] = [event.getFirstPropertyValue('geo') ?? []].flat();
  const picture = event.getAllProperties('attach').find((file) => /^image/i.test(file.getFirstParameter('fmttype')));
  const record = {
    title: textOf(event, 'summary'),
    description: MARKUP.test(description) ? htmlText(description) : description,
    start,
    end,
    location: textOf(event, 'location'),
    categories: event.getAllProperties('categories').flatMap((list) => list.getValues()),
    url: textOf(event, 'url'),
    image: /^https?:.*/.exec(textOf(event, 'image') || `${picture?.getFirstValue()}`)?.[0],
    latitude,
    longitude,
  };
  return Object.fromEntries(Object.entries(record).filter(([, value]) => `${value ?? ''}`));
}
