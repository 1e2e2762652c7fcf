import type { Summary } from '../backends/backend.js';
import { FuzzyError } from '../engine/errors.js';
import { findField } from '../engine/fields.js';
import { synonymRules } from '../engine/synonyms.js';
import { wordsOf } from '../engine/text.js';
import type { QuerySettings, SearchRule } from '../engine/types.js';
import * as limits from './limits.js';

function refuseAbove(limit: number, amount: number, what: string): void {
  if (amount <= limit) return;
  throw new FuzzyError('over-limit', `One request can have at most ${limit.toLocaleString('en')} ${what}.`);
}

/** Operators split a query at spaces, even where no word stands between them. */
const countWords = (text: string): number => Math.max(wordsOf(text).length, text.match(/\S+/g)?.length ?? 0);
const listedValues = (byName: object = {}): number => Object.values(byName).flat().length;

function checkSynonyms(settings: QuerySettings): void {
  let pairs = 0;
  for (const rule of synonymRules(settings)) {
    const [from, to] = Array.isArray(rule) ? [rule, rule] : [[rule.from].flat(), [rule.to].flat()];
    pairs += from.length * to.length;
    refuseAbove(limits.MAX_SYNONYM_PAIRS, pairs, "pairs of synonyms. Put them in the server's settings instead");
    for (const term of [...from, ...to]) refuseAbove(limits.MAX_SYNONYM_WORDS, countWords(term), 'words in a synonym');
  }
}

function checkRules(rules: SearchRule[]): void {
  const filters = rules.flatMap((rule) => Object.values(rule.filters ?? {}));
  const ids = rules.flatMap(({ pin, hide }) => [pin ?? [], hide ?? []]);
  const words = rules.reduce((sum, { when }) => sum + countWords(when ?? ''), 0);
  const instead = "Put them in the server's settings instead";
  refuseAbove(limits.MAX_FILTERS, filters.length, `filters in "rules". ${instead}`);
  refuseAbove(
    limits.MAX_LISTED_VALUES,
    words + listedValues([...ids, ...filters]),
    `words and values in "rules". ${instead}`,
  );
}

/** Refuses a request's own settings where they would cost too much. The owner's are trusted. */
export function checkSettingsCost(settings: QuerySettings): void {
  const { maxResults = 0, counts = [], filters = {}, within = {}, pins, rules = [] } = settings;
  const allFilters = [...Object.values(filters), ...Object.values(within)];
  refuseAbove(limits.MAX_HITS, maxResults, 'hits. Ask for the rest with "offset"');
  refuseAbove(limits.MAX_COUNTED_FIELDS, counts.length, 'fields in "counts"');
  refuseAbove(limits.MAX_FILTERS, allFilters.length, 'filters');
  refuseAbove(limits.MAX_LISTED_VALUES, listedValues(allFilters), 'values in "filters"');
  refuseAbove(limits.MAX_LISTED_VALUES, listedValues(pins), 'ids in "pins"');
  checkRules(rules);
  checkSynonyms(settings);
}

/** For a server that cannot stop a search at a deadline. Each operator is a pass over every record. */
export function checkOperators(query: string, asked: QuerySettings, { count, settings: own }: Summary): void {
  if (!(asked.operators ?? own?.operators)) return;
  const operators = query.split(/\s+/).filter((term) => /^[!=^|"“]|.:.|\$$/.test(term)).length;
  const affordable = Math.floor(limits.MAX_OPERATORS_TIMES_RECORDS / count);
  refuseAbove(Math.min(Math.max(affordable, limits.FEW_WORDS), limits.MAX_OPERATORS), operators, 'operators');
}

/** Whether the engine must score every match, where it could otherwise stop at the best few. */
function scoresEveryMatch({ minScore, counts, sort, tieBreak, keepOrder, pins, ...page }: QuerySettings): boolean {
  const isDeep = (page.offset ?? 0) + (page.maxResults ?? 0) > limits.FEW_HITS;
  return !!(
    page.near ||
    minScore ||
    counts ||
    sort ||
    tieBreak ||
    keepOrder ||
    pins ||
    page.rules?.some(({ pin }) => pin) ||
    isDeep
  );
}

/** `by-matches` is cheap or costly as few or many records match. */
export type Cost = 'cheap' | 'by-matches' | 'costly';

/** What a search is likely to cost, told from the request alone. */
export function guessCost(query: string, asked: QuerySettings, { fields, settings: own }: Summary): Cost {
  const settings = { ...own, ...asked };
  const words = countWords(query);
  // A field that is not searched by default has to be indexed first.
  const isWide = asked.fields?.some((name) => findField(name, fields) === undefined);
  // Each begins thousands of words.
  const letters = query.match(/(?<!\S)\w(?!\S)/g)?.length ?? 0;
  if (isWide || settings.describe || settings.operators || settings.matching === 'letters') return 'costly';
  if (words > limits.FEW_WORDS || letters > limits.FEW_LETTERS) return 'costly';
  return scoresEveryMatch(settings) ? 'by-matches' : 'cheap';
}

/** The same search, made to count its matches and no more. */
export const countingOnly = (settings: QuerySettings): QuerySettings => ({
  ...settings,
  maxResults: 0,
  offset: 0,
  minScore: 0,
  sort: '',
  tieBreak: '',
  keepOrder: false,
  pins: {},
  rules: [],
  counts: undefined,
});
