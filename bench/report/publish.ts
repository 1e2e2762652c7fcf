import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { arch, cpus, totalmem, type } from 'node:os';
import { SETS } from '../data/sets.js';
import { benchPath } from '../files.js';
import { LIBRARIES } from '../libraries.js';
import type { Result } from '../types.js';
import { drawChart } from './chart.js';
import { setTable, targetsTable } from './tables.js';

const CHART_SET = '5k';

const hardware = (): string =>
  `${cpus().length} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB, ` +
  `${type()} ${arch()}, Node ${process.versions.node}`;

/** Replaces what stands between a pair of markers in docs/performance.md. */
export function writeSection(name: string, command: string, blocks: string[]): void {
  const file = benchPath('../docs/performance.md');
  const [open, close] = [`<!-- ${name}:start -->`, `<!-- ${name}:end -->`];
  const page = readFileSync(file, 'utf8');
  if (!page.includes(open) || !page.includes(close)) throw new Error(`${file} needs ${open} and ${close}.`);
  const section = [open, `Measured by \`${command}\` on ${hardware()}.`, ...blocks, ''].join('\n\n');
  writeFileSync(file, page.slice(0, page.indexOf(open)) + section + page.slice(page.indexOf(close)));
}

export function publish(results: Result[], command: string): void {
  writeSection('bench', command, [
    targetsTable(results),
    `Every library on ${SETS[CHART_SET].label}. First hits are counted on ${SETS[CHART_SET].queries.toLocaleString('en')} queries.`,
    setTable(results, CHART_SET),
    'The first 100 keys of a fresh process. "The standard script" is what a page runs without the `engine` add-on.',
    setTable(results, 'fresh'),
  ]);

  const points = results
    .filter(({ set }) => set === CHART_SET)
    .map(({ library, meanMs, accuracy = 0 }) => ({
      label: LIBRARIES[library].label,
      ms: meanMs,
      accuracy,
      isOurs: library === 'ours',
    }));
  const { label, queries } = SETS[CHART_SET];
  const subtitle = `${label}; ${queries.toLocaleString('en')} generated queries, half of them mistyped. Up and to the left is better.`;
  mkdirSync(benchPath('../docs/images'), { recursive: true });
  writeFileSync(benchPath('../docs/images/accuracy-latency.svg'), drawChart(points, subtitle));
}
