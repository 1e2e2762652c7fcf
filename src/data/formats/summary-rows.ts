import { amountOf } from '../../engine/columns/amounts.js';
import { mayHaveTotals, mayHaveUnits, TOTAL } from '../table-shape.js';
import { SAMPLE_ROWS } from '../table.js';
import type { Row } from '../types.js';

/** As in "Kitchen total", and also in "Total Recall", so the sums must agree. */
const GROUP_TOTAL = /total|summe|ergebnis|[合小]計/i;
/** What follows a total. */
const STATISTIC =
  /^(average|avg|mean|median|count|min(imum)?|max(imum)?|durchschnitt|mittelwert|moyenne|promedio|média|平均)\W*$/i;
const LONGEST_UNIT = 16;
/** Each amount may have been rounded for show. */
const ROUNDING = 0.005;
const LISTED_ROWS = 5;

const isAmount = (cell = ''): boolean => !Number.isNaN(amountOf(cell));
const isWords = (cell = ''): boolean => /\p{L}/u.test(cell) && !isAmount(cell);

/** The table, whose first row is its header, without a row of units under that, and without rows of totals. */
export function withoutSummaries(rows: Row[], warnings: string[]): Row[] {
  if (mayHaveUnits(rows) && holdsUnits(rows[1], rows.slice(2, SAMPLE_ROWS))) {
    warnings.push(`Row ${rows[1].number} was read as the columns' units, and left out.`);
    rows = rows.filter((_, at) => at !== 1);
  }
  if (!mayHaveTotals(rows)) return rows;
  const totals = findTotals(rows.slice(1));
  if (totals.size) {
    const numbers = [...totals].slice(0, LISTED_ROWS).map(({ number }) => number);
    warnings.push(
      `Rows of totals were left out: ${totals.size} (row ${numbers.join(', ')}${totals.size > LISTED_ROWS ? '…' : ''}).`,
    );
  }
  return rows.filter((row) => !totals.has(row));
}

/** Whether all that a row says, apart from its own label, is a dash, or a short word over a column of numbers. */
function holdsUnits({ cells }: Row, below: Row[]): boolean {
  const holdsNumbers = (column: number): boolean =>
    below.filter((row) => isAmount(row.cells[column])).length >
    below.filter((row) => isWords(row.cells[column])).length;
  const said = cells.flatMap((cell, column) => (column && !/^-?$/.test(cell) ? column : []));
  return said.every((column) => cells[column].length <= LONGEST_UNIT && holdsNumbers(column));
}

class Sums {
  private readonly byColumn: number[] = [];
  private count = 0;

  add(amounts: number[]): void {
    amounts.forEach((amount, column) => (this.byColumn[column] = (this.byColumn[column] ?? 0) + (amount || 0)));
    this.count++;
  }

  areIn(amounts: number[]): boolean {
    return amounts.some(
      (amount, column) => amount && Math.abs(amount - this.byColumn[column]) <= ROUNDING * (this.count + 1),
    );
  }

  /** A total also counts rows that are hidden. */
  areBelow(amounts: number[]): boolean {
    return this.count > 1 && amounts.every((amount, column) => !(amount < this.byColumn[column]));
  }
}

function findTotals(rows: Row[]): Set<Row> {
  const totals = new Set<Row>();
  const all = new Sums();
  let group = new Sums();
  let record: Row | undefined;

  function isTotal({ cells }: Row, amounts: number[], at: number): boolean {
    if (amounts.every(Number.isNaN)) return false;
    const [label, ...otherWords] = cells.filter((cell) => isWords(cell));
    const isLast = at === rows.length - 1;
    const addsUp = all.areIn(amounts) || group.areIn(amounts);
    const leavesWordsOut = !!record?.cells.some((cell, column) => isWords(cell) && !cells[column]);
    if (!label) return isLast && addsUp && leavesWordsOut;
    if (STATISTIC.test(label)) return totals.has(rows[at - 1]);
    if (!TOTAL.test(label)) return GROUP_TOTAL.test(label) && addsUp && !otherWords.length;
    // Total is a company too.
    return addsUp || (!otherWords.length && (label !== 'Total' || leavesWordsOut || (isLast && all.areBelow(amounts))));
  }

  rows.forEach((row, at) => {
    const amounts = row.cells.map((cell) => amountOf(cell));
    if (isTotal(row, amounts, at)) {
      totals.add(row);
      group = new Sums();
    } else {
      for (const sums of [all, group]) sums.add(amounts);
      record = row;
    }
  });
  return totals;
}
