import type { Abilities } from '../abilities/types.js';
import { findField } from '../fields.js';
import english from '../languages/en.js';
import { readTable, type Language } from '../languages/table.js';
import type { Found, Matcher, Request, Segment } from '../matcher.js';
import { Recent } from '../recent.js';
import type { ResolvedSettings } from '../settings.js';
import { wordsOf } from '../text.js';
import { describe } from './describe.js';
import { answer } from './find.js';
import { Lexicon } from './lexicon.js';
import { parseQuery } from './query.js';
import type { WordReadings } from './read-query.js';
import { compileSynonyms, type Synonym } from './read-synonyms.js';
import type { QueryWord, Reading } from './reading.js';
import { buildWordIndex, type WordIndex } from './word-index.js';

/** Narrows what a word may match. */
export type Narrow = (index: WordIndex, word: QueryWord, readings: Reading[]) => Reading[];

/** The maker's own words and the language's, ready for use. */
interface Wording {
  /** The settings that these were made from. */
  sources: unknown[];
  synonyms: Synonym[];
  stopwords: Set<string>;
  language: Language;
}

/** A request in words, before it meets the records. */
export interface Question extends Omit<Wording, 'sources' | 'stopwords'> {
  request: Request;
  lexicons: Lexicon[];
  words: QueryWord[];
  /** In tokens. */
  length: number;
  /** The request's weights, with -1 for the exact fields. */
  typoWeights: number[];
  /** Equal for settings under which a word has the same readings. */
  settingsKey: string;
  narrow: Narrow | undefined;
}

const LONGEST_KEPT_RANKING = 100;

/** Matches words. It holds what is true of one state of the records, so a change needs a new one. */
export class WordMatcher implements Matcher {
  readonly segments: Segment[];
  readonly abilities: Abilities;
  readonly lexicons: Lexicon[];
  /** How many records are live and, by field, the mean length of their texts. */
  readonly recordCount: number;
  readonly usualLengths: number[];
  /** By leniency. */
  readonly keptWords = new Recent<WordReadings[]>();
  readonly #keptRankings = new Recent<Found>();
  #wording: Wording | undefined;

  constructor(segments: Segment[], settings: ResolvedSettings, abilities: Abilities) {
    this.segments = segments;
    this.abilities = abilities;
    this.lexicons = segments.map(
      (segment) =>
        (segment.lexicon ??= new Lexicon(segment, buildWordIndex(segment, settings.splitWords, abilities.readMarkup))),
    );
    const totals = this.lexicons.map((lexicon) => lexicon.totals());
    const sum = (at: number): number => totals.reduce((total, each) => total + each[at], 0);
    this.recordCount = sum(0);
    this.usualLengths = segments[0].fields.map((_, field) => sum(2 * field + 1) / sum(2 * field + 2));
  }

  /** Every search begins with one letter, which matches the most records of all, so those rankings are kept. */
  find(request: Request): Found {
    const findAfresh = (): Found => {
      const question = this.questionOf(request);
      const { plans, ranked, total } = answer(this, question);
      return {
        total,
        ranked,
        describe: ({ segment, record }) =>
          describe(plans[this.segments.indexOf(segment)], request.query, record, this.abilities.readMarkup),
      };
    };
    return request.query.length === 1 && !request.accepts && request.limit <= LONGEST_KEPT_RANKING
      ? this.#keptRankings.get(JSON.stringify(request), findAfresh)
      : findAfresh();
  }

  questionOf(request: Request): Question {
    const { settings, weights } = request;
    const { fields } = this.segments[0];
    const { synonyms, stopwords, language } = this.#wordingOf(settings);
    const [words, length] = parseQuery(request, language, stopwords);
    const exactFields = settings.exactFields?.map((name) => findField(name, fields));
    return {
      request,
      lexicons: this.lexicons,
      words,
      length,
      synonyms,
      language,
      typoWeights: exactFields
        ? weights.map((weight, field) => (exactFields.includes(fields[field]) ? -1 : weight))
        : weights,
      settingsKey: `${settings.fuzziness}${settings.substring}${settings.prefixBoost}${settings.language}${language.common.length}${weights}`,
      narrow: this.abilities.narrowerFor?.(request),
    };
  }

  #wordingOf(settings: ResolvedSettings): Wording {
    const { synonyms, synonymMap, stopwords } = settings;
    const table = this.abilities.languages?.[`${settings.language}`.toLowerCase().split('-')[0].slice(0, 3)] ?? english;
    const sources = [synonyms, synonymMap, stopwords, table];
    if (this.#wording?.sources.every((source, at) => source === sources[at])) return this.#wording;
    return (this.#wording = {
      sources,
      synonyms: compileSynonyms(settings),
      stopwords: new Set(stopwords?.flatMap(wordsOf)),
      language: readTable(table),
    });
  }
}
