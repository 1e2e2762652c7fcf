import type { ScorePart } from '../../../engine/types.js';
import { MAX_COUNTED_VALUES, type Adapter, type Condition, type Found, type Order, type Plan } from '../adapter.js';
import { ignoring, refusal, type Connection } from '../connection.js';
import { MARK_END, MARK_START } from '../highlights.js';
import { MANIFEST_POSITION, MAX_BREVITY, type Document } from '../layout.js';
import { findNearMatches, type Sighting, type WordSearches } from '../near-matches.js';
import { partsFromRanks } from '../ranks.js';

interface TypesenseHit {
  document: Document;
  highlights?: { field: string; values?: string[] }[];
  text_match_info?: {
    best_field_score: string;
    best_field_weight: number;
    fields_matched: number;
    tokens_matched: number;
  };
}

interface TypesenseResult {
  found: number;
  hits: TypesenseHit[];
  facet_counts?: { field_name: string; counts: { value: string; count: number }[] }[];
  error?: string;
  code?: number;
}

const TOP_WEIGHT = 15;
const TOP_PROXIMITY = 100;
/** Two typos cost 4, and an unfinished word 1 more. */
const TOP_WORD_COST = 5;
/** Typesense's own defaults stop at 4 completions of a word, and try typos only when nothing else is found. */
const CANDIDATES = 100;

/** By POST, since a long query string is refused. Errors then come inside a reply that says 200. */
async function searchEach(connection: Connection, each: object[], signal?: AbortSignal): Promise<TypesenseResult[]> {
  const body = { searches: each.map((parameters) => ({ collection: connection.index, ...parameters })) };
  const { results } = await connection.json<{ results: TypesenseResult[] }>(
    { method: 'POST', path: '/multi_search', body },
    signal,
  );
  return results.map((result, at) => {
    if (result.error) throw refusal(connection.engine, result.code ?? 500, result.error);
    // Typesense lists everything for a query in which it sees no letter that it knows.
    const isBlind = 'query_by' in each[at] && result.hits.some((hit) => !hit.text_match_info?.tokens_matched);
    return isBlind ? { found: 0, hits: [] } : result;
  });
}

function writeCondition(condition: Condition): string {
  if ('tokens' in condition) return `filters:[${condition.tokens.join(',')}]`;
  if ('positions' in condition) return `position:[${condition.positions.join(',')}]`;
  const { column, min, max } = condition;
  // Typesense reads no exponents.
  const write = (bound?: number): string =>
    bound!.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 20 });
  if (min === undefined) return `${column}:<=${write(max)}`;
  return max === undefined ? `${column}:>=${write(min)}` : `${column}:[${write(min)}..${write(max)}]`;
}

/** Typesense takes at most three keys. */
function writeOrder({ words, sort, tieBreak }: Plan): string {
  const write = ({ column, direction }: Order): string => `${column}:${direction}`;
  const ties = tieBreak ? [write(tieBreak)] : [];
  const keys = [...sort.map(write), ...(words.length ? ['_text_match:desc', ...ties, 'brevity:desc'] : ties)];
  return [...new Set([...keys.slice(0, 2), 'position:asc'])].join();
}

/** A weight only breaks ties here, so its place among the others is all that counts. */
function weightsOf({ columns }: Plan): number[] {
  const weights = [...new Set(columns.map(({ weight }) => weight))].sort((a, b) => b - a);
  return columns.map(({ weight }) => Math.max(1, TOP_WEIGHT - weights.indexOf(weight)));
}

function wordParameters(plan: Plan): object {
  const { words, columns, typos } = plan;
  const names = columns.map(({ column }) => column).join();
  // Older versions ignore the parameter that keeps typos out of numbers.
  const hasLetters = /\p{L}/u.test(words.join(''));
  return {
    q: words.join(' '),
    query_by: names,
    query_by_weights: weightsOf(plan).join(),
    num_typos: columns.map(({ exact }) => (exact || !hasLetters ? 0 : 2)).join(),
    min_len_1typo: typos.one,
    min_len_2typo: typos.two,
    enable_typos_for_numerical_tokens: false,
    max_candidates: CANDIDATES,
    typo_tokens_threshold: CANDIDATES,
    drop_tokens_threshold: 0,
    highlight_fields: names,
    highlight_full_fields: names,
    highlight_start_tag: MARK_START,
    highlight_end_tag: MARK_END,
  };
}

