import { FuzzyError } from '../../engine/errors.js';
import { findField } from '../../engine/fields.js';
import { MAX_SOURCE_BYTES } from '../../engine/limits.js';
import { mayLackHeader } from '../table-shape.js';
import type { Row } from '../types.js';
import { columnLetters, type Sheet, type SheetRow } from './sheet.js';

const MAX_CELLS = MAX_SOURCE_BYTES / 4;
/** A title or notes may stand above the header, so a column's name is looked for in this many rows. */
const HEADER_ROWS = 20;
const LISTED_COLUMNS = 10;

const columnsOf = (rows: SheetRow[]): Set<number> => new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
const widthOf = ({ cells }: SheetRow): number => Math.max(...cells.keys()) + 1;

/** The table that the sheet shows on the screen, and the hidden columns that `fields` names. */
export function visibleRows(sheet: Sheet, fields: readonly string[], warnings: string[]): Row[] {
  const isNamed = (text?: string): boolean => !!text && findField(text, [...fields]) !== undefined;
  const rows = withoutStrays(withoutHiddenRows(sheet.rows, isNamed, warnings), warnings);
  const width = rows.reduce((widest, row) => Math.max(widest, widthOf(row)), 0);
  if (rows.length * width > MAX_CELLS) {
    throw new FuzzyError('too-large', 'The workbook spans over 16 million cells. Delete far-off rows and columns.');
  }

  const top = rows.slice(0, HEADER_ROWS);
  const hidden = [...columnsOf(rows)]
    .filter((column) => sheet.hiddenColumns.some(([first, last]) => first <= column && column <= last))
    .filter((column) => !top.some(({ cells }) => isNamed(cells.get(column))))
    .sort((a, b) => a - b);
  if (hidden.length) {
    const letters = hidden.slice(0, LISTED_COLUMNS).map(columnLetters).join(', ');
    warnings.push(
      `Hidden columns were left out: ${hidden.length} (${letters}${hidden.length > LISTED_COLUMNS ? '…' : ''}). To include one, unhide it or name it in "fields".`,
    );
  }
  const leftOut = new Set(hidden);
  return rows.map((row) => toRow(row, width, leftOut));
}

function toRow(row: SheetRow, width = widthOf(row), leftOut?: Set<number>): Row {
  const text = (column: number): string => (leftOut?.has(column) ? '' : (row.cells.get(column) ?? ''));
  return { number: row.number, cells: Array.from({ length: width }, (_, column) => text(column)) };
}

function withoutHiddenRows(rows: SheetRow[], isNamed: (text: string) => boolean, warnings: string[]): SheetRow[] {
  const shown = rows.filter(({ isHidden }) => !isHidden);
  const [first] = rows;
  // A hidden header stays, or the first record would be taken for it.
  if (first?.isHidden) {
    const isHeader =
      [...first.cells.values()].some(isNamed) || mayLackHeader(shown.slice(0, 2).map((row) => toRow(row)));
    if (isHeader) shown.unshift(first);
  }
  if (shown.length < rows.length) {
    warnings.push(
      `Hidden rows were left out: ${rows.length - shown.length}. To include them, unhide them and clear any filter.`,
    );
  }
  return shown;
}

/** Without what was typed far below the table, in none of its columns. */
function withoutStrays(rows: SheetRow[], warnings: string[]): SheetRow[] {
  const end = rows.findIndex(({ number }, at) => at > 1 && number > rows[at - 1].number + HEADER_ROWS);
  if (end < 0) return rows;
  const used = columnsOf(rows.slice(0, end));
  const isInTable = ({ cells }: SheetRow): boolean => [...cells.keys()].some((column) => used.has(column));
  const strays = rows.filter((row) => !isInTable(row));
  if (strays.length) {
    warnings.push(`Rows outside the table were left out: ${strays.length}. The first is row ${strays[0].number}.`);
  }
  return rows.filter(isInTable);
}
