import type { Filter, Hit, Position, QuerySettings, SearchResult, Settings } from '../engine/types.js';

/** What a visitor chooses besides the query. It lasts over keystrokes, and overrides the page's own settings. */
export interface Refinement {
  /** By field. With any, an empty query lists the records that pass. */
  filters?: Record<string, Filter>;
  /** As the `sort` setting. Empty for best match. */
  sort?: string;
  /** Lists the nearest to here first, and gives each hit its distance. */
  near?: Position;
  /** How many hits are shown. Any other change goes back to the first page. */
  limit?: number;
}

/** What each event carries, besides `index`. */
export interface FuzzyDetails {
  /** `settings` apply to this query only, but typing keeps their `filters` and `sort`. */
  'fuzzy-query': { query: string; settings?: QuerySettings };
  /** Each part that is given replaces the last. */
  'fuzzy-refine': Refinement;
  /** `latency` is how long the backend took, in milliseconds. */
  'fuzzy-results': SearchResult & { query: string; latency?: number };
  'fuzzy-select': { hit: Hit; query: string };
  'fuzzy-explain': { hit: Hit; query: string };
  /** `settings` override the page's own until the next `fuzzy-tune`, or until the sender leaves the page. */
  'fuzzy-tune': { settings?: Settings };
  /** `total` is 0 while it is unknown. */
  'fuzzy-progress': { loaded: number; total: number };
  'fuzzy-ready': { count: number; fields: string[]; warnings: string[] };
  'fuzzy-error': { code: string; message: string };
}

export type FuzzyEventName = keyof FuzzyDetails;

/** `index` names the search; the default search's name is the empty string. */
export type FuzzyDetail<Name extends FuzzyEventName> = FuzzyDetails[Name] & { index: string };

export type FuzzyEventMap = { [Name in FuzzyEventName]: CustomEvent<FuzzyDetail<Name>> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged, so that listeners are typed
  interface GlobalEventHandlersEventMap extends FuzzyEventMap {}
}

/** Returns false when a listener cancelled the event. */
export function send<Name extends FuzzyEventName>(target: EventTarget, name: Name, detail: FuzzyDetail<Name>): boolean {
  return target.dispatchEvent(
    new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable: name === 'fuzzy-select' }),
  );
}