/** `best_field_score` packs one criterion into each byte, in the order in which they decide. */
const criterion = (packed: string, place: number): number => Math.floor(Number(packed) / 256 ** place) % 256;

function scoreParts({ document, text_match_info: info }: TypesenseHit, plan: Plan): ScorePart[] {
  const wordCount = plan.words.length;
  if (!info || !wordCount) return [];
  const byte = (place: number): number => criterion(info.best_field_score, place);
  const fieldCount = plan.columns.length;
  const fieldRank = (weight: number, fieldsMatched: number): number => weight * (fieldCount + 1) + fieldsMatched;
  const topCost = TOP_WORD_COST * wordCount;
  return partsFromRanks([
    { name: 'words', rank: info.tokens_matched, top: wordCount },
    { name: 'together', rank: byte(5), top: wordCount },
    { name: 'spelling', rank: topCost - (255 - byte(3)), top: topCost },
    { name: 'order', rank: byte(2), top: TOP_PROXIMITY },
    { name: 'whole', rank: byte(1), top: 1 },
    {
      name: 'field',
      rank: fieldRank(info.best_field_weight, info.fields_matched),
      top: fieldRank(TOP_WEIGHT, fieldCount),
    },
    ...(plan.tieBreak ? [] : [{ name: 'length', rank: document.brevity, top: MAX_BREVITY }]),
  ]);
}

function parametersOf(plan: Plan): object {
  const conditions = plan.words.length ? plan.conditions : [...plan.conditions, { column: 'position', min: 0 }];
  return {
    ...(plan.words.length ? wordParameters(plan) : { q: '*' }),
    ...(conditions.length && { filter_by: conditions.map(writeCondition).join(' && ') }),
    ...(plan.counts.length && { facet_by: plan.counts.join(), max_facet_values: MAX_COUNTED_VALUES }),
    sort_by: writeOrder(plan),
    page: plan.page,
    per_page: plan.pageSize,
  };
}

function toFound({ found, hits, facet_counts: facets = [] }: TypesenseResult, plan: Plan): Found {
  return {
    total: found,
    records: hits.map((hit) => ({
      position: hit.document.position,
      record: hit.document.record,
      parts: scoreParts(hit, plan),
      marked: Object.fromEntries((hit.highlights ?? []).map(({ field, values }) => [field, values])),
    })),
    counts: Object.fromEntries(facets.map(({ field_name, counts }) => [field_name, counts])),
  };
}

function toSighting({ document: { position, brevity }, text_match_info: info }: TypesenseHit, plan: Plan): Sighting {
  const cost = 255 - criterion(info!.best_field_score, 3);
  return {
    position,
    brevity,
    column: plan.columns[weightsOf(plan).indexOf(info!.best_field_weight)]?.column,
    columns: info!.fields_matched,
    spelling: cost > 1 ? 'typo' : cost ? 'prefix' : 'exact',
  };
}

function wordSearches(connection: Connection, signal?: AbortSignal): WordSearches {
  const brief = { include_fields: 'position,brevity', highlight_fields: 'none', highlight_full_fields: 'none' };
  const search = (plans: Plan[], more?: object): Promise<TypesenseResult[]> =>
    searchEach(
      connection,
      plans.map((plan) => ({ ...parametersOf(plan), ...more })),
      signal,
    );
  return {
    find: async (plans) => (await search(plans)).map((result, at) => toFound(result, plans[at])),
    sight: async (plans) =>
      (await search(plans, brief)).map(({ found, hits }, at) => ({
        total: found,
        sightings: hits.map((hit) => toSighting(hit, plans[at])),
      })),
  };
}

export const typesense: Adapter = {
  name: 'Typesense',
  indexPath: '/collections/',
  fixedSettings: ['synonyms', 'synonymMap'],
  authorize: (key) => ({ 'x-typesense-api-key': key }),

  async readManifest(connection) {
    const parameters = { q: '*', filter_by: `position:=${MANIFEST_POSITION}` };
    const results = await searchEach(connection, [parameters]).catch(ignoring('not-found'));
    return results?.[0].hits[0]?.document.record;
  },

  async find(connection, plan, signal) {
    const searches = wordSearches(connection, signal);
    return plan.near ? findNearMatches(plan, searches) : (await searches.find([plan]))[0];
  },
};
