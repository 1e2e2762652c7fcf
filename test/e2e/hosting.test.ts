import assert from 'node:assert/strict';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test, type TestContext } from 'node:test';
import { pathToFileURL } from 'node:url';
import type { Browser, Frame, Page } from 'puppeteer-core';
import { launchBrowser, pageForTest } from './support/browser.js';
import { expectValue, find, typeAndFind, typeQuery, usedWorker, waitForText, WORKER_SPY } from './support/search.js';
import { ROOT, serveSite, type Routes } from './support/site.js';

const CSV = 'title,year\nJurassic Park,1993\nCasablanca,1942\nGosford Park,2001\n';
const SCRIPT = '<script src="/dist/fuzzy-sdk.min.js"></script>';
const FROM_FILE = '<fuzzy-search src="films.csv"></fuzzy-search><fuzzy-results></fuzzy-results>';
const INLINE = `<fuzzy-search><script type="text/csv">${CSV}</script></fuzzy-search><fuzzy-results></fuzzy-results>`;
const STRICT = "default-src 'self'; require-trusted-types-for 'script'";
const STRICT_WITH_LIST = `${STRICT}; trusted-types lit-html fuzzy-mini-sdk`;
/** Firefox reports as errors the refusals that these pages are built to provoke. */
const EXPECTED_REFUSAL = /Content-Security-Policy: .*(worker-src|Trusted Types policy|injection sink|spy\.js)/;

const html = (...parts: string[]) => `<!doctype html><html lang="en"><script src="spy.js"></script>${parts.join('')}`;
const built = (file: string) => readFile(join(ROOT, 'dist', file));

let browser: Browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function open(t: TestContext, url: string) {
  const page = await pageForTest(t, browser, { expected: EXPECTED_REFUSAL });
  await page.goto(url);
  return page;
}

async function visit(t: TestContext, body: string, { policy = '', routes = {} as Routes } = {}) {
  const site = await serveSite(
    { '/': html(body), '/spy.js': WORKER_SPY, '/films.csv': CSV, ...routes },
    { headers: policy ? { 'content-security-policy': policy } : {} },
  );
  t.after(() => site.close());
  return { page: await open(t, site.url), site };
}

const BY_LETTERS = `FuzzySDK.query('gsfrdp', { matching: 'letters' })
  .then((hits) => hits.map((hit) => hit.item.title).join(), (error) => error.message)`;

/** The search itself, then one add-on for the worker and one for the page. */
async function checkEverything(frame: Frame | Page, { inWorker }: { inWorker: boolean }) {
  await typeAndFind(frame, 'casablnca', 'Casablanca');
  assert.equal(await frame.evaluate(BY_LETTERS), 'Gosford Park');
  assert.equal(await usedWorker(frame), inWorker);
  await frame.evaluate(`void document.body.append(document.createElement('fuzzy-tuning-panel'))`);
  await waitForText(frame, 'fuzzy-tuning-panel', 'Balanced');
}

test('a plain page asks for the script and the data, and nothing else', async (t) => {
  const { page, site } = await visit(t, SCRIPT + FROM_FILE);
  await typeAndFind(page, 'casablnca', 'Casablanca');
  const asked = site.requests.filter((path) => !['/', '/spy.js', '/favicon.ico'].includes(path));
  assert.deepEqual(asked, ['/dist/fuzzy-sdk.min.js', '/films.csv']);
});

test('the script works from another origin that sends no CORS headers', async (t) => {
  const cdn = await serveSite();
  t.after(() => cdn.close());
  const { page } = await visit(t, `<script src="${cdn.url}/dist/fuzzy-sdk.min.js?v=a/b"></script>${FROM_FILE}`);
  await checkEverything(page, { inWorker: true });
  assert.ok(cdn.requests.includes('/dist/fuzzy-sdk.engine.js'));
});

test('it works from file:// with inline data', async (t) => {
  const folder = await mkdtemp(join(tmpdir(), 'fuzzy page '));
  t.after(() => rm(folder, { recursive: true }));
  await cp(join(ROOT, 'dist'), folder, { recursive: true });
  await writeFile(join(folder, 'spy.js'), WORKER_SPY);
  await writeFile(join(folder, 'index.html'), html('<script src="fuzzy-sdk.min.js"></script>', INLINE));
  await checkEverything(await open(t, pathToFileURL(join(folder, 'index.html')).href), { inWorker: true });
});

for (const [data, tags] of Object.entries({ 'inline data': INLINE, 'a file': FROM_FILE })) {
  test(`it works in a sandboxed frame, which has no storage, with ${data}`, async (t) => {
    const routes: Routes = {
      '/frame.html': html(SCRIPT, tags),
      '/films.csv': (_, response) => response.setHeader('access-control-allow-origin', '*').end(CSV),
    };
    const frameTag = '<iframe sandbox="allow-scripts" src="frame.html" width="700" height="500"></iframe>';
    const { page } = await visit(t, frameTag, { routes });
    await checkEverything(await page.waitForFrame((frame) => frame.url().endsWith('frame.html')), { inWorker: true });
  });
}

