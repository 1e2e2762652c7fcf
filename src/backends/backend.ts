import type { FuzzyError } from '../engine/errors.js';
import type { Explanation, QuerySettings, Roles, SearchResult, Settings } from '../engine/types.js';

/** Where records come from: a URL, or anything that `toRecords` reads (records, JSON or CSV text, bytes). */
export type Source = { url: string; encoding?: string; cache?: boolean } | { data: unknown; encoding?: string };

export type { Roles };

/** What a backend knows about its records once they are searchable. */
export interface Summary {
  count: number;
  /** The searched fields, as the records spell them. */
  fields: string[];
  /** Every field that could be searched. */
  allFields: string[];
  roles: Roles;
  warnings: string[];
  /** The settings that a server's owner chose, under the page's own. */
  settings?: Settings;
  /** Why not all of the records are searchable. */
  fault?: { code: string; message: string };
}

export interface LoadListener {
  progress?(loaded: number, total: number): void;
  /** The records changed after `load` resolved, as when a cached copy gives way to a fresh one. */
  changed?(summary: Summary): void;
  /** A cached copy is searchable, but its source has since gone or become unreadable. */
  failed?(error: FuzzyError): void;
  /** The search is carrying on without something. */
  warn?(error: FuzzyError): void;
}

/** One search's records, wherever they are. Every method rejects with a `FuzzyError`. */
export interface Backend {
  /** Whether queries cross a network, so that typing should be debounced. */
  readonly remote: boolean;
  /** Makes records searchable. When it fails, those that were searchable stay so. Remote backends take no source. */
  load(source: Source | undefined, settings: Settings, listener?: LoadListener): Promise<Summary>;
  /** `settings` override those of `load` for this query. */
  search(query: string, settings?: QuerySettings, signal?: AbortSignal): Promise<SearchResult>;
  explain(query: string, index: number, settings?: QuerySettings): Promise<Explanation>;
  /** All records, where they are on this device. */
  records?(): Promise<unknown[]>;
  dispose(): void;
}
