import { calendarRecords } from './calendar.js';
import { isCalendar } from './read-records.js';
import { toRecords } from './records.js';
import type { ParsedRecords, ParseOptions } from './types.js';

export type { ParsedRecords, ParseOptions };

/** Reads CSV, TSV, JSON, a feed or a calendar. The format comes from the content, and table cells stay text. */
export function parseRecords(input: Uint8Array | string, options?: ParseOptions): ParsedRecords {
  return (isCalendar(input) ? calendarRecords : toRecords)(input, options);
}
