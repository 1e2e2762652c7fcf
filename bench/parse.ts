// Checks that reading a file ten times the size takes about ten times the time and memory: npm run bench:parse
// Each measurement runs in a process of its own, so that one does not warm or litter the heap of the next.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { readBytes } from '../src/data/read-source.js';
import { pageRecords } from '../src/data/site/page-records.js';
import { htmlReader } from '../src/data/site/read-html.js';
import { utf8, workbook } from '../test/data/support.js';

const USUAL_RECORDS = 5000;
const REPEATS = 7;
/** Timing noise and the collector's thresholds stay well under this; work that is quadratic would give 100. */
const MAX_GROWTH = 20;

type Film = Record<string, string | number | null>;

const FIELDS = ['Title', 'Director', 'Distributor', 'Major Genre', 'Release Date', 'IMDB Rating'];
const FILMS: Film[] = JSON.parse(
  readFileSync(new URL('../node_modules/vega-datasets/data/movies.json', import.meta.url), 'utf8'),
);

const rowsOf = (films: Film[]) => [FIELDS, ...films.map(Object.values)];
const quote = (cell: unknown) => `"${String(cell ?? '').replaceAll('"', '""')}"`;
const csvOf = (films: Film[]) =>
  rowsOf(films)
    .map((row) => row.map(quote).join())
    .join('\r\n');

const productRows = ({ Title, Director }: Film, at: number) =>
  `film-${at},${quote(Title)},${quote(`<p>By ${Director}</p>`)},DVD,active\nfilm-${at},,,Blu-ray,\n`;
const feedItem = ({ Title, Director }: Film) =>
  `<item><title><![CDATA[${Title}]]></title><description><![CDATA[<p>By ${Director}</p>]]></description></item>`;

const webPage = ({ Title, Director }: Film) =>
  `<nav><a href="/">Films</a></nav><main><h1>${Title}</h1><h2 id="crew">Crew</h2><p>By ${Director}</p></main>`;

/** As `crawl` reads a folder, less the disk. */
async function readPages(file: Uint8Array) {
  const readHtml = htmlReader({});
  const pages = new TextDecoder().decode(file).split('\0');
  return pageRecords(pages.map((html, at) => [`https://example.com/${at}`, readHtml(html)]));
}

const FORMATS: Record<string, (films: Film[]) => Uint8Array> = {
  CSV: (films) => utf8(csvOf(films)),
  'CSV, UTF-16': (films) => Buffer.from(`\uFEFF${csvOf(films)}`, 'utf16le'),
  JSON: (films) => utf8(JSON.stringify(films)),
  'JSON Lines': (films) => utf8(films.map((film) => JSON.stringify(film)).join('\n')),
  'Shopify CSV': (films) => utf8(`Handle,Title,Body (HTML),Option1 Value,Status\n${films.map(productRows).join('')}`),
  RSS: (films) => utf8(`<rss><channel>${films.map(feedItem).join('')}</channel></rss>`),
  'Web pages': (films) => utf8(films.map(webPage).join('\0')),
  '.xlsx': (films) => workbook({ Films: rowsOf(films) }),
};

interface Measurement {
  bytes: number;
  /** Processor time, the least of several runs. */
  milliseconds: number;
  /** What the records keep alive. */
  memory: number;
}

function memoryInUse(): number {
  // The second collection frees the buffers that the first let go of.
  gc!();
  gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function measure(format: string, count: number): Promise<Measurement> {
  const films = Array.from({ length: count }, (_, at) => ({
    ...Object.fromEntries(FIELDS.map((field) => [field, FILMS[at % FILMS.length][field]])),
    Title: `${FILMS[at % FILMS.length].Title} ${at}`,
  }));
  const file = FORMATS[format](films);
  const read = format === 'Web pages' ? readPages : readBytes;

  async function time(): Promise<number> {
    gc!();
    const start = process.cpuUsage();
    await read(file);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  }
  let milliseconds = Infinity;
  for (let run = 0; run < REPEATS; run++) milliseconds = Math.min(milliseconds, await time());

  // The last text that a regular expression saw stays alive until it sees another.
  /./.test('.');
  const before = memoryInUse();
  const { records } = await read(file);
  const memory = memoryInUse() - before;
  if (records.length !== films.length) throw new Error(`${format} gave ${records.length} of ${count} records.`);
  return { bytes: file.length, milliseconds, memory };
}

function measureApart(format: string, count: number): Measurement {
  const args = ['--expose-gc', ...process.execArgv, fileURLToPath(import.meta.url), format, String(count)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

function report(): void {
  const megabytes = (bytes: number) => (bytes / 2 ** 20).toFixed(1);
  console.log(`${USUAL_RECORDS} → ${USUAL_RECORDS * 10} records, Node ${process.versions.node}, ${cpus()[0].model}\n`);
  console.log('| Format | File, MB | Time, ms | Growth | Memory, MB | Growth |\n|---|---|---|---|---|---|');
  for (const format of Object.keys(FORMATS)) {
    const [usual, large] = [1, 10].map((scale) => measureApart(format, USUAL_RECORDS * scale));
    const growth = [large.milliseconds / usual.milliseconds, large.memory / usual.memory];
    const cells = [
      format,
      `${megabytes(usual.bytes)} → ${megabytes(large.bytes)}`,
      `${usual.milliseconds.toFixed(0)} → ${large.milliseconds.toFixed(0)}`,
      `${growth[0].toFixed(1)}×`,
      `${megabytes(usual.memory)} → ${megabytes(large.memory)}`,
      `${growth[1].toFixed(1)}×`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
    if (Math.max(...growth) > MAX_GROWTH) process.exitCode = 1;
  }
}

const [format, count] = process.argv.slice(2);
if (format) console.log(JSON.stringify(await measure(format, Number(count))));
else report();
