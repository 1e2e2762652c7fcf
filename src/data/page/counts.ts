import { readField, resolveField } from '../../engine/fields.js';
import { toColumn } from '../../engine/columns/column.js';
import { countValues } from '../../engine/refine/counts.js';
import type { Hit, ValueCount } from '../../engine/types.js';

/** A field's values, counted as the engine counts them, among some of the hits that it found. */
export function countAmong(records: unknown[], hits: Hit[], name: string): ValueCount[] {
  const field = resolveField(name, records);
  const cells = records.map((record) => readField(record, field));
  const matches = hits.map(({ index }) => index);
  return countValues(matches, toColumn(cells, field));
}
