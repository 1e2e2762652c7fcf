import { fieldTexts, findField, readField, resolveField, textsOf } from './fields.js';
import type { Segment } from './matcher.js';
import { checkRecords, type Records } from './records.js';
import { chooseFields } from './request.js';
import type { ResolvedSettings } from './settings.js';
import { flattenTree } from './tree.js';

/** Changed records are indexed again at every change, so past this share of all records a full rebuild is cheaper. */
const REBUILD_SHARE = 0.1;
const NEW = -1;

/** A record's id: its id field, or else the first of the searched `fields`. */
export function recordId(record: unknown, { idField }: { idField?: string }, fields: string[]): string | undefined {
  const name = findField(idField ?? 'id', typeof record === 'object' ? Object.keys(record ?? {}) : []);
  return fieldTexts(record, name ?? idField ?? '')[0] ?? fieldTexts(record, fields[0] ?? '')[0];
}

export const accessorOf = ({ accessors }: ResolvedSettings, name: string): ((item: unknown) => unknown) | undefined =>
  accessors && Object.hasOwn(accessors, name) ? accessors[name] : undefined;

/** Records that can change, form a tree or have computed fields. */
export class RecordStore<T> implements Records<T> {
  /** As given. */
  roots: readonly T[] = [];
  /** By position. The same as `roots` but for tree data. */
  records: readonly T[] = [];
  paths: number[][] | undefined;
  fields: string[] = [];
  segments: Segment[] = [];
  readonly #settings: ResolvedSettings;
  /** By position: the record's number in the first segment, or `NEW`. */
  #origins: number[] | undefined;
  #ids: (string | undefined)[] | undefined;

  constructor(records: readonly T[], settings: ResolvedSettings, fields?: string[]) {
    this.#settings = settings;
    this.replaceAll(records, fields);
  }

  replaceAll(roots: readonly T[], fields?: string[]): void {
    const { childrenField } = this.#settings;
    checkRecords(roots);
    const list = roots.slice();
    const tree = childrenField ? flattenTree(list, resolveField(childrenField, list)) : undefined;
    const records = tree?.records ?? list;
    const withoutChildren = (record: T): unknown =>
      typeof record === 'object' ? { ...record, [childrenField!]: null } : record;
    this.fields = fields ?? this.#chooseFields(tree ? records.map(withoutChildren) : records, this.#settings);
    this.#hold(list, records);
    this.paths = tree?.paths;
    this.segments = [this.#segmentOf(records)];
  }

  /** Replaces the records that have these ids where `isUpdate`, and appends the others. */
  put(changed: T[], isUpdate: boolean): void {
    const roots = this.roots.slice();
    const origins = this.#origins?.slice() ?? roots.map((_, position) => position);
    const ids = isUpdate ? this.#rootIds().slice() : [];
    for (const record of changed) {
      // Read now, so that a record that cannot be read changes nothing.
      for (const field of this.fields) textsOf(this.#read(record, field));
      const id = isUpdate ? recordId(record, this.#settings, this.fields) : undefined;
      const known = id === undefined ? -1 : ids.indexOf(id);
      const position = known < 0 ? roots.length : known;
      roots[position] = record;
      origins[position] = NEW;
      ids[position] = id;
    }
    this.#change(roots, origins, isUpdate ? ids : undefined);
  }

  remove(unwanted: Set<string | undefined>): number {
    const ids = this.#rootIds();
    const isKept = (_: unknown, position: number): boolean => !unwanted.has(ids[position]);
    const origins = (this.#origins ?? ids.map((_, position) => position)).filter(isKept);
    this.#change(this.roots.filter(isKept), origins, ids.filter(isKept));
    return ids.length - origins.length;
  }

  #chooseFields(records: readonly unknown[], settings: ResolvedSettings): string[] {
    return chooseFields(records, settings, Object.keys(settings.accessors ?? {}));
  }

  #read(record: T, field: string): unknown {
    const accessor = accessorOf(this.#settings, field);
    return accessor ? accessor(record) : readField(record, field);
  }

  #rootIds(): (string | undefined)[] {
    const { paths } = this;
    const ids = (this.#ids ??= this.records.map((record) => recordId(record, this.#settings, this.fields)));
    return paths ? ids.filter((_, position) => paths[position].length === 1) : ids;
  }

  #hold(roots: readonly T[], records: readonly T[], origins?: number[], ids?: (string | undefined)[]): void {
    this.roots = roots;
    this.records = records;
    this.#origins = origins;
    this.#ids = ids;
  }

  #segmentOf(records: readonly T[], positions?: Int32Array): Segment {
    const { fields } = this;
    const texts = (record: number, field: number): string[] => textsOf(this.#read(records[record], fields[field]));
    return { size: records.length, fields, texts, positions };
  }

  #change(roots: T[], origins: number[], ids?: (string | undefined)[]): void {
    // Named fields stay, even when the last record that has one goes.
    const named = this.#settings.fields?.length && this.records.length ? this.fields : undefined;
    if (this.paths) return this.replaceAll(roots, named);
    const fields = named ?? this.#chooseFields(roots, { ...this.#settings, fieldWeights: {}, exactFields: [] });
    const [first] = this.segments;
    const positions = new Int32Array(first.size).fill(-1);
    const added: number[] = [];
    origins.forEach((origin, position) => (origin === NEW ? added.push(position) : (positions[origin] = position)));
    const changed = first.size - roots.length + 2 * added.length;
    if (`${fields}` !== `${this.fields}` || changed > roots.length * REBUILD_SHARE)
      return this.replaceAll(roots, fields);

    const second = this.#segmentOf(
      added.map((position) => roots[position]),
      Int32Array.from(added),
    );
    first.positions = positions;
    this.segments = [first, second];
    this.#hold(roots, roots, origins, ids);
  }
}
