import { findField } from '../engine/fields.js';
import { resolveSettings } from '../engine/settings.js';
import type { Explanation, Hit, QuerySettings, SearchResult, Settings } from '../engine/types.js';
import { withCountsOf } from './counts.js';
import { withCloseWords, wordsOfSimilar } from './explain-meaning.js';
import { explainFused, fuse } from './fuse.js';
import type { Meanings, QueryMeaning } from './meanings.js';
import { similarity } from './vectors.js';

const MIN_SIMILARITY = 0.45;
/** The share of that which makes a partial match of a sentence, so that its answer is at least listed. */
const PARTLY_SIMILAR = 0.7;
const MAX_SIMILAR = 10;
/** Records are compared word by word only if they are this similar as a whole, and only so many. */
const FAINTLY_SIMILAR = 0.15;
const MOST_READ_BY_WORDS = 20;
/** With this many good word matches, nobody reads far enough to reach any others. */
const PLENTY = 50;
/** Every word match is fetched to be scored again, which for more than these would take over a frame. */
const MOST_RESCORED = 1000;
/** The most that a meaning can score when no word matched: less than a good word match would have. */
const BEST_MEANING_SCORE = 0.5;
const REMEMBERED_LISTINGS = 4;
/** Three letters, or one character of a script in which that is a word. */
const LONG_ENOUGH = /\p{L}{3}|[\p{sc=Han}\p{sc=Hangul}]/u;
const OPERATOR = /["!^$=|:]/;

/** The search by words alone: a page's backend, or a server's catalog. */
export interface WordSearch {
  search(query: string, settings: QuerySettings): SearchResult | Promise<SearchResult>;
  explain(query: string, index: number, settings: QuerySettings): Explanation | Promise<Explanation>;
}

interface Blend {
  /** Every word match. Where meaning has a say, their scores take it in. */
  words: Hit[];
  /** The further records that are similar in meaning. */
  similar: Hit[];
  /** What a record of the very same meaning would score. */
  ceiling: number;
  /** The share of each score that meaning has earned. */
  say: number;
  isSorted: boolean;
}

/** The query as the first hit spells it, less the words that were read as a filter or an order. */
const wordingOf = (query: string, { correction, understood = [] }: SearchResult): string =>
  understood.reduce((rest, { text }) => rest.replace(text, ' '), correction ?? query).trim();

/** The positions of the values above a floor, greatest first. */
function above(floor: number, values: number[]): number[] {
  const positions: number[] = [];
  values.forEach((value, at) => value > floor && positions.push(at));
  return positions.sort((a, b) => values[b] - values[a]);
}

/** For a few keywords, meanings follow the word matches or, where no record has every word, the best of them. */
function ceilingBelow(words: Hit[], isPartial?: boolean): number {
  const scores = words.filter(({ pinned }) => !pinned).map(({ score }) => score);
  return Math.min(BEST_MEANING_SCORE, ...(isPartial && scores.length ? [Math.max(...scores)] : scores));
}

function similaritiesTo({ vector, likenessByWords }: QueryMeaning, { vectors }: Meanings): number[] {
  const similarities = vectors.map((other) => (other ? similarity(vector, other) : 0));
  if (!likenessByWords) return similarities;
  for (const index of above(FAINTLY_SIMILAR, similarities).slice(0, MOST_READ_BY_WORDS)) {
    similarities[index] = Math.max(similarities[index], likenessByWords(index));
  }
  return similarities;
}

/** Searches one state of the records by words and meaning together. The page and the server both use it. */
export class Blender {
  /** By the settings that narrow them, the records that pass, each as a search gives it. */
  readonly #listings = new Map<string, Map<number, Hit>>();

  /** `own` are the settings under those of each query. */
  constructor(
    private readonly words: WordSearch,
    private readonly meanings: Meanings,
    private readonly own: Settings,
    private readonly minSimilarity = MIN_SIMILARITY,
  ) {}

  /** `found` is what the words found. */
  async extend(found: SearchResult, query: string, settings: QuerySettings): Promise<SearchResult> {
    const blend = await this.#blend(found, query, settings);
    if (!blend) return found;
    const { words, similar, say, isSorted } = blend;
    const { offset, maxResults } = resolveSettings({ ...this.own, ...settings });
    const rest = [...words.filter(({ pinned }) => !pinned), ...similar];
    if (!isSorted) rest.sort((a, b) => b.score - a.score);
    const hits = [...words.filter(({ pinned }) => pinned), ...rest];
    const result = { ...found, hits: hits.slice(offset, offset + maxResults), total: hits.length };
    if (say && hits[0]?.partial) result.partial = true;
    else if (say) delete result.partial;
    // The correction is spelled as the first hit by words is.
    if (hits[0]?.index !== words[0]?.index) delete result.correction;
    if (found.counts && similar.length) result.counts = await this.#counts(found.counts, similar);
    return result;
  }

  async explain(query: string, index: number, settings: QuerySettings): Promise<Explanation> {
    const explanation = await this.words.explain(query, index, settings);
    const blend = await this.#blend(await this.words.search(query, settings), query, settings);
    const fused = blend?.say && blend.words.find((hit) => hit.index === index && !hit.pinned);
    if (fused) {
      return {
        ...explainFused(explanation, fused.score, blend.say),
        words: withCloseWords(explanation, this.meanings, index),
      };
    }
    const hit = blend?.similar.find((similar) => similar.index === index);
    if (!hit) return explanation;
    return {
      matched: true,
      score: hit.score,
      parts: [{ name: 'meaning', value: hit.score, max: blend!.ceiling }],
      words: wordsOfSimilar(query, explanation, this.meanings, index),
    };
  }

  /** Whether a likeness of meaning can honour what was asked, and would add to what the words found. */
  #isWanted({ total, partial }: SearchResult, query: string, wording: string, asked: QuerySettings): boolean {
    const { matching, operators } = { ...this.own, ...asked };
    const isLiteral = matching === 'letters' || (operators && OPERATOR.test(query)) || !LONG_ENOUGH.test(wording);
    // A vector stands for all the searched fields at once.
    const { fields } = this.meanings;
    const isNarrowed = asked.fields?.length && fields.some((field) => findField(field, asked.fields!) === undefined);
    return !isLiteral && !isNarrowed && total < (partial ? MOST_RESCORED : PLENTY);
  }

  async #blend(found: SearchResult, query: string, asked: QuerySettings): Promise<Blend | undefined> {
    const wording = wordingOf(query, found);
    const meaning = this.#isWanted(found, query, wording, asked) && (await this.meanings.meaningOf(wording));
    if (!meaning) return undefined;
    const settings = { ...this.own, ...asked };
    const { sort, keepOrder, near, offset, minScore = 0 } = settings;
    const isSorted = !!(sort || keepOrder || near || found.understood?.some((read) => !read.filter));
    const hasAll = !offset && found.hits.length === found.total;
    const { hits } = hasAll ? found : await this.words.search(query, { ...asked, offset: 0, maxResults: found.total });
    const say = isSorted ? 0 : this.meanings.sayIn(wording, { ...found, hits });
    const isFused = say > 0;
    const similarities = similaritiesTo(meaning, this.meanings);
    const least = this.minSimilarity * (isFused ? PARTLY_SIMILAR : 1);
    const nearest = await this.#allowed(
      await this.#nearest(similarities, meaning, least, found, settings),
      query,
      asked,
    );
    if (!nearest.length && !isFused) return undefined;

    const isSimilar = (index: number): boolean =>
      similarities[index] > this.minSimilarity && nearest.some((hit) => hit.index === index);
    const fused = (hit: Hit): Hit => fuse(hit, similarities[hit.index], isSimilar(hit.index), say);
    const words = isFused ? hits.map((hit) => (hit.pinned ? hit : fused(hit))) : hits;
    const ceiling = isFused ? fuse({ ...hits[0], score: 0 }, 1, true, say).score : ceilingBelow(hits, found.partial);
    const matched = new Set(hits.map(({ index }) => index));
    const similar = nearest
      .filter(({ index }) => !matched.has(index))
      .map((hit) =>
        isFused
          ? fused({ ...hit, score: 0, partial: true })
          : { ...hit, score: Math.min(similarities[hit.index], 1) * ceiling },
      )
      .filter(({ score }) => score >= minScore);
    return similar.length || isFused ? { words, similar, ceiling, say, isSorted } : undefined;
  }

  /** The records nearest in meaning that pass the filters, best first. */
  async #nearest(
    similarities: number[],
    { noise }: QueryMeaning,
    least: number,
    { understood = [] }: SearchResult,
    { filters = {}, within, near, today }: QuerySettings,
  ): Promise<Hit[]> {
    const close = above(Math.max(least, noise), similarities);
    if (!close.length) return [];
    const typed = Object.fromEntries(understood.flatMap(({ field, filter }) => (filter ? [[field, filter]] : [])));
    const passing = await this.#list({ filters, within: { ...within, ...typed }, near, today, rules: [] });
    return close.flatMap((index) => passing.get(index) ?? []).slice(0, MAX_SIMILAR);
  }

  /** Those that the rules for this query do not leave out. */
  async #allowed(hits: Hit[], query: string, asked: QuerySettings): Promise<Hit[]> {
    if (!(asked.rules ?? this.own.rules)?.length) return hits;
    const verdicts = await Promise.all(hits.map(({ index }) => this.words.explain(query, index, asked)));
    return hits.filter((_, at) => verdicts[at].reason !== 'rules');
  }

  async #list(narrowing: QuerySettings): Promise<Map<number, Hit>> {
    const key = JSON.stringify(narrowing);
    if (!this.#listings.has(key)) {
      const all = { showAll: true, minScore: 0, offset: 0, maxResults: this.meanings.records.length };
      const { hits } = await this.words.search('', { ...narrowing, ...all });
      if (this.#listings.size >= REMEMBERED_LISTINGS) this.#listings.clear();
      this.#listings.set(key, new Map(hits.map((hit) => [hit.index, hit])));
    }
    return this.#listings.get(key)!;
  }

  async #counts(counted: NonNullable<SearchResult['counts']>, similar: Hit[]): Promise<SearchResult['counts']> {
    const fields = Object.keys(counted);
    const { counts = {} } = await this.words.search('', { showAll: true, filters: {}, counts: fields, maxResults: 0 });
    return Object.fromEntries(
      fields.map((field) => [field, withCountsOf(similar, field, counted[field], counts[field])]),
    );
  }
}
