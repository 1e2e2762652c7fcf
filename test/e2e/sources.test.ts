import assert from 'node:assert/strict';
import { after, before, it, type TestContext } from 'node:test';
import type { Browser } from 'puppeteer-core';
import * as fake from '../data/fake-services.js';
import { workbook } from '../data/support.js';
import { launchBrowser, siteForTest } from './support/browser.js';
import { typeAndFind, usedWorker, waitForText, WORKER_SPY } from './support/search.js';
import type { Routes } from './support/site.js';

let browser: Browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function visit(test: TestContext, search: string, routes: Routes = {}) {
  const html = `<script>${WORKER_SPY}</script><script src="/dist/fuzzy-sdk.min.js"></script>${search}<fuzzy-results></fuzzy-results>`;
  // Sample records name pictures on other sites, which no test should ask for. Firefox counts each one as an error.
  const noPictures = { headers: { 'content-security-policy': "img-src 'none'" }, expected: /img-src/ };
  const { site, page } = await siteForTest(test, browser, { '/': html, ...routes }, noPictures);
  await page.goto(site.url);
  // Large data and markup call for two more, which read nothing.
  const addons = () =>
    site.requests.flatMap((path) => /fuzzy-sdk\.(?!min|engine|display)(.+)\.js$/.exec(path)?.[1] ?? []);
  return { page, addons };
}

/** Large enough that an unzipper would want a worker of its own. */
const LARGE_SHEET = [
  ['name'],
  ...Array.from({ length: 4000 }, (_, row) => [`Filler ${'x'.repeat(120)}${row}`]),
  ['Café crème'],
];

const SOURCES: [name: string, src: string, reply: Routes[string], query: string, shown: string, addons: string[]][] = [
  [
    'an untidy Windows CSV',
    '/menu',
    Buffer.from('Menu;\r\n\r\nname;price\r\nCaf\xe9 cr\xe8me;\x801,50', 'latin1'),
    'cafe',
    'Café crème',
    ['files'],
  ],
  [
    'a UTF-16 TSV',
    '/menu',
    Buffer.from('\uFEFFname\tprice\nCafé crème\t2', 'utf16le'),
    'cafe',
    'Café crème',
    ['files'],
  ],
  ['a UTF-8 CSV from Excel', '/menu', '\uFEFFname;price\r\nCafé crème;1,50', 'cafe', 'Café crème', []],
  ['a JSON envelope', '/menu', '{"items": [{"name": "Café crème"}]}', 'cafe', 'Café crème', []],
  ['JSON Lines', '/menu', '{"name": "Tea"}\n{"name": "Café crème"}', 'cafe', 'Café crème', ['files']],
  [
    'a Webflow export',
    '/menu',
    'Name,Collection ID,Draft,Body\nCafé,c1,false,<p>Rich &amp; dark</p>',
    'cafe',
    'Rich & dark',
    ['files'],
  ],
  ['a workbook', '/menu', workbook({ Menu: LARGE_SHEET }), 'cafe', 'Café crème', ['xlsx']],
  ['a Google Sheet', '/spreadsheets/d/KEY/export#gid=0', fake.sheet, 'cap', 'Cap', ['files']],
  [
    'WordPress',
    '/wp-json/wp/v2/posts',
    fake.failing({ 2: 503 }, fake.wordpress(150)),
    'cafe 149',
    'Tom’s “café” & bar 149',
    ['files'],
  ],
  ['Airtable', `/v0/appBase/Dishes#key=${fake.TOKEN}`, fake.airtable(150), 'dish 149', 'Dish 149', ['files']],
  ['Bubble', '/api/1.1/obj/thing', fake.bubble(150), 'thing 149', 'Thing 149', ['files']],
  ['Shopify', '/products.json', fake.shopify(260), 'boot 259', 'Boot 259', ['files']],
];

for (const [name, src, reply, query, shown, needed] of SOURCES) {
  it(`searches ${name} in the worker, with ${needed.join() || 'no'} add-on`, async (test) => {
    const { page, addons } = await visit(test, `<fuzzy-search src="${src}"></fuzzy-search>`, {
      [src.split('#')[0]]: reply,
    });
    await typeAndFind(page, query, shown);
    assert.ok(await usedWorker(page));
    assert.deepEqual(addons(), needed);
  });
}

it('searches inline CSV, then an object of columns given as data', async (test) => {
  const inline = '<fuzzy-search><script type="text/csv">\n  name;town\n  Bakery;Köln\n</script></fuzzy-search>';
  const { page } = await visit(test, inline);
  await typeAndFind(page, 'koln', 'Bakery');
  await page.evaluate(`document.querySelector('fuzzy-search').data = { name: ['Dairy'], town: ['Köln'] }`);
  await waitForText(page, 'fuzzy-results', 'Dairy');
});

it('links the rows of a Webflow export by a pattern', async (test) => {
  const routes = { '/posts': 'Name,Slug,Collection ID\nFirst post,first-post,c1' };
  const { page } = await visit(test, '<fuzzy-search src="/posts"></fuzzy-search>', routes);
  await page.$eval('fuzzy-results', (results) => results.setAttribute('link-field', '/blog/{{Slug}}'));
  await typeAndFind(page, 'first', 'First post');
  assert.equal(await page.$eval('fuzzy-results >>> a', (link) => link.pathname), '/blog/first-post');
});

it('reads a file in the encoding that the attribute names', async (test) => {
  const routes = { '/towns': Buffer.from('name\n\xcc\xee\xf1\xea\xe2\xe0', 'latin1') };
  const { page } = await visit(test, '<fuzzy-search src="/towns" encoding="windows-1251"></fuzzy-search>', routes);
  await typeAndFind(page, 'моск', 'Москва');
});

const FAULTS = {
  'probably not shared': '<!doctype html><title>Sign in</title>',
  'Row 3 opens a quote': 'name\nCap\n"Hat',
  'line 2': '[\n{"name" "Cap"}]',
};
for (const [message, reply] of Object.entries(FAULTS)) {
  it(`tells the page "${message}", and the visitor only that the search is down`, async (test) => {
    const listener = `<script>addEventListener('fuzzy-error', ({ detail }) => (window.fault = detail.message))</script>`;
    const { page } = await visit(test, `${listener}<fuzzy-search src="/data"></fuzzy-search>`, { '/data': reply });
    await waitForText(page, 'fuzzy-search', 'Search is not available right now.');
    assert.ok(`${await page.evaluate('fault')}`.includes(message));
  });
}

it('notes under the box the rows that it left out', async (test) => {
  const routes = { '/data': 'Name,Collection ID,Draft\nCap,c1,false\nHat,c1,true' };
  const { page } = await visit(test, '<fuzzy-search src="/data"></fuzzy-search>', routes);
  await waitForText(page, 'fuzzy-search', 'Draft and archived');
});
