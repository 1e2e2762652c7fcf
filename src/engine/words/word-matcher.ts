import { findField } from '../fields.js';
import basicEnglish from '../languages/en-basic.js';
import { readTable } from '../languages/table.js';
import { mapped } from '../lists.js';
import type { Found, Matcher, Request, Segment } from '../matcher.js';
import type { ResolvedSettings } from '../settings.js';
import { splitWords, wordsOf } from '../text.js';
import { describe } from './describe.js';
import { answer } from './find.js';
import type { Gather } from './gather.js';
import { Lexicon } from './lexicon.js';
import { PLAIN_WAY } from './plain-way.js';
import type { FindDoubt } from './plan.js';
import { planQuery } from './plan-query.js';
import { parseQuery } from './query.js';
import type { Context, Question, WordAbilities, Wording } from './question.js';
import { holdingOf } from './read-query.js';
import { compileSynonyms } from './read-synonyms.js';
import { scoreRecord } from './score.js';
import { buildWordIndex, type Split } from './word-index.js';

const MOST_KEPT_WORDS = 512;

/** Matches words. It holds what is true of one state of the records, so a change needs a new one. */
export class WordMatcher implements Matcher {
  readonly lexicons: Lexicon[];
  /** Explaining comes in an add-on. With these it needs no second copy of the search. */
  readonly steps = { answer, planQuery, holdingOf, scoreRecord };
  readonly #abilities: WordAbilities;
  readonly #split: Split;
  readonly #gathers: Gather[];
  #context: Context | undefined;
  /** All that `#context` was made from. */
  #sources: unknown[] = [];

  constructor(
    readonly segments: Segment[],
    settings: ResolvedSettings,
    given: WordAbilities,
  ) {
    const abilities = (this.#abilities = { ...PLAIN_WAY, ...given });
    this.#split = settings.splitWords ?? abilities.split ?? splitWords;
    this.lexicons = segments.map((segment) => {
      // A segment knows of its lexicon only what a change of records needs.
      if (segment.lexicon) return segment.lexicon as Lexicon;
      const index = buildWordIndex(segment, this.#split, abilities);
      return (segment.lexicon = new Lexicon(segment, index, abilities.createLookUps(index)));
    });
    this.#gathers = segments.map(({ size }) => abilities.createGather(size));
  }

  find(request: Request): Found {
    const { plans, ranked, total } = answer(this.questionOf(request));
    return {
      total,
      ranked,
      describe: ({ segment, record }) =>
        describe(plans[this.segments.indexOf(segment)], request.query, record, this.#abilities.markupIn),
    };
  }

  questionOf(request: Request): Question {
    const context = this.#contextOf(request);
    const [words, length] = parseQuery(request.query, request.settings.splitWords ?? this.#split, context);
    let findDoubt: FindDoubt | undefined;
    for (const mark of context.steps.mark) findDoubt = mark(words, context, request.query) ?? findDoubt;
    if (context.keptWords.size > MOST_KEPT_WORDS) context.keptWords.clear();
    return Object.assign(context, {
      request,
      words,
      length,
      findDoubt,
      phrases: undefined,
      narrow: this.#abilities.narrowerFor?.(request),
    });
  }

  #contextOf({ settings, weights }: Request): Context {
    const { lexicons } = this;
    const { fields } = this.segments[0];
    const { synonyms, synonymMap, stopwords, exactFields, language, fuzziness, substring, prefixBoost } = settings;
    const { languages, english = basicEnglish } = this.#abilities;
    const table = languages?.[`${language}`.slice(0, 2).toLowerCase()] ?? english;
    const sources = [
      table,
      synonyms,
      synonymMap,
      stopwords,
      exactFields,
      fuzziness,
      substring,
      prefixBoost,
      ...weights,
    ];
    if (sources.every((source, at) => source === this.#sources[at])) return this.#context!;
    this.#sources = sources;
    const total = (at: number): number => lexicons.reduce((sum, { totals }) => sum + totals[at], 0);
    const wordings = this.#abilities.wordingsFor?.(table, lexicons, this.#abilities) ?? this.#abilities.wordings ?? [];
    const all = <Name extends keyof Wording>(name: Name): NonNullable<Wording[Name]>[] =>
      wordings.map((wording) => wording[name]).filter((step) => !!step);
    return (this.#context = {
      lexicons,
      gathers: this.#gathers,
      steps: {
        mark: all('mark'),
        asTyped: all('asTyped'),
        loosely: all('loosely'),
        together: all('together'),
        lastly: all('lastly'),
      },
      settings,
      recordCount: total(0),
      usualLengths: fields.map((_, field) => total(2 * field + 1) / total(2 * field + 2)),
      weights,
      typoWeights: mapped(weights, (weight, at) =>
        exactFields?.some((name) => findField(name, fields) === fields[at]) ? -1 : weight,
      ),
      synonyms: compileSynonyms(settings),
      stopwords: new Set(stopwords?.flatMap(wordsOf)),
      language: readTable(table),
      keptWords: new Map(),
    });
  }
}
