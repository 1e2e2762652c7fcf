// `npm run bench -- --quick`: the working tree beside a commit. Both are driven by the working tree's benchmark.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { prepareSet, SETS } from './data/sets.js';
import { benchPath } from './files.js';
import { runJob } from './job.js';
import { bundleLibrary, LIBRARIES } from './libraries.js';
import { figure, table } from './report/tables.js';
import { median } from './rounds.js';
import type { Measurement } from './types.js';

const COSTS = { totalMs: 'build and type 100 keys', meanMs: 'mean keystroke', buildMs: 'build time' };

/** The short cases vary most and cost least, so they have the most rounds. */
const CASES: { library: string; set: string; costs: (keyof typeof COSTS)[]; rounds: number }[] = [
  { library: 'ours', set: 'fresh', costs: ['totalMs'], rounds: 7 },
  { library: 'ours-standard', set: 'fresh', costs: ['totalMs'], rounds: 7 },
  { library: 'ours', set: '5k', costs: ['meanMs', 'buildMs'], rounds: 5 },
  { library: 'ours-standard', set: '5k', costs: ['meanMs'], rounds: 3 },
  { library: 'ours', set: '135k', costs: ['meanMs', 'buildMs'], rounds: 3 },
  { library: 'ours', set: 'sentences', costs: ['meanMs'], rounds: 3 },
  { library: 'ours', set: 'paths', costs: ['meanMs'], rounds: 3 },
];
/** A smaller difference is as likely to be noise. */
const NOTABLE = 1.1;

const git = (...args: string[]): Buffer =>
  execFileSync('git', args, { cwd: benchPath('..'), maxBuffer: Infinity, stdio: 'pipe' });

/** The commit's short hash, if there is one. By default it is the last one that the engine differs from. */
export function findCommit(name?: string): string | undefined {
  try {
    if (name) return `${git('rev-parse', '--short', '--verify', '--end-of-options', `${name}^{commit}`)}`.trim();
    if (git('status', '--porcelain', 'src/engine').length) return findCommit('HEAD');
    return findCommit(`${`${git('log', '-1', '--format=%H', 'src/engine')}`.trim()}~`);
  } catch {
    return undefined;
  }
}

/** Puts a commit's source beside today's set-ups of it, and returns the folder that stands for bench/ there. */
function checkOut(commit: string): string {
  const root = `.cache/commits/${commit}/`;
  mkdirSync(benchPath(root), { recursive: true });
  execFileSync('tar', ['-x'], { cwd: benchPath(root), input: git('archive', commit, 'src', 'tsconfig.json') });
  cpSync(benchPath('libraries'), benchPath(`${root}bench/libraries`), { recursive: true });
  return `${root}bench/`;
}

/** An older commit may lack a module that a set-up imports. */
function bundleIfPossible(library: string, folder: string): string | undefined {
  try {
    return bundleLibrary(library, folder);
  } catch {
    return undefined;
  }
}

/** It takes a notable difference, on the same side in every round. */
function verdictOf(ratios: number[]): string {
  if (median(ratios) > NOTABLE && Math.min(...ratios) > 1) return '**slower**';
  return median(ratios) < 1 / NOTABLE && Math.max(...ratios) < 1 ? 'faster' : '';
}

export function compareWith(commit: string): string {
  const folder = checkOut(commit);
  const libraries = [...new Set(CASES.map(({ library }) => library))];
  const files = new Map(libraries.map((name) => [name, [bundleIfPossible(name, folder), bundleLibrary(name)]]));
  const rows = CASES.flatMap(({ library, set, costs, rounds }) => {
    const { label, timed, fresh = false } = SETS[set];
    const data = LIBRARIES[library].variant ? `${label}; ${LIBRARIES[library].label}` : label;
    const [then, now] = files.get(library)!;
    if (!then) return [['', data, 'does not build', '', '', '', '']];
    const job = { dataFile: prepareSet(set), timedQueries: timed, fresh, scores: false, clock: 'cpu' } as const;
    const run = (libraryFile: string): Measurement => runJob({ ...job, libraryFile });
    // They take turns, so that a slow spell of the machine falls on both alike.
    const pairs = Array.from({ length: rounds }, () => [run(then), run(now!)]);
    return costs.map((cost) => {
      const ratios = pairs.map(([before, after]) => after[cost] / before[cost]);
      return [
        COSTS[cost],
        data,
        ...[0, 1].map((side) => figure(median(pairs.map((pair) => pair[side][cost])))),
        median(ratios).toFixed(2),
        `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
        verdictOf(ratios),
      ];
    });
  });
  return table(['CPU time', 'data', `${commit} ms`, 'working tree ms', 'ratio', 'in the rounds', ''], rows);
}
