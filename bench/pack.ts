// A packed index beside Pagefind, each with its own interface, in Chromium over a slow link. After a build:
//   npm run bench:pack -- SITE_FOLDER QUERY…     or     npm run bench:pack -- cities | products
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { fromRoot } from '../scripts/build/paths.js';
import { launchBrowser, openPage } from '../test/e2e/support/browser.js';
import { serveOnLoopback } from '../test/support/loopback.js';
import { cities, definitions } from './data/records.js';
import { benchPath } from './files.js';
import { table } from './report/tables.js';
import { median } from './rounds.js';

const BYTES_A_MS = 1.6e6 / 8 / 1000;
const LATENCY_MS = 150;
/** About what a reply's headers weigh, so that many small files are not free. */
const HEADER_BYTES = 200;
const KEY_MS = 200;
const TYPES: Record<string, string> = {
  '': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

/** Each page reads its query from its address, and calls `shown` with the query whose results it has drawn. */
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><body><script>
  const query = new URLSearchParams(location.search).get('q') ?? '';
  const wanted = decodeURIComponent(location.hash.slice(1));
  window.done = new Promise((resolve) => (window.shown = (typed) => typed === wanted && resolve(performance.now())));
  addEventListener('keydown', () => (window.lastKey = performance.now()), true);
</script>`;

const OURS = `<script src="/dist/fuzzy-sdk.min.js"></script>
  <script>document.write('<fuzzy-search src="/ours/index.json" value="' + query + '"></fuzzy-search>')</script>
  <fuzzy-results></fuzzy-results>
  <script>addEventListener('fuzzy-results', ({ detail }) => detail.hits.length && shown(detail.query))</script>`;

const PAGEFIND = `<link rel="stylesheet" href="/pagefind/pagefind-ui.css"><script src="/pagefind/pagefind-ui.js"></script>
  <div id="search"></div>
  <script>
    const ui = new PagefindUI({ element: '#search', pageSize: 10, showImages: false });
    if (query) ui.triggerSearch(query);
    new MutationObserver(() => {
      const message = document.querySelector('.pagefind-ui__message')?.textContent ?? '';
      const isDone = /results? for/.test(message) && !document.querySelector('.pagefind-ui__loading');
      if (isDone && message.endsWith('for ' + wanted)) shown(wanted);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  </script>`;

const MINISEARCH = `<script src="/minisearch.js"></script><input><ul></ul>
  <script>
    const input = Object.assign(document.querySelector('input'), { value: query });
    fetch('/records.json').then((response) => response.json()).then((records) => {
      const index = new MiniSearch({ fields: Object.keys(records[0]), searchOptions: { prefix: true, fuzzy: 0.2 } });
      index.addAll(records.map((record, id) => ({ ...record, id })));
      (input.oninput = () => {
        const rows = index.search(input.value).slice(0, 10).map(({ id }) => Object.assign(document.createElement('li'), { textContent: records[id].name }));
        document.querySelector('ul').replaceChildren(...rows);
        shown(input.value);
      })();
    });
  </script>`;

const CATALOGUES: Record<string, { records: () => object[]; queries: string[] }> = {
  cities: { records: () => cities(135_000), queries: ['barcelona', 'barcelna', 'san jose', 'springfield', 'new york'] },
  products: {
    records: () => definitions(5000),
    queries: ['music', 'electrik', 'small tree', 'water plant', 'disease'],
  },
};

const { values, positionals } = parseArgs({ options: { reuse: { type: 'boolean' } }, allowPositionals: true });
const [source, ...given] = positionals;
const catalogue = CATALOGUES[source];
const queries = given.length ? given : catalogue?.queries;
if (!queries) throw new Error('Name the folder of a built site and some queries, or one of: cities, products.');
const out = benchPath(
  `.cache/pack/${catalogue ? source : `${basename(dirname(resolve(source)))}-${basename(source)}`}`,
);
mkdirSync(out, { recursive: true });

/** With `--reuse`, what an earlier run wrote stays. */
function write(name: string, folder: string, ...args: string[]): void {
  if (values.reuse && existsSync(join(out, folder))) return;
  const start = performance.now();
  execFileSync(process.execPath, [...args, join(out, folder)], { stdio: 'ignore' });
  const files = readdirSync(join(out, folder), { recursive: true }).length;
  console.log(`${name} wrote ${files} files in ${((performance.now() - start) / 1000).toFixed(1)} s`);
}

const pages: Record<string, string> = { 'fuzzy-mini-sdk': OURS };
if (catalogue) writeFileSync(join(out, 'records.json'), JSON.stringify(catalogue.records()));
write('pack', 'ours', fromRoot('dist/node/cli.js'), 'pack', catalogue ? join(out, 'records.json') : source, '--out');
if (!catalogue) {
  write(
    'Pagefind',
    'pagefind',
    benchPath('node_modules/pagefind/lib/runner/bin.cjs'),
    '--site',
    source,
    '--output-path',
  );
  pages.Pagefind = PAGEFIND;
} else if (source === 'products') {
  const contents = `import MiniSearch from 'minisearch'; window.MiniSearch = MiniSearch;`;
  buildSync({
    stdin: { contents, resolveDir: benchPath('.') },
    bundle: true,
    minify: true,
    outfile: join(out, 'minisearch.js'),
  });
  pages.MiniSearch = MINISEARCH;
}

// The server is slowed, since Chromium's own throttling may miss a worker's requests. Replies share one link.
let sent = 0;
let linkFreeAt = 0;
const server = await serveOnLoopback(async (request, response) => {
  const path = decodeURIComponent(new URL(request.url!, 'http://localhost').pathname).slice(1);
  const file = path.startsWith('dist/') ? fromRoot(path) : join(out, path);
  const content = path in pages ? PAGE + pages[path] : existsSync(file) ? readFileSync(file) : '';
  const type = TYPES[extname(path)];
  const body = type ? gzipSync(content) : content;
  await setTimeout(LATENCY_MS);
  linkFreeAt = Math.max(linkFreeAt, performance.now()) + (body.length + HEADER_BYTES) / BYTES_A_MS;
  sent += body.length + HEADER_BYTES;
  await setTimeout(linkFreeAt - performance.now());
  const headers = { 'cache-control': 'max-age=600', ...(type && { 'content-type': type, 'content-encoding': 'gzip' }) };
  response.writeHead(content ? 200 : 404, headers).end(body);
});
const browser = await launchBrowser();

/** A first visit: kilobytes, and seconds from the navigation or from the last key. */
async function visit(name: string, query: string, isTyped: boolean): Promise<number[]> {
  const { page, close } = await openPage(browser);
  await setTimeout(Math.max(linkFreeAt - performance.now(), 0));
  sent = 0;
  const encoded = encodeURIComponent(query);
  await page.goto(`${server.url}/${name}?q=${isTyped ? '' : encoded}#${encoded}`);
  if (isTyped) await (await page.waitForSelector('>>> input'))!.type(query, { delay: KEY_MS });
  const time = (await page.evaluate('done.then((time) => time - (window.lastKey ?? 0))')) as number;
  const figures = [sent / 1024, time / 1000];
  console.error(name, query, show(figures));
  await close();
  return figures;
}

const show = ([kilobytes, seconds]: number[]): string => `${Math.round(kilobytes)} KB, ${seconds.toFixed(1)} s`;
try {
  const ways = [false, true].flatMap((isTyped) => Object.keys(pages).map((name) => ({ name, isTyped })));
  const all: number[][][] = [];
  for (const query of queries) {
    const row: number[][] = [];
    for (const { name, isTyped } of ways) row.push(await visit(name, query, isTyped));
    all.push(row);
  }
  const medians = ways.map((_, way) => [0, 1].map((figure) => median(all.map((row) => row[way][figure]))));
  const rows = [...all, medians].map((row, at) => [queries[at] ?? 'median', ...row.map(show)]);
  console.log(
    table(['query', ...ways.map(({ name, isTyped }) => `${name}, ${isTyped ? 'typing' : 'arriving'}`)], rows),
  );
} finally {
  await browser.close();
  server.close();
}
