import assert from 'node:assert/strict';
import { after, test, type TestContext } from 'node:test';
import { WORKER_SPY } from '../e2e/support/search.js';
import { serveSite, type Routes } from '../e2e/support/site.js';
import { startWebKit } from './webkit.js';

const CSV =
  'name,about,price,url\nRed shirt,Soft cotton,20,/away\nBlue shirt,Crisp linen,35,/away\nBubble tea,Milk tea,4,/away\n';
const INPUT = 'fuzzy-search >>> input';
const LIST = 'fuzzy-results >>> [part=list]';
const WATCH = `window.errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
  addEventListener('fuzzy-error', (event) => errors.push(event.detail.message));`;

const tags = (search = '', results = '') =>
  `<fuzzy-search src="/shop.csv" ${search}></fuzzy-search><fuzzy-results ${results}></fuzzy-results>`;

const page = await startWebKit();
after(page.close);

/** Each site has a port, and so a cache, of its own. */
async function visit(t: TestContext, body: string, routes: Routes = {}, headers = {}) {
  const html = `<!doctype html><html lang="en"><script src="/watch.js"></script><script src="/dist/fuzzy-sdk.min.js"></script>${body}`;
  const files = { '/': html, '/watch.js': WATCH + WORKER_SPY, '/shop.csv': CSV, '/away': '<p id="away">Away</p>' };
  const site = await serveSite({ ...files, ...routes }, { headers: { 'cache-control': 'max-age=0', ...headers } });
  t.after(async () => {
    const errors = await page.evaluate('window.errors');
    await page.goto('about:blank');
    await site.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(site.url);
  return site;
}

async function search(query: string, expected: string) {
  await page.click(INPUT);
  await page.type(query);
  await page.shows(LIST, expected);
}

test('the main script finds a typo and a synonym in its worker, and the keyboard reaches the results', async (t) => {
  await visit(t, tags('synonyms="/synonyms.csv"'), { '/synonyms.csv': 'boba,bubble tea' });
  await search('shrit', 'Blue shirt');
  await page.press('ArrowDown');
  await page.until(`find('fuzzy-results >>> li:first-child a:focus')?.href`);
  await page.press('Escape');
  await page.press('Escape');
  await search('boba', 'Bubble tea');
  assert.ok(await page.evaluate('workerReplies > 0'));
});

test('one worker takes in add-ons for an unusual file and for an explanation', async (t) => {
  await visit(t, tags(), { '/shop.csv': Buffer.from(`\ufeff${CSV}`, 'utf16le') });
  await search('bubbel', 'Bubble tea');
  await page.shows('fuzzy-results >>> [part=correction]', 'bubble');
  await page.click('fuzzy-results >>> [part=why]');
  await page.shows('fuzzy-results >>> fuzzy-why >>> [part=sentences]', 'typo');
  assert.equal(await page.evaluate('workerCount'), 1);
});

test('a return visit searches its cached copy while the source hangs', async (t) => {
  const site = await visit(t, tags());
  await search('tea', 'Bubble tea');
  await page.until(`new Promise((resolve) => {
    indexedDB.open('fuzzy-mini-sdk').onsuccess = ({ target }) =>
      (target.result.transaction('cache').objectStore('cache').get(origin + '/shop.csv').onsuccess = (event) => resolve(!!event.target.result));
  })`);
  site.routes['/shop.csv'] = () => {};
  await page.goto(`${site.url}/?again`);
  await search('linnen', 'Blue shirt');
});

test('it searches in the page under a policy that forbids the worker', async (t) => {
  await visit(t, tags('sort="-price"'), {}, { 'content-security-policy': "default-src 'self'" });
  await search('shirt', 'Red shirt');
  await page.shows('fuzzy-results >>> li', 'Blue shirt');
});

test('after a click in the popup and a quick Back, the box and the element agree', async (t) => {
  await visit(t, tags('', 'popup'));
  await search('shirt', 'Red shirt');
  await page.click('fuzzy-results >>> a');
  await page.until(`location.pathname === '/away'`);
  await page.back();
  await page.until(`find('${INPUT}')?.value === 'shirt' && find('fuzzy-search').value === 'shirt'`);
  await page.evaluate('new Promise((resolve) => setTimeout(resolve, 500))');
  assert.equal(await page.evaluate(`find('${INPUT}').value`), 'shirt');
});

test('a list on the page is filtered in place', async (t) => {
  await visit(t, '<fuzzy-search from="#fruit"></fuzzy-search><ul id="fruit"><li>Apple</li><li>Banana</li></ul>');
  await page.click(INPUT);
  await page.type('banan');
  await page.until(`find('#fruit').innerText.trim() === 'Banana'`);
});

test('the tuning panel follows the page’s query', async (t) => {
  await visit(t, `${tags()}<fuzzy-tuning-panel></fuzzy-tuning-panel>`);
  await search('linen', 'Blue shirt');
  await page.shows('fuzzy-tuning-panel >>> [part=test]', 'Blue shirt');
});
