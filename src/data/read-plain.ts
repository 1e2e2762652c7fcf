import { FuzzyError } from '../engine/errors.js';
import { parseCsv } from './csv.js';
import { checkSize, withPlainLineEnds } from './decode.js';
import { JSON_START } from './json.js';
import { plainList } from './plain-list.js';
import { tableRecords } from './table.js';
import type { ParsedRecords, ParseOptions, Row } from './types.js';

export const WEB_PAGE = /^\s*<(!doctype )?html/i;
/** Signs of XML, a calendar, another encoding, a binary file, or of text in a Markdown fence or under a comment. */
const NOT_PLAIN = /^(\s*(<[!?a-z]|BEGIN:V)|```|\/\/|%PDF|\uFEFF)|[\0\uFFFD]/i;
/** A whole number in JSON that JavaScript would round, such as a long id. */
const ROUNDED_NUMBER = /[:,[]\s*-?(9|\d\d)\d{15}/;

export interface PlainRecords extends ParsedRecords {
  /** Those of a CSV file, with its header. */
  rows: Row[];
}

/** Text or bytes, as against a value that a program hands over, whose records are the ones that it means to show. */
export const isFile = (data: unknown): data is string | Uint8Array | ArrayBuffer =>
  typeof data === 'string' || data instanceof ArrayBuffer || ArrayBuffer.isView(data);

export const webPageError = (): FuzzyError =>
  new FuzzyError('not-data', 'This is a web page, not data. It is probably not shared.');

export function csvRecords(rows: Row[], warnings: string[]): unknown[] {
  if (!rows[1]) warnings.push('The file has no records. It needs a header, and rows under it.');
  return tableRecords(rows, warnings);
}

/** The records of a CSV file under its header or of a JSON list, in UTF-8. Any other kind of file gives nothing. */
export function readPlain(
  data: unknown,
  { encoding }: ParseOptions,
  mayHaveTitle: (rows: Row[]) => boolean,
): PlainRecords | undefined {
  const warnings: string[] = [];
  let rows: Row[] = [];
  if (isFile(data)) {
    checkSize(typeof data === 'string' ? data.length : data.byteLength);
    const text = typeof data === 'string' ? data.replace(/^\uFEFF/, '') : new TextDecoder().decode(data);
    if (WEB_PAGE.test(text)) throw webPageError();
    if (encoding || NOT_PLAIN.test(text)) return;
    if (JSON_START.test(text)) {
      if (ROUNDED_NUMBER.test(text)) return;
      try {
        data = JSON.parse(text);
      } catch {
        return;
      }
    } else {
      rows = parseCsv(withPlainLineEnds(text));
      if (mayHaveTitle(rows)) return;
      data = csvRecords(rows, warnings);
    }
  }
  const records = plainList(data, warnings);
  return records && { records, warnings, rows };
}
