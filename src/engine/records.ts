import { FuzzyError } from './errors.js';
import { fieldTexts, findField } from './fields.js';
import type { Segment } from './matcher.js';
import { chooseFields, type DetectFields } from './request.js';
import type { ResolvedSettings } from './settings.js';
import type { Splice } from './splice.js';
import type { Settings } from './types.js';

/** The records of an index, and the segments that they are searched in. */
export interface Records<T> {
  /** By position. */
  readonly records: readonly T[];
  readonly fields: string[];
  /** A new list after each change, so that what was worked out from the old one can be dropped. */
  readonly segments: Segment[];
  /** The changes since every record was last indexed. */
  readonly splices?: Splice<T>[];
  /** Tree data, by position: the child positions that lead to each record. */
  readonly paths?: number[][];
}

/** A record's id: its id field, or else the first of the searched `fields`. */
export function recordId(record: unknown, { idField }: { idField?: string }, fields: string[]): string | undefined {
  const name = findField(idField ?? 'id', typeof record === 'object' ? Object.keys(record ?? {}) : []);
  return fieldTexts(record, name ?? idField ?? '')[0] ?? fieldTexts(record, fields[0] ?? '')[0];
}

export const accessorOf = ({ accessors }: Settings, name: string): ((item: unknown) => unknown) | undefined =>
  accessors && Object.hasOwn(accessors, name) ? accessors[name] : undefined;

export function checkRecords(records: unknown): void {
  if (!Array.isArray(records)) throw new FuzzyError('bad-data', 'The records must be a list, like [{"title": "Tea"}].');
}

export const segmentOf = (records: readonly unknown[], fields: string[]): Segment => ({
  size: records.length,
  fields,
  texts: (record, field) => fieldTexts(records[record], fields[field]),
});

/** A plain list that never changes. `shapeRecords` and `RecordStore` are for the others. */
export function fixedRecords<T>(
  records: readonly T[],
  settings: ResolvedSettings,
  known?: string[],
  detect?: DetectFields,
): Records<T> {
  checkRecords(records);
  const fields = known ?? chooseFields(records, settings, [], detect);
  return { records, fields, segments: [segmentOf(records, fields)] };
}
