import { FuzzyError } from '../engine/errors.js';
import { parseCsv } from './csv.js';
import { checkSize, withPlainLineEnds } from './decode.js';
import { JSON_START, plainList } from './json.js';
import { mayHaveTitle, tableRecords } from './table.js';
import type { ParsedRecords, ParseOptions } from './types.js';

/** Signs of another encoding, of a binary file, or of text in a Markdown fence or under a comment. */
const NEEDS_CLEANING = /^(```|\/\/|%PDF|\uFEFF)|[\0\uFFFD]/;
/** Columns that only a Webflow or Shopify export has. */
const EXPORT_COLUMNS = ['Collection ID', 'Body (HTML)'];

/** The main script's reader: plain CSV or JSON in UTF-8. It gives nothing for a source that needs `toRecords`. */
export function readPlainRecords(data: unknown, options: ParseOptions): ParsedRecords | undefined {
  const warnings: string[] = [];
  if (typeof data === 'string' || ArrayBuffer.isView(data)) {
    checkSize((data as string).length);
    const text = typeof data === 'string' ? data.replace(/^\uFEFF/, '') : new TextDecoder().decode(data as Uint8Array);
    if (options.encoding || NEEDS_CLEANING.test(text)) return;
    refuseWebPage(text);
    if (!JSON_START.test(text)) {
      const rows = parseCsv(withPlainLineEnds(text));
      const records = tableRecords(rows, warnings) as Record<string, string>[];
      const isExport = EXPORT_COLUMNS.some((column) => records[0]?.[column] !== undefined);
      return mayHaveTitle(rows) || isExport || !records.length ? undefined : { records, warnings };
    }
    try {
      data = JSON.parse(text);
    } catch {
      return;
    }
  }
  const records = plainList(data);
  return records && { records, warnings };
}

export function refuseWebPage(text: string): void {
  if (/^\s*<[!?a-z]/i.test(text)) {
    throw new FuzzyError('not-data', 'This is a web page, not data. The sheet or file is probably not shared.');
  }
}
