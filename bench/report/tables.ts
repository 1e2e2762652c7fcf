import { SETS } from '../data/sets.js';
import { LIBRARIES } from '../libraries.js';
import type { Result } from '../types.js';
import { outcomes } from './targets.js';

/** Two or three digits: more would be noise. */
export const figure = (value: number): string =>
  value.toLocaleString('en', value < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 });

export function table(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

export function setTable(results: Result[], set: string): string {
  const rows = results
    .filter((result) => result.set === set)
    .sort((a, b) => a.meanMs - b.meanMs)
    .map((result) => [
      result.library === 'ours' ? `**${LIBRARIES.ours.label}**` : LIBRARIES[result.library].label,
      result.accuracy === undefined ? 'not run' : `${result.accuracy.toFixed(1)}%`,
      ...[result.meanMs, result.p95Ms, result.buildMs].map(figure),
      figure(Math.max(0, result.memoryMb)),
      figure(result.gzipKb),
      `${result.keystrokes.toLocaleString('en')}${result.sampled ? ' (sample)' : ''}`,
    ]);
  return table(['library', 'first hit right', 'mean ms', 'p95 ms', 'build ms', 'MB', 'gzip KB', 'keystrokes'], rows);
}

export function kindsTable(results: Result[], set: string): string {
  const scored = results.filter((result) => result.set === set && result.accuracyByKind);
  const kinds = Object.keys(scored[0]?.accuracyByKind ?? {});
  const rows = scored.map(({ library, accuracyByKind }) => [
    LIBRARIES[library].label,
    ...kinds.map((kind) => `${accuracyByKind![kind].toFixed(0)}%`),
  ]);
  return table(['first hit right', ...kinds], rows);
}

export const targetsTable = (results: Result[]): string =>
  table(
    ['measure', 'data', 'against', 'target', 'times better', 'met'],
    outcomes(results).map(({ measure, set, against, times, wanted }) => [
      measure,
      SETS[set].label,
      against,
      `${wanted}×`,
      `${figure(times)}×`,
      times >= wanted ? 'yes' : '**no**',
    ]),
  );
