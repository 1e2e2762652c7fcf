import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { pushRecords } from '../../src/backends/adapters/index.js';
import { parseRecords } from '../../src/data/index.js';
import { startStandIn } from '../backends/adapters/stand-ins/index.js';
import { runServe } from '../server/serve-process.js';
import { launchBrowser, siteForTest } from './support/browser.js';
import { click, expectValue, find } from './support/search.js';
import { ROOT } from './support/site.js';

const FILE = `${ROOT}examples/shop/products.csv`;
const browser = await launchBrowser();
after(() => browser.close());

const texts = (tag: string, selector: string) =>
  `[...document.querySelector('${tag}').shadowRoot.querySelectorAll('${selector}')].map((each) => each.textContent.replace(/\\s+/g, ' ').trim())`;

async function hosted(t, engine: 'typesense' | 'meilisearch') {
  const standIn = await startStandIn(engine);
  t.after(standIn.close);
  const endpoint = standIn.endpoint('products');
  await pushRecords(engine, parseRecords(readFileSync(FILE)).records, { endpoint, key: standIn.adminKey });
  return `mode="${engine}" endpoint="${endpoint}" search-key="${standIn.searchKey}"`;
}

const MODES = {
  client: async () => 'src="/examples/shop/products.csv"',
  async api(t) {
    const server = await runServe([FILE]);
    t.after(() => server.stop('SIGKILL'));
    return /endpoint="[^"]*"/.exec(server.snippet)![0];
  },
  typesense: (t) => hosted(t, 'typesense'),
  meilisearch: (t) => hosted(t, 'meilisearch'),
};

for (const [mode, sourceFor] of Object.entries(MODES)) {
  test(`filters count, narrow and sort alike in ${mode} mode, under a strict content policy`, async (t) => {
    const html = `<!doctype html><meta charset="utf-8"><script src="/dist/fuzzy-sdk.min.js"></script>
      <fuzzy-search ${await sourceFor(t)} filters='{"Price": {"max": 70}}'></fuzzy-search>
      <fuzzy-filter></fuzzy-filter><fuzzy-sort></fuzzy-sort><fuzzy-results layout="grid"></fuzzy-results>`;
    const headers = { 'content-security-policy': "style-src 'self'" };
    const { page, site } = await siteForTest(t, browser, { '/': html }, { headers });
    await page.setViewport({ width: 1280, height: 900 });
    await page.goto(site.url);
    await expectValue(page, texts('fuzzy-filter', 'legend'), ['Category', 'Price', 'Glaze', 'Features']);
    await click(page, 'fuzzy-filter >>> [value=Kitchen]');
    await click(page, 'fuzzy-filter >>> [value="Oven safe"]');
    await click(page, 'fuzzy-filter >>> [value=Tableware]');
    await (await find(page, 'fuzzy-filter >>> [part=bound]')).type('50');
    await (await find(page, 'fuzzy-sort >>> select')).select('-Price');
    await expectValue(page, texts('fuzzy-results', '[part~=price]'), ['£68.00', '£64.00', '£56.00']);
    await expectValue(page, texts('fuzzy-filter', 'fieldset:first-of-type label:not(.none)'), [
      'Kitchen 2',
      'Tableware 1',
    ]);
  });
}

test('a <div> gets filters and a sort from its data attributes', async (t) => {
  const html = `<!doctype html><meta charset="utf-8"><script src="/dist/fuzzy-sdk.min.js"></script>
    <div data-fuzzy-search data-source="/examples/shop/products.csv" data-layout="grid" data-filter-by="Category" data-sort-by="Price"></div>`;
  const { page, site } = await siteForTest(t, browser, { '/': html });
  await page.goto(site.url);
  await click(page, 'fuzzy-filter >>> [value=Home]');
  await (await find(page, 'fuzzy-sort >>> select')).select('-Price');
  await expectValue(page, texts('fuzzy-results', '.grid-layout [part~=price]'), ['£34.00', '£26.00', '£20.00']);
});
