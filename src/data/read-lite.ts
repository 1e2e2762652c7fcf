import { FuzzyError } from '../engine/errors.js';
import { readPlain } from './read-plain.js';
import { startsUnlikeHeader } from './table-shape.js';
import type { ParsedRecords, ParseOptions } from './types.js';

/** The lite script's reader. It has no add-on to turn to, and leaves cells as they are written. */
export function readLite(data: unknown, options: ParseOptions = {}): ParsedRecords {
  const plain = readPlain(data, options, { parseJson: JSON.parse, mayHaveTitle: startsUnlikeHeader });
  if (plain) return { records: plain.records, warnings: plain.warnings };
  throw new FuzzyError('needs-standard', 'This is not a plain CSV file or JSON list in UTF-8. Use fuzzy-sdk.min.js.');
}
