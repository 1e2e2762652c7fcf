import { byKeys, countValues, holdsAny, isWithin, mark, matchDocument, readings, typosFor } from './matching.js';
import { found, Refusal, REFUSED_WORD, type Imitation, type Json } from './server.js';

function passes(document: Json, condition: string): boolean {
  const [, column, operator, value] = /^(\w+):(=|>=|<=|\[)([\w.,-]+)\]?$/.exec(condition) ?? [];
  if (!column) throw new Refusal(400, 'Could not parse the filter query.');
  if (column === 'filters') return holdsAny(document, value.split(','));
  if (column === 'position' && operator === '[' && !value.includes('..')) {
    return value.split(',').includes(`${document.position}`);
  }
  const bounds = { '=': [value, value], '>=': [value], '<=': [undefined, value] }[operator] ?? value.split('..');
  return isWithin(document[column], ...bounds);
}

function search({ documents }: Json, rules: Json[], query: Json): Json {
  if (query.per_page > 250) throw new Refusal(422, 'Only upto 250 hits can be fetched per page.');
  const [names, weights, typoLimits] = ['query_by', 'query_by_weights', 'num_typos'].map(
    (key): string[] => query[key]?.split(',') ?? [],
  );
  const weightOf = (column: string) => Number(weights[names.indexOf(column)] ?? 0);
  const columns = names.toSorted((a, b) => weightOf(b) - weightOf(a));
  const typos = (word: string, column: string) =>
    Math.min(Number(typoLimits[names.indexOf(column)]), typosFor(word, query.min_len_1typo, query.min_len_2typo));
  const queries = readings(
    query.q,
    rules.map(({ root, synonyms }) => [root, synonyms]),
  );
  const hits = [...documents.values()]
    .filter((document) => query.filter_by?.split(' && ').every((part: string) => passes(document, part)) ?? true)
    .map((document) => matchDocument(document, queries, columns, typos))
    .filter(({ missing }) => !missing)
    .map(({ document, words, cost, column }) => {
      const fieldScore = words.length * 256 ** 5 + (255 - cost) * 256 ** 3;
      const weight = weightOf(columns[column]);
      const highlights = columns.map((field) => ({
        field,
        values: mark(document[field], words, query.highlight_start_tag, query.highlight_end_tag),
      }));
      const info = {
        tokens_matched: words.length,
        best_field_score: String(fieldScore),
        best_field_weight: weight,
        fields_matched: 1,
      };
      return { document, highlights, text_match: fieldScore + weight, text_match_info: info };
    })
    .sort(byKeys(query.sort_by?.split(',') ?? [], (hit, key) => (key[0] === '_' ? hit.text_match : hit.document[key])));
  const { page = 1, per_page: size = 10 } = query;
  const matching = hits.map(({ document }) => document);
  return {
    found: hits.length,
    hits: hits.slice((page - 1) * size, page * size),
    facet_counts: query.facet_by?.split(',').map((column: string) => ({
      field_name: column,
      counts: countValues(matching, column).map(([value, count]) => ({ value, count })),
    })),
  };
}

/** Typesense 30, which keeps synonyms and stop words in sets of their own. */
export function imitateTypesense(): Imitation {
  const [collections, aliases, synonymSets, stopwordSets] = Array.from({ length: 4 }, () => new Map<string, Json>());
  const collection = (name: string) => found(collections.get(name) ?? collections.get(aliases.get(name)));
  const remove = (from: Map<string, Json>) => (_: Json, name: string) =>
    void (found(from.get(name)), from.delete(name));
  return {
    indexPath: '/collections/',
    indexes: collections,
    keyOf: (headers) => headers['x-typesense-api-key'],
    routes: {
      'GET /debug': () => ({ version: '30.0' }),
      'PUT /synonym_sets/*': ({ items }, name) => void synonymSets.set(name, items),
      'PUT /stopwords/*': ({ stopwords }, name) => void stopwordSets.set(name, stopwords),
      'PUT /aliases/*': (body, name) => void aliases.set(name, body.collection_name),
      'DELETE /synonym_sets/*': remove(synonymSets),
      'DELETE /stopwords/*': remove(stopwordSets),
      'DELETE /collections/*': remove(collections),
      'GET /collections/*': (_, name) => ({
        name: collection(name).name,
        num_documents: collection(name).documents.size,
      }),
      'POST /collections': ({ name, synonym_sets: sets = [] }) => {
        if (collections.has(name)) throw new Refusal(409, 'A collection with that name already exists.');
        collections.set(name, { name, sets, documents: new Map() });
      },
      'POST /collections/*/documents/import': (documents: Json[], name) =>
        documents
          .map((document) => {
            if (document.record?.includes(REFUSED_WORD)) return '{"success":false,"error":"Not welcome."}';
            collection(name).documents.set(document.id, document);
            return '{"success":true}';
          })
          .join('\n'),
      'POST /multi_search': ({ searches }) => ({
        results: searches.map((query: Json) => {
          try {
            const searched = collection(query.collection);
            const rules = searched.sets.flatMap((name: string) => found(synonymSets.get(name)));
            return search(searched, rules, query);
          } catch (error) {
            return { code: (error as Refusal).status, error: (error as Refusal).message };
          }
        }),
      }),
    },
  };
}
