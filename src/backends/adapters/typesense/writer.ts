import { ignoring, type Call, type Connection } from '../connection.js';
import { typedColumns } from '../documents.js';
import { columnOf, type Document, type Manifest } from '../layout.js';
import { plainStopwords, synonymReplacements } from '../synonyms.js';
import type { SetupCall, Writer } from '../writer.js';
import { typesense } from './adapter.js';

const FIRST_WITH_STOPWORDS = 26;
const FIRST_WITH_SYNONYM_SETS = 30;
const PUSH_ACTIONS = ['collections', 'documents', 'aliases', 'synonyms', 'synonym_sets', 'stopwords']
  .map((kind) => `${kind}:*`)
  .concat('debug:list');
/** Typesense would otherwise drop these and join the words on either side. */
const SEPARATORS = [...'!"#$%&()*+,-./:;<=>?@[\\]^_`{|}~'];

function schemaFields(manifest: Manifest): object[] {
  const { value, order, integer, decimal } = typedColumns(manifest);
  const optional = (names: string[], type: string, more?: object): object[] =>
    names.map((name) => ({ name, type, optional: true, ...more }));
  const texts = manifest.fields.map((field) => columnOf('text', field));
  // The record is in no field, and so is stored but not indexed.
  return [
    { name: 'position', type: 'int32' },
    { name: 'brevity', type: 'int32' },
    { name: 'filters', type: 'string[]' },
    ...optional(texts, 'string[]'),
    ...optional(value, 'string[]', { facet: true }),
    ...optional(order, 'int32'),
    ...optional(integer, 'int64[]'),
    ...optional(decimal, 'float[]'),
  ];
}

function setupCalls(index: string, manifest: Manifest, version = Infinity): SetupCall[] {
  const stopwords = plainStopwords(manifest.settings);
  const items = synonymReplacements(manifest.settings).map(({ from, to }, place) => ({
    id: `rule-${place + 1}`,
    root: from,
    synonyms: to,
  }));
  const usesSet = items.length > 0 && version >= FIRST_WITH_SYNONYM_SETS;
  const schema = {
    name: index,
    fields: schemaFields(manifest),
    token_separators: SEPARATORS,
    ...(usesSet && { synonym_sets: [index] }),
  };

  const calls: SetupCall[] = [];
  if (usesSet) calls.push({ name: 'synonyms', method: 'PUT', path: `/synonym_sets/${index}`, body: { items } });
  if (stopwords.length && version >= FIRST_WITH_STOPWORDS) {
    calls.push({ name: 'stopwords', method: 'PUT', path: `/stopwords/${index}`, body: { stopwords } });
  }
  calls.push({ name: 'collection', method: 'POST', path: '/collections', body: schema });
  for (const { id, ...body } of usesSet ? [] : items) {
    calls.push({ name: `synonym-${id}`, method: 'PUT', path: `/collections/${index}/synonyms/${id}`, body });
  }
  return calls;
}

function documentsCall(index: string, lines: Document[]): Call {
  return { method: 'POST', path: `/collections/${index}/documents/import?action=upsert`, lines };
}

function readCollection(connection: Connection, name: string): Promise<{ name: string; num_documents: number }> {
  return connection.json({ method: 'GET', path: `/collections/${name}` });
}

async function majorVersion(connection: Connection): Promise<number> {
  const { version } = await connection.json<{ version: string }>({ method: 'GET', path: '/debug' });
  return Number(/^v?(\d+)\./.exec(version)?.[1] ?? Infinity);
}

async function remove(connection: Connection, index: string): Promise<void> {
  const drop = (kind: string): Promise<string> => connection.text({ method: 'DELETE', path: `/${kind}/${index}` });
  await drop('collections').catch(ignoring('not-found'));
  // A key that may not remove these sets cannot have made any.
  for (const kind of ['synonym_sets', 'stopwords']) await drop(kind).catch(ignoring('not-found', 'unauthorized'));
}

export const typesenseWriter: Writer = {
  adapter: typesense,
  setupCalls,
  documentsCall,
  curlAuthorization: '-H "X-TYPESENSE-API-KEY: $key"',
  keyNeeds: (index) =>
    `A push needs a key with the actions ["*"], or at least ${JSON.stringify(PUSH_ACTIONS)}. ` +
    `Its collections are regular expressions: ["${index}", "${index}_.*"].`,

  differences: () => [
    'Field weights only break ties between records that have every word.',
    'Text written without spaces, such as Chinese or Thai, is found only from the start of a run of letters.',
  ],

  exists: async (connection) => !!(await readCollection(connection, connection.index).catch(ignoring('not-found'))),

  async create(connection, index, manifest) {
    // Only synonyms and stop words differ by version, and not every key may ask for it.
    const major = setupCalls(index, manifest).length > 1 ? await majorVersion(connection) : undefined;
    for (const call of setupCalls(index, manifest, major)) await connection.text(call);
  },

  /** The reply says 200 whatever happened, and has one line for each document. */
  async send(connection, index, documents) {
    const lines = (await connection.text(documentsCall(index, documents))).split('\n');
    return documents.flatMap(({ position }, place) => {
      const { success, error = 'Typesense did not confirm it.' } = JSON.parse(lines[place] || '{}');
      return success ? [] : [{ position, reason: error }];
    });
  },

  count: async (connection, index) => (await readCollection(connection, index)).num_documents,

  async swapIn(connection, index) {
    const old = await readCollection(connection, connection.index).catch(ignoring('not-found'));
    // A collection that was loaded from exported files holds the name itself, and an alias cannot share it.
    const holdsName = old?.name === connection.index;
    if (holdsName) await remove(connection, old.name);
    await connection.text({ method: 'PUT', path: `/aliases/${connection.index}`, body: { collection_name: index } });
    return old && !holdsName ? [old.name] : [];
  },

  remove,
};
