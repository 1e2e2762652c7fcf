import { restore, snapshotOf, type CoreIndex, type Snapshot } from './core.js';
import { simdLetterMatcher } from './letters/simd/index.js';
import type { Found, Matcher, Ranked, Request } from './matcher.js';
import { checkPosition, explainRecord, matcherFor } from './matchers.js';
import { RecordStore } from './record-store.js';
import { countValues, filterTest } from './refine/filters.js';
import { findWithOperators } from './refine/operators.js';
import { orderOf } from './refine/order.js';
import { makeRequest } from './request.js';
import { findUnasked, toResult } from './result.js';
import { toBytes } from './saved-index.js';
import { resolveSettings, type ResolvedSettings } from './settings.js';
import { wordsOf } from './text.js';
import type { Explanation, Index, QuerySettings, SearchResult, Settings } from './types.js';
import { wordIndexOf } from './words/find.js';

const fastestMatcherFor = (settings: ResolvedSettings): Matcher =>
  settings.matching === 'letters' ? simdLetterMatcher : matcherFor(settings);

const listOf = <Item>(items: Item | Item[]): Item[] => (Array.isArray(items) ? items : [items]);

/** The whole engine. */
class FullIndex<T = unknown> implements Index<T> {
  readonly #settings: ResolvedSettings;
  readonly #store: RecordStore<T>;

  constructor(records: readonly T[], settings?: Settings<T>, snapshot?: Partial<Snapshot>) {
    this.#settings = resolveSettings(settings);
    // A snapshot remembers the fields that were detected.
    this.#store = new RecordStore(
      records,
      this.#settings,
      this.#settings.fields?.length ? undefined : snapshot?.fields,
    );
    if (snapshot?.words) restore(this.#store.segments[0], snapshot as Snapshot);
    this.#prepare();
    // A mistaken field or bound is reported now, not at the first query.
    this.#requestFor('');
    orderOf(this.#settings, records, this.#store.columnOf);
    this.#settings.counts?.forEach(this.#store.columnOf);
  }

  get fields(): string[] {
    return this.#store.fields;
  }

  get records(): readonly T[] {
    return this.#store.records;
  }

  search(query: string, overrides?: QuerySettings<T>): SearchResult<T> {
    const { records, paths, columnOf } = this.#store;
    const request = this.#requestFor(query, overrides);
    const { settings } = request;
    const { minScore, counts, sort, tieBreak, keepOrder } = settings;
    const pinned = this.#pinnedFor(request);
    if (minScore || counts || sort || tieBreak || keepOrder || pinned.length) request.limit = Infinity;

    const found = this.#findSpecial(request) ?? fastestMatcherFor(settings).find(this.#store.segments, request);
    if (minScore) found.ranked = found.ranked.filter(({ score }) => score >= minScore);
    if (sort || tieBreak || keepOrder) found.ranked.sort(orderOf(settings, records, columnOf));
    if (pinned.length) this.#pin(found, pinned);
    if (request.limit === Infinity) found.total = found.ranked.length;

    const result = toResult(found, request, records);
    for (const hit of result.hits) {
      if (pinned.includes(hit.index)) hit.pinned = true;
      if (paths) Object.assign(hit, { path: paths[hit.index], depth: paths[hit.index].length - 1 });
    }
    if (counts) {
      result.counts = Object.fromEntries(counts.map((field) => [field, countValues(found.ranked, columnOf(field))]));
    }
    return result;
  }

  explain(query: string, index: number, overrides?: QuerySettings<T>): Explanation {
    checkPosition(index, this.records);
    const request = this.#requestFor(query, overrides);
    const { settings } = request;
    let explanation = explainRecord(this.#store.segments, request, ...this.#store.locate(index));
    const leftOut = (reason: Explanation['reason']): Explanation => ({
      matched: false,
      score: 0,
      parts: [],
      words: explanation.words,
      reason,
    });

    const special = this.#findSpecial({ ...request, limit: Infinity });
    if (special) {
      const score = special.ranked.find(({ position }) => position === index)?.score;
      const words = explanation.words.filter(({ match }) => match);
      explanation = score
        ? { matched: true, score, parts: [{ name: 'words', value: score, max: 1 }], words }
        : leftOut(request.query.trim() ? 'operators' : 'words');
    }
    if (request.accepts?.(index) === false) return leftOut('filters');
    if (explanation.matched && explanation.score < (settings.minScore ?? 0)) explanation = leftOut('minScore');
    const isPinned = this.#pinnedFor(request).includes(index);
    return isPinned ? { ...explanation, matched: true, reason: undefined, pinned: true } : explanation;
  }

  add(records: T | T[]): void {
    this.#store.put(listOf(records), false);
  }

  update(records: T | T[]): void {
    this.#store.put(listOf(records), true);
  }

  remove(ids: string | number | (string | number)[]): number {
    return this.#store.remove(new Set(listOf(ids).map(String)));
  }

  replaceAll(records: readonly T[]): void {
    this.#store.replaceAll(records);
    this.#prepare();
  }

  snapshot(): Snapshot {
    const store = this.#store;
    if (store.segments.length > 1) store.replaceAll(store.roots, store.fields);
    return snapshotOf(store.segments[0], wordIndexOf(store.segments[0], this.#settings));
  }

  save(): Uint8Array {
    return toBytes(this.snapshot(), this.#store.roots);
  }

  #prepare(): void {
    fastestMatcherFor(this.#settings).prepare(this.#store.segments[0], this.#settings);
  }

  #requestFor(query: string, overrides?: QuerySettings<T>): Request {
    const request = makeRequest(
      query,
      overrides === undefined ? this.#settings : resolveSettings(overrides, this.#settings),
      this.#store.fields,
    );
    const { filters } = request.settings;
    if (filters) request.accepts = filterTest(filters, this.#store.columnOf);
    return request;
  }

  /** The matches of a query that is empty or has operators, which no matcher answers alone. */
  #findSpecial(request: Request): Found | undefined {
    const { segments } = this.#store;
    const { settings, query } = request;
    if (!query.trim()) return findUnasked(segments, request);
    return settings.operators ? findWithOperators(fastestMatcherFor(settings), segments, request) : undefined;
  }

  /** The positions of the records pinned to this query. */
  #pinnedFor({ settings: { pins, idField }, query, accepts }: Request): number[] {
    if (!pins) return [];
    const words = `${wordsOf(query)}`;
    const ids = Object.entries(pins).flatMap(([pinnedTo, ids]) => (`${wordsOf(pinnedTo)}` === words ? ids : []));
    const known = ids.length ? this.#store.ids(idField) : [];
    const positions = new Set(ids.map((id) => known.indexOf(String(id))));
    return [...positions].filter((position) => position >= 0 && (accepts?.(position) ?? true));
  }

  /** A pinned record keeps its own score, which is 0 where it does not match. */
  #pin(found: Found, pinned: number[]): void {
    const { ranked, describe } = found;
    const first = pinned.map((position): Ranked => {
      const [segment, record] = this.#store.locate(position);
      return ranked.find((entry) => entry.position === position) ?? { segment, record, position, score: 0 };
    });
    found.ranked = [...first, ...ranked.filter(({ position }) => !pinned.includes(position))];
    found.describe = (entry) => (entry.score ? describe(entry) : { matches: [] });
  }
}

export const createFullIndex = <T>(
  records: readonly T[],
  settings?: Settings<T>,
  snapshot?: Partial<Snapshot>,
): Index<T> & CoreIndex<T> => new FullIndex(records, settings, snapshot);
