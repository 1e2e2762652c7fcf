import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { benchPath } from './files.js';
import type { Job, Measurement } from './types.js';

const measurer = benchPath('.cache/measure.js');
buildSync({ entryPoints: [benchPath('measure.ts')], outfile: measurer, bundle: true, format: 'esm', platform: 'node' });

/** Runs a job in a process of its own. A profile of it is written to bench/.cache, if that is given a name. */
export function runJob(job: Job, profileName?: string): Measurement {
  const nodeFlags = ['--expose-gc', '--max-old-space-size=8192'];
  if (profileName) nodeFlags.push('--cpu-prof', `--cpu-prof-name=${profileName}.cpuprofile`);
  const options = { cwd: benchPath('.cache'), encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, [...nodeFlags, measurer, JSON.stringify(job)], options));
}
