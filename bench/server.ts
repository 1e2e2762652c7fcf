// Loads the built server over loopback: `npm run build && npm run bench:server`.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { runServe } from '../test/server/serve-process.js';
import { makeQueries, WORD_QUERIES } from './data/queries.js';
import { cities } from './data/records.js';

const RECORDS = 135_000;
const MANY_CLIENTS = 200;
/** Each run ends at whichever comes first. */
const MOST_REQUESTS = 20_000;
const LONGEST_RUN_MS = Number(process.env.BENCH_SECONDS ?? 8) * 1000;
/** Beside a costly client or a writer, the median search may be this many times as slow as alone. */
const TARGET_SLOWDOWN = 5;
const COSTLY = { query: 'a e i o s t n r', requiredWords: 'any', sort: 'name', maxResults: 1000, counts: ['name'] };
const ADMIN_KEY = crypto.randomUUID();

type Send = (at: number) => Promise<unknown>;

const agent = new Agent({ keepAlive: true });

/** Resolves to the reply's text, and rejects unless it is a success. */
function post(url: string, body: unknown, headers = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', agent, headers, signal: AbortSignal.timeout(60_000) }, (response) => {
      text(response).then(response.statusCode === 200 ? resolve : reject, reject);
    })
      .on('error', reject)
      .end(JSON.stringify(body));
  });
}

/** Each client sends its next request the moment that its last is answered. */
async function load(clients: number, send: Send, isOver = () => false) {
  const times: number[] = [];
  let sent = 0;
  let errors = 0;
  const start = performance.now();
  const client = async (): Promise<void> => {
    while (sent < MOST_REQUESTS && performance.now() - start < LONGEST_RUN_MS && !isOver()) {
      const asked = performance.now();
      await send(sent++).catch(() => errors++);
      times.push(performance.now() - asked);
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  const perSecond = (1000 * sent) / (performance.now() - start);
  times.sort((a, b) => a - b);
  const [median, p95] = [0.5, 0.95].map((share) => times[Math.ceil(times.length * share) - 1]);
  if (errors) process.exitCode = 1;
  return { sent, errors, perSecond, median, p95 };
}

function print(label: string, { sent, errors, ...figures }: Awaited<ReturnType<typeof load>>, slowdown?: number) {
  const rounded = [figures.perSecond, figures.median, figures.p95, slowdown].map((figure) => figure?.toFixed(1));
  console.log(`| ${[label, sent, errors, ...rounded].join(' | ')} |`);
}

const records = cities(RECORDS).map((record, id) => ({ id, ...record }));
// Every keystroke of each query, so that one-letter and mistyped searches take their real share.
const keystrokes = makeQueries(cities(RECORDS), WORD_QUERIES, 300, 4).flatMap(({ text: query }) =>
  Array.from(query, (_, at) => query.slice(0, at + 1)),
);
const folder = mkdtempSync(join(tmpdir(), 'fuzzy-bench-'));
const file = join(folder, 'records.json');
writeFileSync(file, JSON.stringify(records));
const start = () => runServe([file], { FUZZY_ADMIN_KEY: ADMIN_KEY });
let server = await start();

/** Only Linux tells it. */
function printMemory(when: string, entry = 'VmRSS'): void {
  const file = `/proc/${server.pid}/status`;
  const kilobytes = existsSync(file) && new RegExp(`${entry}:\\s*(\\d+)`).exec(readFileSync(file, 'utf8'))?.[1];
  if (kilobytes) console.log(`Memory ${when}: ${Math.round(+kilobytes / 1024)} MB\n`);
}

try {
  const ask = (route: string, body: unknown) =>
    post(`${server.origin}/fuzzy-search${route}`, body, { authorization: `Bearer ${ADMIN_KEY}` });
  const search: Send = (at) => ask('', { query: keystrokes[at % keystrokes.length] });
  const costly: Send = () => ask('/results', COSTLY);
  const acknowledged: string[] = [];
  // Every other write replaces a record, and the rest add one.
  const write: Send = async (at) => {
    const id = at % 2 ? RECORDS + at : (at * 7919) % RECORDS;
    await ask('/records', { ...records[at], id, country: `Written ${at}` });
    acknowledged.push(`Written ${at}`);
  };
  const reload: Send = (at) => {
    writeFileSync(file, JSON.stringify(records.slice(at + 1)));
    return ask('/reload', {});
  };

  console.log(`${RECORDS} records; Node ${process.version}; ${availableParallelism()} cores of ${cpus()[0].model}`);
  console.log(`Load average before: ${loadavg()[0].toFixed(1)}\n`);
  await load(2, search);
  printMemory('after searching');
  await reload(0);
  printMemory('at most, with a reload', 'VmHWM');
  // The first sort by a field also reads it.
  await costly(0);
  console.log('| requests | sent | errors | per second | median ms | p95 ms | times as slow as alone |');
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  print(`searches, ${MANY_CLIENTS} clients`, await load(MANY_CLIENTS, search));
  for (const [name, clients, send] of [
    ['costly searches', 2, costly],
    ['reloads', 1, reload],
    ['writes', 1, write],
  ] as const) {
    // Measured afresh for each, so that a machine whose load drifts gives a fair ratio.
    const alone = await load(1, search);
    print('searches, alone', alone);
    let isOver = false;
    const other = load(clients, send, () => isOver);
    const beside = await load(1, search);
    isOver = true;
    print(`searches, beside ${name}`, beside, beside.median / alone.median);
    print(`those ${name}`, await other);
    if (beside.median > TARGET_SLOWDOWN * alone.median) process.exitCode = 1;
  }

  await server.stop('SIGKILL');
  server = await start();
  const kept = new Set<string>();
  for (let offset = 0; offset < acknowledged.length; offset += 1000) {
    const hits = JSON.parse(await ask('', { query: 'Written', fields: ['country'], maxResults: 1000, offset }));
    for (const { item } of hits) kept.add(item.country);
  }
  const lost = acknowledged.filter((country) => !kept.has(country)).length;
  console.log(`\nAfter kill -9, ${lost} of ${acknowledged.length} acknowledged writes were lost.`);
  if (lost) process.exitCode = 1;
  console.log(process.exitCode ? 'The target was missed.' : 'The target was met.');
} finally {
  agent.destroy();
  await server.stop();
  rmSync(folder, { recursive: true });
}
