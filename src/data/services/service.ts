import { isItem, type Item } from '../json.js';

export { isItem, type Item };

export interface Page {
  items: Item[];
  /** The query parameters that ask for the page after this one, if there is one. */
  next?: Record<string, string>;
  /** How many records the service holds, where it says. */
  total?: number;
}

/** How one service pages its records. */
export interface Service<Reply = unknown> {
  name: string;
  /** Addresses that are this service's, whatever they reply. */
  address?: RegExp;
  recognises(reply: unknown): reply is Reply;
  /** What counts as a page once the service is known, if that is more than `recognises` can be sure of. */
  accepts?(reply: unknown): boolean;
  /** Makes `query` ask for the first page, as large as is allowed. */
  start(query: URLSearchParams): void;
  page(reply: Reply, query: URLSearchParams, headers: Headers): Page;
  /** An item as a record worth searching: flat, with text for markup. `url` is absent for a saved reply. */
  toRecord(item: Item, url?: URL): Item;
  /** What to do when the service answers 401, 403 or 404. */
  accessAdvice: string;
  /** Why an address that should give records may give a web page. */
  pageAdvice?(url: URL): string | undefined;
  /** What a maker should know about these records, though they were read without a fault. */
  note?(records: Item[]): string | undefined;
  /** How a 429 says that waiting will not help, and what will. */
  quota?: { sign: RegExp; advice: string };
  /** The least time between two requests, in milliseconds. */
  interval?: number;
  /** How long to wait after a 429 that does not say, in milliseconds. */
  penalty?: number;
  /** The service never says whether there is more, so `next` is only worth a try. */
  endsWithEmptyPage?: true;
  /** The most records that the service will page through. */
  maxRecords?: number;
}

export function isItemList(value: unknown): value is Item[] {
  return Array.isArray(value) && value.every(isItem);
}

/** Reads along a path through a reply whose shape is not promised. */
export function dig(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((inner, key) => (inner as Item | undefined)?.[key], value);
}

/** Keeps a page size that the maker chose, unless the service would refuse it. */
export function setPageSize(query: URLSearchParams, name: string, max: number): void {
  const chosen = Number(query.get(name));
  query.set(name, String(chosen >= 1 && chosen <= max ? chosen : max));
}
