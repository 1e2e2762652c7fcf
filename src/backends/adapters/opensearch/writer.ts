import type { FuzzyError } from '../../../engine/errors.js';
import { ignoring, type Call, type Connection } from '../connection.js';
import { typedColumns } from '../documents.js';
import { columnOf, type Document, type Manifest } from '../layout.js';
import { plainStopwords, synonymReplacements } from '../synonyms.js';
import type { SetupCall, Writer } from '../writer.js';
import { elasticsearch, opensearch } from './adapter.js';
import { STEMS, SYNONYMS_ANALYZER, WORDS_ANALYZER } from './query.js';

interface BulkReply {
  items: { index: { status: number; error?: { reason: string } } }[];
}

/** Room for the page that holds the last hit. */
const WINDOW_MARGIN = 1000;
const USUAL_WINDOW = 10_000;
const USUAL_FIELD_LIMIT = 1000;
/** A copy on each of up to three nodes, so that any one of them may stop. */
const COPIES = { auto_expand_replicas: '0-2' };

/** By the setting `language`. */
const STEMMERS: Record<string, string> = {
  ar: 'arabic',
  da: 'danish',
  de: 'light_german',
  el: 'greek',
  es: 'light_spanish',
  fi: 'finnish',
  fr: 'light_french',
  hi: 'hindi',
  it: 'light_italian',
  nl: 'dutch',
  pt: 'light_portuguese',
  ru: 'russian',
  sv: 'swedish',
  tr: 'turkish',
};

function analysis({ settings }: Manifest): object {
  const words = { tokenizer: 'standard', char_filter: ['punctuation'], filter: ['lowercase', 'asciifolding'] };
  const synonyms = synonymReplacements(settings).map(({ from, to }) => `${from} => ${[from, ...to].join(', ')}`);
  const stopwords = plainStopwords(settings);
  return {
    // The standard tokenizer keeps "a.b" and "a_b" whole, and "it's" apart from "its".
    char_filter: {
      punctuation: { type: 'mapping', mappings: ['.=>-', '_=>-', ':=>-', ',=>-', ';=>-', "'=>", '’=>'] },
    },
    filter: {
      synonyms: { type: 'synonym_graph', synonyms, lenient: true },
      [STEMS]: { type: 'stemmer', language: STEMMERS[settings.language?.slice(0, 2).toLowerCase() ?? ''] ?? 'english' },
      stopwords: { type: 'stop', stopwords: stopwords.length ? stopwords : '_none_' },
    },
    analyzer: {
      [WORDS_ANALYZER]: words,
      [STEMS]: { ...words, filter: ['lowercase', STEMS, 'asciifolding'] },
      [SYNONYMS_ANALYZER]: { ...words, filter: [...words.filter, 'synonyms', 'stopwords'] },
    },
  };
}

/** Only what the data calls for, since a serverless project refuses most settings. */
function tuning({ count }: Manifest, fields: number): object {
  return {
    ...(count + WINDOW_MARGIN > USUAL_WINDOW && { max_result_window: count + WINDOW_MARGIN }),
    ...(fields > USUAL_FIELD_LIMIT && { 'mapping.total_fields.limit': fields }),
  };
}

function indexCall(index: string, manifest: Manifest, more?: object): SetupCall {
  const { value, order, integer, decimal } = typedColumns(manifest);
  const typed = (names: string[], type: string, more?: object): [string, object][] =>
    names.map((name) => [name, { type, ...more }]);
  const texts = manifest.fields.map((field) => columnOf('text', field));
  const properties = [
    ...typed(texts, 'text', {
      analyzer: WORDS_ANALYZER,
      search_analyzer: SYNONYMS_ANALYZER,
      fields: { [STEMS]: { type: 'text', analyzer: STEMS } },
    }),
    ...typed(['filters', ...value], 'keyword'),
    ...typed(['position', 'brevity', ...order, ...integer], 'long'),
    ...typed(decimal, 'double'),
  ];
  const body = {
    settings: { ...tuning(manifest, properties.length + texts.length), ...more, analysis: analysis(manifest) },
    mappings: { dynamic: false, properties: Object.fromEntries(properties) },
  };
  return { name: 'index', method: 'PUT', path: `/${index}`, body };
}

/** Elasticsearch's serverless projects look after these settings themselves, and say so. */
async function create(connection: Connection, index: string, manifest: Manifest): Promise<void> {
  await connection.text(indexCall(index, manifest, COPIES)).catch((error: FuzzyError) => {
    if (error.code !== 'refused' || !error.message.includes('serverless')) throw error;
    const window = error.message.includes('max_result_window') && { max_result_window: undefined };
    return connection.text(indexCall(index, manifest, { ...window }));
  });
}

function documentsCall(index: string, documents: Document[]): Call {
  const lines = documents.flatMap((document) => [{ index: { _id: document.id } }, document]);
  return { method: 'POST', path: `/${index}/_bulk`, lines };
}

/** The indexes that the connection's name stands for: itself, or those of its alias. */
async function currentIndexes(connection: Connection): Promise<string[]> {
  const call: Call = { method: 'GET', path: `/${connection.index}/_alias` };
  return Object.keys((await connection.json<object>(call).catch(ignoring('not-found'))) ?? {});
}

export const opensearchWriter: Writer = {
  adapter: opensearch,
  setupCalls: (index, manifest) => [indexCall(index, manifest, COPIES)],
  documentsCall,
  curlAuthorization: '--user "$key"',
  keyNeeds: (index) => `A push needs a user or key with every privilege on the indexes ${index} and ${index}_*.`,

  differences: () => [
    'A word is found when unfinished or when mistyped, but not when it is both.',
    'Word order does not count, and words that were joined or split are not found.',
    'Thai, Lao and Khmer are found only from the start of a run of letters.',
  ],

  exists: async (connection) => (await currentIndexes(connection)).length > 0,

  create,

  /** The reply says 200 whatever happened, and has one item for each document. */
  async send(connection, index, documents) {
    const { items } = await connection.json<BulkReply>(documentsCall(index, documents));
    return documents.flatMap(({ position }, place) => {
      const outcome = items[place]?.index;
      return outcome?.status < 300 ? [] : [{ position, reason: outcome?.error?.reason ?? 'It was not confirmed.' }];
    });
  },

  async count(connection, index) {
    await connection.text({ method: 'POST', path: `/${index}/_refresh` });
    return (await connection.json<{ count: number }>({ method: 'GET', path: `/${index}/_count` })).count;
  },

  async swapIn(connection, index) {
    const alias = connection.index;
    const old = await currentIndexes(connection);
    // An index that was loaded from exported files holds the name itself.
    const removals = old.map((name) =>
      name === alias ? { remove_index: { index: name } } : { remove: { index: name, alias } },
    );
    const body = { actions: [{ add: { index, alias } }, ...removals] };
    await connection.text({ method: 'POST', path: '/_aliases', body, once: true });
    return old.filter((name) => name !== alias);
  },

  async remove(connection, index) {
    await connection.text({ method: 'DELETE', path: `/${index}` }).catch(ignoring('not-found'));
  },
};

export const elasticsearchWriter: Writer = {
  ...opensearchWriter,
  adapter: elasticsearch,
  // Files cannot try again, so they ask for nothing that a serverless project refuses.
  setupCalls: (index, manifest) => [indexCall(index, manifest)],
};
