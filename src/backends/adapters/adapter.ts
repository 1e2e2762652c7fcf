import { isFuzzyError } from '../../engine/errors.js';
import type { ScorePart, Settings, ValueCount } from '../../engine/types.js';
import { notTheEngine, type Connection, type Protocol } from './connection.js';
import type { TypoLengths } from './words.js';

interface SearchedColumn {
  column: string;
  weight: number;
  /** No typo is forgiven in it. */
  exact: boolean;
}

/** Holds only column names, filter tokens and numbers, all safe to write into an expression. */
export type Condition = { tokens: string[] } | { positions: number[] } | { column: string; min?: number; max?: number };

export interface Order {
  column: string;
  direction: 'asc' | 'desc';
}

/** A query and its settings, in terms that every engine has. */
export interface Plan {
  /** With none, every record matches. */
  words: string[];
  /** More of the query's words, each once, for a search in which not all are needed. */
  nearWords: string[];
  /** Makes this a search for the records that have only some of the words. */
  near?: {
    /** The full matches, unless they are too many to list. */
    except?: number[];
    /** Unlike a condition, this leaves the scores as they are. */
    only?: number[];
  };
  /** How many records the index holds. */
  records: number;
  columns: SearchedColumn[];
  typos: TypoLengths;
  conditions: Condition[];
  /** The columns whose values are counted. */
  counts: string[];
  /** What decides before the score does. */
  sort: Order[];
  tieBreak?: Order;
  /** From 1. */
  page: number;
  pageSize: number;
}

export interface FoundRecord {
  position: number;
  record: string;
  parts: ScorePart[];
  partial?: true;
  /** By column, the texts with highlight marks. One may come several times, with other marks. */
  marked: Record<string, string[] | undefined>;
}

export interface Found {
  total: number;
  records: FoundRecord[];
  /** By column. */
  counts: Record<string, ValueCount[] | undefined>;
}

export const NOTHING_FOUND: Found = { total: 0, records: [], counts: {} };

/** The searching side of one engine. */
export interface Adapter extends Protocol {
  /** Settings that the engine keeps with the index, and so cannot change with a query. */
  fixedSettings: (keyof Settings)[];
  /** The manifest's JSON, or `undefined` where the index has none. */
  readManifest(connection: Connection): Promise<string | undefined>;
  find(connection: Connection, plan: Plan, signal?: AbortSignal): Promise<Found>;
}

/** The most values that are counted for one field. */
export const MAX_COUNTED_VALUES = 1000;

/** This is the first thing asked of a server, and so where another program's JSON shows. */
export function manifestText(adapter: Adapter, connection: Connection): Promise<string | undefined> {
  return adapter.readManifest(connection).catch((error) => {
    throw isFuzzyError(error) ? error : notTheEngine(adapter.name);
  });
}
