import type { Abilities } from '../../engine/abilities/types.js';
import { fieldTexts } from '../../engine/fields.js';
import type { Segment } from '../../engine/matcher.js';
import type { Records } from '../../engine/records.js';
import type { SearchIndex } from '../../engine/search-index.js';
import { wordsOf } from '../../engine/text.js';
import type { ColumnSummary, Explanation, QuerySettings, SearchResult, Settings } from '../../engine/types.js';
import { PLAIN_WAY } from '../../engine/words/plain-way.js';
import { ENOUGH_MATCHES } from '../../engine/words/points.js';
import { markWords } from '../../engine/words/pruning/marks.js';
import { formOf } from '../../engine/words/vocabulary.js';
import type { Contents } from '../format.js';
import { Columns, MissingColumn } from './columns.js';
import { Inquiry } from './inquiry.js';
import { inSection, likelySection, matchedWords } from './pages.js';
import type { Pieces } from './pieces.js';
import { Rows } from './rows.js';
import { allowancesFor } from './selection.js';

/** The engine comes from outside, so that a page does not fetch it twice. */
export interface Engine {
  /** An index with the standard abilities, and these over them. */
  create(records: readonly unknown[], settings: Settings, abilities: Abilities): SearchIndex;
  /** Beyond the standard ones. */
  abilities?: Abilities;
}

export type Explain = (index: SearchIndex, query: string, position: number, overrides?: QuerySettings) => Explanation;

/** Resolves when a search may fetch rows, or other words than were typed, and rejects if it is no longer wanted. */
export type Pace = (wanted: 'words' | 'rows') => Promise<void>;

/** Thrown through the engine, which is then run again with more words. */
class MissingWords extends Error {}

/**
 * Searches a pack with the ordinary engine, which sees an index of only the words that have been fetched. Whenever it
 * looks for others, they are fetched and it starts over.
 */
export class PackedIndex {
  readonly #contents: Contents;
  readonly #pieces: Pieces;
  readonly #settings: Settings;
  readonly #engine: Engine;
  readonly #columns: Columns;
  readonly #rows: Rows;
  #index: SearchIndex | undefined;
  /** Of the run of the engine that is under way. */
  #inquiry!: Inquiry;
  #segments: Segment[] = [];

  constructor(contents: Contents, pieces: Pieces, settings: Settings, engine: Engine) {
    this.#contents = contents;
    this.#pieces = pieces;
    this.#settings = settings;
    this.#engine = engine;
    this.#columns = new Columns(contents, pieces);
    this.#rows = new Rows(contents.rows, pieces);
  }

  /** Reports a mistake in the settings now, rather than at the first query. */
  async check(): Promise<void> {
    await this.#settle(this.#inquire(), () => {}, {});
  }

