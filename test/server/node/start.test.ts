import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import fc from 'fast-check';
import { createIndex } from '../../../src/engine/index.js';
import { packRecords } from '../../../src/server/node/source/source.js';
import { startServer, type ServerOptions } from '../../../src/server/node/start.js';
import { ADMIN_KEY, AS_ADMIN, clientOf, DRINKS, namesOf, tempFolder, until } from '../support.js';

async function start(t: TestContext, given: Partial<ServerOptions> = {}) {
  const closing: (() => Promise<void>)[] = [];
  const close = async () => void (await closing.pop()?.());
  t.after(close);
  const folder = await tempFolder(t);
  const options: ServerOptions = {
    readSource: async () => packRecords(DRINKS),
    readSettings: async () => ({}),
    watch: [],
    stateFolder: join(folder, 'state'),
    scriptFolder: folder,
    host: '127.0.0.1',
    port: 0,
    adminKey: ADMIN_KEY,
    reloaded() {},
    reloadFailed() {},
    report() {},
    ...given,
  };
  const server = await startServer(options);
  closing.push(server.close);
  const ask = clientOf(`http://127.0.0.1:${server.port}`);
  return {
    ask,
    options,
    admin: (route: string, body?: unknown, method?: string) =>
      ask(`/fuzzy-search${route}`, body, { headers: AS_ADMIN, ...(method && { method }) }),
    find: async (query: string) => namesOf((await ask('/fuzzy-search', { query })).json),
    restart: (changes = {}) => close().then(() => start(t, { ...options, ...changes })),
  };
}

test('without an admin key nothing can be written, and nothing is stored', async (t) => {
  const { admin, options } = await start(t, { adminKey: undefined });
  assert.equal((await admin('/records', { id: 9 })).json.code, 'read-only');
  assert.equal((await admin('/settings', {})).json.code, 'read-only');
  assert.equal(existsSync(options.stateFolder), false);
});

test('only the admin key in a header opens the admin routes, and guessing is cut short', async (t) => {
  t.mock.method(Date, 'now', () => 1_000_000);
  const { ask, admin, find } = await start(t, { analytics: { anonymize: false } });
  const routes = ['POST records', 'PUT records', 'POST records/delete', 'DELETE records/1', 'PUT settings'];
  for (const route of [...routes, 'DELETE settings', 'POST reload', 'GET analytics']) {
    const [method, path] = route.split(' ');
    assert.equal((await ask(`/fuzzy-search/${path}?key=${ADMIN_KEY}`, undefined, { method })).status, 401, route);
  }
  const guess = () => ask('/fuzzy-search/analytics', undefined, { headers: { authorization: `Bearer ${ADMIN_KEY}x` } });
  const guesses = await Promise.all([guess(), guess(), guess(), guess()]);
  assert.deepEqual(guesses.map(({ status }) => status).sort(), [401, 401, 429, 429]);
  assert.equal((await admin('/analytics')).status, 429);
  assert.deepEqual(await find('still'), ['Still water']);
});

test("after writes, hits equal a fresh index's, before and after a restart", async (t) => {
  const server = await start(t);
  const written = [
    { id: '2', Name: 'Jasmine tea', Origin: 'Fujian' },
    { id: 'a/b', Name: 'Iced tea' },
    { id: '6', Name: 'Mint tea' },
  ];
  assert.deepEqual((await server.admin('/records', { records: written.slice(0, 2) }, 'PUT')).json, { upserted: 2 });
  assert.deepEqual((await server.admin('/records', new URLSearchParams(written[2]))).json, { upserted: 1 });
  assert.deepEqual((await server.admin('/records/delete', { ids: [1, 99] })).json, { deleted: 1 });
  assert.deepEqual((await server.admin('/records/a%2Fb', undefined, 'DELETE')).json, { deleted: 1 });

  const fresh = createIndex([written[0], DRINKS[2], DRINKS[3], written[2]]);
  const check = async ({ ask }: typeof server) => {
    for (const query of ['tea', 'fujian', 'water']) {
      assert.deepEqual((await ask('/fuzzy-search', { query })).json, fresh.search(query).hits);
    }
  };
  await check(server);
  await check(await server.restart({ adminKey: undefined }));
});

test('writes sent together are all kept', async (t) => {
  const server = await start(t);
  await Promise.all([5, 6, 7, 8, 9].map((id) => server.admin('/records', { id, Name: 'Cocoa' })));
  assert.equal((await (await server.restart()).find('cocoa')).length, 5);
});

test('a batch with a record that has no id changes nothing', async (t) => {
  const { admin, find } = await start(t);
  const { json } = await admin('/records', [{ id: 9, Name: 'Cocoa' }, { Name: 'Cider' }]);
  assert.match(json.message, /Record 2 has no "id"/);
  assert.deepEqual(await find('cocoa'), []);
});

test('a write that cannot be stored is neither acknowledged nor shown', async (t) => {
  const { admin, find, options } = await start(t);
  await mkdir(join(options.stateFolder, 'journal.jsonl'));
  assert.equal((await admin('/records', { id: 9, Name: 'Cocoa' })).status, 500);
  assert.deepEqual(await find('cocoa'), []);
  await rm(join(options.stateFolder, 'journal.jsonl'), { recursive: true });
  await admin('/records', { id: 10, Name: 'Cider' });
  assert.deepEqual([await find('cocoa'), await find('cider')], [[], ['Cider']]);
});

test('records are written by a hidden id, and their hidden fields stay hidden', async (t) => {
  const { admin, ask } = await start(t, { allow: ['Name'] });
  await admin('/records', { id: 1, Name: 'Soda water', Supplier: 'Zebedee' });
  const { json } = await ask('/fuzzy-search?q=water');
  assert.deepEqual([json.length, json[0].item], [1, { Name: 'Soda water' }]);
});

