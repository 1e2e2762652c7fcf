import type { Column } from '../columns/column.js';
import { comparisonOf, orderOf, type ByPosition } from './order.js';
import { describeTable } from '../columns/describe.js';
import { Table, type TableAbilities } from '../columns/table.js';
import { following } from '../errors.js';
import type { Found, Matcher, Request, Segment } from '../matcher.js';
import { toResult } from '../result.js';
import type { Searchable } from '../searchable.js';
import type { ResolvedSettings } from '../settings.js';
import type { LanguageTable } from '../languages/table.js';
import type { Filter, Position, SearchResult } from '../types.js';
import { Understander, type Understanding, type ValueFinder } from '../understand/understand.js';
import type { WordAbilities } from '../words/question.js';
import { shownScore } from './boost.js';
import { countValues } from './counts.js';
import { allOf, testOf, type Test } from './filters.js';
import { lead } from './lead.js';
import { keepToBestSpelling, showsCorrection } from './spelling.js';
import type { findBriefly } from './shortlist.js';

export interface Nearness {
  order: ByPosition;
  /** In metres. */
  distanceOf(position: number): number | undefined;
}

/** What the maker's rules and pins decide for one query. */
export interface Ruling {
  /** The positions of the records to put first. */
  pinned: number[];
  /** Whether a record is neither hidden nor filtered out by a rule. */
  allows(position: number): boolean;
  putFirst(found: Found): void;
  finish(result: SearchResult): void;
}

export interface RefinerAbilities extends WordAbilities, TableAbilities {
  /** For the setting of that name: every match, where the query uses an operator. */
  operators?(matcher: Matcher, segments: Segment[], request: Request): Found | undefined;
  nearness?(table: Table, visitor?: Position, isInPlace?: Test): Nearness;
  valueFinder?: ValueFinder;
  /** For `boost`. */
  liftFor?(column: Column): Request['lift'];
  applyRules?(request: Request, index: Searchable, refiner: Refiner<unknown>): Ruling | undefined;
  findBriefly?: typeof findBriefly;
  checkChoices?(settings: ResolvedSettings, records: readonly unknown[]): void;
}

/** Each language has its own reading of the columns, and a server hears of any that a request names. */
const MOST_LANGUAGES = 8;

/** Filters, counts and sorts what an index finds, follows the maker's rules, and reads what a query asks of the columns. */
export class Refiner<T> {
  readonly #index: Searchable<T>;
  readonly #abilities: RefinerAbilities;
  readonly #tables = new Map<string | undefined, Table>();

  constructor(index: Searchable<T>, abilities: RefinerAbilities) {
    this.#index = index;
    this.#abilities = abilities;
  }

