import { FuzzyError } from '../engine/errors.js';
import { mayHideRecords } from './exports/may-hide.js';
import { isFile, readPlain } from './read-plain.js';
import { startsUnlikeHeader } from './table-shape.js';
import type { ParsedRecords, ParseOptions } from './types.js';

/** The lite script's reader. It has no add-on to turn to, and leaves cells as they are written. */
export function readLite(data: unknown, options: ParseOptions = {}): ParsedRecords {
  const plain = readPlain(data, options, startsUnlikeHeader);
  if (plain && !(isFile(data) && mayHideRecords(plain.records)))
    return { records: plain.records, warnings: plain.warnings };
  throw new FuzzyError(
    'needs-standard',
    'This file may hold drafts, or is not plain CSV or JSON. Use fuzzy-sdk.min.js.',
  );
}
