import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { createIndex } from '../../src/engine/index.js';
import { parseRecords } from '../../src/data/index.js';
import { launchBrowser, siteForTest } from './support/browser.js';
import {
  click,
  expectValue,
  find,
  typeAndFind,
  typeQuery,
  usedWorker,
  waitForText,
  WORKER_SPY,
} from './support/search.js';

const browser = await launchBrowser();
after(() => browser.close());

const CSV =
  'Name,Vegan,Stock,Ref,Category\nLentil soup,Yes,4,A-100,Soups\nBeef stew,No,12,B-200,Stews\nBean stew,Yes,0,C-300,Stews\n';
const BOX = '<fuzzy-search src="/menu.csv"></fuzzy-search>';
const LIST = '<fuzzy-results></fuzzy-results>';
const FILTERED = `${BOX}<fuzzy-filter field="Category"></fuzzy-filter><fuzzy-results show-all></fuzzy-results>`;
const TITLES = `[...document.querySelector('fuzzy-results').shadowRoot.querySelectorAll('[part=title]')].map((title) => title.textContent)`;
const never = () => {};

async function visit(t, body: string, { script = 'fuzzy-sdk.min.js', routes = {} } = {}) {
  const html = `<!doctype html><html lang="en"><script>${WORKER_SPY}</script><script src="/dist/${script}"></script><main>${body}</main>`;
  const visited = await siteForTest(t, browser, {
    '/': html,
    '/menu.csv': CSV,
    '/towns.csv': 'Town\nBath\nFrome\n',
    ...routes,
  });
  await visited.page.goto(visited.site.url, { waitUntil: 'domcontentloaded' });
  return { ...visited, scripts: () => visited.site.requests.filter((path) => path.endsWith('.js')) };
}

test('the standard script alone gives the hits of createIndex, with or without a sort', async (t) => {
  const { records } = parseRecords(CSV);
  for (const sort of [undefined, 'Name']) {
    const { page, scripts } = await visit(t, BOX.replace('src', sort ? `sort="${sort}" src` : 'src'));
    const index = createIndex(records, { sort, language: 'en' });
    for (const query of ['stwe', 'vegan stew', 'b-200', 'yes', 'zzzqq', 'lentl suop']) {
      assert.deepEqual(
        await page.evaluate(`FuzzySDK.query('${query}')`),
        JSON.parse(JSON.stringify(index.search(query).hits)),
        query,
      );
    }
    assert.deepEqual(scripts(), ['/dist/fuzzy-sdk.min.js']);
    // Typed with the keyboard left on Russian.
    assert.equal(await page.evaluate(`FuzzySDK.query('\\u044b\\u0435\\u0443\\u0446').then(({ length }) => length)`), 2);
  }
});

