import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import type { Browser, Page } from 'puppeteer-core';
import { launchBrowser, siteForTest } from './support/browser.js';
import { expectValue, find, waitForText } from './support/search.js';

const FOLDER = '/test/data/exports';
const CASES = JSON.parse(readFileSync(new URL('../data/exports/expected.json', import.meta.url), 'utf8'));
// The files name pictures on other sites, which no test should ask for.
const NO_PICTURES = { headers: { 'content-security-policy': "img-src 'none'" }, expected: /img-src/ };

let browser: Browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

const bareTags = (file: string) => `<!doctype html><meta charset="utf-8">
  <script>
    addEventListener('fuzzy-ready', (event) => (window.count = event.detail.count));
    addEventListener('fuzzy-error', (event) => (window.fault = event.detail.message));
    window.pictures = [];
    addEventListener('securitypolicyviolation', (event) => pictures.push(event.blockedURI));
  </script>
  <script src="/dist/fuzzy-sdk.min.js"></script><fuzzy-search src="${FOLDER}/${file}"></fuzzy-search><fuzzy-results></fuzzy-results>`;

const totalFor = (page: Page, query: string) =>
  page.evaluate(`new Promise((resolve) => {
    const query = ${JSON.stringify(query)};
    addEventListener('fuzzy-results', ({ detail }) => detail.query === query && resolve(detail.total));
    document.querySelector('fuzzy-search').value = query;
  })`);

for (const { file, query, count, title, link, image, hidden = [], none = [] } of CASES) {
  it(`the bare tags show ${file} as its site would`, async (test) => {
    const { site, page } = await siteForTest(test, browser, { '/': bareTags(file) }, NO_PICTURES);
    await page.goto(site.url);
    await totalFor(page, query);
    await find(page, 'fuzzy-results >>> [part~=title]', title);
    const row = await (
      await find(page, 'fuzzy-results >>> [part~=result]')
    ).evaluate((element) => ({
      title: element.querySelector('[part~=title]')!.textContent,
      link: element.querySelector('a')?.getAttribute('href'),
      text: element.textContent!,
    }));
    assert.deepEqual([await page.evaluate('count'), row.title], [count, title]);
    if (link) assert.equal(row.link, link);
    if (image) await expectValue(page, `pictures.includes(${JSON.stringify(image)})`, true);
    for (const text of hidden) assert.ok(!row.text.includes(text), text);
    for (const word of none) assert.equal(await totalFor(page, word), 0, word);
  });
}

it('without the add-on, an export is refused and a table with unusual columns is searched', async (test) => {
  const routes = {
    '/export': bareTags('woocommerce.csv'),
    '/table': bareTags('reading-list.csv'),
    '/dist/fuzzy-sdk.files.js': (_, response) => response.writeHead(404).end(),
  };
  const { site, page } = await siteForTest(test, browser, routes);
  await page.goto(`${site.url}/export`);
  await waitForText(page, 'fuzzy-search', 'Search is not available');
  assert.match((await page.evaluate('window.fault')) as string, /fuzzy-sdk\.files\.js/);
  assert.equal(await page.evaluate('window.count'), undefined);
  await page.goto(`${site.url}/table`);
  assert.equal(await totalFor(page, 'ledger'), 1);
});
