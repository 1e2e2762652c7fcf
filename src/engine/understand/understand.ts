import type { Table } from '../columns/table.js';
import { findField } from '../fields.js';
import type { LanguageTable } from '../languages/table.js';
import { locate, type Found, type Request } from '../matcher.js';
import { allOf, testOf, type Test } from '../refine/filters.js';
import type { Searchable } from '../searchable.js';
import type { Understood } from '../types.js';
import { ENGLISH_INTENTS } from './intent-words.js';
import { compileIntents, type Intent } from './intents.js';
import { flagNames } from './names.js';
import { spaced, squashed } from './tokens.js';
import { wishesIn, type PlaceFor, type TypedWish } from './wishes.js';

/** A limit that needs no word. */
const SIGNS = /[<>]|[-–]\S?\d/;

/** A query, taken apart into what it asks of the columns and the words that remain. */
export interface Understanding {
  understood: Understood[];
  /** By `understood`: whether the record at a position meets it. */
  tests: Test[];
  /** For the remaining words, among the records that meet all of it. */
  request: Request;
  /** The records that have the very words, such as "Under 21 Cup". They are found whether or not they meet it. */
  namesakes: Found;
  /** The remaining words found nothing, and were left out. */
  isPartial?: boolean;
}

/** Reads queries in one language, and in English, for what they ask of an index's columns. */
export class Understander {
  readonly #index: Searchable;
  readonly #table: Table;
  readonly #intents: Map<string, Intent>;
  /** A squashed query that lacks this has no wish in it, but for labels and places. Most do, and are spared the rest. */
  readonly #cue: RegExp;
  readonly #common: string;
  readonly #placeFor: PlaceFor | undefined;

  constructor(index: Searchable, table: Table, language?: LanguageTable, placeFor?: PlaceFor) {
    this.#placeFor = placeFor;
    this.#index = index;
    this.#table = table;
    this.#intents = compileIntents(ENGLISH_INTENTS, language?.intents);
    // A phrase's words in their order, with a digit for each amount.
    const phrases = [...this.#intents].flatMap(([pattern, intent]) =>
      intent === 'not' || /[<>-]/.test(pattern) ? [] : pattern.replaceAll('#', '.*\\d.*'),
    );
    this.#cue = new RegExp([...phrases, ...flagNames(table).keys(), 'stock'].join('|').replace(/(?<=^|\|)\.\*/g, ''));
    this.#common = spaced(language?.common ?? '');
  }

