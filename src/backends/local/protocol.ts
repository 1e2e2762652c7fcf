import type { Content } from '../../data/types.js';
import type { Abilities } from '../../engine/abilities/types.js';
import type { Explanation, QuerySettings, SearchResult, Settings } from '../../engine/types.js';
import type { Source, Summary } from '../backend.js';

export const DEFAULT_MAX_INDEX_RECORDS = 5000;

export type UrlSource = Extract<Source, { url: string }>;

/** What was read from a URL. The page holds on to it, so that a host that replaces another needs no network. */
export interface Copy {
  bytes: Uint8Array;
  warnings?: string[];
  /** Present when the copy may be kept on the device. */
  hash?: string;
}

export type Input = Exclude<Source, UrlSource> | (UrlSource & Copy);

export type Languages = Abilities['languages'];

/** What a host does for one search. */
export interface Methods {
  /** All the pages of a service or a site. */
  readService(source: UrlSource, firstReply?: Uint8Array): Promise<Content>;
  /** With no input, applies the settings to the records that are loaded. */
  load(input: Input | undefined, settings: Settings, languages?: Languages): Promise<Summary>;
  /** One that has a `ticket` may be abandoned, which spares a packed index its downloads. */
  search(query: string, settings?: QuerySettings, ticket?: number): SearchResult | Promise<SearchResult>;
  abandon(ticket: number): void;
  explain(query: string, index: number, settings?: QuerySettings): Promise<Explanation>;
  records(): readonly unknown[];
  dispose(): void;
}

/** `take` answers a worker's `needs` with the add-on's script, or else with why there is none. */
export type Request =
  | [call: number, search: number, method: keyof Methods, args: unknown[]]
  | [call: 0, search: 0, method: 'take', args: [addon: string, script?: string, failure?: string]];

export type Reply =
  | [call: number, kind: 'result', value?: unknown]
  | [call: number, kind: 'progress', value: [loaded: number, total: number]]
  | [call: number, kind: 'error', value: [code: string, message: string, setting?: string]]
  | [call: 0, kind: 'needs', addon: string]
  /** The page's policy does not let a running worker take in code. */
  | [call: 0, kind: 'refused'];

export type Host = (request: Request) => unknown;