test('a page’s controller on a built element is called at each step', async (t) => {
  const { page } = await visit(t, BOX + LIST);
  await page.evaluate(`{
    window.steps = new Set();
    const names = ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected'];
    document.querySelector('fuzzy-results').addController(Object.fromEntries(names.map((name) => [name, () => steps.add(name)])));
  }`);
  await typeAndFind(page, 'lentl', 'Lentil soup');
  await page.evaluate(`document.querySelector('fuzzy-results').remove()`);
  await expectValue(page, '[...steps]', ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected']);
});

test('an optional tag is fetched when it appears, in a shadow root too', async (t) => {
  const { page, scripts } = await visit(t, BOX + LIST);
  await typeAndFind(page, 'stew', 'Beef stew');
  assert.equal(scripts().length, 1);
  await page.evaluate(`{
    const host = document.createElement('aside');
    host.attachShadow({ mode: 'open' }).innerHTML = '<fuzzy-filter field="Category"></fuzzy-filter>';
    document.body.append(host);
  }`);
  await find(page, 'aside >>> fuzzy-filter >>> [value=Stews]');
});

test('the data and the add-on are asked for side by side, and a preloaded file is not fetched again', async (t) => {
  const preload = '<link rel="preload" as="fetch" crossorigin href="/menu.csv">';
  const { page, site } = await visit(t, preload + FILTERED, { routes: { '/dist/fuzzy-sdk.views.js': never } });
  assert.equal(((await page.evaluate(`FuzzySDK.query('stew')`)) as unknown[]).length, 2);
  assert.deepEqual(site.requests.filter((path) => /menu|views/.test(path)).sort(), [
    '/dist/fuzzy-sdk.views.js',
    '/menu.csv',
  ]);
});

test('a lazy box fetches nothing until it is approached, or a script asks', async (t) => {
  const lazy = BOX.replace('src', 'lazy src');
  const approaches = [
    [lazy + LIST, (page) => page.hover('fuzzy-search')],
    [
      `<fuzzy-dialog>${lazy}<fuzzy-results show-all></fuzzy-results></fuzzy-dialog>`,
      (page) => click(page, 'fuzzy-dialog >>> [part=button]'),
    ],
    [lazy, (page) => page.evaluate(`FuzzySDK.query('stew')`)],
  ] as const;
  for (const [body, approach] of approaches) {
    const { page, site } = await visit(t, `<p style="height: 5em"></p>${body}`);
    await page.evaluate(`addEventListener('fuzzy-ready', () => (window.isReady = true))`);
    await setTimeout(300);
    assert.ok(!site.requests.includes('/menu.csv'));
    await approach(page);
    await expectValue(page, 'window.isReady', true);
  }
});

test('other data starts a fresh search, and a search that comes back has its query and its ticks', async (t) => {
  const { page } = await visit(t, FILTERED);
  await click(page, 'fuzzy-filter >>> [value=Stews]');
  await typeQuery(page, 'bee');
  await expectValue(page, TITLES, ['Beef stew']);
  await page.evaluate(`(async () => {
    const main = document.querySelector('main');
    main.remove();
    await new Promise((resolve) => setTimeout(resolve, 100));
    document.body.append(main);
  })()`);
  await find(page, 'fuzzy-filter >>> [value=Stews]:checked');
  await expectValue(page, `document.querySelector('fuzzy-search').value`, 'bee');

  await typeQuery(page, '');
  await page.evaluate(
    `document.querySelector('fuzzy-filter').remove(); document.querySelector('fuzzy-search').src = '/towns.csv'`,
  );
  await expectValue(page, TITLES, ['Bath', 'Frome']);
  await page.evaluate(`document.querySelector('main').innerHTML = ${JSON.stringify(FILTERED)}`);
  await click(page, 'fuzzy-filter >>> [value=Soups]');
  await expectValue(page, TITLES, ['Lentil soup']);
  await page.evaluate(
    `document.querySelector('main').innerHTML = '<fuzzy-search src="/towns.csv"></fuzzy-search><fuzzy-results show-all></fuzzy-results>'`,
  );
  await expectValue(page, TITLES, ['Bath', 'Frome']);
  assert.equal(await page.$('fuzzy-search >>> [part=error]'), null);
});

test('an add-on that never answers costs only its feature, and the newest query is answered', async (t) => {
  const { page } = await visit(t, `${BOX}<fuzzy-results layout="grid"></fuzzy-results>`, {
    routes: { '/dist/fuzzy-sdk.views.js': never },
  });
  await typeAndFind(page, 'stew', '2 results');
  await typeAndFind(page, 'zzzqq', 'No results for “zzzqq”');
});

test('data that fails or stalls gets one plain line, and "Try again" works', async (t) => {
  // The wait for a stalled file is cut short.
  const hurry =
    '<script>{ const wait = setTimeout; setTimeout = (act, ms) => wait(act, ms > 10_000 ? 200 : ms) }</script>';
  for (const route of [(_, response) => response.writeHead(404).end(), never]) {
    const { page, site } = await visit(
      t,
      `${hurry}<script>addEventListener('fuzzy-error', (e) => (window.cause ??= e.detail.message))</script>${BOX}${LIST}`,
      { routes: { '/menu.csv': route } },
    );
    await find(page, 'fuzzy-search >>> [part=error]');
    await expectValue(
      page,
      `document.querySelector('fuzzy-search').shadowRoot.querySelector('[part=error]').textContent`,
      'Search is not available right now.Try again',
    );
    assert.match((await page.evaluate('cause')) as string, /Check (the address|its host)/);
    if (route === never) continue;
    site.routes['/menu.csv'] = CSV;
    await click(page, 'fuzzy-search >>> [part=retry]');
    await typeAndFind(page, 'lentl', 'Lentil soup');
  }
});

test('a native input inside the tag works until the script comes, and the box carries on from it', async (t) => {
  const form = '<form><fuzzy-search name="q" src="/menu.csv"><input name="q"></fuzzy-search></form>';
  const { page } = await siteForTest(t, browser, { '/': `<!doctype html>${form}${LIST}`, '/menu.csv': CSV }).then(
    async (visited) => (await visited.page.goto(visited.site.url), visited),
  );
  await page.type('input', 'lentl');
  await page.addScriptTag({ url: '/dist/fuzzy-sdk.min.js' });
  await waitForText(page, 'fuzzy-results', 'Lentil soup');
  await page.keyboard.type(' soup');
  await expectValue(page, `new FormData(document.forms[0]).getAll('q')`, ['lentl soup']);
});

test('a picker’s form is not sent with unchosen text before its add-on has come', async (t) => {
  const form = '<form><fuzzy-search name="dish" value-field="Ref" required src="/menu.csv"></fuzzy-search></form>';
  const { page } = await visit(t, form, { routes: { '/dist/fuzzy-sdk.popups.js': never } });
  await find(page, 'fuzzy-search >>> input');
  assert.equal(await page.evaluate('document.forms[0].checkValidity()'), false);
  await typeQuery(page, 'stew');
  assert.equal(await page.evaluate('document.forms[0].checkValidity()'), false);
});

test('the lite script is a whole search in one file, in a worker', async (t) => {
  const box = BOX.replace('src', 'synonym-map="dal, lentil" src');
  const { page, scripts } = await visit(t, box + LIST, { script: 'fuzzy-sdk.lite.min.js' });
  await typeAndFind(page, 'beeef', 'Beef stew');
  await typeAndFind(page, 'dal', 'Lentil soup');
  await page.keyboard.press('ArrowDown');
  await find(page, 'fuzzy-results >>> [part=link]:focus', 'Lentil soup');
  await find(page, 'fuzzy-search >>> [aria-live]', '1 result');
  assert.equal(await page.evaluate(`FuzzySDK.query('soups').then(([hit]) => hit.item.Name)`), 'Lentil soup');
  assert.deepEqual([await usedWorker(page), scripts().length], [true, 1]);
});

test('the lite script names the standard one for what it lacks, and goes on searching', async (t) => {
  const lacking = {
    '"sort"': BOX.replace('src', 'sort="Name" src') + LIST,
    '"filters"': BOX.replace('src', `config='{"filters": {"Vegan": true}}' src`) + LIST,
    '"layout"': `${BOX}<fuzzy-results layout="grid"></fuzzy-results>`,
    '<fuzzy-filter>': FILTERED,
  };
  for (const [name, body] of Object.entries(lacking)) {
    const { page } = await visit(t, body, { script: 'fuzzy-sdk.lite.min.js' });
    await waitForText(page, 'fuzzy-search', `The lite script lacks ${name}. Use fuzzy-sdk.min.js.`);
    await typeAndFind(page, 'beeef', 'Beef stew');
  }
});
