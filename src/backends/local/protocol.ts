import type { Files, Readers } from '../../data/types.js';
import type { ABILITIES } from '../../engine/abilities/index.js';
import type { Explanation, QuerySettings, SearchResult, Settings } from '../../engine/types.js';
import type { Source, Summary } from '../backend.js';

export type UrlSource = Extract<Source, { url: string }>;

/**
 * What was read from a URL. A Blob crosses threads by reference, so the page can hold on to it at no cost, and a
 * host that replaces another needs no network.
 */
export interface Copy {
  blob: Blob;
  /** Of the blob's bytes. */
  hash: string;
  warnings: string[];
  /** It came from the cache. */
  stored?: true;
}

export type Input = Exclude<Source, UrlSource> | (UrlSource & Copy);

/** What a host does for one search. */
export interface Methods {
  download(url: string): Promise<Copy>;
  /** The copy that an earlier visit left in the cache. */
  recall(url: string): Promise<Copy | undefined>;
  forget(url: string): Promise<unknown>;
  /** With no input, applies the settings to the records that are loaded. */
  load(input: Input | undefined, settings: Settings): Promise<Summary>;
  search(query: string, settings?: QuerySettings): SearchResult;
  explain(query: string, index: number, settings?: QuerySettings): Explanation;
  records(): readonly unknown[];
  dispose(): void;
}

export type Request = [call: number, search: number, method: keyof Methods, args: unknown[]];

export type Fault = [code: string, message: string];

/** An add-on that the host lacks, and the error to show in place of its absence if it cannot be loaded. */
export type Need = [addon: keyof Abilities, otherwise: Fault | undefined];

export type Reply =
  | [call: number, kind: 'heard']
  | [call: number, kind: 'result', value: unknown]
  | [call: number, kind: 'progress', value: [loaded: number, total: number]]
  | [call: number, kind: 'error', value: Fault]
  | [call: number, kind: 'needs', value: Need];

/** What each file in addons/worker/ gives the host. */
export interface Abilities {
  formats: Files['toRecords'];
  services: Files['readService'];
  xlsx: Readers['excel'];
  engine: typeof ABILITIES;
}

/** The default exports of the worker add-ons that are loaded. Each runs in the page, and its text in a worker. */
export type WorkerAddons = {
  [Name in keyof Abilities]?: (lent: unknown) => Abilities[Name] | Promise<Abilities[Name]>;
};
