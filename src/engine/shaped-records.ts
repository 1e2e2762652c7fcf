import { following } from './errors.js';
import { readField, resolveField, textsOf } from './fields.js';
import type { Segment } from './matcher.js';
import { accessorOf, checkRecords, type Records } from './records.js';
import { chooseFields, type DetectFields } from './request.js';
import type { ResolvedSettings } from './settings.js';
import { sparseFields } from './sparse-fields.js';
import { flattenTree } from './tree.js';

/** As `segmentOf`, with computed fields too. */
export function computedSegment(records: readonly unknown[], fields: string[], settings: ResolvedSettings): Segment {
  const accessors = fields.map((field) => accessorOf(settings, field));
  const texts = (record: number, field: number): string[] =>
    textsOf(accessors[field] ? accessors[field](records[record]) : readField(records[record], fields[field]));
  const fieldsOf = sparseFields(records, fields, accessors);
  return { size: records.length, fields, texts, fieldsOf, positions: undefined };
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
