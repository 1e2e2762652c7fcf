import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { createHttpBackend } from '../../src/backends/http/index.js';
import { createIndex } from '../../src/engine/index.js';
import type { QuerySettings } from '../../src/engine/types.js';
import { createSemanticBackend, withSemantic, type Embed } from '../../src/semantic/index.js';
import { until } from '../server/support.js';
import { fakeEmbed, FURNITURE } from './fake-embed.js';

const SETTINGS = { fields: ['name'] };

async function open(t: TestContext, embed: Embed = fakeEmbed, data: unknown[] = FURNITURE) {
  const heard = { changes: 0, progress: [] as number[][], errors: [] as Error[] };
  const backend = createSemanticBackend({ embed, report: (error) => heard.errors.push(error) });
  t.after(() => backend.dispose());
  const listener = { changed: () => heard.changes++, progress: (...step: number[]) => heard.progress.push(step) };
  const load = (records: unknown[]) => backend.load({ data: records }, SETTINGS, listener);
  await load(data);
  const find = async (query: string, settings?: QuerySettings) =>
    (await backend.search(query, settings)).hits.map(({ item }) => (item as { name: string }).name);
  return { backend, heard, load, find };
}

async function ready(...args: Parameters<typeof open>) {
  const opened = await open(...args);
  await until(() => opened.heard.changes);
  return opened;
}

test('records similar in meaning follow the word matches, which stay as they were', async (t) => {
  const { backend, find } = await ready(t);
  assert.deepEqual(await find('couch'), ['Couch cover', 'Velvet sofa', 'Garden settee']);
  const { hits, total } = await backend.search('couch');
  assert.deepEqual(hits[0], createIndex(FURNITURE, SETTINGS).search('couch').hits[0]);
  assert.ok(hits[0].score > hits[1].score && hits[1].score > hits[2].score);
  assert.equal(total, 3);
});

test('a record that a rule hides does not come back by its meaning', async (t) => {
  const { find } = await ready(t);
  const rules = [{ when: 'couch', hide: ['Velvet sofa'] }];
  assert.deepEqual(await find('couch', { rules }), ['Couch cover', 'Garden settee']);
});

test('the best partial match stays first, and scores still fall', async (t) => {
  const { backend } = await ready(t);
  const { hits } = await backend.search('red divan');
  assert.equal(hits[0].index, createIndex(FURNITURE, SETTINGS).search('red divan').hits[0].index);
  assert.equal(hits.length, 5);
  assert.ok(hits.every(({ score }, at) => !at || score <= hits[at - 1].score));
});

test("a sentence's matches are ordered by words and meaning together, and explained so", async (t) => {
  const data = [
    { name: 'A red place for my mug' },
    { name: 'Red velvet sofa' },
    { name: 'Blue settee' },
    { name: 'Desk lamp' },
  ];
  const query = 'a red couch for my place';
  const { backend } = await ready(t, fakeEmbed, data);
  assert.equal(createIndex(data).search(query).hits[0].index, 0);
  const { hits, partial } = await backend.search(query);
  assert.deepEqual(
    [hits.map((hit) => [hit.index, !!hit.partial]), partial],
    [
      [
        [1, false],
        [2, false],
        [0, true],
      ],
      undefined,
    ],
  );
  for (const hit of hits) {
    const { score, parts } = await backend.explain(query, hit.index);
    assert.equal(score, hit.score);
    assert.ok(Math.abs(parts.reduce((sum, { value }) => sum + value, 0) - score) < 1e-9);
    assert.equal(parts.at(-1)!.name, 'meaning');
  }
});

test('gibberish finds nothing, however near the model puts it to a record', async (t) => {
  const { find } = await ready(t, fakeEmbed, [...FURNITURE, { name: 'Ektorp' }]);
  assert.deepEqual(await find('wqxzj'), []);
});

test('paging, filters, counts and minScore hold for meanings too', async (t) => {
  const { backend, find } = await ready(t);
  assert.deepEqual(await find('couch', { offset: 1, maxResults: 1 }), ['Velvet sofa']);
  assert.deepEqual(await find('couch', { filters: { room: 'garden' } }), ['Garden settee']);
  assert.deepEqual(await find('couch', { minScore: 0.6 }), ['Couch cover']);
  assert.deepEqual((await backend.search('couch', { counts: ['room'] })).counts, {
    room: [
      { value: 'lounge', count: 2 },
      { value: 'garden', count: 1 },
    ],
  });
});

