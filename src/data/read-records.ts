import { withoutDrafts } from './exports/drafts.js';
import { columnFinder, platformOf } from './exports/signs.js';
import { isWorkbook } from './fetch-source.js';
import { mayNeedTidying } from './formats/cell-signs.js';
import { isItem } from './json.js';
import { isFile, readPlain } from './read-plain.js';
import { mayHaveTitle, mayHaveTotals, mayHaveUnits, mayLackHeader } from './table-shape.js';
import type { Content, Files, GetReader, ParsedRecords, ParseOptions, ReadOptions } from './types.js';

const SNIFFED = 64;

/** The standard script's reader, for any bytes, text or value. It asks for an add-on only for a kind of file. */
export async function readData(data: unknown, options: ReadOptions, reader: GetReader): Promise<ParsedRecords> {
  const content = await convert(data, options, reader);
  const { records, warnings } = await readRecords(content?.bytes ?? data, options, () => reader('files'));
  return { records, warnings: [...(content?.warnings ?? []), ...warnings] };
}

/** A workbook as CSV, or a calendar as JSON. Any other data gives nothing. */
export async function convert(data: unknown, options: ReadOptions, reader: GetReader): Promise<Content | undefined> {
  const bytes = data instanceof ArrayBuffer ? new Uint8Array(data) : data;
  if (isWorkbook(bytes)) return (await reader('xlsx'))(bytes, options);
  if (isCalendar(bytes)) return (await reader('calendar'))(bytes, options);
}

export function isCalendar(data: unknown): data is Uint8Array | string {
  const start = data instanceof Uint8Array ? new TextDecoder().decode(data.subarray(0, SNIFFED)) : data;
  // UTF-16 has a zero byte beside each letter.
  return typeof start === 'string' && /^\W*BEGIN:VCAL/i.test(start.slice(0, SNIFFED).replaceAll('\0', ''));
}

/**
 * Reads ordinary CSV and JSON itself, exactly as `toRecords` does, and waits for `getFiles` for the rest. Where that
 * would only read a file better, it does without if it must.
 */
export async function readRecords(
  data: unknown,
  options: ParseOptions,
  getFiles: () => Promise<Files>,
): Promise<ParsedRecords> {
  const plain = readPlain(data, options, mayHaveTitle);
  if (!plain || platformOf(columnFinder(plain.records))) return (await getFiles()).toRecords(data, options);
  const { records, warnings, rows } = plain;
  const isCrawledSite = isItem(records[0]) && 'headingId' in records[0];
  const isUntidy = mayLackHeader(rows) || mayHaveUnits(rows) || mayHaveTotals(rows) || mayNeedTidying(records);
  const files = isCrawledSite || isUntidy ? await getFiles().catch(() => {}) : undefined;
  if (files) return files.toRecords(data, options);
  return { records: isFile(data) ? withoutDrafts(records, warnings) : records, warnings };
}
