import { FuzzyError } from './errors.js';
import type { Segment } from './matcher.js';
import type { Settings } from './types.js';
import { Lexicon } from './words/lexicon.js';
import { Speller } from './words/pruning/speller.js';
import type { WordIndex } from './words/word-index.js';

/** Raise this whenever the same records would give another `WordIndex`. */
export const SNAPSHOT_VERSION = 4;

/** A built index as plain data, without its records. */
export interface Snapshot {
  fields: string[];
  words: WordIndex;
  outline: string;
}

/** Equal for settings under which the same records give the same snapshot. */
export const indexingKey = ({ fields, childrenField, columns }: Settings): string =>
  JSON.stringify([fields, childrenField, columns]);

/** The fields, and how long each list is: enough to tell a snapshot that lacks a part or is for other records. */
const outlineOf = ({ size, fields }: Segment, words: WordIndex): string =>
  `${[size, fields, Object.values(words).map((list) => list.length)]}`;

/** The index must have no changes pending in a second segment. */
export function snapshotOf(index: { words: { lexicons: Lexicon[] } }): Snapshot {
  const { segment, index: words } = index.words.lexicons[0];
  return { fields: segment.fields, words, outline: outlineOf(segment, words) };
}

/** Gives a segment its words from a snapshot, or throws. */
export function restore(segment: Segment, { words, outline }: Partial<Snapshot>): void {
  if (!words) return;
  if (outline !== outlineOf(segment, words)) {
    throw new FuzzyError('bad-index', 'The saved index is for other fields. Save it again.');
  }
  segment.lexicon = new Lexicon(segment, words, new Speller(words));
}

/** Puts copies that threads can share in the place of the snapshot's lists, and so of its index's. */
export function inSharedMemory(snapshot: Snapshot): Snapshot {
  for (const [name, list] of Object.entries(snapshot.words)) {
    if (typeof list === 'string') continue;
    const shared = new list.constructor(new SharedArrayBuffer(list.byteLength));
    shared.set(list);
    Object.assign(snapshot.words, { [name]: shared });
  }
  return snapshot;
}
