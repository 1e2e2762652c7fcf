import type { Table } from '../columns/table.js';
import type { LanguageTable } from '../languages/table.js';
import { locate, type Found, type Request } from '../matcher.js';
import { allOf, testOf, type Test } from '../refine/filters.js';
import type { Searchable } from '../searchable.js';
import type { Understood } from '../types.js';
import { ENGLISH_INTENTS } from './intent-words.js';
import { compileIntents, type Intent } from './intents.js';
import { flagNames } from './names.js';
import { spaced, squashed } from './tokens.js';
import { wishesIn, type TypedWish, type ValueFor } from './wishes.js';

/** A limit that needs no word. */
const SIGNS = /[<>≤≥]|[-–]\S?\d/;

/** Tells the labels and places that may be typed in a request, if there are any. */
export type ValueFinder = (request: Request, index: Searchable, table: Table) => ValueFor | undefined;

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
  readonly #valueFinder: ValueFinder | undefined;

  constructor(index: Searchable, table: Table, language?: LanguageTable, valueFinder?: ValueFinder) {
    this.#valueFinder = valueFinder;
    this.#index = index;
    this.#table = table;
    this.#intents = compileIntents(ENGLISH_INTENTS, language?.intents);
    // A phrase's words in their order, with a digit for each amount.
    const phrases = [...this.#intents].flatMap(([pattern, intent]) =>
      intent === 'not' || /[<>-]/.test(pattern) ? [] : pattern.replaceAll('#', '.*\\d.*'),
    );
    this.#cue = new RegExp([...phrases, ...flagNames(table).keys(), 'stock'].join('|').replace(/(?<=^|\|)\.\*/g, ''));
    this.#common = spaced(`${language?.common} only show`);
  }

  /** The visitor's filters play no part in how a query is read, so that a filter's count is what ticking it gives. */
  understand(asked: Request): Understanding | undefined {
    const { query, settings } = asked;
    const valueFor = this.#valueFinder?.(asked, this.#index, this.#table);
    if (!valueFor && !SIGNS.test(query) && !this.#cue.test(squashed(query))) return undefined;
    const unfiltered = { ...asked, accepts: undefined };
    const meanings = {
      table: this.#table,
      intents: this.#intents,
      common: this.#common,
      valueFor,
      today: settings.today,
    };
    const wishes = wishesIn(query, meanings)
      .filter((wish) => !(wish.isDoubtful && this.#namesakes(unfiltered, [wish], true).total))
      .filter(({ helps }, _, all) => helps?.(this.#narrow(unfiltered, all).request) ?? true);
    if (!wishes[0]) return undefined;

    const { request, tests } = this.#narrow(asked, wishes);
    // In "events this weekend", no event need have the first word.
    const isPartial =
      wishes.some(({ kind }) => kind === 'date') &&
      !this.#index.find({ ...request, accepts: undefined, limit: 1 }).total;
    if (isPartial) request.query = '';
    const understood = wishes.map(({ kind, field, filter, sort, start, end }) => ({
      kind,
      field,
      text: query.slice(start, end),
      ...(sort ? { sort } : { filter }),
    }));
    const namesakes = this.#namesakes(
      asked,
      wishes,
      wishes.some(({ kind }) => kind === 'label' || kind === 'place'),
    );
    return { understood, tests, request, namesakes, isPartial };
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
