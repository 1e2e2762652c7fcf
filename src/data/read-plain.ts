import { FuzzyError } from '../engine/errors.js';
import { parseCsv } from './csv.js';
import { checkSize, withPlainLineEnds } from './decode.js';
import { withoutDrafts } from './exports/drafts.js';
import { columnFinder, platformOf } from './exports/signs.js';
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
  if (data instanceof ArrayBuffer) data = new Uint8Array(data);
  const isFile = typeof data === 'string' || ArrayBuffer.isView(data);
  if (isFile) {
    checkSize((data as string).length);
    const text = typeof data === 'string' ? data.replace(/^\uFEFF/, '') : new TextDecoder().decode(data as Uint8Array);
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
  if (!records || platformOf(columnFinder(records))) return;
  // Records that a program hands over are already the ones that it means to show.
  return { records: isFile ? withoutDrafts(records, warnings) : records, warnings, rows };
}
