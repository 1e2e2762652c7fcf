import type { Summary } from '../backends/backend.js';
import type { Explanation, QuerySettings, SearchResult } from '../engine/types.js';

/** Whoever is waiting for an answer. */
export interface Asker {
  /** Aborts when they have gone. */
  signal: AbortSignal;
  /** Runs a task and charges them for the time that it takes. It throws if they have had their share. */
  meter<Result>(task: () => Result): Result;
}

/** The records as visitors may see them. The routes know nothing else, so they have nothing to leak. */
export interface Catalog {
  summary(): Summary | Promise<Summary>;
  search(query: string, settings: QuerySettings, asker: Asker): SearchResult | Promise<SearchResult>;
  explain(query: string, index: number, settings: QuerySettings, asker: Asker): Explanation | Promise<Explanation>;
}
