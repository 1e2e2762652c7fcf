// Compares `crawl` with Pagefind on a built site: npm run bench:site -- FOLDER
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fromRoot } from '../scripts/build/paths.js';
import { withSections } from '../src/data/site/sections.js';
import type { PageRecord } from '../src/data/site/types.js';
import { createIndex } from '../src/engine/index.js';

const ROUNDS = 5;
const QUERIES = 200;
const SHOWN = 10;

interface Pagefind {
  options(options: object): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<{ url: string }> }[] }>;
}
type Query = [text: string, page: string];

const [site] = process.argv.slice(2);
if (!site) throw new Error('Name the folder of a built site.');
const out = mkdtempSync(join(tmpdir(), 'fuzzy-site-'));
const [ourFile, theirFolder] = [join(out, 'pages.json'), join(out, 'pagefind')];
const packed = (...files: string[]) => files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);

function seconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

const run = (...args: string[]) => seconds(() => execFileSync(process.execPath, args, { stdio: 'ignore' }));
const rounds = Array.from({ length: ROUNDS }, () => [
  run(fromRoot('dist/node/cli.js'), 'crawl', site, '--out', ourFile),
  run(fromRoot('bench/node_modules/pagefind/lib/runner/bin.cjs'), '--site', site, '--output-path', theirFolder),
]);
const fastest = (side: number) => Math.min(...rounds.map((round) => round[side])).toFixed(1);

const pages: PageRecord[] = JSON.parse(readFileSync(ourFile, 'utf8')).pages;
const start = performance.now();
const index = createIndex(pages);
const building = (performance.now() - start) / 1000;

/** Evenly spaced among the texts of two to six plain words that only one page has in that place. */
function queriesFrom(textsOf: (page: PageRecord) => string[]): Query[] {
  const all = pages.flatMap((page) => textsOf(page).map((text): Query => [text.toLowerCase(), page.url]));
  const uses = new Map<string, number>();
  for (const [text] of all) uses.set(text, (uses.get(text) ?? 0) + 1);
  const fit = all.filter(([text]) => uses.get(text) === 1 && /^\p{L}+( \p{L}+){1,5}$/u.test(text));
  return fit.filter((_, at) => at % Math.ceil(fit.length / QUERIES) === 0);
}

/** Swaps two letters in the middle of the longest word. */
function mistype([text, page]: Query): Query {
  const [word] = text.split(' ').sort((a, b) => b.length - a.length);
  const at = word.length >> 1;
  return [text.replace(word, word.slice(0, at - 1) + word[at] + word[at - 1] + word.slice(at + 1)), page];
}

const headings = queriesFrom((page) => page.heading);
const sets = {
  "a page's title": queriesFrom((page) => [page.title]),
  'a heading': headings,
  'a heading, with a typo': headings.map(mistype),
};

// Pagefind's search is made for a browser, so it is given a `fetch` that reads its files and counts their bytes.
let theirBytes = packed(join(theirFolder, 'pagefind.js'));
globalThis.fetch = async (url) => {
  const file = join(theirFolder, `${url}`.replace(/^.*\/pagefind\/|\?.*/g, ''));
  theirBytes += packed(file);
  return new Response(readFileSync(file));
};
const script = readFileSync(join(theirFolder, 'pagefind.js')).toString('base64');
const pagefind: Pagefind = await import(`data:text/javascript;base64,${script}`);
await pagefind.options({ basePath: '/pagefind/', baseUrl: '/', noWorker: true });
await Promise.all((await pagefind.search(headings[0][0])).results.slice(0, SHOWN).map((result) => result.data()));
const ourBytes = packed(ourFile, ...['min', 'files'].map((name) => fromRoot(`dist/fuzzy-sdk.${name}.js`)));
const kilobytes = (bytes: number) => Math.round(bytes / 1024).toLocaleString('en');

console.log(`${pages.length} pages, Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| | `crawl` | Pagefind |\n|---|---|---|');
console.log(`| Reading the site, s | ${fastest(0)} | ${fastest(1)} |`);
console.log(`| Building the index on the visitor's device, s | ${building.toFixed(1)} | none |`);
console.log(`| Fetched before the first results, KB gzipped | ${kilobytes(ourBytes)} | ${kilobytes(theirBytes)} |`);
for (const [name, queries] of Object.entries(sets)) {
  const right = [0, 0];
  for (const [text, page] of queries) {
    const ours = (withSections(index.search(text, { maxResults: 1 })).hits[0]?.item as PageRecord | undefined)?.url;
    const theirs = (await (await pagefind.search(text)).results[0]?.data())?.url;
    [ours, theirs].forEach((url, side) => (right[side] += Number(url?.split('#')[0] === page)));
  }
  const shares = right.map((count) => `${Math.round((100 * count) / queries.length)}%`);
  console.log(`| First hit right for ${name} (${queries.length}) | ${shares.join(' | ')} |`);
}
rmSync(out, { recursive: true });
