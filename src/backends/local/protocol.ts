import type { Readers } from '../../data/types.js';
import type { ABILITIES } from '../../engine/abilities/index.js';
import type { Abilities } from '../../engine/abilities/types.js';
import type { Explanation, QuerySettings, SearchResult, Settings } from '../../engine/types.js';
import type { Source, Summary } from '../backend.js';
import type { withSavedWords } from './saved-words.js';

export type UrlSource = Extract<Source, { url: string }>;

/** What was read from a URL. The page holds on to it, so that a host that replaces another needs no network. */
export interface Copy {
  bytes: Uint8Array;
  hash: string;
  warnings: string[];
  /** It came from the cache. */
  stored?: true;
}

export type Input = Exclude<Source, UrlSource> | (UrlSource & Copy);

/** What a host does for one search. */
export interface Methods {
  download(source: UrlSource): Promise<Copy>;
  /** The copy that an earlier visit left in the cache. */
  recall(url: string): Promise<Copy | undefined>;
  forget(url: string): Promise<unknown>;
  /** With no input, applies the settings to the records that are loaded. */
  load(input: Input | undefined, settings: Settings, languages?: Abilities['languages']): Promise<Summary>;
  search(query: string, settings?: QuerySettings): Promise<SearchResult>;
  explain(query: string, index: number, settings?: QuerySettings): Promise<Explanation>;
  records(): readonly unknown[];
  dispose(): void;
  /** Answers a `needs`: the add-on came with this request or an earlier one, or else `failure` says why not. */
  resume(ticket?: number, failure?: string): void;
}

/** What each file in addons/worker/ gives the host. */
export interface Provided {
  engine: typeof ABILITIES & { withSavedWords: typeof withSavedWords };
  files: Readers['files'];
  xlsx: Readers['xlsx'];
}

export type AddonName = keyof Provided;

/** The default export of such a file. It runs in the page, and its text in a worker. `lent` is the host's own code. */
export type WorkerAddon = (lent: unknown) => unknown;

export type Addons<Form = WorkerAddon> = Partial<Record<AddonName, Form>>;

/** `addons` are those that the page has fetched since its last request. */
export type Request = [
  call: number,
  search: number,
  method: keyof Methods,
  args: unknown[],
  addons: Addons<WorkerAddon | string>,
];

export type Reply =
  | [call: number, kind: 'result', value?: unknown]
  | [call: number, kind: 'progress', value: [loaded: number, total: number]]
  | [call: number, kind: 'error', value: [code: string, message: string]]
  | [call: number, kind: 'needs', value: [addon: AddonName, ticket: number]]
  /** The page's policy does not let a running worker take in code. */
  | [call: number, kind: 'refused'];
