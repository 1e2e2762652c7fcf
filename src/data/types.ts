import type { SearchResult } from '../engine/types.js';

export interface ParseOptions {
  /** The file's character set, such as `shift_jis`. By default it is worked out from the bytes. */
  encoding?: string;
}

export interface ReadOptions extends ParseOptions {
  /** The `fields` setting. A workbook's hidden column stays if it is named here. */
  fields?: readonly string[];
}

export interface ParsedRecords {
  records: unknown[];
  /** What was left out or had to be guessed, in a maker's words. */
  warnings: string[];
}

export interface Row<Cell = string> {
  /** From 1, as a spreadsheet shows it: empty rows count, and line breaks inside a cell do not. */
  number: number;
  cells: Cell[];
}

export interface FetchOptions {
  /** Bytes of a file, or records of a service. `total` is 0 where it is not known. */
  progress?(loaded: number, total: number): void;
  signal?: AbortSignal;
  /** A service's key. It is sent as a bearer token, and only to the source's own origin. */
  key?: string;
  /** Whether a reader may keep anything on the device. By default it may. */
  cache?: boolean;
}

/** CSV or JSON that `toRecords` can read. */
export interface Content {
  bytes: Uint8Array;
  warnings: string[];
}

/** What reads every source that the main script cannot read by itself, but for workbooks. */
export interface Files {
  toRecords(data: unknown, options?: ParseOptions): ParsedRecords;
  /** A service or a site. `firstReply` is what `url` answered, where the service was recognised by that. */
  readService(url: string, options: FetchOptions, firstReply?: Uint8Array): Promise<Content>;
  inLanguage(records: unknown[], language?: string): unknown[];
  withSections(result: SearchResult): SearchResult;
}

/** The readers that are too large for the main script, by the name of their add-on. */
export interface Readers {
  files: Files;
  xlsx(bytes: Uint8Array, options?: ReadOptions): Promise<Content>;
  calendar(data: Uint8Array | string, options?: ParseOptions): Promise<Content>;
}

/** Gives a reader once its add-on is loaded, or rejects. */
export type GetReader = <Name extends keyof Readers>(name: Name) => Promise<Readers[Name]>;
