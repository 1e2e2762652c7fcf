import { following } from '../errors.js';
import { locate, type Found, type Ranked, type Request } from '../matcher.js';
import { recordId } from '../shaped-records.js';
import { toResult } from '../result.js';
import type { Searchable } from '../searchable.js';
import { wordsOf } from '../text.js';
import type { SearchResult } from '../types.js';
import { liftBy, shownScore, standingsOf } from './boost.js';
import type { Column } from './column.js';
import { Columns } from './columns.js';
import { countValues } from './counts.js';
import { allOf, filterTests, type Test } from './filters.js';
import { findWithOperators } from './operators.js';
import { byField, orderOf } from './order.js';
import { findAndList, findShortlist, suitsShortlist, visitsEachMatch } from './shortlist.js';

/** Filters, counts, sorts and pins what an index finds, and reads the operators in a query. */
export class Refiner<T> {
  readonly #index: Searchable<T>;
  readonly #columns: Columns<T>;
  /** The segments that `#ids` were read from. */
  #readFrom: unknown;
  #ids: (string | undefined)[] | undefined;

  constructor(index: Searchable<T>) {
    this.#index = index;
    this.#columns = new Columns(index);
  }

  /** Reports a mistaken field or bound in the index's own settings now, rather than at the first query. */
  check(): void {
    const { settings, store } = this.#index;
    this.narrow(this.#index.requestFor(''));
    for (const key of ['sort', 'tieBreak'] as const)
      following(key, () => orderOf({ [key]: settings[key] }, store.records, this.#columnOf));
    following('counts', () => settings.counts?.forEach(this.#columnOf));
  }

  /** Has the request follow its filters and its boost. */
  narrow(request: Request): void {
    const { settings } = request;
    const { boost } = settings;
    if (boost) request.lift = liftBy(standingsOf(following('boost', () => this.#columnOf(boost))));
    const testsOf = (key: 'filters' | 'within'): Test[] =>
      following(key, () => filterTests(settings[key] ?? {}, this.#columnOf));
    request.accepts = allOf([...testsOf('within'), ...testsOf('filters')]);
  }

  search(request: Request): SearchResult<T> {
    const { records, paths } = this.#index.store;
    const { settings } = request;
    const { counts, sort, tieBreak, keepOrder } = settings;
    this.narrow(request);
    const pinned = this.pinnedFor(request);
    const [found, positions] = this.#find(request, pinned.length > 0);
    if (sort || tieBreak || keepOrder) found.ranked.sort(orderOf(settings, records, this.#columnOf));
    if (pinned.length) this.#pin(found, pinned);
    if (request.limit === Infinity) found.total = found.ranked.length;

    const result = toResult(found, request, records);
    for (const hit of result.hits) {
      if (request.lift) hit.score = shownScore(hit.score);
      if (pinned.includes(hit.index)) hit.pinned = true;
      if (paths) Object.assign(hit, { path: paths[hit.index], depth: paths[hit.index].length - 1 });
    }
    if (counts) {
      const all = positions ?? found.ranked.map(({ position }) => position);
      result.counts = Object.fromEntries(counts.map((field) => [field, countValues(all, this.#columnOf(field))]));
    }
    return result;
  }

  readonly #columnOf = (name: string): Column => this.#columns.of(name);

  /** Ranks no more of the matches than the settings need. Where that is all of them, it lifts the request's limit. */
  #find(request: Request, hasPins: boolean): [Found, positions?: number[]] {
    const { minScore, counts, sort, tieBreak, keepOrder } = request.settings;
    const find = (asked: Request): Found => this.findWithOperators(asked) ?? this.#index.find(asked);
    const needsAll = minScore || hasPins;
    if (!needsAll && !counts && !sort && !tieBreak && !keepOrder) return [find(request)];
    if (!needsAll && visitsEachMatch(request)) {
      if (!sort && !tieBreak && !keepOrder) return findAndList(find, request);
      if (sort && typeof sort === 'string' && suitsShortlist(request))
        return findShortlist(find, request, byField(sort, this.#columnOf));
    }
    request.limit = Infinity;
    const found = find(request);
    if (minScore) found.ranked = found.ranked.filter(({ score }) => score >= minScore);
    return [found];
  }

  findWithOperators(request: Request): Found | undefined {
    const index = this.#index;
    const { settings } = request;
    return settings.operators
      ? findWithOperators(index.matcherFor(settings), index.store.segments, request)
      : undefined;
  }

  /** The positions of the records pinned to this query. */
  pinnedFor({ settings: { pins, idField }, query, accepts }: Request): number[] {
    if (!pins) return [];
    const words = `${wordsOf(query)}`;
    const ids = Object.entries(pins).flatMap(([pinnedTo, ids]) => (`${wordsOf(pinnedTo)}` === words ? ids : []));
    const known = ids.length ? this.#idsBy(idField) : [];
    const positions = new Set(ids.map((id) => known.indexOf(String(id))));
    return [...positions].filter((position) => position >= 0 && (accepts?.(position) ?? true));
  }

  #idsBy(idField: string | undefined): (string | undefined)[] {
    const { settings, store } = this.#index;
    const { records, fields } = store;
    if (this.#readFrom !== store.segments) this.#ids = undefined;
    this.#readFrom = store.segments;
    const read = (): (string | undefined)[] => records.map((record) => recordId(record, { idField }, fields));
    return idField === settings.idField ? (this.#ids ??= read()) : read();
  }

  /** A pinned record keeps its own score, which is 0 where it does not match. */
  #pin(found: Found, pinned: number[]): void {
    const { ranked, describe } = found;
    const first = pinned.map((position): Ranked => {
      const [segment, record] = locate(this.#index.store.segments, position);
      return ranked.find((entry) => entry.position === position) ?? { segment, record, position, score: 0 };
    });
    found.ranked = [...first, ...ranked.filter(({ position }) => !pinned.includes(position))];
    found.describe = (entry) => (entry.score ? describe(entry) : { matches: [] });
  }
}
