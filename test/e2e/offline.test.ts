import assert from 'node:assert/strict';
import { after, before, test, type TestContext } from 'node:test';
import type { Browser } from 'puppeteer-core';
import { launchBrowser, siteForTest } from './support/browser.js';
import { typeAndFind, waitForText } from './support/search.js';

const CSV = 'title,director\nCasablanca,Michael Curtiz\nVertigo,Alfred Hitchcock\n';

/** Runs in the page, to look at the cache and to damage it. */
const STORE_TOOLS = `
  const done = (request) => new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = reject;
  });
  async function inStore(act) {
    if (!(await indexedDB.databases()).length) return [];
    const database = await done(indexedDB.open('fuzzy-mini-sdk'));
    return done(act(database.transaction('cache', 'readwrite').objectStore('cache'))).finally(() => database.close());
  }
  const keys = async () => (await inStore((store) => store.getAllKeys())).filter(Boolean);
  async function change(edit) {
    for (const key of await keys()) {
      const value = await inStore((store) => store.get(key));
      await inStore((store) => store.put(edit(value) ?? value, key));
    }
  }
  const markSnapshots = () => change((entry) => void (entry.mark = true));
  const snapshots = async () => (await inStore((store) => store.getAll())).filter((entry) => entry.snapshot);
  addEventListener('fuzzy-error', (event) => (window.lastError = event.detail));`;

let browser: Browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function setUp(t: TestContext) {
  const { site, page } = await siteForTest(t, browser, { '/films.csv': CSV });
  const until = (condition: string) => page.waitForFunction(`(async () => ${condition})()`, { polling: 25 });
  async function visit(attributes = '', setup = '') {
    // `operators` fetches the engine add-on, which is what saves indexes.
    site.routes['/'] = `<!doctype html><script>${STORE_TOOLS};${setup}</script>
      <script src="/dist/fuzzy-sdk.min.js"></script>
      <fuzzy-search src="films.csv" ${attributes} operators></fuzzy-search><fuzzy-results></fuzzy-results>`;
    await page.goto(site.url);
  }
  async function firstVisit() {
    await visit();
    await until('(await keys()).length === 2');
  }
  return { site, page, until, visit, firstVisit };
}

/** With no worker, the host uses the page's IndexedDB, which a test can tamper with. */
const IN_PAGE = 'Worker = undefined;';

test('a return visit is searchable before the source answers, and then follows it', async (t) => {
  const { site, page, visit, firstVisit } = await setUp(t);
  await firstVisit();
  let answer!: (text: string) => void;
  const fresh = new Promise<string>((resolve) => (answer = resolve));
  site.routes['/films.csv'] = async (_, response) => response.end(await fresh);
  await visit();
  await typeAndFind(page, 'hitchcok', 'Vertigo');
  answer(`${CSV}Psycho,Alfred Hitchcock\n`);
  await waitForText(page, 'fuzzy-results', 'Psycho');
});

test('the fresh records are what the next visit finds, and they replace the old', async (t) => {
  const { site, page, until, visit, firstVisit } = await setUp(t);
  await firstVisit();
  await page.evaluate('markSnapshots()');
  site.routes['/films.csv'] = 'title,director\nPsycho,Alfred Hitchcock\n';
  await visit();
  await until('(await inStore((store) => store.getAll())).every((entry) => !entry.mark)');
  site.routes['/films.csv'] = () => {};
  await visit();
  await typeAndFind(page, 'hitchcok', 'Psycho');
  assert.equal(await page.evaluate('keys().then((all) => all.length)'), 2);
});

for (const [state, route] of Object.entries({
  unreachable: (request) => request.destroy(),
  down: (_, response) => response.writeHead(503).end(),
} satisfies Record<string, import('node:http').RequestListener>)) {
  test(`a return visit works, with no complaint, while the source is ${state}`, async (t) => {
    const { site, page, visit, firstVisit } = await setUp(t);
    await firstVisit();
    site.routes['/films.csv'] = route;
    for (let visits = 0; visits < 2; visits++) {
      await visit();
      await typeAndFind(page, 'vertgo', 'Vertigo');
      assert.equal(await page.evaluate('window.lastError'), undefined);
    }
  });
}

test('a source that was withdrawn is reported, and nothing of it stays in the cache', async (t) => {
  const { site, page, until, visit, firstVisit } = await setUp(t);
  await firstVisit();
  delete site.routes['/films.csv'];
  await visit();
  await until(`window.lastError?.code === 'not-found'`);
  await typeAndFind(page, 'vertgo', 'Vertigo');
  assert.deepEqual(await page.evaluate('keys()'), []);
});