test('with no id field, a record is known by its first searched field', async (t) => {
  const records = DRINKS.map(({ Name, Notes }) => ({ Name, Notes }));
  const { admin, ask, find } = await start(t, { readSource: async () => packRecords(records) });
  await admin('/records', { Name: 'Green tea', Notes: 'Sencha' });
  assert.deepEqual([await find('sencha'), (await ask('/health')).json.count], [['Green tea'], 4]);
});

test('published settings apply at once, outlast a restart, and can be withdrawn', async (t) => {
  const server = await start(t);
  const settings = { version: 1, synonyms: [['boba', 'bubble tea']] };
  assert.deepEqual((await server.admin('/settings', settings, 'PUT')).json, settings);
  assert.equal((await server.find('boba'))[0], 'Bubble tea');
  const again = await server.restart();
  assert.equal((await again.find('boba'))[0], 'Bubble tea');
  await again.admin('/settings', undefined, 'DELETE');
  assert.deepEqual(await again.find('boba'), []);
});

test('settings that would break searching or show a hidden field are not published', async (t) => {
  const { admin } = await start(t, { allow: ['Name', 'cost'] });
  for (const settings of ['', { fuzziness: 7 }, { fields: ['Supplier'] }, { sort: 'cost.nothing' }]) {
    assert.equal((await admin('/settings', settings, 'PUT')).status, 400);
  }
  assert.deepEqual((await admin('/settings')).json, { version: 1 });
});

test('a refresh keeps writes, and one that fails or finds nothing keeps the last good data', async (t) => {
  let records: unknown[] | undefined = DRINKS;
  const readSource = async () => (records ? packRecords(records) : Promise.reject(new Error('Down')));
  const { admin, ask, find } = await start(t, { readSource, refreshMs: 10 });
  const health = (status: string, count: number) =>
    until(async () => (await ask('/health')).text.startsWith(JSON.stringify({ status, count }).slice(0, -1)));
  await admin('/records', { id: 9, Name: 'Cocoa' });
  for (const bad of [undefined, []]) {
    records = DRINKS.slice(1);
    await health('ok', 4);
    records = bad;
    await health('stale', 4);
    assert.deepEqual([await find('cocoa'), await find('roast')], [['Cocoa'], ['Café crème']]);
  }
});

test('analytics count a typed search once, with its click, and store nothing personal', async (t) => {
  t.mock.method(Date, 'now', () => 1_000_000);
  const server = await start(t, { analytics: { anonymize: true } });
  for (const query of ['t', 'te', 'tea']) await server.ask('/fuzzy-search/results', { query });
  await server.ask('/fuzzy-search/results', { query: 'tea', offset: 1 });
  const entries = [{ query: 'tea', total: 2, time: 1_000_000, clicked: 'Green tea', visit: 'v' }];
  assert.equal((await server.ask('/fuzzy-search/analytics', { version: 1, entries })).status, 204);
  await server.find('jo@example.com');

  const again = await server.restart();
  const { json } = await again.admin('/analytics');
  assert.deepEqual([json.searches, json.clicks, json.failedQueries], [2, 1, [{ query: '[email]', count: 1 }]]);
  const stored = await readFile(join(server.options.stateFolder, 'searches.json'), 'utf8');
  assert.doesNotMatch(stored, /example|Green|127\.0/);
});

test('analytics are off unless asked for', async (t) => {
  assert.equal((await (await start(t)).admin('/analytics')).json.code, 'analytics-off');
});

test('a rate limit that the owner sets holds for this machine too', async (t) => {
  t.mock.method(Date, 'now', () => 1_000_000);
  const { ask } = await start(t, { rateLimit: 1 });
  const statuses = [];
  for (const headers of [{}, {}, { 'x-forwarded-for': 'visitor' }]) {
    statuses.push((await ask('/fuzzy-search?q=tea', undefined, { headers })).status);
  }
  assert.deepEqual(statuses, [200, 429, 200]);
});

test('a body of unstated length is cut off at the limit', async (t) => {
  const { ask } = await start(t);
  const body = new Blob([`{"query":"tea"${' '.repeat(140_000)}}`]).stream();
  assert.equal((await ask('/fuzzy-search', body, { duplex: 'half' } as RequestInit)).status, 413);
});

for (const allow of [undefined, ['id', 'Name'], ['Name']]) {
  test(`after each of many writes, with ${allow ?? 'all'} allowed, hits equal a fresh index's`, async (t) => {
    const name = fc.constantFrom('Green tea', 'Iced tea', 'Soda water', 'Cocoa');
    const source = fc.sample(name, { seed: 1, numRuns: 200 }).map((Name, id) => ({ id, Name }));
    const { admin, ask } = await start(t, { allow, readSource: async () => packRecords(source) });
    const expected = new Map(source.map((record) => [record.id, record]));
    for (const [id, Name] of fc.sample(fc.tuple(fc.nat(230), fc.option(name, { freq: 3 })), { seed: 2, numRuns: 25 })) {
      await (Name ? admin('/records', { id, Name }) : admin('/records/delete', { id }));
      if (Name) expected.set(id, { id, Name });
      else expected.delete(id);
      const visible = [...expected.values()].map((record) => (allow?.length === 1 ? { Name: record.Name } : record));
      const { json } = await ask('/fuzzy-search', { query: 'tea', maxResults: 300 });
      assert.deepEqual(json, createIndex(visible).search('tea', { maxResults: 300 }).hits);
    }
  });
}
