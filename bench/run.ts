import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { prepareSet, SETS, type SetPlan } from './data/sets.js';
import { benchPath } from './files.js';
import { bundleLibrary, LIBRARIES } from './libraries.js';
import { publish } from './report/publish.js';
import { figure, kindsTable, setTable, targetsTable } from './report/tables.js';
import { measureInRounds } from './rounds.js';
import type { Job, Measurement, Result } from './types.js';

const USAGE = `npm run bench -- [options]

A run of everything, with no option or only --cpu, rewrites docs/performance.md and the chart. Any other only prints.

  --libraries a,b  ${Object.keys(LIBRARIES).join(', ')}
  --sets a,b       ${Object.keys(SETS).join(', ')}
  --quick          a third of the queries, once; unless named, only ours, flexsearch, m31 and minisearch on 5k, 50k and 135k
  --cpu            count CPU time, not elapsed time: steadier on a busy machine
  --details        also print accuracy by kind of query, and the slowest keystrokes
  --profile        write a CPU profile of each run to bench/.cache`;

const QUICK = { libraries: 'ours,flexsearch,m31,minisearch', sets: '5k,50k,135k' };
const SAMPLE_MS = 1500;

function fail(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readFlags() {
  const [flag, list] = [{ type: 'boolean' }, { type: 'string' }] as const;
  try {
    const options = { libraries: list, sets: list, quick: flag, cpu: flag, details: flag, profile: flag, help: flag };
    return parseArgs({ options }).values;
  } catch (error) {
    fail((error as Error).message);
  }
}

const flags = readFlags();
if (flags.help) {
  console.log(USAGE);
  process.exit();
}

function chosen(option: keyof typeof QUICK, known: object): string[] {
  const names = (flags[option] ?? (flags.quick ? QUICK[option] : undefined))?.split(',') ?? Object.keys(known);
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  return unknown === undefined ? names : fail(`"${unknown}" is not one of the ${option}.`);
}

const sets = chosen('sets', SETS);
const bundles = chosen('libraries', LIBRARIES).map((library) => ({ library, ...bundleLibrary(library) }));
const measurer = benchPath('.cache/measure.js');
buildSync({ entryPoints: [benchPath('measure.ts')], outfile: measurer, bundle: true, format: 'esm', platform: 'node' });

function measure(job: Job, name: string): Measurement {
  const nodeFlags = ['--expose-gc', '--max-old-space-size=8192'];
  if (flags.profile) nodeFlags.push('--cpu-prof', `--cpu-prof-name=${name}.cpuprofile`);
  const options = { cwd: benchPath('.cache'), encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, [...nodeFlags, measurer, JSON.stringify(job)], options));
}

const suits = (library: string, { matching }: SetPlan): boolean =>
  !LIBRARIES[library].variant && (matching === 'words' || !!LIBRARIES[library].letters);

const results: Result[] = [];
for (const set of sets) {
  const plan = SETS[set];
  const dataFile = prepareSet(set);
  const entrants = bundles.filter(({ library }) => plan.libraries?.includes(library) ?? suits(library, plan));
  const runs = entrants.map(({ library, file }) => {
    const job: Job = {
      libraryFile: file,
      dataFile,
      sampleMs: LIBRARIES[library].slow && (plan.sampleMs ?? SAMPLE_MS),
      scores: false,
      timedQueries: flags.quick ? Math.ceil(plan.timed / 3) : plan.timed,
      fresh: !!plan.fresh,
      clock: flags.cpu ? 'cpu' : 'wall',
    };
    const scores = !flags.quick && !!plan.scored?.(library);
    const run = (isFirst: boolean) => measure({ ...job, scores: scores && isFirst }, `${library}-${set}`);
    return { repeats: !flags.quick && !LIBRARIES[library].slow, run };
  });
  measureInRounds(runs).forEach((measurement, at) => {
    const { library, gzipKb } = entrants[at];
    results.push({ library, set, gzipKb, ...measurement });
    if (!flags.details) return;
    console.error(`${library}: ${measurement.slowest.map(([query, ms]) => `"${query}" ${figure(ms)}`).join(', ')}`);
  });
  console.log(`\n${plan.label}\n${setTable(results, set)}\n`);
  if (flags.details) console.log(`${kindsTable(results, set)}\n`);
}
console.log(targetsTable(results));
writeFileSync(benchPath('.cache/results.json'), JSON.stringify(results));
if (Object.keys(flags).every((flag) => flag === 'cpu'))
  publish(results, `npm run bench${flags.cpu ? ' -- --cpu' : ''}`);