for (const policy of [STRICT, STRICT_WITH_LIST]) {
  test(`it searches in the page under ${policy}`, async (t) => {
    await checkEverything((await visit(t, SCRIPT + FROM_FILE, { policy })).page, { inWorker: false });
  });
}

test('a strict policy that allows blob: workers gets the built-in worker', async (t) => {
  const { page } = await visit(t, SCRIPT + FROM_FILE, { policy: `${STRICT_WITH_LIST}; worker-src blob:` });
  await checkEverything(page, { inWorker: true });
});

test('a strict policy gets a worker when the site hosts one', async (t) => {
  const script = '<script src="/dist/fuzzy-sdk.min.js" data-worker="dist/fuzzy-sdk.worker.js"></script>';
  await checkEverything((await visit(t, script + FROM_FILE, { policy: STRICT_WITH_LIST })).page, { inWorker: true });
});

test('a self-hosted worker that is missing costs only the worker', async (t) => {
  const script = '<script src="/dist/fuzzy-sdk.min.js" data-worker="gone.js"></script>';
  await checkEverything((await visit(t, script + FROM_FILE)).page, { inWorker: false });
});

test('add-ons inherit the script’s nonce', async (t) => {
  const body = '<script nonce="n" src="spy.js"></script><script nonce="n" src="/dist/fuzzy-sdk.min.js"></script>';
  const { page } = await visit(t, body + FROM_FILE, { policy: "script-src 'nonce-n'" });
  await checkEverything(page, { inWorker: false });
});

test('the full bundle works where our Trusted Types policy is not allowed', async (t) => {
  const policy = `${STRICT}; trusted-types lit-html`;
  const { page } = await visit(t, SCRIPT.replace('.min', '.full.min') + FROM_FILE, { policy });
  await checkEverything(page, { inWorker: false });
});

for (const policy of ['', STRICT_WITH_LIST]) {
  test(`loading the script twice does no harm${policy && ', under a strict policy too'}`, async (t) => {
    const { page, site } = await visit(t, SCRIPT + FROM_FILE + SCRIPT, { policy });
    await checkEverything(page, { inWorker: !policy });
    assert.equal(site.requests.filter((path) => path === '/films.csv').length, 1);
  });
}

test('the full bundle needs no other file', async (t) => {
  const routes = { '/lone.js': await built('fuzzy-sdk.full.min.js') };
  const { page, site } = await visit(t, `<script src="lone.js"></script>${INLINE}`, { routes });
  await checkEverything(page, { inWorker: true });
  assert.deepEqual(
    site.requests.filter((path) => path.endsWith('.js')),
    ['/spy.js', '/lone.js'],
  );
});

test('the script can be pasted into the page itself', async (t) => {
  const { page } = await visit(t, `<script>${await built('fuzzy-sdk.full.min.js')}</script>${FROM_FILE}`);
  await checkEverything(page, { inWorker: true });
});

test('add-ons can live in another folder', async (t) => {
  const routes = { '/lone.js': await built('fuzzy-sdk.min.js') };
  const { page } = await visit(t, `<script src="lone.js" data-addons="/dist"></script>${FROM_FILE}`, { routes });
  await checkEverything(page, { inWorker: true });
});

test('an add-on can be included by a tag of its own, under any name', async (t) => {
  const routes = { '/a.js': await built('fuzzy-sdk.min.js'), '/b.js': await built('fuzzy-sdk.engine.js') };
  const { page } = await visit(t, `<script src="b.js"></script><script src="a.js"></script>${FROM_FILE}`, { routes });
  assert.equal(await page.evaluate(BY_LETTERS), 'Gosford Park');
});

test('a missing add-on is named in the element, costs only its feature, and is tried again', async (t) => {
  const routes = { '/lone.js': await built('fuzzy-sdk.min.js') };
  const tags = FROM_FILE.replace('src=', 'matching="letters" src=');
  const { page, site } = await visit(t, `<script src="lone.js"></script>${tags}`, { routes });
  await waitForText(page, 'fuzzy-search', `Could not load ${site.url}/fuzzy-sdk.engine.js. Upload it`);
  await typeAndFind(page, 'casablnca', 'Casablanca');

  site.routes['/fuzzy-sdk.engine.js'] = await built('fuzzy-sdk.engine.js');
  await typeAndFind(page, 'gsfrdp', 'Gosford Park');
  await expectValue(page, `document.querySelector('fuzzy-search').shadowRoot.querySelector('[part=error]')`, null);
});

test('a popup whose add-on was missing is a plain list until a later keystroke fetches it', async (t) => {
  const routes = { '/lone.js': await built('fuzzy-sdk.min.js') };
  const tags = FROM_FILE.replace('<fuzzy-results', '$& popup');
  const { page, site } = await visit(t, `<script src="lone.js"></script>${tags}`, { routes });
  await typeAndFind(page, 'casablnca', 'Casablanca');
  await waitForText(page, 'fuzzy-search', 'fuzzy-sdk.popups.js');
  site.routes['/fuzzy-sdk.popups.js'] = await built('fuzzy-sdk.popups.js');
  await typeQuery(page, 'park');
  await find(page, 'fuzzy-results >>> :popover-open');
});

