import { FuzzyError } from '../../../engine/errors.js';
import { MAX_COUNTED_VALUES, type Adapter, type Order } from '../adapter.js';
import { ignoring, type Connection } from '../connection.js';
import { MARK_END, MARK_START } from '../highlights.js';
import { MANIFEST_POSITION, type Document } from '../layout.js';
import { partialParts, partsFromRanks } from '../ranks.js';
import { planQuery, readRanks, withinClauseLimit, wordsQuery } from './query.js';

interface SearchReply {
  timed_out: boolean;
  _shards: { failed: number };
  hits: {
    total: { value: number };
    hits: { _source: Document; _score: number; highlight?: Record<string, string[]> }[];
  };
  aggregations?: Record<string, { buckets: { key: string; doc_count: number }[] }>;
}

/** The engine's own score has no upper end. This one is shown as half of what a partial match can get. */
const HALF_SCORE = 10;

async function search(connection: Connection, body: object, signal?: AbortSignal): Promise<SearchReply> {
  const reply = await connection.json<SearchReply>(
    { method: 'POST', path: `/${connection.index}/_search`, body },
    signal,
  );
  if (reply.timed_out || reply._shards.failed) {
    throw new FuzzyError('engine-error', `${connection.engine} could search only part of the index. Check its health.`);
  }
  return reply;
}

function sortKeys(order?: Order): object[] {
  return order ? [{ [order.column]: order.direction }] : [];
}

export const opensearch: Adapter = {
  name: 'OpenSearch',
  indexPath: '/',
  fixedSettings: ['synonyms', 'synonymMap'],

  authorize(key) {
    if (!key.includes(':')) return { authorization: `ApiKey ${key}` };
    return { authorization: `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(key)))}` };
  },

  async readManifest(connection) {
    const query = { term: { position: MANIFEST_POSITION } };
    const reply = await search(connection, { query }).catch(ignoring('not-found', 'refused'));
    return reply?.hits.hits[0]?._source.record;
  },

  async find(connection, wholePlan, signal) {
    const plan = withinClauseLimit(wholePlan);
    const hasWords = plan.words.length > 0;
    const highlight = {
      fields: Object.fromEntries(plan.columns.map(({ column }) => [column, {}])),
      highlight_query: hasWords && wordsQuery(plan),
      number_of_fragments: 0,
      pre_tags: [MARK_START],
      post_tags: [MARK_END],
    };
    const body = {
      query: planQuery(plan),
      sort: [...plan.sort.flatMap(sortKeys), { _score: 'desc' }, ...sortKeys(plan.tieBreak), { position: 'asc' }],
      from: (plan.page - 1) * plan.pageSize,
      size: plan.pageSize,
      track_total_hits: true,
      track_scores: true,
      _source: ['position', 'record'],
      aggs: Object.fromEntries(plan.counts.map((field) => [field, { terms: { field, size: MAX_COUNTED_VALUES } }])),
      ...(hasWords && { highlight }),
    };
    const { hits, aggregations = {} } = await search(connection, body, signal);
    return {
      total: hits.total.value,
      records: hits.hits.map(({ _source: { position, record }, _score: score, highlight: marked = {} }) => {
        if (!plan.near)
          return { position, record, parts: partsFromRanks(hasWords ? readRanks(score, plan) : []), marked };
        return { position, record, parts: partialParts(score / (score + HALF_SCORE)), partial: true, marked };
      }),
      counts: Object.fromEntries(
        Object.entries(aggregations).map(([column, { buckets }]) => [
          column,
          buckets.map(({ key, doc_count }) => ({ value: key, count: doc_count })),
        ]),
      ),
    };
  },
};

/** The routes used here are the same in both. */
export const elasticsearch: Adapter = { ...opensearch, name: 'Elasticsearch' };
