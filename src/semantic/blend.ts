import type { Backend } from '../backends/backend.js';
import { fieldTexts } from '../engine/fields.js';
import { resolveSettings } from '../engine/settings.js';
import type { Explanation, Hit, QuerySettings, SearchResult, Settings, ValueCount } from '../engine/types.js';
import { fuse, isSentence } from './fuse.js';
import type { Meanings, QueryMeaning } from './meanings.js';

/** With this many good word matches, nobody reads far enough to reach any others. */
export const PLENTY = 50;
/** The most that a meaning can score when no word matched: less than a good word match would have. */
const BEST_MEANING_SCORE = 0.5;

interface Question {
  query: string;
  meaning: QueryMeaning;
  /** Those given with the query. */
  settings: QuerySettings | undefined;
  /** Those given with `load`. */
  loadSettings: Settings;
  minSimilarity: number;
}

export interface Blend {
  /** Every word match. For a sentence, their scores take in their meanings. */
  words: Hit[];
  /** The further records that are similar in meaning. */
  similar: Hit[];
  /** What a record of the very same meaning would score. */
  ceiling: number;
  isFused: boolean;
}

/** The records that pass the filters, each as the backend would give it. Without filters or a tree, all will do. */
async function candidates(backend: Backend, count: number, settings: Settings): Promise<Map<number, Hit> | undefined> {
  const { filters = {}, childrenField } = settings;
  if (!Object.keys(filters).length && !childrenField) return undefined;
  const { hits } = await backend.search('', { filters, showAll: true, minScore: 0, offset: 0, maxResults: count });
  return new Map(hits.map((hit) => [hit.index, hit]));
}

export async function findBlend(
  backend: Backend,
  meanings: Meanings,
  { query, meaning, settings, loadSettings, minSimilarity }: Question,
): Promise<Blend | undefined> {
  const { records } = meanings;
  const resolved = resolveSettings({ ...loadSettings, ...settings });
  const passing = await candidates(backend, records.length, resolved);
  const nearest = meanings.nearest(meaning, minSimilarity, passing && new Set(passing.keys()));
  const isFused = isSentence(query) && !resolved.sort && !resolved.keepOrder;
  if (!nearest.length && !isFused) return undefined;

  const { hits } = await backend.search(query, { ...settings, offset: 0, maxResults: records.length });
  const matched = new Set(hits.map(({ index }) => index));
  const near = new Set(nearest.map(({ index }) => index));
  const words = hits.map((hit) =>
    isFused && !hit.pinned ? fuse(hit, meanings.similarityTo(meaning, hit.index), near.has(hit.index)) : hit,
  );
  // For a few keywords, meanings rank below every record that has them all, or else below the best that has some.
  const scores = words.filter(({ pinned }) => !pinned).map(({ score }) => score);
  const full = words.filter(({ pinned, partial }) => !pinned && !partial).map(({ score }) => score);
  const wordScore = full.length || !scores.length ? Math.min(...full) : Math.max(...scores);
  const ceiling = Math.min(BEST_MEANING_SCORE, wordScore);
  const scoreOf = (index: number, similarity: number): number =>
    isFused ? fuse({ item: undefined, index, score: 0, matches: [] }, similarity, true).score : similarity * ceiling;
  const similar = nearest
    .filter(({ index }) => !matched.has(index))
    .map(({ index, similarity }) => ({
      item: records[index],
      ...passing?.get(index),
      index,
      score: scoreOf(index, similarity),
      matches: [],
    }))
    .filter(({ score }) => score >= (resolved.minScore ?? 0));
  return similar.length || isFused
    ? { words, similar, ceiling: isFused ? scoreOf(0, 1) : ceiling, isFused }
    : undefined;
}

function withCountsOf(hits: Hit[], field: string, counted: ValueCount[]): ValueCount[] {
  const counts = new Map(counted.map(({ value, count }) => [value, count]));
  for (const { item } of hits) {
    for (const value of new Set(fieldTexts(item, field))) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts].map(([value, count]) => ({ value, count })).sort((a, b) => b.count - a.count);
}

/** The asked-for page of word matches and meanings together. */
export function blendResult(
  result: SearchResult,
  { words, similar, isFused }: Blend,
  settings: Settings,
): SearchResult {
  const { offset, maxResults, sort, keepOrder } = resolveSettings(settings);
  const rest = [...words.filter(({ pinned }) => !pinned), ...similar];
  if (!sort && !keepOrder) rest.sort((a, b) => b.score - a.score);
  const hits = [...words.filter(({ pinned }) => pinned), ...rest];
  const blended = { ...result, hits: hits.slice(offset, offset + maxResults), total: hits.length };
  if (isFused && !hits[0]?.partial) delete blended.partial;
  if (!result.counts) return blended;
  const counts = Object.entries(result.counts).map(([field, values]) => [field, withCountsOf(similar, field, values)]);
  return { ...blended, counts: Object.fromEntries(counts) };
}

export function explainMeaning(query: string, { item, score }: Hit, ceiling: number, fields: string[]): Explanation {
  const field = fields.find((name) => fieldTexts(item, name).length) ?? '';
  const [text = ''] = fieldTexts(item, field);
  const unused = { editDistance: 0, trigramOverlap: 0, fieldWeight: 1, prefixBoost: 0, synonymBoost: 0, synonyms: [] };
  return {
    matched: true,
    score,
    parts: [{ name: 'meaning', value: score, max: ceiling }],
    words: [{ word: query.trim(), match: { text, field, rule: 'meaning', ...unused } }],
  };
}
