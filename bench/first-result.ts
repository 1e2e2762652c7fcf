// From navigation to the first painted result in Chromium, on a slow link, beside a page that does the same with MiniSearch.
import { buildSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { launchBrowser, openPage } from '../test/e2e/support/browser.js';
import { serveSite } from '../test/e2e/support/site.js';
import { products } from './data/products.js';
import { benchPath } from './files.js';
import { median } from './rounds.js';
import { slowFile } from './slow-link.js';

const VISITS = Number(process.argv[2] ?? 11);
const QUERY = 'casserol';
const WANTED = 'Enamel casserole';

/** Runs in each page, and notes the end of the first frame in which the result can be seen. */
const CLOCK = `<script>
  window.firstResult = new Promise((resolve) => requestAnimationFrame(function look() {
    const root = document.querySelector('fuzzy-results')?.shadowRoot ?? document;
    const row = root.querySelector('li');
    if (!row?.checkVisibility({ visibilityProperty: true })) return requestAnimationFrame(look);
    scheduler.postTask(() => resolve([performance.now(), row.textContent]), { priority: 'user-blocking' });
  }));
</script>`;

const BOX = `<fuzzy-search src="/products.json" value="${QUERY}"></fuzzy-search>`;
const LIST = `${BOX}<fuzzy-results></fuzzy-results>`;
const SHOP = `${BOX}<fuzzy-filter field="Category, Brand, Price"></fuzzy-filter><fuzzy-sort></fuzzy-sort>
  <fuzzy-results layout="grid" show-all></fuzzy-results>`;
const SCRIPT = '<script src="/fuzzy-sdk.min.js"></script>';
const PRELOADS = `<link rel="preload" as="fetch" crossorigin href="/products.json">
  <link rel="preload" as="script" href="/fuzzy-sdk.views.js">`;

const MINISEARCH = `<script src="/minisearch.min.js"></script>
  <input type="search" value="${QUERY}"><ul></ul>
  <script>
    fetch('/products.json').then((response) => response.json()).then((records) => {
      const index = new MiniSearch({
        fields: ['Product', 'Brand', 'Category', 'Description'],
        searchOptions: { prefix: true, fuzzy: 0.2, boost: { Product: 2 } },
      });
      index.addAll(records.map((record, id) => ({ ...record, id })));
      const hits = index.search(document.querySelector('input').value).slice(0, 10).map(({ id }) => records[id]);
      document.querySelector('ul').append(...hits.map(({ Product }) => Object.assign(document.createElement('li'), { textContent: Product })));
    });
  </script>`;

/** Each page, and the most that it may take as a multiple of MiniSearch's time. */
const PAGES: [name: string, body: string, target?: number][] = [
  ['MiniSearch', MINISEARCH],
  ['lite', SCRIPT.replace('.min', '.lite.min') + LIST],
  ['list', SCRIPT + LIST, 1.3],
  ['shop', SCRIPT + SHOP, 1.5],
  ['shop with preloads', PRELOADS + SCRIPT + SHOP],
];

const [minisearch] = buildSync({
  stdin: {
    contents: `import MiniSearch from 'minisearch'; window.MiniSearch = MiniSearch;`,
    resolveDir: benchPath('.'),
  },
  bundle: true,
  minify: true,
  write: false,
}).outputFiles;

const scripts = readdirSync(benchPath('../dist')).filter((name) => name.endsWith('.js'));
const site = await serveSite({
  ...Object.fromEntries([
    ...PAGES.map(([, body], at) => [
      `/${at}`,
      slowFile(
        'text/html',
        `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">${CLOCK}<body>${body}`,
      ),
    ]),
    ...scripts.map((name) => [`/${name}`, slowFile('text/javascript', readFileSync(benchPath(`../dist/${name}`)))]),
  ]),
  '/minisearch.min.js': slowFile('text/javascript', minisearch.text),
  '/products.json': slowFile('application/json', JSON.stringify(products(5000, WANTED))),
});
const browser = await launchBrowser();

/** A first visit, with nothing cached. */
async function visit(path: string): Promise<number> {
  const { page, errors, close } = await openPage(browser, site.url + path);
  const [time, text] = (await page.evaluate('firstResult')) as [number, string];
  if (!text.includes(WANTED) || errors.length) throw new Error(`${path} showed "${text}" first. ${errors}`);
  await close();
  return time;
}

try {
  console.log(`${await browser.version()}, 5,000 products, 1.6 Mbit/s and 150 ms, median of ${VISITS} first visits`);
  const times = PAGES.map((): number[] => []);
  for (let round = 0; round < VISITS; round++) for (const at of PAGES.keys()) times[at].push(await visit(`/${at}`));
  PAGES.forEach(([name, , target], at) => {
    const ratio = median(times[at]) / median(times[0]);
    const verdict = target ? `target ${target}×: ${ratio <= target ? 'met' : 'MISSED'}` : '';
    console.log(name.padEnd(20), `${Math.round(median(times[at]))} ms`, `${ratio.toFixed(2)}×`, verdict);
  });
} finally {
  await browser.close();
  site.close();
}
