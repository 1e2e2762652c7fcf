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

export interface PlainRecords extends ParsedRecords {
  /** Those of a CSV file, with its header. */
  rows: Row[];
}

/** What the lite and the standard script do differently. */
interface Rules {
  parseJson(text: string): unknown;
  mayHaveTitle(rows: Row[]): boolean;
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
export function readPlain(data: unknown, { encoding }: ParseOptions, rules: Rules): PlainRecords | undefined {
  const warnings: string[] = [];
  let rows: Row[] = [];
  if (isFile(data)) {
    checkSize(typeof data === 'string' ? data.length : data.byteLength);
    const text = typeof data === 'string' ? data.replace(/^\uFEFF/, '') : new TextDecoder().decode(data);
    if (WEB_PAGE.test(text)) throw webPageError();
    if (encoding || NOT_PLAIN.test(text)) return;
    if (JSON_START.test(text)) {
      try {
        data = rules.parseJson(text);
      } catch {
        return;
      }
    } else {
      rows = parseCsv(withPlainLineEnds(text));
      if (rules.mayHaveTitle(rows)) return;
      data = csvRecords(rows, warnings);
    }
  }
  const records = plainList(data, warnings);
  return records && { records, warnings, rows };
}
