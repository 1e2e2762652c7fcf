// Opens real pages in a browser, uses them, and checks the scripts that each one fetched against its budget.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchBrowser, openPage } from '../test/e2e/support/browser.ts';
import { click, typeQuery, waitForText } from '../test/e2e/support/search.ts';
import { serveSite } from '../test/e2e/support/site.ts';
import { fromRoot } from './build/paths.ts';

const KB = 1024;
const MAX_LAYOUT_SHIFT = 0.02;
/** Scripts and data come this late, so that a page is drawn without them first. */
const DELAY_MS = 150;
const MISS = 'zzzqq';

interface Budget {
  name: string;
  path: string;
  /** A mistyped query, and what it finds. */
  search: [query: string, found: string];
  bytes: number;
  files: number;
}

const CSV = 'Product,Category,Price\nLinen shirt,Shirts,$40\nWool scarf,Scarves,$25\n<b>Silk</b> tie,Ties,$30\n';
const list = (script: string): string =>
  `<!doctype html><html lang="en"><script src="/dist/${script}"></script>
  <fuzzy-search src="/products.csv"></fuzzy-search><fuzzy-results></fuzzy-results>`;
const example = (name: string, ...search: Budget['search']): Budget => ({
  name,
  path: `/examples/${name}/index.html`,
  search,
  bytes: 85 * KB,
  files: 2,
});

const PAGES: Budget[] = [
  { name: 'lite', path: '/lite', search: ['scraf', 'Wool scarf'], bytes: 29 * KB, files: 1 },
  { name: 'list', path: '/list', search: ['scraf', 'Wool scarf'], bytes: 60 * KB, files: 1 },
  example('shop', 'plater', 'Serving platter'),
  example('directory', 'plumbr', 'Plumber'),
  example('faq', 'refnud', 'refund'),
  example('picker', 'libary', 'Library'),
  example('events', 'potery', 'Pottery'),
  example('dialog', 'glzae', 'laze'),
  example('header', 'dishwaser', 'Washing up'),
  { ...example('results', 'dishwaser', 'Washing up'), path: '/examples/header/search.html' },
];

/** At the default level, as most servers do it. */
const gzipped = (file: string): number => gzipSync(readFileSync(fromRoot(`dist/${file}`))).length;

function report(name: string, files: string[], budget: number, fault?: string | false, note = ''): void {
  const bytes = files.reduce((sum, file) => sum + gzipped(file), 0);
  fault ||= bytes > budget && 'OVER BUDGET';
  if (fault) process.exitCode = 1;
  const figures = `${bytes.toLocaleString('en').padStart(7)} of ${budget.toLocaleString('en').padStart(7)} B`;
  console.log(name.padEnd(12), figures, files.join(' + ').replaceAll(/fuzzy-(sdk\.)?|\.js/g, ''), note, fault || '');
}

const site = await serveSite(
  { '/lite': list('fuzzy-sdk.lite.min.js'), '/list': list('fuzzy-sdk.min.js'), '/products.csv': CSV },
  { delay: DELAY_MS },
);
const browser = await launchBrowser();
try {
  for (const { name, path, search, bytes, files } of PAGES) {
    const shifts: number[] = [];
    const scripts = new Set<string>();
    for (const width of [1280, 390]) {
      const { page, close } = await openPage(browser);
      site.requests.length = 0;
      await page.setViewport({ width, height: 800 });
      await page.goto(site.url + path, { waitUntil: 'networkidle0' });
      const shift = await page.evaluate(`{
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
      }`);
      shifts.push(shift as number);
      if (name === 'dialog') await click(page, 'fuzzy-dialog >>> [part=button]');
      for (const [query, found] of [search, [MISS, MISS]]) {
        await typeQuery(page, query);
        await waitForText(page, 'fuzzy-results', found);
      }
      await close();
      for (const file of site.requests) if (file.endsWith('.js')) scripts.add(basename(file));
    }
    const shift = Math.max(...shifts);
    const fault = (scripts.size > files && 'TOO MANY FILES') || (shift > MAX_LAYOUT_SHIFT && 'SHIFTS TOO MUCH');
    report(name, [...scripts], bytes, fault, `(layout shift ${shift.toFixed(3)})`);
  }
} finally {
  await browser.close();
  site.close();
}
report('core engine', ['fuzzy-engine.core.min.js'], 15 * KB);
report('meaning', ['fuzzy-sdk.semantic.js', 'fuzzy-sdk.meaning-en.js'], 400 * KB);
