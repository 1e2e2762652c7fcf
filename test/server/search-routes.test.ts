import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createIndex } from '../../src/engine/index.js';
import { createHandler } from '../../src/server/index.js';
import { REQUEST_SETTINGS } from '../../src/server/search-request.js';
import { clientOf, DRINKS, namesOf } from './support.js';

const ask = clientOf(createHandler({ records: DRINKS }));
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

test('a search gives a plain array of hits, with the total in a header', async () => {
  const { json, headers } = await ask('/fuzzy-search', { query: 'watre', fields: ['Name', 'Notes'] });
  assert.deepEqual(namesOf(json), ['Still water', 'Green tea']);
  assert.deepEqual(json[0].matches, [{ field: 'Name', text: 'Still water', ranges: [[6, 11]] }]);
  assert.equal(headers.get('x-total-count'), '2');
});

test('every way in which a no-code tool sends a search gives the same hits', async () => {
  const search = { query: 'watre', fields: ['Notes', 'Name'], maxResults: 1, prefixBoost: false };
  const flat = { query: 'watre', fields: 'Notes, Name', maxResults: '1', prefixBoost: 'false', fuzziness: '' };
  const multipart = new FormData();
  for (const [name, value] of Object.entries(flat)) multipart.set(name, value);
  const asForm = { headers: { 'content-type': 'application/x-www-form-urlencoded' } };
  const replies = await Promise.all([
    ask('/fuzzy-search', search, { headers: { 'content-type': 'application/json' } }),
    ask('/fuzzy-search', new TextEncoder().encode(`\ufeff${JSON.stringify(search)}`)),
    ask('/fuzzy-search', search, asForm),
    ask('/fuzzy-search/', flat),
    ask('/fuzzy-search', { ...flat, fields: '["Notes", "Name"]', offset: null }),
    ask('/fuzzy-search', new URLSearchParams(flat)),
    ask('/fuzzy-search', multipart),
    ask(`/fuzzy-search?${new URLSearchParams(flat)}`),
    ask(`/fuzzy-search?${new URLSearchParams(flat)}&shop=1`, ''),
    ask('/fuzzy-search?q=watre&fields=Notes&fields=Name&limit=1&prefixBoost=no&_=1'),
    ask('/fuzzy-search?q=watre&fields[]=notes&fields[]=name&limit=1&prefixBoost=0'),
  ]);
  assert.deepEqual(namesOf(replies[0].json), ['Green tea']);
  for (const { json } of replies) assert.deepEqual(json, replies[0].json);
});

test('a query may be a number', async () => {
  assert.equal(namesOf((await ask('/fuzzy-search', { query: 70033 })).json)[0], 'Bubble tea');
});