const SYNONYMS = {
  'synonym-map="boba, bubble tea"': '',
  [`synonyms='[["boba", "bubble tea"]]'`]: '',
  'synonyms="s.json"': '{"boba": ["bubble tea"]}',
  'synonyms="s.csv"': '\ufeffWord,Synonym 1,Synonym 2\r\nboba,also finds,bubble tea\r\n"sofa","couch",\r\n',
  'config="c.json"': '{"synonyms": [["boba", "bubble tea"]], "stopwords": ["the"]}',
};
for (const [attribute, file] of Object.entries(SYNONYMS)) {
  test(`the main script alone finds bubble tea for boba, with ${attribute}`, async (t) => {
    const files = { '/s.json': file, '/s.csv': file, '/c.json': file, '/films.csv': 'title\nBubble tea\nCoffee' };
    const routes = { ...files, '/lone.js': await built('fuzzy-sdk.min.js') };
    const tags = FROM_FILE.replace('src=', `${attribute} src=`);
    const { page } = await visit(t, `<script src="lone.js"></script>${tags}`, { routes });
    await typeAndFind(page, 'boba', 'Bubble tea');
    assert.equal(await page.$('fuzzy-search >>> [part=error]'), null);
  });
}

test('one worker serves a page whose settings, data and queries each call for an add-on', async (t) => {
  const routes = { '/films.csv': Buffer.from(`\ufeff${CSV}`, 'utf16le') };
  for (const attribute of ['', 'sort="year"']) {
    const { page } = await visit(t, SCRIPT + FROM_FILE.replace('src=', `${attribute} src=`), { routes });
    await checkEverything(page, { inWorker: true });
    assert.equal(await page.evaluate('workerCount'), 1);
  }
});

test('add-ons work by tags of their own that follow the script, under the names of an earlier release', async (t) => {
  const slowly = (name: string) => async (_, response) => {
    const script = await built(`fuzzy-sdk.${name}.js`);
    setTimeout(() => response.end(script), 300);
  };
  const routes = { '/a.js': await built('fuzzy-sdk.min.js'), '/b.js': slowly('popup'), '/c.js': slowly('engine') };
  const tags = FROM_FILE.replace('<fuzzy-results', '$& popup').replace('src=', 'sort="-year" src=');
  const body = `<script src="a.js"></script>${tags}<script src="b.js"></script><script src="c.js" defer></script>`;
  const { page } = await visit(t, body, { routes });
  await typeQuery(page, 'park');
  await find(page, 'fuzzy-results >>> :popover-open li:first-child', 'Gosford Park');
  assert.equal(await page.$('fuzzy-search >>> [part=error]'), null);
});

test('a worker that dies silently while it reads a service is replaced', async (t) => {
  let asked!: () => void;
  const downloading = new Promise<void>((resolve) => (asked = resolve));
  const { page, site } = await visit(t, SCRIPT + FROM_FILE.replace('films.csv"', 'sitemap.txt" lazy="false"'), {
    routes: { '/sitemap.txt': () => asked(), '/film': '<title>Casablanca</title><main>A film</main>' },
  });
  await downloading;
  site.routes['/sitemap.txt'] = `${site.url}/film`;
  await page.evaluate('lastWorker.terminate()');
  await typeAndFind(page, 'casablnca', 'Casablanca');
  assert.equal(await page.evaluate('workerCount'), 2);
});

test('the script sets its global, and defines the tags, on a page that has an AMD loader', async (t) => {
  const loader = '<script>define = (name, factory) => (window.defined = [name, factory()]); define.amd = {}</script>';
  const { page } = await visit(t, loader + SCRIPT + FROM_FILE);
  await typeAndFind(page, 'casablnca', 'Casablanca');
  assert.ok(await page.evaluate(`defined[0] === 'fuzzy-mini-sdk' && defined[1] === FuzzySDK`));
});

const DEATHS = {
  'with an error': `lastWorker.terminate(); lastWorker.dispatchEvent(new ErrorEvent('error'))`,
  silently: 'lastWorker.terminate()',
};
for (const [how, kill] of Object.entries(DEATHS)) {
  test(`when the worker dies ${how}, what takes its place gives the same results, even offline`, async (t) => {
    const { page, site } = await visit(t, SCRIPT + FROM_FILE.replace('src=', 'no-cache src='));
    const query = `FuzzySDK.query('prak')`;
    const before = (await page.evaluate(query)) as unknown[];
    assert.equal(before.length, 2);
    site.close();
    assert.deepEqual(await page.evaluate(`{ const hits = ${query}; ${kill}; hits }`), before);
    await typeAndFind(page, 'casablnca', 'Casablanca');
  });
}
