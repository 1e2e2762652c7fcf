import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Backend } from '../../src/backends/backend.js';
import { createHttpBackend } from '../../src/backends/http/index.js';
import { listFields } from '../../src/engine/fields.js';
import { createIndex } from '../../src/engine/index.js';
import { createHandler } from '../../src/server/index.js';
import { clientOf } from './support.js';

const stalls = (turn: number) =>
  ['Tea stall', 'Tea van', 'Cake stall'].map((Name, at) => ({
    Name,
    Price: `$${((at + turn) % 3) * 10}`,
    Vegan: (at + turn) % 2 ? 'yes' : 'no',
    Area: (at + turn) % 2 ? 'Harbour' : 'Market',
    City: ['Leeds', 'York', 'Hull'][(at + turn) % 3],
    Opens: `2099-01-0${at + turn + 1}`,
    lat: 53.5 + at * turn,
    lng: -1.5,
  }));
const QUERIES = ['tea under $5', 'cheapest', 'vegan', 'tea harbour', 'leeds', 'newest tea', 'upcoming'];

test('the server understands a query as createIndex does', async () => {
  const ask = clientOf(createHandler({ records: stalls(1), settings: { fields: ['Name'] } }));
  const index = createIndex(stalls(1), { fields: ['Name'] });
  for (const query of QUERIES) {
    const { json } = await ask('/fuzzy-search/results', { query, labels: ['area'] });
    assert.ok(json.understood, query);
    assert.deepEqual(json, index.search(query, { labels: ['Area'] }));
  }
  const { json } = await ask(`/fuzzy-search?q=stall&near=${JSON.stringify({ lat: 55.5, lng: -1.5 })}`);
  assert.deepEqual([json[0].item.Name, json[0].distance], ['Cake stall', 0]);
});

/** Sees every field, and understands queries. */
function backendOver(records: object[]): Backend {
  const index = createIndex(records, { fields: ['Name'] });
  return {
    remote: true,
    load: async () => ({
      count: records.length,
      fields: index.fields,
      allFields: listFields(records),
      roles: {},
      warnings: [],
    }),
    search: async (query, settings) => index.search(query, settings),
    explain: async (query, at, settings) => index.explain(query, at, settings),
    dispose() {},
  };
}

const SERVERS = {
  'the embedded engine': (records: object[]) =>
    createHandler({ records, allow: ['Name'], settings: { columns: { Area: 'label' } } }),
  'another backend': (records: object[]) =>
    createHandler({ backend: backendOver(records), allow: ['Name'], onError() {} }),
};

for (const [name, serve] of Object.entries(SERVERS)) {
  test(`with ${name}, nothing that is understood, described or measured depends on a hidden field`, async () => {
    const [ask, askOther] = [1, 2].map((turn) => clientOf(serve(stalls(turn))));
    const bodies = [
      ...QUERIES.map((query) => ({ query })),
      { query: 'tea', describe: true },
      { query: 'tea', near: { lat: 55, lng: -1 } },
      { query: 'harbour', labels: ['Area'] },
      { query: 'tea', within: { Price: { max: 5 } } },
    ];
    for (const body of bodies) {
      for (const [route, more] of [
        ['results', {}],
        ['explain', { index: 0 }],
      ] as const) {
        const [own, other] = await Promise.all(
          [ask, askOther].map((send) => send(`/fuzzy-search/${route}`, { ...body, ...more })),
        );
        assert.equal(own.text, other.text, JSON.stringify(body));
      }
    }
    assert.doesNotMatch((await ask('/fuzzy-search/settings')).text, /Area/);
  });
}

test('a page tells its own day to a server, but not to one of 0.3', async (t) => {
  for (const summary of [{ takesToday: true }, {}]) {
    const fetched = t.mock.method(globalThis, 'fetch', async () => Response.json(summary));
    const backend = createHttpBackend({ endpoint: 'http://localhost/fuzzy-search' });
    await backend.load(undefined, {});
    await backend.search('today');
    const { today } = JSON.parse(fetched.mock.calls[1].arguments[1]!.body as string);
    assert.equal(today?.slice(0, 10), summary.takesToday && new Date().toLocaleDateString('sv'));
    fetched.mock.restore();
  }
});
