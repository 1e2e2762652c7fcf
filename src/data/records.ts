import { parseCsv } from './csv.js';
import { decodeText } from './decode.js';
import { findRecords, parseJsonLines } from './formats/json-shapes.js';
import { tidyExport } from './formats/site-exports.js';
import { skipTitle } from './formats/title-rows.js';
import { JSON_START, parseJson, plainList } from './json.js';
import { refuseWebPage } from './read-records.js';
import { mayHaveTitle, tableRecords } from './table.js';
import type { ParsedRecords, ParseOptions } from './types.js';

/** A Markdown fence, as around text copied from a chat, or a comment at the top. Lines keep their numbers. */
const WRAPPING = /^```\w*|\n```\n*$|^\/\/.*/g;
const JSON_LINES = /^\s*[[{].*[\]}] *\n\s*[[{]/;

/** Records from CSV or JSON, as text or bytes, or from a value in any of the JSON shapes. */
export function toRecords(data: unknown, { encoding }: ParseOptions = {}): ParsedRecords {
  const warnings: string[] = [];
  if (data instanceof ArrayBuffer) data = new Uint8Array(data);
  const records =
    typeof data === 'string' || ArrayBuffer.isView(data)
      ? fromText(decodeText(data as string | Uint8Array, encoding, warnings).replace(WRAPPING, ''), warnings)
      : fromValue(data, warnings);
  return { records, warnings };
}

function fromValue(value: unknown, warnings: string[]): unknown[] {
  return plainList(value) ?? findRecords(value, warnings);
}

function readJson(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    if (JSON_LINES.test(text)) return parseJsonLines(text);
    throw error;
  }
}

function fromText(text: string, warnings: string[]): unknown[] {
  refuseWebPage(text);
  if (JSON_START.test(text)) return fromValue(readJson(text), warnings);
  const rows = parseCsv(text);
  const records = tableRecords(mayHaveTitle(rows) ? skipTitle(rows, warnings) : rows, warnings) as Record<
    string,
    string
  >[];
  if (!records.length) warnings.push('The file has no records. It needs a header, and rows under it.');
  return ['Collection ID', 'Body (HTML)'].some((column) => records[0]?.[column] !== undefined)
    ? tidyExport(records, warnings)
    : records;
}
