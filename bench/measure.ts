// Measures one library on one data set, in a process of its own, and prints the Measurement as JSON.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { seededRandom } from './random.js';
import type { Build, DataSet, Job, Measurement, Query, Searcher } from './types.js';

/** No visitor has a long warm-up. This one stands for a page whose script has run before. */
const WARM_UP_RECORDS = 1000;
const WARM_UP_KEYS = 100;
const FRESH_KEYS = 100;
const MIN_SAMPLE = 5;
const REPEAT_MS = 1000;
const MAX_REPEATS = 5;
/** Asked as part of building and loading, so that work put off until the first search is counted there. */
const FIRST_QUERY = 'qzxj';

const job: Job = JSON.parse(process.argv[2]);

function now(): number {
  if (job.clock === 'wall') return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function usedBytes(): number {
  // Buffers are freed a collection later than their owners.
  gc!();
  gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const keystrokesOf = (text: string): string[] =>
  data.whole ? [text] : Array.from(text, (_, at) => text.slice(0, at + 1));

/** Warms the compiler on other queries and another index, so that no timed answer can come from a warm-up's cache. */
function warmUp(): Searcher {
  const searcher = build({ ...data, records: data.records.slice(0, WARM_UP_RECORDS) });
  for (const keystroke of data.warmUpQueries.flatMap(keystrokesOf).slice(0, WARM_UP_KEYS)) searcher.search(keystroke);
  return searcher;
}

function timeStart(start: () => Searcher): [Searcher, number] {
  const began = now();
  const searcher = start();
  searcher.search(FIRST_QUERY);
  return [searcher, now() - began];
}

/** One short timing is mostly noise, so quick starts are repeated and the best is kept. */
function bestStartMs(start: () => Searcher, firstMs = timeStart(start)[1]): number {
  const repeats = Math.min(MAX_REPEATS, Math.floor(REPEAT_MS / firstMs));
  return Math.min(firstMs, ...Array.from({ length: repeats }, () => timeStart(start)[1]));
}

function replay(searcher: Searcher, queries: Query[]) {
  const timings: [string, number][] = [];
  const firstHits = new Map<string, number | undefined>();
  const typed = queries.flatMap(({ text }) => keystrokesOf(text)).slice(0, job.fresh ? FRESH_KEYS : undefined);
  const deadline = now() + (job.sampleMs ?? Infinity);
  for (const keystroke of job.sampleMs ? seededRandom(1).shuffled(typed) : typed) {
    const began = now();
    if (began > deadline && timings.length >= MIN_SAMPLE) break;
    const hits = searcher.search(keystroke);
    timings.push([keystroke, now() - began]);
    firstHits.set(keystroke, hits[0]?.index);
  }
  return { timings, firstHits, sampled: timings.length < typed.length };
}

function scoreAccuracy(queries: Query[], firstHit: (text: string) => number | undefined) {
  const answers = queries.map(({ kind, text, right }) => ({ kind, isRight: right.includes(firstHit(text) ?? -1) }));
  const percent = (some: typeof answers) => (100 * some.filter(({ isRight }) => isRight).length) / some.length;
  const kinds = [...new Set(answers.map(({ kind }) => kind))];
  return {
    accuracy: percent(answers),
    accuracyByKind: Object.fromEntries(kinds.map((kind) => [kind, percent(answers.filter((a) => a.kind === kind))])),
  };
}

const { build }: { build: Build } = await import(pathToFileURL(job.libraryFile).href);
const data: DataSet = JSON.parse(readFileSync(job.dataFile, 'utf8'));
const queries = data.queries.slice(0, job.timedQueries);

// Kept alive, or the collections below would free its objects' shapes and with them the compiled code.
if (!job.fresh) Object.assign(globalThis, { warmedUp: warmUp() });
const bytesBefore = usedBytes();
const [searcher, firstBuildMs] = timeStart(() => build(data));
// The build's garbage is not the first keystrokes' to pay for, unless the two are timed together.
if (!job.fresh) gc!();
await searcher.idle?.();
const { timings, firstHits, sampled } = replay(searcher, queries);
const memoryMb = (usedBytes() - bytesBefore) / 2 ** 20;
const firstHit = (text: string) => (firstHits.has(text) ? firstHits.get(text) : searcher.search(text)[0]?.index);
const load = job.loads ? searcher.save?.() : undefined;

timings.sort((a, b) => b[1] - a[1]);
const measurement: Measurement = {
  ...(job.scores && scoreAccuracy(data.queries, firstHit)),
  totalMs: firstBuildMs + timings.reduce((sum, [, ms]) => sum + ms, 0),
  meanMs: timings.reduce((sum, [, ms]) => sum + ms, 0) / timings.length,
  p95Ms: timings[Math.floor(timings.length * 0.05)][1],
  keystrokes: timings.length,
  sampled,
  slowest: timings.slice(0, 12),
  buildMs: firstBuildMs,
  rebuildMs: load && bestStartMs(() => build(data), firstBuildMs),
  loadMs: load && bestStartMs(load),
  memoryMb,
};
console.log(JSON.stringify(measurement));
