import type { ScorePart } from '../../../engine/types.js';
import type { Adapter, Condition, Found, Plan } from '../adapter.js';
import { ignoring, type Call, type Connection } from '../connection.js';
import { MARK_END, MARK_START } from '../highlights.js';
import { MANIFEST_POSITION } from '../layout.js';
import { findNearMatches, type Sighting, type WordSearches } from '../near-matches.js';

/** A rule that sorts by a column reports a value instead of a score. */
interface RuleDetail {
  order: number;
  score?: number;
}

interface MeilisearchHit {
  position: number;
  brevity: number;
  record: string;
  _matchesPosition?: Record<string, unknown>;
  _formatted?: Record<string, string[]>;
  _rankingScore?: number;
  _rankingScoreDetails?: Record<string, RuleDetail>;
}

interface MeilisearchResult {
  hits: MeilisearchHit[];
  totalHits: number;
  facetDistribution?: Record<string, Record<string, number>>;
}

const PART_NAMES: Record<string, string> = {
  typo: 'spelling',
  proximity: 'order',
  attribute: 'field',
  attributeRank: 'field',
  wordPosition: 'position',
  exactness: 'whole',
};

function search(connection: Connection, body: object, signal?: AbortSignal): Promise<MeilisearchResult> {
  return connection.json({ method: 'POST', path: `/indexes/${connection.index}/search`, body }, signal);
}

function writeCondition(condition: Condition): string {
  if ('tokens' in condition) return `filters IN [${condition.tokens.join(', ')}]`;
  if ('positions' in condition) return `position IN [${condition.positions.join(', ')}]`;
  const { column, min, max } = condition;
  // Unquoted, the plus sign of an exponent would end the value.
  if (min === undefined) return `${column} <= "${max}"`;
  return max === undefined ? `${column} >= "${min}"` : `${column} "${min}" TO "${max}"`;
}

function writeOrder({ words, sort, tieBreak }: Plan): string[] {
  // The index's last rules put brief records first, which suits only a search for words.
  const ties = words.length ? [] : [tieBreak, { column: 'position', direction: 'asc' }];
  return [...new Set([...sort, ...ties].flatMap((order) => (order ? `${order.column}:${order.direction}` : [])))];
}

/**
 * Meilisearch scores each rule and the whole, but does not say what each rule added. The whole is shared out so that
 * every part is as full as its rule's score.
 */
function scoreParts({ _rankingScore: score = 0, _rankingScoreDetails: details = {} }: MeilisearchHit): ScorePart[] {
  const rules = Object.entries(details).filter(([, detail]) => detail.score !== undefined);
  const max = score / (rules.reduce((sum, [, detail]) => sum + detail.score!, 0) || 1);
  return rules
    .sort(([, a], [, b]) => a.order - b.order)
    .map(([rule, detail]) => ({ name: PART_NAMES[rule] ?? rule, value: detail.score! * max, max }));
}

function queryOf(plan: Plan): object {
  const columns = plan.columns.map(({ column }) => column);
  return {
    q: plan.words.join(' '),
    matchingStrategy: 'all',
    filter: [...plan.conditions, { column: 'position', min: 0 }].map(writeCondition),
    ...(plan.counts.length && { facets: plan.counts }),
    sort: writeOrder(plan),
    // Asking by page rather than by offset makes the total exact.
    page: plan.page,
    hitsPerPage: plan.pageSize,
    attributesToSearchOn: columns,
    attributesToRetrieve: ['position', 'record'],
    attributesToHighlight: columns,
    highlightPreTag: MARK_START,
    highlightPostTag: MARK_END,
    showRankingScore: true,
    showRankingScoreDetails: true,
  };
}

function toFound({ hits, totalHits, facetDistribution = {} }: MeilisearchResult, plan: Plan): Found {
  return {
    total: totalHits,
    records: hits.map((hit) => ({
      position: hit.position,
      record: hit.record,
      parts: plan.words.length ? scoreParts(hit) : [],
      marked: hit._formatted ?? {},
    })),
    counts: Object.fromEntries(
      Object.entries(facetDistribution).map(([column, counts]) => [
        column,
        Object.entries(counts).map(([value, count]) => ({ value, count })),
      ]),
    ),
  };
}

function toSighting({ position, brevity, ...hit }: MeilisearchHit, { columns }: Plan): Sighting {
  const matched = columns.filter(({ column }) => hit._matchesPosition?.[column]).sort((a, b) => b.weight - a.weight);
  const hasTypo = (hit._rankingScoreDetails?.typo?.score ?? 1) < 1;
  return {
    position,
    brevity,
    column: matched[0]?.column,
    columns: matched.length,
    spelling: hasTypo ? 'typo' : 'exact',
  };
}

function wordSearches(connection: Connection, signal?: AbortSignal): WordSearches {
  const brief = { attributesToRetrieve: ['position', 'brevity'], attributesToHighlight: [], showMatchesPosition: true };
  const searchEach = async (plans: Plan[], more?: object): Promise<MeilisearchResult[]> => {
    const queries = plans.map((plan) => ({ indexUid: connection.index, ...queryOf(plan), ...more }));
    const call: Call = { method: 'POST', path: '/multi-search', body: { queries } };
    return (await connection.json<{ results: MeilisearchResult[] }>(call, signal)).results;
  };
  return {
    find: async (plans) => (await searchEach(plans)).map((result, at) => toFound(result, plans[at])),
    sight: async (plans) =>
      (await searchEach(plans, brief)).map(({ totalHits, hits }, at) => ({
        total: totalHits,
        sightings: hits.map((hit) => toSighting(hit, plans[at])),
      })),
  };
}

export const meilisearch: Adapter = {
  name: 'Meilisearch',
  indexPath: '/indexes/',
  fixedSettings: ['synonyms', 'synonymMap', 'fuzziness', 'fieldWeights', 'exactFields', 'tieBreak', 'boost'],
  authorize: (key) => ({ authorization: `Bearer ${key}` }),

  async readManifest(connection) {
    const result = await search(connection, { filter: [`position = ${MANIFEST_POSITION}`] }).catch(
      ignoring('not-found', 'refused'),
    );
    return result?.hits[0]?.record;
  },

  async find(connection, plan, signal) {
    if (plan.near) return findNearMatches(plan, wordSearches(connection, signal));
    return toFound(await search(connection, queryOf(plan), signal), plan);
  },
};
