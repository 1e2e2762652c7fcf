import { letters } from './abilities/letters.js';
import { narrowerFor } from './refine/letter-case.js';
import { SearchIndex } from './search-index.js';
import { CHECKS } from './settings.js';
import { mergeRanges } from './text.js';
import type { Hit, QuerySettings, Range } from './types.js';
import { WORD_ABILITIES } from './words/abilities.js';
import { otherScripts } from './words/scripts/index.js';

/** The settings that bear on a single text. */
export type MatchSettings = Pick<
  QuerySettings,
  | 'fuzziness'
  | 'prefixBoost'
  | 'substring'
  | 'synonyms'
  | 'synonymMap'
  | 'stopwords'
  | 'requiredWords'
  | 'matching'
  | 'letterSpread'
  | 'preferEnd'
  | 'letterCase'
>;

export interface HighlightSegment {
  text: string;
  isMatch: boolean;
}

/** A lone text has no rivals to be the best of, so unless asked it gives no partial match. */
const hitFor = (query: string, text: string, settings?: MatchSettings): Hit<string> | undefined =>
  new SearchIndex(
    [text],
    { requiredWords: 'all', ...settings },
    { ...WORD_ABILITIES, checks: CHECKS, otherScripts, narrowerFor, letters },
  ).search(query).hits[0];

/** Whether a search of this one text would find it. For many texts, `createIndex` is far faster. */
export const isMatch = (query: string, text: string, settings?: MatchSettings): boolean =>
  !!hitFor(query, text, settings);

/** From 0 (no match) to 1. */
export const matchScore = (query: string, text: string, settings?: MatchSettings): number =>
  hitFor(query, text, settings)?.score ?? 0;

/** The parts of the text that match; none if it does not. */
export const matchRanges = (query: string, text: string, settings?: MatchSettings): Range[] =>
  hitFor(query, text, settings)?.matches[0]?.ranges ?? [];

/** The whole text, cut where its ranges begin and end. They may overlap and come in any order. */
export function highlight(text: string, ranges: readonly Range[]): HighlightSegment[] {
  const cuts = [0, ...mergeRanges(ranges.map((range) => [...range])).flat()];
  return cuts
    .map((cut, at) => ({ text: text.slice(cut, cuts[at + 1]), isMatch: at % 2 > 0 }))
    .filter((segment) => segment.text);
}

/** The text as escaped HTML, with its ranges in `<mark>`. */
export const highlightHtml = (text: string, ranges: readonly Range[]): string =>
  highlight(text, ranges)
    .map((segment) => {
      const html = segment.text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
      return segment.isMatch ? `<mark>${html}</mark>` : html;
    })
    .join('');
