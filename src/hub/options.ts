import type { Backend, Source } from '../backends/backend.js';
import type { Settings } from '../engine/types.js';

/** Settings as a page gives them: `synonyms` may also be the URL of a JSON or CSV file. */
export type PageSettings = Omit<Settings, 'synonyms'> & { synonyms?: Settings['synonyms'] | string };

/** Where a search's records come from, and what answers its queries. */
export interface SourceOptions {
  /** The URL of a data file or a service. */
  src?: string;
  /** Records in any supported shape, JSON or CSV text, or a URL. */
  data?: unknown;
  /** A selector for a list, table or cards already on the page. */
  from?: string;
  /** The text encoding of a file that is not recognised by itself. */
  encoding?: string;
  /** Keep no copy of the index on the device. */
  noCache?: boolean;
  /** Default `client`, or `api` when there is an `endpoint`. */
  mode?: 'client' | 'api' | 'typesense' | 'meilisearch';
  endpoint?: string;
  /** A search-only key for the endpoint. Every visitor can read it. */
  searchKey?: string;
  /** Semantic mode: `small`, or the URL of a model. */
  semantic?: string;
  /** Semantic mode: turns texts into vectors. */
  embed?: (texts: string[]) => Promise<ArrayLike<number>[]>;
  /** A backend of the page's own, in place of `mode`. */
  backend?: Backend;
}

/** Everything that a page says about one search. */
export interface SearchOptions extends SourceOptions {
  /** Settings as an object, as JSON, or as the URL of a JSON file. */
  config?: PageSettings | string;
  /** Settings given one by one, which win over `config`. */
  settings?: PageSettings;
  /** For one of several sources: its box's settings, under its own. */
  inherited?: Settings;
  /** Milliseconds to wait after a keystroke. By default none while answers are quick. */
  debounce?: number;
  /** Fetch the records only when the box is first approached, or something is asked. */
  lazy?: boolean;
}

/** An attribute is on when it is there, unless it says "false". */
export const isOn = (text?: string | null): boolean => text != null && !/^false$/i.test(text);

/** Text that is JSON or has several lines is the thing itself; any other text is its URL. */
export function isUrl(value: unknown): value is string {
  return typeof value === 'string' && !/^\s*[[{]|[\r\n]/.test(value);
}

export function sourceOf({ src, data = src?.trim(), encoding, noCache }: SourceOptions): Source | undefined {
  if (data == null) return;
  return isUrl(data) ? { url: data, encoding, cache: !noCache } : { data, encoding };
}
