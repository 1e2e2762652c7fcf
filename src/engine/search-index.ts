import type { Abilities, Refiner } from './abilities/types.js';
import type { Found, Matcher, Request } from './matcher.js';
import { fixedRecords, type Records } from './records.js';
import { makeRequest } from './request.js';
import { findUnasked, toResult } from './result.js';
import type { Snapshot } from './snapshot.js';
import type { QuerySettings, SearchResult, Settings } from './types.js';
import { resolveWith, WORD_CHECKS, type ResolvedSettings } from './word-settings.js';
import { WordMatcher } from './words/word-matcher.js';

/** The index. Alone it matches words, with synonyms and stop words; `abilities` add the rest. */
export class SearchIndex<T = unknown> {
  readonly settings: ResolvedSettings;
  readonly store: Records<T>;
  readonly #abilities: Abilities;
  #words: WordMatcher | undefined;
  #refiner: Refiner<T> | undefined;

  constructor(records: readonly T[], settings?: Settings<T>, abilities: Abilities = {}, snapshot?: Partial<Snapshot>) {
    this.#abilities = abilities;
    this.settings = this.#resolve(settings);
    // A snapshot remembers the fields that were detected.
    const fields = this.settings.fields?.length ? undefined : snapshot?.fields;
    this.store = (abilities.openRecords ?? fixedRecords)(records, this.settings, fields, abilities.detectFields);
    if (snapshot) abilities.restore!(this.store.segments[0], snapshot);
    // Making the matcher builds what the first query would otherwise have to.
    this.matcherFor(this.settings);
    this.refiner?.check();
  }

  get fields(): string[] {
    return this.store.fields;
  }

  get records(): readonly T[] {
    return this.store.records;
  }

  get refiner(): Refiner<T> | undefined {
    return (this.#refiner ??= this.#abilities.createRefiner?.(this, this.#abilities));
  }

  /** What it knows of the records as a whole is out of date once they change. */
  get words(): WordMatcher {
    const { segments } = this.store;
    if (this.#words?.segments !== segments) this.#words = new WordMatcher(segments, this.settings, this.#abilities);
    return this.#words;
  }

  search(query: string, overrides?: QuerySettings<T>): SearchResult<T> {
    const request = this.requestFor(query, overrides);
    return this.refiner?.search(request) ?? toResult(this.find(request), request, this.records);
  }

  requestFor(query: string, overrides?: QuerySettings<T>): Request {
    return makeRequest(query, overrides ? this.#resolve(overrides, this.settings) : this.settings, this.fields);
  }

  matcherFor({ matching }: ResolvedSettings): Matcher {
    return (matching === 'letters' && this.#abilities.letters?.(this.store.segments)) || this.words;
  }

  find(request: Request): Found {
    return request.query.trim()
      ? this.matcherFor(request.settings).find(request)
      : findUnasked(this.store.segments, request);
  }

  #resolve(settings: unknown, base?: ResolvedSettings): ResolvedSettings {
    return resolveWith(this.#abilities.checks ?? WORD_CHECKS, settings, base);
  }
}