  async search(query: string, { describe, ...overrides }: QuerySettings = {}, pace?: Pace): Promise<SearchResult> {
    const inquiry = this.#inquire();
    const { isSite, summary } = this.#contents;
    const run = (index: SearchIndex): SearchResult => index.search(query, { ...overrides, describe: false });
    let result = await this.#find(inquiry, query, overrides, pace);
    await pace?.('rows');
    await Promise.all(
      result.hits.map(async (hit) => {
        const section = isSite ? likelySection(hit, inquiry.textsOf(hit.index)) : 0;
        const offset = isSite ? inquiry.bestOffset(hit.index, section, matchedWords(hit)) : 0;
        inquiry.rows.set(hit.index, await this.#rows.fetch(hit.index, section, offset));
      }),
    );
    // Once more, to mark the rows' own texts.
    if (result.hits.some(({ matches }) => matches.length)) result = await this.#settle(inquiry, run, overrides);
    for (const hit of result.hits) {
      hit.item = (inquiry.rows.get(hit.index) ?? (await this.#rows.fetch(hit.index))).item;
    }
    if (isSite) result.hits = result.hits.map(inSection);
    if (describe ?? this.#settings.describe) result.columns = (await this.#pieces.load<ColumnSummary[]>(summary)).head;
    return result;
  }

  async explain(
    explain: Explain,
    query: string,
    position: number,
    overrides: QuerySettings = {},
  ): Promise<Explanation> {
    const inquiry = this.#inquire();
    await this.#find(inquiry, query, overrides);
    const run = (index: SearchIndex): Explanation => explain(index, query, position, overrides);
    const explanation = await this.#settle(inquiry, run, overrides);
    if (explanation.words.every(({ match }) => match)) return explanation;
    // The nearest miss may be any word of the row.
    const { item } = await this.#rows.fetch(position);
    return this.#settle(inquiry, run, overrides, (segment) => {
      const { texts, fields } = segment;
      segment.texts = (record, field) => (record === position ? fieldTexts(item, fields[field]) : texts(record, field));
    });
  }

  #inquire(): Inquiry {
    return new Inquiry(this.#contents, this.#pieces, (text) => this.#split(text));
  }

  /** The fewer good matches a search has, the more it may fetch to find others. */
  async #find(inquiry: Inquiry, query: string, overrides: QuerySettings, pace?: Pace): Promise<SearchResult> {
    const { selection } = inquiry;
    const run = (index: SearchIndex): SearchResult => index.search(query, { ...overrides, describe: false });
    let result = await this.#settle(inquiry, run, overrides, undefined, pace);
    const [, ...larger] = allowancesFor(this.#contents);
    for (const [at, allowance] of larger.entries()) {
      if (inquiry.fullMatches >= [ENOUGH_MATCHES, 1][at]) break;
      selection.allowance = allowance;
      if (selection.grow()) result = await this.#settle(inquiry, run, overrides, undefined, pace);
    }
    return result;
  }

  /** Runs the engine until it asks for nothing more. */
  async #settle<Outcome>(
    inquiry: Inquiry,
    run: (index: SearchIndex) => Outcome,
    overrides: QuerySettings,
    adapt?: (segment: Segment) => void,
    pace?: Pace,
  ): Promise<Outcome> {
    const load = (names: string[]): Promise<unknown> => Promise.all(names.map((name) => this.#pieces.load(name)));
    await this.#columns.prepare({ ...this.#settings, ...overrides });
    for (;;) {
      const { missing, selection } = inquiry;
      if (missing.length) {
        await Promise.all([load([...selection.ahead]), Promise.resolve(pace?.('words')).then(() => load(missing))]);
      }
      this.#inquiry = inquiry;
      this.#segments = [inquiry.toSegment()];
      adapt?.(this.#segments[0]);
      try {
        const outcome = run((this.#index ??= this.#create()));
        if (!selection.grow()) return outcome;
      } catch (error) {
        if (error instanceof MissingColumn) await this.#columns.load(error.key);
        else if (!(error instanceof MissingWords)) throw error;
      }
    }
  }

  #create(): SearchIndex {
    const { abilities, create } = this.#engine;
    const columns = this.#columns;
    const segments = (): Segment[] => this.#segments;
    const store: Records<never> = {
      fields: this.#contents.fields,
      get segments() {
        return segments();
      },
      get records() {
        return columns.records as never[];
      },
      get splices() {
        return columns.splices;
      },
    };
    return create([], this.#settings, {
      ...abilities,
      openRecords: () => store,
      narrowerFor: (request) => {
        const narrow = abilities?.narrowerFor?.(request);
        const { watch } = this.#inquiry;
        watch.begin(wordsOf(request.query));
        return (index, word, readings) => {
          watch.readings(index, word, readings);
          return narrow?.(index, word, readings) ?? readings;
        };
      },
      createGather: () => (plan) => {
        const inquiry = this.#inquiry;
        if (inquiry.selection.grow()) throw new MissingWords();
        inquiry.watch.loosen();
        markWords(plan);
        const gathered = PLAIN_WAY.createGather()(plan);
        inquiry.fullMatches = gathered.bestShare === plan.query.fullShare ? gathered.best : 0;
        return gathered;
      },
    });
  }

  /** By the engine itself, as it did when the pack was written. */
  #split(text: string): string[][] {
    const { index } = this.#engine.create([text], { fields: [''] }, { createRefiner: undefined }).words.lexicons[0];
    const lists: string[][] = [];
    for (const id of index.tokens) {
      if (id < 0) lists.push([]);
      else lists.at(-1)!.push(formOf(index, id));
    }
    return lists;
  }
}
