import { following } from './errors.js';
import { fieldTexts, findField, readField, resolveField, textsOf } from './fields.js';
import type { Segment } from './matcher.js';
import { checkRecords, type Records } from './records.js';
import { chooseFields, type DetectFields } from './request.js';
import type { ResolvedSettings } from './settings.js';
import { flattenTree } from './tree.js';
import type { Settings } from './types.js';

/** A record's id: its id field, or else the first of the searched `fields`. */
export function recordId(record: unknown, { idField }: { idField?: string }, fields: string[]): string | undefined {
  const name = findField(idField ?? 'id', typeof record === 'object' ? Object.keys(record ?? {}) : []);
  return fieldTexts(record, name ?? idField ?? '')[0] ?? fieldTexts(record, fields[0] ?? '')[0];
}

export const accessorOf = ({ accessors }: Settings, name: string): ((item: unknown) => unknown) | undefined =>
  accessors && Object.hasOwn(accessors, name) ? accessors[name] : undefined;

/** As `segmentOf`, with computed fields too. */
export function computedSegment(records: readonly unknown[], fields: string[], settings: ResolvedSettings): Segment {
  const accessors = fields.map((field) => accessorOf(settings, field));
  const texts = (record: number, field: number): string[] =>
    textsOf(accessors[field] ? accessors[field](records[record]) : readField(records[record], fields[field]));
  return { size: records.length, fields, texts, positions: undefined };
}

/** Records that may form a tree or have computed fields. */
export function shapeRecords<T>(
  roots: readonly T[],
  settings: ResolvedSettings,
  known?: string[],
  detect?: DetectFields,
): Records<T> {
  const { childrenField, accessors = {} } = settings;
  checkRecords(roots);
  const tree = childrenField
    ? flattenTree(
        roots,
        following('childrenField', () => resolveField(childrenField, roots)),
      )
    : undefined;
  const records = tree?.records ?? roots;
  const withoutChildren = (record: T): unknown =>
    typeof record === 'object' ? { ...record, [childrenField!]: null } : record;
  const fields =
    known ?? chooseFields(tree ? records.map(withoutChildren) : records, settings, Object.keys(accessors), detect);
  return { records, fields, paths: tree?.paths, segments: [computedSegment(records, fields, settings)] };
}
