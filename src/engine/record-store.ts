import { textsOf } from './fields.js';
import type { Segment } from './matcher.js';
import { checkRecords, recordId, type Records } from './records.js';
import { chooseFields, type DetectFields } from './request.js';
import { Sampler } from './sampler.js';
import type { ResolvedSettings } from './settings.js';
import { computedSegment, shapeRecords } from './shaped-records.js';
import { positionsOf, spliced, spliceInPlace, type Splice } from './splice.js';

/** Searching slows with the records that are gone or in later segments, so past this share all are indexed afresh. */
const REBUILD_SHARE = 0.1;
/** Each later segment is over this many times as large as the next, so there are few, and a record moves seldom. */
const SEGMENT_GROWTH = 4;
const GONE = -1;

/** A change to a plain list of records that has been checked, and not yet made. */
export interface Draft<T> {
  count: number;
  fields: string[];
  /** The records that hold each field's first values. */
  sample: T[];
  /** The share of the records that will have changed since all were indexed. */
  drift: number;
  commit(): void;
}

/** By position before a splice: the position after it, or `GONE` for a record that is replaced or removed. */
function movesOf(length: number, { replace, remove }: Splice<unknown>): { moves: Int32Array; added: number[] } {
  const moves = new Int32Array(length);
  for (const position of remove) moves[position] = GONE;
  for (let position = 0, next = 0; position < length; position++)
    if (moves[position] !== GONE) moves[position] = next++;
  const added = [...replace.keys()].map((position) => moves[position]);
  for (const position of replace.keys()) moves[position] = GONE;
  return { moves, added };
}

function moveRecords(segment: Segment, moves: Int32Array): void {
  const positions = (segment.positions ??= Int32Array.from(moves, (_, position) => position));
  for (let record = 0; record < positions.length; record++) {
    if (positions[record] === GONE) continue;
    positions[record] = moves[positions[record]];
    if (positions[record] === GONE) segment.lexicon?.tally(record, -1);
  }
}

/** Records that can change. */
export class RecordStore<T> implements Records<T> {
  /** As given. */
  roots: readonly T[] = [];
  /** By position. The same as `roots` but for tree data. */
  records: readonly T[] = [];
  paths: number[][] | undefined;
  fields: string[] = [];
  segments: Segment[] = [];
  splices: Splice<T>[] = [];
  readonly #settings: ResolvedSettings;
  readonly #detect: DetectFields | undefined;
  /** These two are of the roots, and are made by the first change that needs them. */
  #ids: (string | undefined)[] | undefined;
  #sampler: Sampler | undefined;
  /** How many records were replaced, removed or added since all were indexed. */
  #changed = 0;

  constructor(records: readonly T[], settings: ResolvedSettings, fields?: string[], detect?: DetectFields) {
    this.#settings = settings;
    this.#detect = detect;
    this.replaceAll(records, fields);
  }

  replaceAll(roots: readonly T[], fields?: string[]): void {
    checkRecords(roots);
    const list = roots.slice();
    const shaped = shapeRecords(list, this.#settings, fields, this.#detect);
    this.roots = list;
    this.records = shaped.records;
    this.fields = shaped.fields;
    this.paths = shaped.paths;
    this.segments = shaped.segments;
    this.#ids = this.#sampler = undefined;
    this.splices = [];
    this.#changed = 0;
  }

  /** Replaces the records that have these ids where `isUpdate`, and appends the others. */
  put(changed: T[], isUpdate: boolean): void {
    const ids = changed.map((record) => (isUpdate ? this.#idOf(record) : undefined));
    const known = isUpdate ? this.#positionsOf(ids.filter((id) => id !== undefined)) : undefined;
    const replace = new Map<number, T>();
    // Of several new records with one id, the last takes the first one's place.
    const appended = new Map<string | number, T>();
    changed.forEach((record, at) => {
      const position = known?.get(ids[at]!)?.[0];
      if (position === undefined) appended.set(ids[at] ?? at, record);
      else replace.set(position, record);
    });
    this.#change({ replace, remove: new Set(), append: [...appended.values()] });
  }

  remove(ids: string[]): number {
    const remove = new Set([...this.#positionsOf(ids).values()].flat());
    this.#change({ replace: new Map(), remove, append: [] });
    return remove.size;
  }

  /** It reads the changed records and a sample of the others, and throws if one cannot be read. Not for trees. */
  draft(splice: Splice<T>): Draft<T> {
    const written = [...splice.replace.values(), ...splice.append];
    const { texts } = computedSegment(written, this.fields, this.#settings);
    written.forEach((_, record) => this.fields.forEach((_, field) => texts(record, field)));
    const count = this.roots.length + splice.append.length - splice.remove.size;
    const sampler = (this.#sampler ??= new Sampler(this.roots));
    const sample = sampler.pick(this.roots, splice);
    const fields =
      this.#namedFields() ?? this.#chooseFields(sample, { ...this.#settings, fieldWeights: {}, exactFields: [] });
    const changed = this.#changed + written.length + splice.remove.size;
    const drift = changed / count;

    const commit = (): void => {
      // A copy, since the caller and the first segment may hold the old list.
      const roots = spliced(this.roots, splice);
      if (`${fields}` !== `${this.fields}` || drift > REBUILD_SHARE) {
        this.replaceAll(roots, fields);
      } else {
        this.#moveSegments(splice, roots);
        this.roots = this.records = roots;
        this.#ids &&= spliceInPlace(this.#ids, splice, (record) => this.#idOf(record));
        this.splices.push(splice);
        this.#changed = changed;
      }
      sampler.follow(splice);
      this.#sampler = sampler;
    };
    return { count, fields, sample, drift, commit };
  }

  #change(splice: Splice<T>): void {
    if (!this.paths) return this.draft(splice).commit();
    const roots = spliced(this.roots, splice);
    // A tree is flattened and indexed afresh, so its records are read now to find one that cannot be.
    for (const record of [...splice.replace.values(), ...splice.append]) textsOf(record);
    this.replaceAll(roots, this.#namedFields());
  }

  /** The new records get a segment of their own, which takes in the small ones before it. */
  #moveSegments(splice: Splice<T>, roots: T[]): void {
    const { moves, added } = movesOf(this.roots.length, splice);
    const segments = this.segments.slice();
    for (const segment of segments) moveRecords(segment, moves);
    for (let position = roots.length - splice.append.length; position < roots.length; position++) added.push(position);
    while (segments.length > 1 && segments.at(-1)!.size <= added.length * SEGMENT_GROWTH) {
      for (const position of segments.pop()!.positions!) if (position !== GONE) added.push(position);
    }
    const positions = Int32Array.from(added).sort();
    const records = Array.from(positions, (position) => roots[position]);
    this.segments = records.length
      ? [...segments, { ...computedSegment(records, this.fields, this.#settings), positions }]
      : segments;
  }

  /** Named fields stay, even when the last record that has one goes. */
  #namedFields(): string[] | undefined {
    return this.#settings.fields?.length && this.records.length ? this.fields : undefined;
  }

  #chooseFields(records: readonly unknown[], settings: ResolvedSettings): string[] {
    return chooseFields(records, settings, Object.keys(settings.accessors ?? {}), this.#detect);
  }

  #idOf(record: T): string | undefined {
    return recordId(record, this.#settings, this.fields);
  }

  #positionsOf(ids: string[]): Map<string, number[]> {
    return positionsOf((this.#ids ??= this.roots.map((record) => this.#idOf(record))), ids);
  }
}