  /** Reports a mistaken field or bound in the index's own settings now, rather than at the first query. */
  check(): void {
    const { settings, store } = this.#index;
    const table = this.tableFor(settings);
    following('columns', () => this.#abilities.checkChoices?.(settings, store.records));
    this.narrow(this.#index.requestFor(''));
    settings.rules?.forEach(({ filters }) => this.testsOf('rules', filters, settings));
    this.#comparison('sort', settings);
    this.#comparison('tieBreak', settings);
    following('counts', () => settings.counts?.forEach(table.column));
    if (settings.near) this.#abilities.nearness?.(table, settings.near);
  }

  /** Has the request follow its filters, its boost and its rules. */
  narrow(request: Request): Ruling | undefined {
    const { settings } = request;
    const { boost, filters, within } = settings;
    if (boost)
      request.lift = this.#abilities.liftFor?.(following('boost', () => this.tableFor(settings).column(boost)));
    if (filters || within) {
      request.accepts = allOf([
        ...this.testsOf('within', within, settings),
        ...this.testsOf('filters', filters, settings),
      ]);
    }
    return this.#abilities.applyRules?.(request, this.#index as Searchable, this as Refiner<unknown>);
  }

  /** `key` is the setting that holds the filters. */
  testsOf(key: string, filters: Record<string, Filter> | undefined, settings: ResolvedSettings): Test[] {
    return Object.entries(filters ?? {}).map(([field, filter]) =>
      following(key, () => testOf(field, filter, this.tableFor(settings).column(field), settings.today)),
    );
  }

  languageFor({ language }: ResolvedSettings): LanguageTable | undefined {
    const { languages, english } = this.#abilities;
    return languages?.[`${language}`.slice(0, 2).toLowerCase()] ?? english;
  }

  understand(request: Request): Understanding | undefined {
    const { query, settings } = request;
    const isOff =
      settings.understand === false || settings.matching === 'letters' || (settings.operators && query.includes('|'));
    // No wish is shorter, and so the first result waits for no column.
    if (isOff || query.length < 3) return undefined;
    const language = this.languageFor(settings);
    const table = this.tableFor(settings);
    const index = this.#index as Searchable;
    return table
      .fact(language, () => new Understander(index, table, language, this.#abilities.valueFinder))
      .understand(request);
  }

  search(asked: Request): SearchResult<T> {
    const { records, paths } = this.#index.store;
    const { settings } = asked;
    const { counts, keepOrder, near } = settings;
    const table = this.tableFor(settings);
    const ruling = this.narrow(asked);
    const understanding = this.understand(asked);
    const request = understanding?.request ?? asked;
    const understood = understanding?.understood ?? [];
    const namesakes = understanding?.namesakes;

    const isInPlace = understanding?.tests[understood.findIndex(({ kind }) => kind === 'place')];
    const nearness = near || isInPlace ? this.#abilities.nearness?.(table, near, isInPlace) : undefined;
    const sort = settings.sort || understood.find((wish) => wish.sort)?.sort;
    const first = this.#comparison('sort', settings, sort) ?? nearness?.order;
    const last = this.#comparison('tieBreak', settings);
    const order = orderOf(first, last, keepOrder);

    let [found, positions] = this.#find(request, first, !!(ruling?.pinned.length || namesakes?.total));
    if (first || last || keepOrder) found.ranked.sort(order);
    if ((first || keepOrder) && showsCorrection(found, settings)) {
      [found, positions] = this.#find(request, first, true);
      keepToBestSpelling(found);
      found.ranked.sort(order);
    }
    if (namesakes?.total) {
      lead(
        found,
        namesakes.ranked.sort((a, b) => b.score - a.score || order(a, b)),
        namesakes.describe,
      );
      if (settings.sort || keepOrder || (isInPlace ? !request.query : near)) found.ranked.sort(order);
    }
    ruling?.putFirst(found);
    if (request.limit === Infinity) found.total = found.ranked.length;

    const result = toResult(found, request, records);
    for (const hit of result.hits) {
      if (request.lift) hit.score = shownScore(hit.score);
      if (paths) Object.assign(hit, { path: paths[hit.index], depth: paths[hit.index].length - 1 });
      const distance = nearness?.distanceOf(hit.index);
      if (distance !== undefined) hit.distance = distance;
    }
    ruling?.finish(result);
    if (counts) {
      const all = positions ?? found.ranked.map(({ position }) => position);
      result.counts = Object.fromEntries(counts.map((field) => [field, countValues(all, table.column(field))]));
    }
    if (understanding) {
      result.understood = understood;
      if (understanding.isPartial && result.total) result.partial = true;
      if (result.correction && !namesakes?.total)
        result.correction = [result.correction.trim(), ...understood.map(({ text }) => text)].join(' ');
    }
    if (settings.describe) result.columns = describeTable(table);
    return result;
  }

  findWithOperators(request: Request): Found | undefined {
    const index = this.#index;
    const { settings } = request;
    return settings.operators
      ? this.#abilities.operators?.(index.matcherFor(settings), index.store.segments, request)
      : undefined;
  }

  /** The data is written in the index's language, whichever a visitor reads. */
  tableFor(asked: ResolvedSettings): Table {
    const { settings, store } = this.#index;
    const language = settings.language ?? asked.language;
    if (!this.#tables.has(language)) {
      if (this.#tables.size >= MOST_LANGUAGES) this.#tables.delete([...this.#tables.keys()][0]);
      this.#tables.set(language, new Table(store, { ...settings, language }, this.#abilities));
    }
    return this.#tables.get(language)!;
  }

  #comparison(key: 'sort' | 'tieBreak', settings: ResolvedSettings, order = settings[key]): ByPosition | undefined {
    if (!order) return undefined;
    const { records, column } = this.tableFor(settings);
    return following(key, () => comparisonOf(order, records, column, settings.language));
  }

  /** Ranks no more of the matches than the settings need. Where that is all of them, it lifts the request's limit. */
  #find(request: Request, first: ByPosition | undefined, hasLeaders: boolean): [Found, positions?: number[]] {
    const { minScore, counts, tieBreak, keepOrder } = request.settings;
    const find = (asked: Request): Found => this.findWithOperators(asked) ?? this.#index.find(asked);
    const needsAll = minScore || hasLeaders;
    if (!needsAll && !counts && !first && !tieBreak && !keepOrder) return [find(request)];
    const brief = !needsAll && this.#abilities.findBriefly?.(find, request, first);
    if (brief) return brief;
    request.limit = Infinity;
    const found = find(request);
    if (minScore) found.ranked = found.ranked.filter(({ score }) => score >= minScore);
    return [found];
  }
}
