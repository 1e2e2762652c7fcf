import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Backend } from '../../src/backends/backend.js';
import { FuzzyError } from '../../src/engine/errors.js';
import { listFields } from '../../src/engine/fields.js';
import { createIndex } from '../../src/engine/index.js';
import { AllowList } from '../../src/server/allow-list.js';
import { createHandler, prebuild } from '../../src/server/index.js';
import { clientOf, DRINKS, namesOf } from './support.js';

const allow = ['name', 'Notes', 'Kind', 'cost.retail'];
/** The same drinks to a visitor, with nothing hidden in common. */
const OTHER_DRINKS = DRINKS.map(({ Name, Notes, Kind, cost }, at) => ({
  id: 40 - at,
  Name,
  Notes,
  Kind,
  Secret: 'tea',
  cost: { retail: cost.retail, margin: 1 },
}));

/** Sees every field, as a hosted engine does. */
function backendOver(records: unknown[]): Backend {
  const index = createIndex(records);
  const allFields = listFields(records);
  const roles = { title: 'Name', description: index.fields.at(-1) };
  return {
    remote: true,
    load: async () => ({ count: records.length, fields: index.fields, allFields, roles, warnings: [`${allFields}`] }),
    search: async (query, settings) => index.search(query, settings),
    explain: async (query, at, settings) => index.explain(query, at, settings),
    dispose() {},
  };
}

const PROBES = [
  ...['zebedee', 'zebede', 'quillon tea', '70011', '31331', 'tea'].map((query) => ({ query })),
  ...['Supplier:zebedee', 'tea !zebedee', 'tea Supplier:quillon'].map((query) => ({ query, operators: true })),
  { query: 'zbd', matching: 'letters' },
  { query: 'boba', synonyms: [['boba', 'zebedee']] },
  { query: 'tea', pins: { tea: [4] } },
  { query: 'zebedee', fields: [] },
  { query: 'tea', idField: 'Supplier', pins: { tea: ['Xanthe'] } },
  ...['Supplier', 'supplier ', 'Suplier', 'cost', 'cost.net', 'id'].flatMap((field) =>
    [
      { fields: [field] },
      { exactFields: [field] },
      { fieldWeights: { [field]: 9 } },
      { filters: { [field]: 'Zebedee' } },
      { filters: { [field]: { min: 31_333 } } },
      { counts: [field] },
      { sort: `-${field}` },
      { tieBreak: field },
      { boost: field },
      { rules: [{ filters: { [field]: 'Zebedee' } }] },
    ].map((settings) => ({ query: 'tea', ...settings })),
  ),
];

const SERVERS = {
  'the embedded engine': (records: unknown[]) => createHandler({ records, allow }),
  'a prebuilt index': (records: unknown[]) => createHandler({ prebuilt: prebuild(records, { allow }) }),
  'another backend': (records: unknown[]) => createHandler({ backend: backendOver(records), allow, onError() {} }),
};

for (const [name, serve] of Object.entries(SERVERS)) {
  test(`with ${name}, no reply depends on a hidden field`, async () => {
    const [ask, askOther] = [DRINKS, OTHER_DRINKS].map((records) => clientOf(serve(records)));
    const same = async (path: string, body?: object) =>
      assert.equal((await ask(path, body)).text, (await askOther(path, body)).text, `${path} ${JSON.stringify(body)}`);
    for (const route of ['summary', 'settings', 'health', 'openapi.json']) await same(`/fuzzy-search/${route}`);
    for (const probe of PROBES) {
      await same('/fuzzy-search/results', probe);
      await same('/fuzzy-search/summary', { ...probe, query: undefined });
      await same('/fuzzy-search/explain', { ...probe, index: 2 });
    }
    const { json } = await ask('/fuzzy-search', { query: 'watre', filters: { 'cost.retail': { max: 2 } } });
    assert.deepEqual(
      json.map((hit: { item: unknown }) => hit.item),
      [{ Name: 'Still water', Notes: 'Bottled at the spring', Kind: 'cold', cost: { retail: 2 } }],
    );
  });
}

test('a prebuilt file holds nothing hidden', () => {
  assert.deepEqual(prebuild(DRINKS, { allow }), prebuild(OTHER_DRINKS, { allow }));
});

test('settings that need a hidden field are refused to the owner, and a hidden id is not named', async () => {
  for (const settings of [
    { sort: '-cost.net' },
    { filters: { Supplier: 'x' } },
    { idField: 'SKU', pins: { a: [1] } },
    { idField: 'SKU', rules: [{ hide: [1] }] },
    { rules: [{ filters: { Supplier: 'x' } }] },
  ]) {
    assert.throws(() => createHandler({ records: DRINKS, allow, settings }), /hidden/);
  }
  const ask = clientOf(createHandler({ records: DRINKS, allow, settings: { idField: 'SKU' } }));
  assert.deepEqual((await ask('/fuzzy-search/settings')).json, { version: 1 });
});

test('fields are hidden inside lists and in the children of a tree', () => {
  const allowed = new AllowList(['name', 'sizes.label', 'No'], 'kids');
  const record = { name: 'a', 'No. of returns': 3, sizes: [{ label: 'S', cost: 1 }, 'loose'] };
  const visible = { name: 'a', sizes: [{ label: 'S' }] };
  assert.deepEqual(allowed.trim({ ...record, kids: [record] }), { ...visible, kids: [visible] });
  assert.equal(allowed.has('No. of returns'), false);
});

test("a backend's failure reaches the owner, not the visitor, and it is tried again", async () => {
  const backend = backendOver(DRINKS);
  const faults = [new FuzzyError('unauthorized', 'Key abc is wrong'), new TypeError('Key abc is undefined')];
  const heard: unknown[] = [];
  const load: Backend['load'] = (...args) =>
    heard.length < faults.length ? Promise.reject(faults[heard.length]) : backend.load(...args);
  const ask = clientOf(createHandler({ backend: { ...backend, load }, onError: (error) => heard.push(error) }));
  for (const status of [502, 500]) {
    const reply = await ask('/fuzzy-search?q=roast');
    assert.equal(reply.status, status);
    assert.doesNotMatch(reply.text, /abc/);
  }
  assert.deepEqual(heard, faults);
  assert.deepEqual(namesOf((await ask('/fuzzy-search?q=roast')).json), ['Café crème']);
});
