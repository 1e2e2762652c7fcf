import { fieldTexts } from '../engine/fields.js';
import type { Hit, ValueCount } from '../engine/types.js';

/** A cell is counted whole, or else as the list or the path that it is. `values` are those that the engine counts. */
function valuesIn(cell: string, values: Map<string, string>): string[] {
  const steps = cell.split('>').map((step) => step.trim());
  const paths = steps.map((_, at) => steps.slice(0, at + 1).join(' > '));
  const known = (texts: string[]): string[] => texts.flatMap((text) => values.get(text.trim().toLowerCase()) ?? []);
  const whole = known([cell, ...paths]);
  return whole.length ? whole : known(cell.split(/[,;|\n]/));
}

/** A field's counts with further hits added. `all` are its counts over every record, and so name its values. */
export function withCountsOf(hits: Hit[], field: string, counted: ValueCount[], all: ValueCount[]): ValueCount[] {
  const values = new Map(all.map(({ value }) => [value.toLowerCase(), value]));
  const counts = new Map(counted.map(({ value, count }) => [value, count]));
  for (const { item } of hits) {
    for (const value of new Set(fieldTexts(item, field).flatMap((cell) => valuesIn(cell, values)))) {
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
  }
  return [...counts].map(([value, count]) => ({ value, count })).sort((a, b) => b.count - a.count);
}
