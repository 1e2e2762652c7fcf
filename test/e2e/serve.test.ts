import assert from 'node:assert/strict';
import { readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { pushRecords } from '../../src/backends/adapters/index.js';
import { startStandIn } from '../backends/adapters/stand-ins/index.js';
import { runServe } from '../server/serve-process.js';
import { ADMIN_KEY, AS_ADMIN, clientOf, DRINKS, namesOf, tempFolder, until } from '../server/support.js';
import { serveSite } from './support/site.js';

const CSV = 'id,Name,Notes\n1,Still water,From the spring\n2,Green tea,Steep in hot water\n';
const WITH_ADMIN = { FUZZY_ADMIN_KEY: ADMIN_KEY };

async function drinksFile(t: TestContext): Promise<string> {
  const file = join(await tempFolder(t), 'drinks.csv');
  await writeFile(file, CSV);
  return file;
}

async function serve(t: TestContext, ...args: Parameters<typeof runServe>) {
  const server = await runServe(...args);
  t.after(() => server.stop('SIGKILL'));
  const ask = clientOf(server.origin);
  return { ...server, ask, find: async (query: string) => namesOf((await ask('/fuzzy-search', { query })).json) };
}

test('a file is served on loopback with no other set-up, and nothing is left beside it', async (t) => {
  const file = await drinksFile(t);
  const { origin, ask, stop } = await serve(t, [file]);
  assert.match(origin, /^http:\/\/127\.0\.0\.1:/);
  const { json } = await ask('/fuzzy-search', { query: 'watre', fields: ['Name', 'Notes'] });
  assert.deepEqual(namesOf(json), ['Still water', 'Green tea']);
  assert.equal((await ask('/fuzzy-sdk.min.js')).status, 200);
  for (const path of ['/drinks.csv', '/node/cli.js', '/fuzzy-sdk..%2F..%2Fpackage.js', '/fuzzy-sdk.none.js']) {
    assert.equal((await ask(path)).json.code, 'not-found');
  }
  assert.equal(await stop(), 0);
  assert.deepEqual(await readdir(join(file, '..')), ['drinks.csv']);
});

test('every acknowledged write survives kill -9 amid other writes, and the source is untouched', async (t) => {
  const file = await drinksFile(t);
  const acknowledged: string[] = [];
  let server = await serve(t, [file], WITH_ADMIN);
  await server.ask('/fuzzy-search/records/delete', { ids: [1] }, { headers: AS_ADMIN });
  await server.ask('/fuzzy-search/settings', { synonyms: [['chai', 'tea']] }, { headers: AS_ADMIN });
  let next = 100;
  for (const killAt of [5, 21, 48]) {
    const { ask, stop } = server;
    const keepWriting = async () => {
      while (next < 1000) {
        const id = String(next++);
        const reply = await ask('/fuzzy-search/records', { id, Name: 'Cocoa' }, { headers: AS_ADMIN }).catch(() => {});
        if (reply?.status !== 200) return;
        if (acknowledged.push(id) >= killAt) await stop('SIGKILL');
      }
    };
    await Promise.all([keepWriting(), keepWriting(), keepWriting(), keepWriting()]);
    assert.ok(acknowledged.length >= killAt);
    assert.ok(!server.output().includes(ADMIN_KEY));

    server = await serve(t, [file], WITH_ADMIN);
    const { json } = await server.ask('/fuzzy-search', { query: 'cocoa', maxResults: 1000 });
    const kept = new Set(json.map((hit: { item: { id: string } }) => hit.item.id));
    assert.deepEqual(
      acknowledged.filter((id) => !kept.has(id)),
      [],
    );
  }
  assert.deepEqual([await server.find('still'), await server.find('chai')], [[], ['Green tea']]);
  assert.equal(await readFile(file, 'utf8'), CSV);
});

test("a second server is refused the first one's journal, and its port", async (t) => {
  const file = await drinksFile(t);
  const { origin } = await serve(t, [file], WITH_ADMIN);
  await assert.rejects(serve(t, [file], WITH_ADMIN), /Another server is writing/);
  await assert.rejects(serve(t, [file, '--port', new URL(origin).port]), /Choose another with --port/);
});

test('a changed file is served, and a broken or missing one leaves the last good data', async (t) => {
  const file = await drinksFile(t);
  const { ask, find, output } = await serve(t, [file]);
  const health = (status: string) => until(async () => (await ask('/health')).json.status === status);

  await writeFile(file, '[{"Name": "Cut sho');
  await health('stale');
  assert.deepEqual(await find('green'), ['Green tea']);

  await writeFile(`${file}.saving`, `${CSV}3,Cocoa,\n`);
  await rename(`${file}.saving`, file);
  await health('ok');
  await rm(file);
  await health('stale');
  assert.deepEqual(await find('cocoa'), ['Cocoa']);
  await until(() => /last good data.*no such file/.test(output()));
});

const teas = (count: number) =>
  `id,Name,Notes\n${Array.from({ length: count }, (_, id) => `${id},Tea,Hot\n`).join('')}`;

test('a file that is cut off or has shrunk is not served until the owner accepts it', async (t) => {
  const file = await drinksFile(t);
  await writeFile(file, teas(100));
  const { ask, output } = await serve(t, [file], WITH_ADMIN);
  const health = async () => (await ask('/health')).json;
  for (const [text, problem] of [
    [teas(95).slice(0, -6), /middle of a row/],
    [teas(40), /from 100 records to 40/],
  ] as const) {
    await writeFile(file, text);
    await until(async () => problem.test((await health()).problem) && problem.test(output()));
    assert.deepEqual([(await health()).status, (await health()).count], ['stale', 100]);
  }
  const reload = (query: string) => ask(`/fuzzy-search/reload${query}`, '', { headers: AS_ADMIN });
  assert.equal((await reload('')).status, 409);
  assert.deepEqual((await reload('?allowShrink=true')).json, { count: 40 });
  assert.deepEqual(await health(), { status: 'ok', count: 40 });
});

test('a restart on a broken source serves the last good data, until the source is mended or accepted', async (t) => {
  const file = await drinksFile(t);
  const env = { XDG_CACHE_HOME: await tempFolder(t) };
  const healthOnStart = async (...args: string[]) => {
    const { ask, stop } = await serve(t, [file, ...args], env);
    const { status, count } = (await ask('/health')).json;
    await stop('SIGKILL');
    return `${status} ${count}`;
  };
  await writeFile(file, teas(100));
  assert.equal(await healthOnStart(), 'ok 100');
  for (const broken of [teas(90).slice(0, -6), '[{"Name": "Cut sho', teas(40)]) {
    await writeFile(file, broken);
    assert.equal(await healthOnStart(), 'stale 100');
  }
  assert.equal(await healthOnStart('--allow-shrink'), 'ok 40');

  await rm(file);
  const { ask, output } = await serve(t, [file], env);
  await until(() => /last good data.*no such file/.test(output()));
  await writeFile(file, teas(41));
  await until(async () => (await ask('/health')).text === '{"status":"ok","count":41}');
});

test('a source that is read with a key brings a warning that names what is now public', async (t) => {
  const results = [{ _id: 'a', Name: 'Green tea', Salary: 5 }];
  const site = await serveSite({
    '/api/1.1/obj/staff': (_, response) => response.end(JSON.stringify({ response: { results, remaining: 0 } })),
  });
  t.after(site.close);
  const outputOf = async (env: Record<string, string>, ...args: string[]) => {
    const { stop, output } = await serve(t, [`${site.url}/api/1.1/obj/staff`, ...args], env);
    await stop();
    return output();
  };
  const withKey = { FUZZY_SOURCE_KEY: 'admin-token' };
  assert.match(await outputOf(withKey), /!{80}\nWARNING: Private data[^]*Salary[^]*--allow[^]*privacy rules/);
  assert.match(await outputOf(withKey, '--allow', 'Name'), /WARNING: Private rows/);
  assert.doesNotMatch(await outputOf({}), /WARNING/);
});

test('a changed settings file takes effect', async (t) => {
  const file = await drinksFile(t);
  await writeFile(`${file}.json`, '{}');
  const { find } = await serve(t, [file, '--config', `${file}.json`]);
  await writeFile(`${file}.json`, '{"synonyms": [["chai", "tea"]]}');
  await until(async () => (await find('chai')).length);
});

test("a URL is read again on a schedule, with the service's key from the environment", async (t) => {
  let csv: string | undefined = CSV;
  const site = await serveSite({
    '/drinks.csv': ({ headers }, response) =>
      response.writeHead(csv && headers.authorization === 'Bearer service-key' ? 200 : 403).end(csv),
  });
  t.after(site.close);
  const args = [`${site.url}/drinks.csv`, '--refresh', '0.1s'];
  const { ask, find, output } = await serve(t, args, { FUZZY_SOURCE_KEY: 'service-key' });
  csv = `${CSV}3,Cocoa,\n`;
  await until(async () => (await find('cocoa')).length);
  csv = undefined;
  await until(async () => (await ask('/health')).json.status === 'stale');
  assert.deepEqual(await find('cocoa'), ['Cocoa']);
  assert.doesNotMatch(output(), /service-key/);
});

test('a hosted engine stands behind the same routes, with its hidden fields kept back', async (t) => {
  const standIn = await startStandIn('typesense');
  t.after(standIn.close);
  const endpoint = standIn.endpoint('drinks');
  await pushRecords('typesense', DRINKS, { endpoint, key: standIn.adminKey });
  const args = [endpoint, '--engine', 'typesense', '--allow', 'Name,Kind', '--state', await tempFolder(t)];
  const { ask, find } = await serve(t, args, { ...WITH_ADMIN, FUZZY_ENGINE_KEY: standIn.searchKey });

  const { json } = await ask('/fuzzy-search', { query: 'tea', filters: { Kind: 'hot' } });
  assert.deepEqual([json.length, json[0].item], [1, { Name: 'Green tea', Kind: 'hot' }]);
  assert.deepEqual(await find('zebedee'), []);
  assert.doesNotMatch((await ask('/fuzzy-search/explain?q=water&index=1')).text, /Steep/);
  assert.doesNotMatch((await ask('/fuzzy-search/summary')).text, /Supplier|Notes/);
  assert.equal((await ask('/fuzzy-search?q=tea&sort=SKU')).json.code, 'unknown-field');
  assert.match((await ask('/fuzzy-search/records', { id: 9 }, { headers: AS_ADMIN })).json.message, /push/);
});

test('options that would be unsafe or mean nothing are refused with the fix', async (t) => {
  const file = await drinksFile(t);
  const refusals: [string[], Record<string, string>, RegExp][] = [
    [['--allow', ''], {}, /--allow is empty/],
    [['--allow', 'Name', '--fields', 'Notes'], {}, /"Notes", which is hidden/],
    [['--refresh', '5m'], {}, /--refresh is for a URL/],
    [['--deadline', 'soon'], {}, /--deadline takes a time/],
    [['--port', '70000'], {}, /--port takes a whole number/],
    [[], { FUZZY_ADMIN_KEY: 'short' }, /16 characters/],
    [[], { ...WITH_ADMIN, FUZZY_SEARCH_KEY: ADMIN_KEY }, /must differ/],
  ];
  for (const [args, env, message] of refusals) await assert.rejects(serve(t, [file, ...args], env), message);
});
