// Measures the built script in Chromium, through the real elements. Run `npm run build` first.
import { cpus, loadavg } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import type { CDPSession, Page } from 'puppeteer-core';
import { launchBrowser, openPage } from '../test/e2e/support/browser.js';
import { serveSite } from '../test/e2e/support/site.js';
import { makeQueries, WORD_QUERIES } from './data/queries.js';
import { cities, definitions } from './data/records.js';

const TYPED_QUERIES = 24;
const SLOWED = 4;
const GROWTH_RUNS = 4;
/** A fast typist. With no pause, every key would land just after a frame and wait for the next. */
const KEY_PAUSE_MS = 100;

const small = cities(5000);
const queries = makeQueries(small, WORD_QUERIES, TYPED_QUERIES, 4).map(({ text }) => text);
const described = definitions(50_000)
  .slice(0, 2000)
  .map((record, at) => ({ ...record, place: small[at].name }));
const short = described.map(({ name }, at) => ({ name, place: small[at].name, country: small[at].country }));

const site = await serveSite({
  '/': '<!doctype html><meta charset="utf-8"><body></body>',
  '/no-worker': (_request, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': "worker-src 'none'" })
      .end('<!doctype html><meta charset="utf-8"><body></body>'),
  '/5k.json': JSON.stringify(small),
  '/100k.json': JSON.stringify(cities(100_000)),
  '/few.json': JSON.stringify(small.slice(0, 100)),
  '/2k-short.json': JSON.stringify(short),
  '/2k-described.json': JSON.stringify(described),
});
// DevTools' record of the network decodes each download on the page's thread, in a long task that no visitor has.
const browser = await launchBrowser({ networkEnabled: false });

/** Runs in the page. As text, because the TypeScript loader adds helpers to functions that the page would lack. */
const PAGE_TOOLS = `
  const next = (name) => new Promise((resolve) => addEventListener(name, resolve, { once: true }));
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })));
  const results = () => document.querySelector('fuzzy-results');

  function draw(index = '') {
    document.body.innerHTML = '<fuzzy-search no-cache max-index-records="100000"></fuzzy-search><fuzzy-results></fuzzy-results>';
    for (const element of document.body.children) element.index = index;
  }

  async function load(src) {
    document.body.firstChild.src = src;
    await next('fuzzy-ready');
  }

  const mount = (src, index) => (draw(index), load(src));

  async function ask(query) {
    document.body.firstChild.value = query;
    while ((await next('fuzzy-results')).detail.query !== query);
    await results().updateComplete;
  }

  async function timeKeystroke() {
    const { timeStamp } = await next('keydown');
    await next('fuzzy-results');
    await results()?.updateComplete;
    document.body.offsetHeight;
    const laidOut = performance.now() - timeStamp;
    await painted();
    return [laidOut, performance.now() - timeStamp];
  }
`;

/** Runs in the page: the least that any search in a worker does, with a plain input and ten lines of text. */
const BARE_SEARCH = `
  document.body.innerHTML = '<input><ul></ul>';
  const [input, list] = document.body.children;
  const echo = 'onmessage = ({ data }) => postMessage(Array.from({ length: 10 }, (_, at) => data + at))';
  const worker = new Worker(URL.createObjectURL(new Blob([echo])));
  input.oninput = () => worker.postMessage(input.value);
  worker.onmessage = ({ data }) => {
    list.replaceChildren(...data.map((text) => Object.assign(document.createElement('li'), { textContent: text })));
    dispatchEvent(new Event('fuzzy-results'));
  };
`;

async function inPage<T>(
  path: string,
  slowdown: number,
  measure: (page: Page, blank: Memory) => Promise<T>,
): Promise<T> {
  const { page, errors, close } = await openPage(browser, site.url + path);
  const blank = await memoryOf(page);
  await page.addScriptTag({ url: '/dist/fuzzy-sdk.min.js' });
  await page.addScriptTag({ content: PAGE_TOOLS });
  await page.emulateCPUThrottling(slowdown);
  const outcome = await measure(page, blank);
  await close();
  if (errors.length) throw new Error(errors.join('\n'));
  return outcome;
}

interface Memory {
  mb: number;
  nodes: number;
  listeners: number;
}

/** The JavaScript heaps and buffers of the page and its worker, after collecting garbage. */
async function memoryOf(page: Page): Promise<Memory> {
  const session = await page.createCDPSession();
  const bytesOf = async (client: CDPSession): Promise<number> => {
    for (let pass = 0; pass < 3; pass++) await client.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await client.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  };
  let bytes = 0;
  for (const client of [session, ...page.workers().map((worker) => worker.client)]) bytes += await bytesOf(client);
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  return { mb: bytes / 2 ** 20, nodes, listeners: jsEventListeners };
}

function spread(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  return [0.5, 0.95].map((share) => sorted[Math.floor(sorted.length * share)].toFixed(1)).join(' / ');
}

async function keystrokes(page: Page, setUp = `mount('/5k.json')`): Promise<string> {
  await page.evaluate(setUp);
  await page.focus('body > *');
  // The main thread's own processor time, which other work on the machine does not inflate.
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const timings: [number, number][] = [];
  for (const query of queries) {
    await page.evaluate(`document.body.firstChild.value = ''`);
    for (const key of query.replace(/[^ -~]/g, '')) {
      await setTimeout(KEY_PAUSE_MS);
      await page.evaluate('void (window.timing = timeKeystroke())');
      await page.keyboard.type(key);
      timings.push((await page.evaluate('timing')) as [number, number]);
    }
  }
  const [laidOut, shown] = [0, 1].map((column) => spread(timings.map((timing) => timing[column])));
  const { metrics } = await session.send('Performance.getMetrics');
  const busy = (1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value) / timings.length;
  return `laid out ${laidOut} ms, painted ${shown} ms (median / p95 of ${timings.length}); main thread ${busy.toFixed(1)} ms each`;
}

/** The tags' first drawing costs the same whatever the data, so its long tasks are told apart from those of loading. */
async function largeLoad(page: Page): Promise<string> {
  const { took, drawing, loading } = (await page.evaluate(`(async () => {
    const tasks = [];
    const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
    const longTasks = () => [...tasks.splice(0), ...observer.takeRecords()].map((task) => Math.round(task.duration));
    observer.observe({ type: 'longtask' });
    await painted();
    draw();
    await painted();
    const drawing = longTasks();
    const start = performance.now();
    await load('/100k.json');
    await ask('paris');
    await painted();
    return { took: performance.now() - start, drawing, loading: longTasks() };
  })()`)) as { took: number; drawing: number[]; loading: number[] };
  const list = (tasks: number[]): string => tasks.join(', ') || 'none';
  return `tasks over 50 ms: ${list(loading)} (${list(drawing)} in first drawing the tags); first results in ${Math.round(took)} ms`;
}

const footprint =
  (src: string) =>
  async (page: Page, blank: Memory): Promise<string> => {
    await page.evaluate(`mount('${src}').then(() => ask('watre'))`);
    const kilobytes = Math.round(Buffer.byteLength(site.routes[src] as string) / 1024);
    return `${((await memoryOf(page)).mb - blank.mb).toFixed(2)} MB more than a blank page, for a file of ${kilobytes} KB`;
  };

/** Growth over each of several runs of `count` steps, after a first. Compiled code levels off, and a leak would not. */
async function growth(page: Page, count: number, step: string): Promise<string> {
  const after: Memory[] = [];
  for (let from = 0; from <= GROWTH_RUNS * count; from += count) {
    for (let start = from; start < from + count; start += 100) {
      await page.evaluate(`(async () => { for (let at = ${start}; at < ${start + 100}; at++) { ${step} } })()`);
    }
    await page.evaluate(`ask('paris').then(painted)`);
    after.push(await memoryOf(page));
  }
  const added = (key: keyof Memory, unit = 1): string =>
    after
      .slice(1)
      .map((memory, at) => Math.round((memory[key] - after[at][key]) * unit))
      .join(', ');
  return `${added('mb', 1024)} KB; ${added('nodes')} nodes; ${added('listeners')} listeners`;
}

async function queryGrowth(page: Page): Promise<string> {
  // No query is asked twice, and most find something.
  const names = small.map(({ name }) => name);
  await page.evaluate(`window.names = ${JSON.stringify(names)}; mount('/5k.json')`);
  await page.evaluate('document.body.firstChild.debounce = 0');
  return growth(page, 10_000, `await ask(names[at % names.length] + ' ' + at.toString(36));`);
}

const mountGrowth = (page: Page): Promise<string> =>
  growth(page, 1000, `await mount('/few.json', 'search-' + at); await ask('s');`);

try {
  console.log(
    `${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, load average ${loadavg()[0].toFixed(1)}\n`,
  );
  const measures: [string, string, number, (page: Page, blank: Memory) => Promise<string>][] = [
    ['Keystroke, 5,000 records', '/', 1, (page) => keystrokes(page)],
    [`Keystroke, page slowed ${SLOWED}×`, '/', SLOWED, (page) => keystrokes(page)],
    // Chromium does not slow workers.
    [`Keystroke, slowed ${SLOWED}×, no worker`, '/no-worker', SLOWED, (page) => keystrokes(page)],
    [`Keystroke, slowed ${SLOWED}×, bare page`, '/', SLOWED, (page) => keystrokes(page, BARE_SEARCH)],
    ['Loading 100,000 records', '/', 1, largeLoad],
    [`Loading, page slowed ${SLOWED}×`, '/', SLOWED, largeLoad],
    ['Memory, 100 records', '/', 1, footprint('/few.json')],
    ['Memory, 2,000 × 3 short fields', '/', 1, footprint('/2k-short.json')],
    ['Memory, 2,000 × 3 with descriptions', '/', 1, footprint('/2k-described.json')],
    ['Growth, 10,000 queries', '/', 1, queryGrowth],
    ['Growth, 1,000 mounts', '/', 1, mountGrowth],
  ];
  const only = new RegExp(process.argv[2] ?? '', 'i');
  for (const [name, path, slowdown, measure] of measures) {
    if (only.test(name)) console.log(name.padEnd(38), await inPage(path, slowdown, measure));
  }
} finally {
  await browser.close();
  site.close();
}
