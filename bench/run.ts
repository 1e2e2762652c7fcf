import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compareWith, findCommit } from './compare.js';
import { prepareSet, SETS, type SetPlan } from './data/sets.js';
import { benchPath } from './files.js';
import { runJob } from './job.js';
import { bundleLibrary, gzipKbOf, LIBRARIES } from './libraries.js';
import { publish } from './report/publish.js';
import { figure, kindsTable, setTable, targetsTable } from './report/tables.js';
import { bearsOnTargets } from './report/targets.js';
import { measureInRounds } from './rounds.js';
import type { Job, Result } from './types.js';

const USAGE = `npm run bench -- [options]

A run of everything, with no option or only --cpu, rewrites docs/performance.md and the chart. Any other only prints.

  --quick          only the working tree beside a commit, by CPU time, in about a minute
  --against COMMIT that commit; by default the last one that the engine differs from
  --targets        only what the main targets need, without accuracy, in a few minutes
  --libraries a,b  ${Object.keys(LIBRARIES).join(', ')}
  --sets a,b       ${Object.keys(SETS).join(', ')}
  --cpu            count CPU time, not elapsed time: steadier on a busy machine
  --details        also print accuracy by kind of query, and the slowest keystrokes
  --profile        write a CPU profile of each run to bench/.cache`;

const SAMPLE_MS = 1500;

function fail(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readFlags() {
  const [flag, list] = [{ type: 'boolean' }, { type: 'string' }] as const;
  try {
    const switches = { quick: flag, targets: flag, cpu: flag, details: flag, profile: flag, help: flag };
    return parseArgs({ options: { ...switches, against: list, libraries: list, sets: list } }).values;
  } catch (error) {
    fail((error as Error).message);
  }
}

const flags = readFlags();
if (flags.help) {
  console.log(USAGE);
  process.exit();
}

if (flags.quick || flags.against) {
  const commit = findCommit(flags.against) ?? fail(`Git finds no commit "${flags.against ?? 'HEAD~'}" here.`);
  console.log(compareWith(commit));
  process.exit();
}

function chosen(option: 'libraries' | 'sets', known: object): string[] {
  const names = flags[option]?.split(',') ?? Object.keys(known);
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  return unknown === undefined ? names : fail(`"${unknown}" is not one of the ${option}.`);
}

const sets = chosen('sets', SETS);
const bundles = chosen('libraries', LIBRARIES)
  .filter((library) => !flags.targets || sets.some((set) => bearsOnTargets(library, set)))
  .map((library) => ({ library, file: bundleLibrary(library), gzipKb: gzipKbOf(library) }));

const suits = (library: string, { matching }: SetPlan): boolean =>
  !LIBRARIES[library].variant && (matching === 'words' || !!LIBRARIES[library].letters);

const results: Result[] = [];
for (const set of sets) {
  const plan = SETS[set];
  const entrants = bundles.filter(({ library }) =>
    flags.targets ? bearsOnTargets(library, set) : (plan.libraries?.includes(library) ?? suits(library, plan)),
  );
  if (!entrants.length) continue;
  const dataFile = prepareSet(set);
  const runs = entrants.map(({ library, file }) => {
    const job: Job = {
      libraryFile: file,
      dataFile,
      sampleMs: LIBRARIES[library].slow && (plan.sampleMs ?? SAMPLE_MS),
      scores: false,
      loads: !flags.targets,
      timedQueries: plan.timed,
      fresh: !!plan.fresh,
      clock: flags.cpu ? 'cpu' : 'wall',
    };
    const scores = !flags.targets && !!plan.scored?.(library);
    const profileName = flags.profile ? `${library}-${set}` : undefined;
    const run = (isFirst: boolean) => runJob({ ...job, scores: scores && isFirst }, profileName);
    return { repeats: !LIBRARIES[library].slow, run };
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
