import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test, type TestContext } from 'node:test';
import { toRecords } from '../../src/data/records.js';
import { writePack } from '../../src/pack/write/write-pack.js';
import { madeUpShop, type Product } from '../pack/support.js';
import { launchBrowser, siteForTest } from './support/browser.js';
import { click, expectValue, find, waitForText } from './support/search.js';
import { ROOT, type Routes } from './support/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const teapots = Array.from({ length: 15 }, (_, at): Product => {
  return { name: `Teapot ${at + 1}`, about: 'Holds a litre', colour: at < 4 ? 'Red' : 'Blue', price: 20 + at };
});
const routesOf = (records: Product[]): Routes =>
  Object.fromEntries([...writePack(records)].map(([path, bytes]) => [`/search/${path}`, bytes]));
const shop = routesOf([...madeUpShop(5200), ...teapots]);

async function visit(t: TestContext, attributes = '', tags = '<fuzzy-results></fuzzy-results>') {
  const html = `<!doctype html><html lang="en"><script src="/dist/fuzzy-sdk.min.js"></script>
    <script>
      window.found = undefined;
      addEventListener('fuzzy-results', ({ detail }) => (window.found = detail));
      addEventListener('fuzzy-error', ({ detail }) => (window.fault = detail.message));
    </script>
    <fuzzy-search src="/search/index.json" ${attributes}></fuzzy-search>${tags}`;
  const { site, page } = await siteForTest(t, browser, { ...shop, '/': html });
  await page.goto(site.url);
  return { site, page, box: await find(page, 'fuzzy-search >>> input') };
}

test('a packed shop has typos, filters with counts, a sort, more results and explanations', async (t) => {
  const tags = `<fuzzy-filter field="colour"></fuzzy-filter><fuzzy-results></fuzzy-results>`;
  const { site, page, box } = await visit(t, 'sort="-price"', tags);
  await box.type('teapto');
  await expectValue(page, '[found?.query, found?.total, found?.hits[0]?.item.name]', ['teapto', 15, 'Teapot 15']);
  // The filter's values move the list when they come.
  await find(page, 'fuzzy-filter >>> label', '11');
  await click(page, 'fuzzy-results >>> [part=more]');
  await expectValue(page, 'found.hits.length', 15);
  await (await find(page, 'fuzzy-filter >>> label', 'Red')).click();
  await expectValue(page, '[found.total, found.hits[0]?.item.name]', [4, 'Teapot 4']);
  await find(page, 'fuzzy-filter >>> label', '11');
  await click(page, 'fuzzy-results >>> [part~=why]');
  await waitForText(page, 'fuzzy-results', 'teapto');
  assert.equal(await page.evaluate('window.fault'), undefined);
  const fetched = new Set(site.requests.filter((path) => path in shop));
  assert.ok(fetched.size < Object.keys(shop).length / 4, `${fetched.size} files`);
});

test('a packed FAQ is searched by meaning with the hits of its file', async (t) => {
  const file = readFileSync(`${ROOT}examples/faq/questions.csv`);
  const routes = { '/faq.csv': file, ...routesOf(toRecords(file).records as Product[]) };
  async function hitsFrom(src: string) {
    const html = `<!doctype html><html lang="en"><script src="/dist/fuzzy-sdk.min.js"></script>
      <fuzzy-search src="${src}" semantic="small" value="my parcel came smashed"></fuzzy-search><fuzzy-results></fuzzy-results>`;
    const { site, page } = await siteForTest(t, browser, { ...routes, '/': html });
    await page.goto(site.url);
    await find(page, 'fuzzy-results >>> li:first-child', 'arrives broken');
    return page.evaluate(`FuzzySDK.query('money back').then((hits) => hits.map(({ index, score }) => [index, score]))`);
  }
  assert.deepEqual(await hitsFrom('/search/index.json'), await hitsFrom('/faq.csv'));
});

test('a visitor carries on when another pack is uploaded, and hears of a piece that is missing', async (t) => {
  const { site, page, box } = await visit(t, 'value="teapot"');
  await expectValue(page, 'window.found?.total', 15);
  const replaceFolder = (routes: Routes): void => {
    for (const path of Object.keys(site.routes)) if (path.startsWith('/search/')) delete site.routes[path];
    Object.assign(site.routes, routes);
  };
  const fresh = routesOf([...madeUpShop(900), { ...teapots[0], name: 'Kettle' }]);
  replaceFolder(fresh);
  await box.evaluate((input) => input.select());
  await box.type('kettle');
  await expectValue(page, '[found.query, found.hits[0]?.item.name, window.fault ?? 0]', ['kettle', 'Kettle', 0]);

  replaceFolder({ '/search/index.json': fresh['/search/index.json'] });
  await box.type(' zuzu');
  await expectValue(page, '/is missing. Upload the whole folder/.test(window.fault)', true);
});
