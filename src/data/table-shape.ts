// Quick looks at a table. An ordinary one passes them all, and only the others need the rules in formats/.

import { fieldWords } from '../engine/columns/names.js';
import { reach, SAMPLE_ROWS } from './table.js';
import type { Row } from './types.js';

/** What columns are most often called. */
export const COLUMN_NAME =
  /^(id|name|title|item|text|term|word|tag|question|description|url|price|type|category|product|brand|company|email|city|country)s?$/;
/** An address, a number or a date, but not a year, which may well head a column. */
const VALUE = /^https?:|\S@\S|^(?!(19|20)\d\d$)[$€£+(]?\d[\d\W]*$|\d.*\b(19|20)\d\d\b|\d:\d\d/;
export const TOTAL =
  /^((grand |sub.?)?tota+l(e?s?| g.*l)|(gesamt|zwischen)?summe|sum|gesamt(ergebnis)?|[合総小]計|ال(مجموع|إجمالي))( ?:| \(.*)?$/i;

const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
const named = ({ cells }: Row): number => cells.filter((cell) => COLUMN_NAME.test(fieldWords(cell))).length;

export const isComment = ({ cells }: Row): boolean =>
  cells.filter((cell) => cell.startsWith('# ')).length * 2 > cells.length;

/** Whether the first row is a comment, or too sparse to name the columns. */
export function startsUnlikeHeader(rows: Row[]): boolean {
  const [first, , third] = rows;
  const width = Math.max(...rows.slice(0, SAMPLE_ROWS).map(reach));
  return !!third && (reach(first) < width || (width > 2 && filled(first) * 2 <= width) || isComment(first));
}

/** Whether a title or notes may stand above the header. */
export function mayHaveTitle(rows: Row[]): boolean {
  return startsUnlikeHeader(rows) || (!!rows[2] && named(rows[1]) > named(rows[0]) * 3 + 1);
}

/** Whether the first row may be a record: a list's first line, or one that has values wherever the next has. */
export function mayLackHeader([first, second]: Row[]): boolean {
  if (!second || named(first)) return false;
  const typed = first.cells.filter((_, column) => VALUE.test(second.cells[column]));
  return second.cells.length < 2 || (typed.length > 0 && typed.every((cell) => VALUE.test(cell)));
}

/** Whether the row under the header has neither a name nor a number. */
export function mayHaveUnits([, second, third]: Row[]): boolean {
  return !!third && /^\W*(unit[sé]?|einheit)?\W*$/i.test(second.cells[0]) && !/\b\d/.test(`${second.cells}`);
}

/** Whether a row is called a total, or the last has only numbers where the one above has a name. */
export function mayHaveTotals([, ...rows]: Row[]): boolean {
  if (!rows[1]) return false;
  const [above, last] = rows.slice(-2).map(({ cells }) => cells);
  const labels = [...rows.map(({ cells }) => cells.find(Boolean)!), ...last];
  const isUnnamed = !!above[0] && !last[0] && !/\p{L}{4}/u.test(`${last}`);
  return isUnnamed || labels.some((label) => TOTAL.test(label));
}