  /** The visitor's filters play no part in how a query is read, so that a filter's count is what ticking it gives. */
  understand(asked: Request): Understanding | undefined {
    const { query, settings } = asked;
    const [offered, labelled] = this.#labelled(asked);
    // A place puts the nearest first, which another order leaves no room for.
    const placeFor = settings.sort ? undefined : this.#placeFor;
    if (!placeFor && !labelled[0] && !SIGNS.test(query) && !this.#cue.test(squashed(query))) return undefined;
    const unfiltered = { ...asked, accepts: undefined };
    const meanings = {
      table: this.#table,
      intents: this.#intents,
      common: this.#common,
      labelled,
      placeFor,
      today: settings.today,
    };
    let wishes = wishesIn(query, meanings).filter(
      (wish) => !(wish.isDoubtful && this.#namesakes(unfiltered, [wish], true).total),
    );
    const labels = wishes.filter(({ kind }) => kind === 'label');
    if (labels[0]) {
      // The maker left these fields out of the search, so one that no filter offers only saves a query that would fail.
      const narrowed = this.#narrow(unfiltered, wishes).request;
      const isOffered = labels.every(({ field }) => offered.includes(field));
      const helps = this.#findsWhole(narrowed) && (isOffered || (narrowed.query && !this.#findsWhole(unfiltered)));
      if (!helps) wishes = wishes.filter((wish) => !labels.includes(wish));
    }
    if (!wishes[0]) return undefined;

    const { request, tests } = this.#narrow(asked, wishes);
    // In "events this weekend", no event need have the first word.
    const isPartial =
      wishes.some(({ kind }) => kind === 'date') &&
      !this.#index.find({ ...request, accepts: undefined, limit: 1 }).total;
    if (isPartial) request.query = '';
    const understood = wishes.map(({ start, end, isDoubtful: _, admits: __, ...wish }) => ({
      ...wish,
      text: query.slice(start, end),
    }));
    const namesakes = this.#namesakes(
      asked,
      wishes,
      wishes.some(({ kind }) => kind === 'label' || kind === 'place'),
    );
    return { understood, tests, request, namesakes, isPartial };
  }

  /** The fields of labels that are not searched: those that a filter offers, and all of them. */
  #labelled({ settings: { labels = [], counts = [] }, weights }: Request): [offered: string[], all: string[]] {
    // Detection searches every column of labels, so unless the fields were named there is none to look for.
    if (!weights.includes(-1) && !this.#index.settings.fields?.length) return [[], []];
    const table = this.#table;
    const { fields } = this.#index.store;
    const unsearched = table.names.map(([field]) => field).filter((field) => !(weights[fields.indexOf(field)] >= 0));
    const offered = [...labels, ...counts].flatMap((name) => findField(name, unsearched) ?? []);
    const holdsLabels = (field: string): boolean =>
      (offered.includes(field) ? /label|list|path|size|text/ : /label|list|path/).test(table.glance.column(field).kind);
    return [offered, unsearched.filter(holdsLabels)];
  }

  #narrow(asked: Request, wishes: TypedWish[]): Pick<Understanding, 'request' | 'tests'> {
    const tests = wishes.map(({ field, filter }): Test => {
      if (filter === undefined) return () => true;
      const passes = testOf(field, filter || true, this.#table.column(field), asked.settings.today);
      // A box that was never ticked is left blank.
      return filter ? passes : (position) => !passes(position);
    });
    const filters = wishes.map(({ admits }, at): Test =>
      admits ? (position) => admits(position) || tests[at](position) : tests[at],
    );
    const rest = wishes.reduceRight(
      (query, { start, end }) => `${query.slice(0, start)} ${query.slice(end)}`,
      asked.query,
    );
    const says = spaced(rest)
      .split(' ')
      .some((word) => word && !this.#common.includes(` ${word} `));
    const request = {
      ...asked,
      query: says ? rest.replace(/\s+/g, ' ').trimStart() : '',
      settings: { ...asked.settings, showAll: true },
      accepts: allOf(asked.accepts ? [asked.accepts, ...filters] : filters),
    };
    return { request, tests };
  }

  #findsWhole(request: Request): boolean {
    const { ranked, describe } = this.#index.find({ ...request, limit: 1 });
    return !!ranked[0] && !describe(ranked[0]).partial;
  }

  /** The records that match the whole query, and have the wishes' own words in their title or in any field. */
  #namesakes(asked: Request, wishes: TypedWish[], inAnyField: boolean): Found {
    const phrases = wishes.map(({ start, end }) => spaced(asked.query.slice(start, end)));
    const fields = asked.weights
      .flatMap((weight, field) => (weight < 0 ? [] : field))
      .slice(0, inAnyField ? undefined : 1);
    const accepts: Request['accepts'] = (position) => {
      const [segment, record] = locate(this.#index.store.segments, position);
      const text = spaced(fields.flatMap((field) => segment.texts(record, field)).join(' '));
      const isDenied = (phrase: string): boolean =>
        [` non${phrase}`, ` not${phrase}`, `${phrase}free `].some((denial) => text.includes(denial));
      return (
        phrases.every((phrase) => text.includes(phrase) && !isDenied(phrase)) && (asked.accepts?.(position) ?? true)
      );
    };
    return this.#index.find({
      ...asked,
      settings: { ...asked.settings, requiredWords: 'all' },
      limit: Infinity,
      accepts,
    });
  }
}