test('the index is rebuilt when an indexing setting changes, and for no other setting', async (t) => {
  const { page, visit, firstVisit } = await setUp(t);
  await firstVisit();
  await page.evaluate('markSnapshots()');
  const marks = 'snapshots().then((all) => all.map((entry) => !!entry.mark).sort())';

  await visit('fuzziness="0.9" max-results="3"');
  await typeAndFind(page, 'vertgo', 'Vertigo');
  assert.deepEqual(await page.evaluate(marks), [true]);

  await visit('fields="director"');
  await typeAndFind(page, 'curtis', 'Curtiz');
  assert.deepEqual(await page.evaluate(marks), [false, true]);
});

test('letter matching keeps a copy of the data, and builds no word index to keep', async (t) => {
  const { page, until, visit } = await setUp(t);
  await visit('matching="letters"');
  await typeAndFind(page, 'vrt', 'Vertigo');
  await until(`(await keys()).some((key) => key.endsWith('.csv'))`);
  assert.deepEqual(await page.evaluate('snapshots()'), []);
});

const DAMAGE = {
  'entries that are not entries': `() => 'rubbish'`,
  'a copy whose bytes have changed': `(entry) => { if (entry.bytes) entry.bytes = new TextEncoder().encode('title\\nWrong') }`,
  'a snapshot that is not one': `(entry) => { if (entry.snapshot) entry.snapshot = { words: 7 } }`,
  'a snapshot from another release': `(entry) => { entry.mark = true; entry.stamp &&= '0.0.0' + entry.stamp }`,
};
for (const [damage, edit] of Object.entries(DAMAGE)) {
  test(`a store with ${damage} costs only a rebuild`, async (t) => {
    const { page, until, visit, firstVisit } = await setUp(t);
    await firstVisit();
    await page.evaluate(`change(${edit})`);
    await visit();
    await typeAndFind(page, 'vertgo', 'Vertigo');
    await until('(await snapshots()).some((entry) => !entry.mark && entry.snapshot.words !== 7)');
    assert.equal(await page.evaluate('window.lastError'), undefined);
  });
}

test('a copy that release 0.2 kept as a Blob costs only a download', async (t) => {
  const { page, visit, firstVisit } = await setUp(t);
  await firstVisit();
  await page.evaluate(`change(({ bytes, hash, warnings }) => bytes && { blob: new Blob([bytes]), hash, warnings })`);
  await visit();
  await typeAndFind(page, 'vertgo', 'Vertigo');
});

const FAULTS = {
  refused: `indexedDB.open = () => { throw new DOMException('', 'SecurityError') }`,
  'never opens': 'indexedDB.open = () => ({})',
  full: `IDBObjectStore.prototype.put = function () { this.transaction.abort() }`,
  'of an unknown layout': `indexedDB.open('fuzzy-mini-sdk', 9)`,
};
for (const [fault, setup] of Object.entries(FAULTS)) {
  test(`search works with a store that is ${fault}`.replace('is never', 'never'), async (t) => {
    const { page, visit } = await setUp(t);
    await visit('', IN_PAGE + setup);
    await typeAndFind(page, 'vertgo', 'Vertigo');
    assert.equal(await page.evaluate('window.lastError'), undefined);
  });
}

test('the entries that have gone unused the longest are evicted', async (t) => {
  const { site, page, until, firstVisit } = await setUp(t);
  await firstVisit();
  await page.evaluate(`(async () => {
    for (let i = 0; i < 36; i++) await FuzzySDK.init({ data: 'films.csv?' + (i === 10 ? 0 : i), index: 'n' });
  })()`);
  await until(`(await keys()).includes('${site.url}/films.csv?35')`);
  const keys = (await page.evaluate('keys()')) as string[];
  assert.equal(keys.length, 32);
  assert.ok(keys.includes(`${site.url}/films.csv?0`));
  assert.ok(!keys.includes(`${site.url}/films.csv?1`));
});

test('no-cache leaves nothing on the device', async (t) => {
  const { page, visit } = await setUp(t);
  await visit('no-cache');
  await typeAndFind(page, 'vertgo', 'Vertigo');
  assert.deepEqual(await page.evaluate('indexedDB.databases()'), []);
});
