import { gunzipSync, gzipSync } from 'node:zlib';
import { FuzzyError } from '../../../engine/errors.js';

/** How a CSV file ends. `short-row` is a last row with fewer cells than all the others, and no line break. */
export type Ending = 'line-break' | 'no-line-break' | 'short-row';

/** The records as they were read, packed, so that the serving thread can keep and pass them on at no cost. */
export interface Source {
  count: number;
  ending?: Ending;
  /** Gzipped lines, each a JSON list of some of the records. */
  packed: Uint8Array;
}

/** All the records together may be more than a string can hold. */
const RECORDS_PER_LINE = 1000;
const LINE_BREAK = 10;
/** A source is taken to be broken when it loses more than this share of its records, and more than a few. */
const LARGEST_LOSS = 0.25;
const FEW_LOST = 4;

export function packRecords(records: readonly unknown[], ending?: Ending): Source {
  const lines: Buffer[] = [];
  for (let start = 0; start < records.length; start += RECORDS_PER_LINE) {
    lines.push(Buffer.from(`${JSON.stringify(records.slice(start, start + RECORDS_PER_LINE))}\n`));
  }
  return { count: records.length, ending, packed: gzipSync(Buffer.concat(lines), { level: 1 }) };
}

export function unpackRecords({ packed }: Source): unknown[] {
  const bytes = gunzipSync(packed);
  const records: unknown[] = [];
  for (let start = 0, end; (end = bytes.indexOf(LINE_BREAK, start)) > 0; start = end + 1) {
    records.push(...(JSON.parse(bytes.toString('utf8', start, end)) as unknown[]));
  }
  return records;
}

export const hasSameRecords = (a: Source, b: Source): boolean => !Buffer.compare(a.packed, b.packed);

function faultOf(next: Source, last: Source): string | undefined {
  const lost = last.count - next.count;
  const [now, before] = [next, last].map(({ count }) => count.toLocaleString('en'));
  if (!next.count) return lost ? 'The source now has no records.' : undefined;
  // A cut inside the last cell of a row shows only by the line break that is no longer there.
  const lostItsEnd = lost > 0 && next.ending === 'no-line-break' && last.ending === 'line-break';
  if ((next.ending === 'short-row' && !hasSameRecords(next, last)) || lostItsEnd) {
    return `The source ends in the middle of a row, after ${now} records, so it was probably cut off.`;
  }
  const hasShrunk = lost > Math.max(FEW_LOST, last.count * LARGEST_LOSS);
  return hasShrunk ? `The source has shrunk from ${before} records to ${now}.` : undefined;
}

/** Throws if `next` looks like an export or upload that broke off. */
export function checkIsWhole(next: Source, last: Source): void {
  const fault = faultOf(next, last);
  if (!fault) return;
  throw new FuzzyError(
    'source-refused',
    `${fault} Save or upload it again. If it is right as it is, start the server with --allow-shrink, ` +
      'or POST to /fuzzy-search/reload?allowShrink=true with the admin key.',
  );
}
