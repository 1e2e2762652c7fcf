import { FuzzyError, isFuzzyError } from '../engine/errors.js';
import { checkSize } from './decode.js';
import type { Content, ReadOptions, Row } from './types.js';
import { openBook, type Book } from './workbook/book.js';
import { readSheet } from './workbook/sheet.js';
import { visibleRows } from './workbook/visible.js';

/** The first visible table of an .xlsx file, as CSV, so that it is read by the same rules as any other table. */
export async function readWorkbook(bytes: Uint8Array, { fields = [] }: ReadOptions = {}): Promise<Content> {
  checkSize(bytes.length);
  const warnings: string[] = [];
  try {
    const rows = chooseTable(openBook(bytes), fields, warnings);
    return { bytes: new TextEncoder().encode(`\uFEFFsep=,\n${toCsv(rows)}`), warnings };
  } catch (error) {
    if (isFuzzyError(error)) throw error;
    const place = /at row \d+/.exec((error as Error).message)?.[0];
    throw new FuzzyError(
      'bad-file',
      `The file is not an .xlsx workbook, or is damaged${place ? ` ${place}` : ''}. Save it again as .xlsx or CSV.`,
    );
  }
}

function chooseTable(book: Book, fields: readonly string[], warnings: string[]): Row[] {
  const hidden = book.sheets.filter(({ isHidden }) => isHidden).length;
  const sheets = book.sheets
    .filter(({ isHidden }) => !isHidden)
    .map(({ name, xml }) => ({ name, ...readSheet(xml, book) }))
    .filter(({ rows }) => rows.length);
  // A sheet of one column is more likely a cover note than the data.
  const chosen = sheets.find(({ rows }) => rows.length > 1 && rows.some(({ cells }) => cells.size > 1)) ?? sheets[0];
  if (sheets.length > 1) {
    warnings.push(`The workbook has several sheets. Only "${chosen.name}" is searched: put the data first.`);
  }
  if (hidden) warnings.push(`Hidden sheets were left out: ${hidden}. To search one, unhide it and put it first.`);
  return chosen ? visibleRows(chosen, fields, warnings) : [];
}

/** Each row keeps its number, for the notes that name one. */
function toCsv(rows: Row[]): string {
  return rows
    .map(({ number, cells }, at) => {
      const gap = '\n'.repeat(Math.max(number - (rows[at - 1]?.number ?? 0) - 1, 0));
      return `${gap}${cells.map((cell) => cell && `"${cell.replaceAll('"', '""')}"`).join()}\n`;
    })
    .join('');
}
