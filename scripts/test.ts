// Runs every test. `npm test -- node browser e2e` runs only the named kinds.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { findHeadlessShell } from './browser.ts';
import { fromRoot } from './build/paths.ts';
import { compiledPath, compileTests } from './compile-tests.ts';

const files = readdirSync(fromRoot('test'), { recursive: true, encoding: 'utf8' })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts') && !file.endsWith('.browser.test.ts') && !file.includes('/node_modules/'))
  .sort();
const isE2e = (file: string): boolean => file.startsWith('test/e2e/');

const BUILD = ['--import', 'tsx', 'scripts/build.ts', '--if-changed'];
/** A test that fails may leave a server open, which must not keep the run from ending. */
const NODE_TEST = ['--test', '--test-reporter=spec', '--test-force-exit'];
/** The limit is for the browsers' memory. */
const E2E_FILES_AT_ONCE = Math.min(availableParallelism(), 8);

/** Node's arguments for each kind of test. */
const KINDS: Record<string, string[]> = {
  browser: ['node_modules/@web/test-runner/dist/bin.js'],
  e2e: [...NODE_TEST, `--test-concurrency=${E2E_FILES_AT_ONCE}`, ...files.filter(isE2e).map(compiledPath)],
  node: [...NODE_TEST, ...files.filter((file) => !isE2e(file)).map(compiledPath)],
};

/** The kinds run in two queues. All at once, they would spend a quarter more on two cores, in switching between them. */
const FOLLOWS: Record<string, string> = { node: 'browser' };

/** A spare process for each test's window, and a pretended graphics card, only cost time. The benchmarks keep both. */
const CHROME_ARGS = '--disable-features=SpareRendererForSitePerProcess --disable-gpu --disable-software-rasterizer';
const env = { CHROME_ARGS, ...process.env, CHROME_PATH: process.env.CHROME_PATH ?? findHeadlessShell() };

interface Outcome {
  passed: boolean;
  /** What it printed, unless that was shown at once. */
  output: Buffer;
}

async function run(args: string[], { shown }: { shown: boolean }): Promise<Outcome> {
  const child = spawn(process.execPath, args, { cwd: fromRoot(''), env, stdio: shown ? 'inherit' : 'pipe' });
  const chunks: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk: Buffer) => chunks.push(chunk));
  const [code] = await once(child, 'close');
  return { passed: code === 0, output: Buffer.concat(chunks) };
}

const named = process.argv.slice(2);
const kinds = Object.keys(KINDS).filter((kind) => !named.length || named.includes(kind));
const unknown = named.find((kind) => !Object.hasOwn(KINDS, kind));
if (unknown) throw new Error(`There are no "${unknown}" tests. The kinds are ${Object.keys(KINDS).join(', ')}.`);

const needsBuild = (kind: string): boolean => kind !== 'browser';
if (kinds.some(needsBuild)) await compileTests(files);
const building = kinds.some(needsBuild) ? run(BUILD, { shown: true }) : undefined;

async function runKind(kind: string): Promise<Outcome> {
  await runs.get(FOLLOWS[kind]);
  if (needsBuild(kind) && !(await building)?.passed) {
    return { passed: false, output: Buffer.from(`The ${kind} tests did not run, for the build failed.\n`) };
  }
  // The first prints as it goes, and the others in turn after it.
  return run(KINDS[kind], { shown: kind === kinds[0] });
}

const runs = new Map<string, Promise<Outcome>>();
for (const kind of kinds) runs.set(kind, runKind(kind));

const failed: string[] = [];
for (const [kind, outcome] of runs) {
  const { passed, output } = await outcome;
  process.stdout.write(output);
  if (!passed) failed.push(kind);
}
console.log(failed.length ? `\nFailed: ${failed.join(', ')} tests.` : `\nPassed: ${kinds.join(', ')} tests.`);
process.exitCode = failed.length ? 1 : 0;
