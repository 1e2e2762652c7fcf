import { readCalendar } from './calendar.js';
import { fetchSource, isServiceReply } from './fetch-source.js';
import { createFiles } from './files.js';
import { convert } from './read-records.js';
import { toRecords } from './records.js';
import { attachmentWarnings } from './services/airtable.js';
import { readSavedReply } from './services/read-service.js';
import type { SiteOptions } from './site/types.js';
import type { Content, FetchOptions, GetReader, ParsedRecords, Readers, ReadOptions } from './types.js';
import { readWorkbook } from './workbook.js';

const READERS: Readers = { files: createFiles(), xlsx: readWorkbook, calendar: readCalendar };

interface SourceOptions extends ReadOptions {
  /** Is shown the CSV or JSON before it is parsed. */
  inspect?(bytes: Uint8Array): void;
  /** Is told of each reader that the source calls for. */
  uses?(reader: keyof Readers): void;
}

/** The records behind any URL: a file, every page of a known service, or every page that a sitemap lists. */
export async function readSource(
  url: string,
  options: SourceOptions & FetchOptions & SiteOptions = {},
): Promise<ParsedRecords> {
  const reader = readerFor(options);
  const service = async (reply?: Uint8Array): Promise<Content> =>
    (await reader('files')).readService(url, options, reply);
  const { bytes, warnings } = await fetchSource(url, service, options);
  const content = await convert(bytes, options, reader);
  options.inspect?.(content?.bytes ?? bytes);
  return contentRecords(content ?? { bytes, warnings }, options);
}

/** The records in a file's bytes, of whatever kind. */
export async function readBytes(bytes: Uint8Array, options: SourceOptions = {}): Promise<ParsedRecords> {
  const content = await convert(bytes, options, readerFor(options));
  if (content) return contentRecords(content, options);
  options.inspect?.(bytes);
  return contentRecords(isServiceReply(bytes) ? readSavedReply(bytes) : { bytes, warnings: [] }, options);
}

function readerFor({ uses }: SourceOptions): GetReader {
  return async (name) => (uses?.(name), READERS[name]);
}

function contentRecords(content: Content, options: ReadOptions): ParsedRecords {
  const { records, warnings } = toRecords(content.bytes, options);
  return { records, warnings: [...content.warnings, ...warnings, ...attachmentWarnings(records)] };
}
