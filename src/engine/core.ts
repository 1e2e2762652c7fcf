import { FuzzyError } from './errors.js';
import { fieldTexts } from './fields.js';
import type { Segment } from './matcher.js';
import { chooseFields, makeRequest } from './request.js';
import { findUnasked, toResult } from './result.js';
import { CORE_CHECKS, resolveWith } from './settings.js';
import type { Index, Settings } from './types.js';
import { findWords, wordIndexOf } from './words/find.js';
import type { WordIndex } from './words/word-index.js';

/** Raise this whenever the same records would give another `WordIndex`. */
export const SNAPSHOT_VERSION = 2;

/** A built index as plain data, without its records. */
export interface Snapshot {
  fields: string[];
  words: WordIndex;
  outline: string;
}

export type CoreIndex<T = unknown> = Pick<Index<T>, 'fields' | 'records' | 'search'> & { snapshot(): Snapshot };

/** Equal for settings under which the same records give the same snapshot. */
export const indexingKey = ({ fields, childrenField }: Settings): string => JSON.stringify([fields, childrenField]);

/** The fields, and how long each list is: enough to tell a snapshot that lacks a part or is for other records. */
const outlineOf = (size: number, fields: string[], words: WordIndex): string =>
  `${[size, fields, Object.values(words).map((list) => list.length)]}`;

export const snapshotOf = ({ size, fields }: Segment, words: WordIndex): Snapshot => ({
  fields,
  words,
  outline: outlineOf(size, fields, words),
});

/** Gives a segment its words from a snapshot, or throws. */
export function restore(segment: Segment, { words, outline }: Snapshot): void {
  if (outline !== outlineOf(segment.size, segment.fields, words)) {
    throw new FuzzyError('bad-index', 'The saved index is for other fields. Save it again.');
  }
  wordIndexOf(segment, {}, words);
}

export const segmentOf = (records: readonly unknown[], fields: string[]): Segment => ({
  size: records.length,
  fields,
  texts: (record, field) => fieldTexts(records[record], fields[field]),
});

/** Word matching over fixed records: as much of the engine as most pages need, and all that the main script holds. */
export function createCoreIndex<T>(records: readonly T[], settings?: Settings<T>, snapshot?: Snapshot): CoreIndex<T> {
  const base = resolveWith(CORE_CHECKS, settings);
  const fields = chooseFields(records, base);
  const segment = segmentOf(records, fields);
  const segments = [segment];
  if (snapshot) restore(segment, snapshot);
  const words = wordIndexOf(segment, base);
  return {
    fields,
    records,
    snapshot: () => snapshotOf(segment, words),
    search(query, overrides) {
      const request = makeRequest(query, resolveWith(CORE_CHECKS, overrides, base), fields);
      const find = request.query.trim() ? findWords : findUnasked;
      return toResult(find(segments, request), request, records);
    },
  };
}
