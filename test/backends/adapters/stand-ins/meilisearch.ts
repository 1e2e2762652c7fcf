import { byKeys, countValues, holdsAny, isWithin, mark, matchDocument, readings, typosFor } from './matching.js';
import { found, Refusal, REFUSED_WORD, type Imitation, type Json } from './server.js';

function declared(column: string, columns: string[] = []): string {
  if (!columns.includes(column)) throw new Refusal(400, `Attribute \`${column}\` is not declared for that use.`);
  return column;
}

function readCondition(condition: string, filterable: string[]): (document: Json) => boolean {
  const [name, ...rest] = condition.split(' ');
  const column = declared(name, filterable);
  const tokens = /^IN \[([\w, ]+)\]$/.exec(rest.join(' '))?.[1].split(', ');
  if (tokens && column === 'position') return (document) => tokens.includes(`${document.position}`);
  if (tokens) return (document) => holdsAny(document, tokens);
  const [operator, value, upper] = rest.map((part) => part.replaceAll('"', ''));
  const bounds = { '=': [value, value], '>=': [value], '<=': [undefined, value] }[operator] ?? [operator, upper];
  return (document) => isWithin(document[column], ...bounds);
}

function search({ documents, settings }: Json, query: Json): Json {
  const { q = '', filter = [], sort = [], facets = [], page = 1, hitsPerPage: size = 20 } = query;
  const conditions = filter.map((condition: string) => readCondition(condition, settings.filterableAttributes));
  for (const key of sort) declared(key.split(':')[0], settings.sortableAttributes);
  const columns = settings.searchableAttributes.filter((name: string) => query.attributesToSearchOn?.includes(name));
  const { minWordSizeForTypos: sizes, disableOnAttributes: exact, disableOnNumbers } = settings.typoTolerance;
  const typos = (word: string, column: string) =>
    exact.includes(column) || (disableOnNumbers && /^\d+$/.test(word))
      ? 0
      : typosFor(word, sizes.oneTypo, sizes.twoTypos);
  const queries = readings(q, Object.entries(settings.synonyms));
  const keys = settings.rankingRules.flatMap((rule: string) =>
    rule === 'sort' ? sort : rule.includes(':') ? rule : `${rule}:desc`,
  );

  const hits = [...documents.values()]
    .filter((document) => conditions.every((passes: Json) => passes(document)))
    .map((document) => matchDocument(document, queries, columns, typos))
    .filter(({ missing }) => !missing)
    .map(({ document, words, missing, cost, column }) => {
      const details: Json = q && {
        words: { order: 1, score: words.length / (words.length + missing) },
        typo: { order: 2, score: 1 / (1 + Math.floor(cost / 2)) },
        attribute: { order: 3, score: 1 / (1 + column) },
        'position:asc': { order: 4, value: document.position },
      };
      const marked = (name: string) => mark(document[name], words, query.highlightPreTag, query.highlightPostTag);
      return {
        ...document,
        _formatted: Object.fromEntries(query.attributesToHighlight?.map((name: string) => [name, marked(name)]) ?? []),
        _matchesPosition: query.showMatchesPosition && { [columns[column]]: [] },
        _rankingScore: q ? (100 * details.words.score + 10 * details.typo.score + details.attribute.score) / 111 : 1,
        _rankingScoreDetails: details || {},
      };
    })
    .sort(byKeys(keys, (hit, key) => hit._rankingScoreDetails[key]?.score ?? hit[key]))
    .slice(0, settings.pagination.maxTotalHits);
  const counted = (name: string) =>
    Object.fromEntries(countValues(hits, declared(name, settings.filterableAttributes)));
  return {
    hits: hits.slice((page - 1) * size, page * size),
    totalHits: hits.length,
    facetDistribution: Object.fromEntries(facets.map((name: string) => [name, counted(name)])),
  };
}

function advance(task: Json): Json {
  try {
    if (task.status === 'enqueued') task.status = 'processing';
    else if (task.status === 'processing') {
      task.work();
      task.status = 'succeeded';
    }
  } catch (error) {
    Object.assign(task, { status: 'failed', error: { message: (error as Error).message } });
  }
  return { status: task.status, error: task.error ?? null };
}

/** A write takes effect only once its task has been asked about twice, so a client that does not wait is found out. */
export function imitateMeilisearch(): Imitation {
  const indexes = new Map<string, Json>();
  const index = (name: string) => found(indexes.get(name));
  const tasks: Json[] = [];
  const queued =
    (work: (body: Json, name: string) => unknown) =>
    (body: Json, name: string): Json => ({
      taskUid: tasks.push({ status: 'enqueued', work: () => work(body, name) }) - 1,
      status: 'enqueued',
    });

  return {
    indexPath: '/indexes/',
    indexes,
    keyOf: ({ authorization }) => authorization?.replace('Bearer ', ''),
    settle: async () => [...tasks, ...tasks].forEach(advance),
    routes: {
      'GET /tasks/*': (_, uid) => advance(found(tasks[Number(uid)])),
      'GET /indexes/*': (_, uid) => index(uid) && { uid },
      'GET /indexes/*/stats': (_, uid) => ({ numberOfDocuments: index(uid).documents.size }),
      'POST /indexes/*/search': (query, uid) => search(index(uid), query),
      'POST /multi-search': ({ queries }) => ({
        results: queries.map((query: Json) => search(index(query.indexUid), query)),
      }),
      'POST /indexes': queued(({ uid }) => {
        if (indexes.has(uid)) throw new Error(`Index \`${uid}\` already exists.`);
        indexes.set(uid, { settings: {}, documents: new Map() });
      }),
      'PATCH /indexes/*/settings': queued((settings, uid) => Object.assign(index(uid).settings, settings)),
      'DELETE /indexes/*': queued((_, uid) => index(uid) && indexes.delete(uid)),
      'POST /indexes/*/documents': queued((documents: Json[], uid) => {
        if (documents.some(({ record }) => record?.includes(REFUSED_WORD))) throw new Error('Not welcome.');
        for (const document of documents) index(uid).documents.set(document.id, document);
      }),
      'POST /swap-indexes': queued(([{ indexes: names }]) => {
        const [first, second] = names.map(index);
        indexes.set(names[0], second).set(names[1], first);
      }),
    },
  };
}
