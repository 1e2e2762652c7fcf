import type { Found, Matcher, Request } from './matcher.js';
import type { Records } from './records.js';
import type { ResolvedSettings } from './settings.js';
import type { QuerySettings } from './types.js';
import type { WordMatcher } from './words/word-matcher.js';

/** What the parts that refine a search see of their index. */
export interface Searchable<T = unknown> {
  readonly settings: ResolvedSettings;
  readonly store: Records<T>;
  readonly words: WordMatcher;
  requestFor(query: string, overrides?: QuerySettings<T>): Request;
  matcherFor(settings: ResolvedSettings): Matcher;
  find(request: Request): Found;
}
