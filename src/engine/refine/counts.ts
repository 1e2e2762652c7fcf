import type { Codes, Column } from '../columns/column.js';
import { valueKey } from '../columns/yes-no.js';
import type { ValueCount } from '../types.js';

function encode({ cells }: Column): Codes {
  const labels: string[] = [];
  const byKey = new Map<string, number>();
  const codeOf = (text: string): number => {
    const key = valueKey(text);
    if (!byKey.has(key)) byKey.set(key, labels.push(text.trim()) - 1);
    return byKey.get(key)!;
  };
  return { labels, ofCell: cells.map(({ values }) => [...new Set(values.map(codeOf))]) };
}

/** Adds each record to its cell's tally, and lists the cells that it met. */
function tallyCells(positions: number[], cellAt: number[], tallies: Uint32Array): number[] {
  const met: number[] = [];
  for (let at = 0; at < positions.length; at++) {
    const place = cellAt[positions[at]];
    if (!tallies[place]++) met.push(place);
  }
  return met;
}

/** How many of the records at these positions hold each value, commonest first. */
export function countValues(positions: number[], column: Column): ValueCount[] {
  const { labels, ofCell } = (column.codes ??= encode(column));
  const tallies = new Uint32Array(ofCell.length);
  const counts: ValueCount[] = [];
  // By code: its place in `counts`, from 1.
  const places = new Uint32Array(labels.length);
  for (const cell of tallyCells(positions, column.cellAt, tallies)) {
    for (const code of ofCell[cell]) {
      counts[(places[code] ||= counts.push({ value: labels[code], count: 0 })) - 1].count += tallies[cell];
    }
  }
  return counts.sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}
