import { parseCsv } from './csv.js';
import { decodeText } from './decode.js';
import { withoutDrafts } from './exports/drafts.js';
import { columnFinder, platformOf } from './exports/signs.js';
import { tidyExport } from './exports/tidy-export.js';
import { tidyCells } from './formats/cells.js';
import { withHeader } from './formats/header.js';
import { findRecords, parseJsonLines } from './formats/json-shapes.js';
import { parseLenientJson } from './formats/lenient-json.js';
import { withoutNotation } from './formats/notation.js';
import { refuseOtherFile } from './formats/other-files.js';
import { withOtherFullNames } from './formats/other-names.js';
import { withoutSummaries } from './formats/summary-rows.js';
import { JSON_START } from './json.js';
import { csvRecords, WEB_PAGE, webPageError } from './read-plain.js';
import type { ParsedRecords, ParseOptions } from './types.js';
import { xmlRecords } from './xml/read-xml.js';

/** A Markdown fence, as around text copied from a chat, or a comment at the top. Lines keep their numbers. */
const WRAPPING = /^```\w*|\n```\n*$|^\/\/.*/g;
const JSON_LINES = /^\s*[[{].*[\]}] *\n\s*[[{]/;

/** Records from CSV, JSON or a feed, as text or bytes, or from a value in any of the JSON shapes. */
export function toRecords(data: unknown, { encoding }: ParseOptions = {}): ParsedRecords {
  const warnings: string[] = [];
  if (data instanceof ArrayBuffer) data = new Uint8Array(data);
  const file = typeof data === 'string' || ArrayBuffer.isView(data) ? (data as string | Uint8Array) : undefined;
  let records = file === undefined ? findRecords(data, warnings) : fromFile(file, encoding, warnings);
  const platform = platformOf(columnFinder(records));
  if (platform) records = tidyExport(records, platform, warnings);
  else if (file) records = withoutDrafts(records, warnings);
  return { records: withOtherFullNames(tidyCells(withoutNotation(records))), warnings };
}

function readJson(text: string): unknown {
  try {
    return parseLenientJson(text);
  } catch (error) {
    if (JSON_LINES.test(text)) return parseJsonLines(text);
    throw error;
  }
}

function fromFile(file: string | Uint8Array, encoding: string | undefined, warnings: string[]): unknown[] {
  refuseOtherFile(file);
  const text = decodeText(file, encoding, warnings).replace(WRAPPING, '');
  if (WEB_PAGE.test(text)) throw webPageError();
  if (/^\s*<[!?a-z]/i.test(text)) return xmlRecords(text, warnings);
  if (JSON_START.test(text)) return findRecords(readJson(text), warnings);
  return csvRecords(withoutSummaries(withHeader(parseCsv(text), warnings), warnings), warnings);
}
