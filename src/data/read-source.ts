import { fetchContent, isServiceReply, isWorkbook } from './fetch-source.js';
import { files } from './files.js';
import { toRecords } from './records.js';
import { readSavedReply } from './services/read-service.js';
import type { Content, FetchOptions, ParsedRecords, ParseOptions, Readers } from './types.js';
import { readWorkbook } from './workbook.js';

const READERS: Readers = { files, excel: readWorkbook };

interface ReadOptions extends ParseOptions {
  /** Is shown the CSV or JSON before it is parsed. */
  inspect?(bytes: Uint8Array): void;
}

/** The records behind any URL: a CSV, JSON or .xlsx file, or every page of a known service. */
export async function readSource(url: string, options: ReadOptions & FetchOptions = {}): Promise<ParsedRecords> {
  const content = await fetchContent(url, async (name) => READERS[name], options);
  options.inspect?.(content.bytes);
  return contentRecords(isWorkbook(content.bytes) ? await readWorkbook(content.bytes) : content, options);
}

/** The records in a CSV, JSON or .xlsx file's bytes. */
export async function readBytes(bytes: Uint8Array, options: ReadOptions = {}): Promise<ParsedRecords> {
  if (isWorkbook(bytes)) return contentRecords(await readWorkbook(bytes), options);
  options.inspect?.(bytes);
  return isServiceReply(bytes) ? contentRecords(readSavedReply(bytes), options) : toRecords(bytes, options);
}

function contentRecords(content: Content, options: ParseOptions): ParsedRecords {
  const { records, warnings } = toRecords(content.bytes, options);
  return { records, warnings: [...content.warnings, ...warnings] };
}