test('a query with operators, or for letters in order, is taken literally', async (t) => {
  const { find } = await ready(t);
  assert.deepEqual(await find('couch !sofa', { operators: true }), ['Couch cover']);
  assert.deepEqual(await find('couch', { matching: 'letters' }), ['Couch cover']);
});

test("a meaning's explanation adds up to its score, and other records are explained as before", async (t) => {
  const { backend } = await ready(t);
  const [hit] = (await backend.search('light')).hits;
  const { score, parts, words } = await backend.explain('light', hit.index);
  assert.deepEqual([score, parts[0].value, words[0].match?.rule], [hit.score, hit.score, 'meaning']);
  assert.equal((await backend.explain('light', 0)).matched, false);
  assert.equal((await backend.explain('couch', 1)).words[0].match?.rule, 'exact');
});

test('ordinary search answers while the model loads, and progress is reported after', async (t) => {
  let arrive!: () => void;
  const model = new Promise<void>((resolve) => (arrive = resolve));
  const { find, heard } = await open(t, (texts) => model.then(() => fakeEmbed(texts)));
  assert.deepEqual(await find('couch'), ['Couch cover']);
  arrive();
  await until(() => heard.changes);
  assert.deepEqual(heard.progress, [
    [0, 6],
    [6, 6],
  ]);
});

test('a model that fails or answers wrongly is reported, and ordinary search goes on', async (t) => {
  const faults: Embed[] = [() => Promise.reject(new Error('No model')), () => [], (texts) => texts.map(() => [NaN])];
  for (const embed of faults) {
    const { find, heard } = await open(t, embed);
    await until(() => heard.errors.length);
    assert.match(heard.errors[0].message, /^Search by meaning is off: .* Ordinary search still works/);
    assert.deepEqual(await find('couch'), ['Couch cover']);
  }
});

test("word matches do not wait for a query's slow vector, which has the query asked again", async (t) => {
  let arrive!: () => void;
  const slow = new Promise<void>((resolve) => (arrive = resolve));
  const { find, heard } = await ready(t, (texts) =>
    texts[0] === 'couch' ? slow.then(() => fakeEmbed(texts)) : fakeEmbed(texts),
  );
  assert.deepEqual(await find('couch'), ['Couch cover']);
  arrive();
  await until(() => heard.changes === 2);
  assert.equal((await find('couch')).length, 3);
});

test('when the data changes, only new texts are embedded and hits point to the new records', async (t) => {
  const embedded: string[] = [];
  const { find, load, heard } = await ready(t, (texts) => (embedded.push(...texts), fakeEmbed(texts)));
  embedded.length = 0;
  await load([{ name: 'Night light' }, ...FURNITURE.slice(2)]);
  await until(() => heard.changes === 2);
  assert.deepEqual([embedded.includes('Night light'), embedded.includes('Desk lamp')], [true, false]);
  assert.deepEqual(await find('couch'), ['Garden settee']);
});

test('with records on a server, it says that it cannot help', async () => {
  const errors: Error[] = [];
  const summary = { count: 0, fields: [], allFields: [], roles: {}, warnings: [] };
  const remote = { ...createHttpBackend({ endpoint: '/' }), load: async () => summary };
  await withSemantic(remote, { embed: fakeEmbed, report: (error) => errors.push(error) }).load(undefined, {});
  assert.match(errors[0].message, /on a server/);
});

test('a packed index with more records than a page may hold is not fetched whole, and the error says how to allow it', async () => {
  const summary = { count: 5001, fields: [], allFields: [], roles: {}, warnings: [] };
  const packed = { ...createHttpBackend({ endpoint: '/' }), load: async () => summary, records: async () => [] };
  const error = await new Promise<Error>((report) =>
    withSemantic(packed, { model: 'small', report }).load(undefined, {}),
  );
  assert.match(error.message, /max-index-records="5001"/);
});