test("hits equal the engine's, whichever fields and settings a request chooses", async () => {
  const queries = fc.constantFrom(
    'tea',
    'watre',
    'hot te',
    'creme',
    'zebede cold',
    '2999',
    '31332',
    'b',
    'no such thing',
  );
  const settings = fc.record(
    {
      fields: fc.shuffledSubarray(['Name', 'Notes', 'Kind', 'Supplier', 'Ref', 'cost'], { minLength: 1 }),
      fuzziness: fc.constantFrom(0, 0.65, 1),
      maxResults: fc.nat(4),
      offset: fc.nat(2),
      filters: fc.constant({ Kind: 'cold' }),
      counts: fc.constant(['Kind']),
      sort: fc.constant('-cost.retail'),
      synonyms: fc.constant([['tea', 'water']]),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(queries, settings, async (query, chosen) => {
    const { json } = await ask('/fuzzy-search/results', { query, ...chosen });
    assert.deepEqual(json, asJson(createIndex(DRINKS, chosen).search(query)));
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});

test('fields that the owner left out of the search cannot be searched', async () => {
  const askNames = clientOf(createHandler({ records: DRINKS, settings: { fields: ['Name'] } }));
  assert.equal((await askNames('/fuzzy-search', { query: 'roast', fields: ['Notes'] })).json.code, 'unknown-field');
});

test('filters can be flat form fields', async () => {
  assert.deepEqual(namesOf((await ask('/fuzzy-search?q=tea&filters.Kind=hot')).json), ['Green tea']);
  assert.deepEqual(namesOf((await ask('/fuzzy-search?showAll=true&filters[id]=4')).json), ['Café crème']);
});

test("an explanation equals the engine's", async () => {
  const { json } = await ask('/fuzzy-search/explain?query=watre&index=1');
  assert.deepEqual(json, asJson(createIndex(DRINKS).explain('watre', 1)));
});

test("the summary gives the owner's settings, and refuses a page's unknown field", async () => {
  const settings = { fields: ['Name', 'Notes'], fuzziness: 0.3 };
  const askOwned = clientOf(createHandler({ records: DRINKS, settings }));
  const { json } = await askOwned('/fuzzy-search/summary', { fields: ['notes'], maxIndexRecords: 9 });
  assert.deepEqual([json.count, json.fields, json.roles.title, json.settings], [4, ['Notes'], 'Name', settings]);
  assert.match((await askOwned('/fuzzy-search/summary', { fields: ['Nmae'] })).json.message, /Did you mean "Name"/);
  assert.deepEqual((await askOwned('/health')).json, { status: 'ok', count: 4 });
});

const many = (count: number) => Array.from({ length: count }, (_, at) => `w${at}`);
const REFUSALS: [string, string, unknown, number, string][] = [
  ['no query', '', {}, 400, 'bad-request'],
  ['a query that is a list', '', { query: ['tea'] }, 400, 'bad-request'],
  ['broken JSON', '', '{"query": ', 400, 'bad-request'],
  ['a body that is a list', '', [], 400, 'bad-request'],
  ['deeply nested JSON', '', `{"query":"a","filters":${'['.repeat(9000)}${']'.repeat(9000)}}`, 400, 'bad-request'],
  ['a misspelt setting', '', { query: 'tea', fuzzyness: 1 }, 400, 'bad-setting'],
  ['a number that is not one', '', { query: 'tea', maxResults: 'ten' }, 400, 'bad-setting'],
  ['a query that is too long', '', { query: 'a'.repeat(1025) }, 400, 'query-too-long'],
  ['too many operators', '', { query: '!- '.repeat(65), operators: true }, 400, 'over-limit'],
  ['too many synonyms', '', { query: 'tea', synonymMap: many(101).join() }, 400, 'over-limit'],
  ['too long a synonym', '', { query: 'tea', synonyms: [['tea', many(11).join(' ')]] }, 400, 'over-limit'],
  ['too many filter values', '', { query: 'tea', filters: { id: many(501) } }, 400, 'over-limit'],
  ['too many pins', '', { query: 'tea', pins: { tea: many(501) } }, 400, 'over-limit'],
  ['too many hits', '', { query: 'tea', maxResults: 1001 }, 400, 'over-limit'],
  ['too many counts', '', { query: 'tea', counts: many(11) }, 400, 'over-limit'],
  ['too large a body', '', { query: 'tea', stopwords: many(40_000) }, 413, 'body-too-large'],
  ['an explanation of no record', '/explain', { query: 'tea' }, 400, 'bad-request'],
  ['an unknown route', '/nothing', {}, 404, 'not-found'],
  ['the wrong method', '/health', {}, 405, 'method-not-allowed'],
  ['a write', '/records', { id: 9 }, 403, 'read-only'],
  ['a report without analytics', '/analytics', { version: 1, entries: [] }, 404, 'analytics-off'],
];
for (const [what, route, body, status, code] of REFUSALS) {
  test(`${what} is refused with a code and a message`, async () => {
    const reply = await ask(`/fuzzy-search${route}`, body);
    assert.deepEqual([reply.status, reply.json.code, typeof reply.json.message], [status, code, 'string']);
    assert.equal(reply.headers.get('access-control-allow-origin'), '*');
  });
}

test('a pasted paragraph of 1,024 characters is answered, on large data and with counts', async () => {
  const records = many(20_000).map((Name) => ({ Name, Kind: 'cold' }));
  const query = many(300).join(' ').slice(0, 1024);
  const settings = { counts: ['Kind'], requiredWords: 'any' } as const;
  const { json } = await clientOf(createHandler({ records }))('/fuzzy-search/results', { query, ...settings });
  assert.ok(json.total);
  assert.deepEqual(json, asJson(createIndex(records).search(query, { ...settings, counts: ['Kind'] })));
});

test('a request may name a language, and a field to boost by', async () => {
  const { json } = await ask('/fuzzy-search?q=tea&language=de&boost=sku');
  assert.deepEqual(json, asJson(createIndex(DRINKS).search('tea', { language: 'de', boost: 'SKU' }).hits));
});

test('no value of any setting makes the server fail', async () => {
  const names = fc.constantFrom(...Object.keys(REQUEST_SETTINGS), 'query', 'index', '__proto__', 'filters.Kind');
  const odd = fc.constantFrom('constructor', '__proto__', ['__proto__'], ['toString'], 1e15, -1, '-', [], [[]], {});
  const bound = fc.jsonValue({ maxDepth: 1 }).map((min) => ({ SKU: { min } }));
  const body = fc.dictionary(names, fc.oneof(odd, bound, fc.jsonValue({ maxDepth: 2 })), { maxKeys: 2 });
  const property = fc.asyncProperty(fc.constantFrom('/results', '/explain'), body, async (route, extra) => {
    const given = route === '/explain' ? { index: 1, ...extra } : extra;
    assert.ok((await ask(`/fuzzy-search${route}`, { query: 'tea', ...given })).status < 500);
  });
  await fc.assert(property, { seed: 7, numRuns: 1500 });
});

test('the OpenAPI description lists only routes that exist, and its references resolve', async () => {
  const { json, text } = await ask('/openapi.json');
  for (const [, name] of text.matchAll(/#\/components\/schemas\/(\w+)/g)) assert.ok(json.components.schemas[name]);
  for (const [path, operations] of Object.entries<object>(json.paths)) {
    for (const method of Object.keys(operations)) {
      const { code } = (await ask(path.replace('{id}', '1'), undefined, { method: method.toUpperCase() })).json;
      assert.ok(code !== 'not-found' && code !== 'method-not-allowed', `${method} ${path}`);
    }
  }
});
