import { createEditableIndex } from './editable.js';
import { fromBytes } from './saved-index.js';
import type { Index, Settings } from './types.js';

/** Indexes objects or plain strings. */
export function createIndex<T>(records: readonly T[], settings?: Settings<T>): Index<T> {
  return createEditableIndex(records, settings).index;
}

/** As `createIndex`, but much faster, from what `index.save()` gave for the same records and fields. */
export function loadIndex<T>(saved: Uint8Array | ArrayBuffer, records: readonly T[], settings?: Settings<T>): Index<T> {
  return createEditableIndex(records, settings, fromBytes(saved, records)).index;
}

export { editDistance } from './distance.js';
export { FuzzyError } from './errors.js';
export {
  highlight,
  highlightHtml,
  isMatch,
  matchRanges,
  matchScore,
  type HighlightSegment,
  type MatchSettings,
} from './strings.js';
export type * from './types.js';
