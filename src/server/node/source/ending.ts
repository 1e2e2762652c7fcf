import { parseCsv } from '../../../data/csv.js';
import { decodeText } from '../../../data/decode.js';
import type { Ending } from './source.js';

/** JSON and XML have a closing mark, so their readers refuse a file that was cut off. */
const NOT_CSV = /^\s*([[{<]|```|\/\/)/;
/** How many rows show whether the program that wrote the file leaves out empty cells. */
const COMPARED_ROWS = 50;

/** How the bytes of a source end, if they are CSV. */
export function endingOf(bytes: Uint8Array, encoding?: string): Ending | undefined {
  const text = decodeText(bytes, encoding);
  if (NOT_CSV.test(text)) return undefined;
  if (/\n[ \t]*$/.test(text.slice(-80))) return 'line-break';
  const widths = parseCsv(text)
    .slice(-COMPARED_ROWS)
    .map(({ cells }) => cells.length);
  const last = widths.pop()!;
  return widths.length && widths.every((width) => width > last) ? 'short-row' : 'no-line-break';
}
