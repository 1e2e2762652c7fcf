import { amountOf, currencyIn, isBareNumber } from '../../engine/columns/amounts.js';
import { isDate } from '../../engine/columns/searched.js';
import { fieldWords, wording } from '../../engine/columns/names.js';
import { COLUMN_NAME, isComment, mayHaveTitle, mayLackHeader } from '../table-shape.js';
import type { Row } from '../types.js';
import { skipTitle } from './title-rows.js';

/** More that columns are called, also in the languages that the elements are translated into. */
const OTHER_COLUMN_NAME = new RegExp(
  '^(label|entry|value|keyword|topic|answer|link|image|sku|code|phone|address|town|state|place|location|date|colou?r|size|author|' +
    'categorie|companie|addresse|citie|countrie|fruit|food|drink|dish|dishe|animal|book|film|movie|song|language|file|path|command|query|' +
    'titel|titre|t[ií]tulo|nom|nombre|nome|namen|produkte?|produit|produc?to|artikel|stadt|ort|ville|ciudad|cidade|land|pays|país|' +
    'preis|prix|precio|preço|beschreibung|descripción|descrição|名前|名称|商品名?|タイトル|都市|الاسم|اسم|العنوان|المنتج|المدينة)s?$',
);
const LONGER_COLUMN_NAME = wording('names?|titles?|id|list|column|nombre|nom|nome', '名$');
const PHONE_OR_CODE = /^[+(]?\d[\d\s.()-]*$/;
const isNumber = (cell: string): boolean =>
  PHONE_OR_CODE.test(cell) || isBareNumber(cell) || (!!currencyIn(cell) && !Number.isNaN(amountOf(cell)));
const VALUE_KINDS = [
  (cell: string): boolean => /^https?:\/\/|^[^\s@]+@\S+$/.test(cell),
  // A year may well head a column.
  (cell: string): boolean => isNumber(cell) && !/^(19|20)\d\d([-/]\d+)?$/.test(cell) && !isDate(cell),
  isDate,
];
const COMPARED_ROWS = 20;

const columnNames = ({ cells }: Row): number =>
  cells.map(fieldWords).filter((words) => COLUMN_NAME.test(words) || OTHER_COLUMN_NAME.test(words)).length;

/** The table with its header first: without what stands above that, or with a made-up one if it has none. */
export function withHeader(rows: Row[], warnings: string[]): Row[] {
  if (!mayHaveTitle(rows) && !mayLackHeader(rows)) return rows;
  const header = headerUnderNotes(rows);
  if (header > 0) {
    warnings.push(`Row ${rows[header].number} was read as the header, and what is above it as a title or notes.`);
    return rows.slice(header);
  }
  const table = skipTitle(rows, warnings);
  const [top, ...others] = table;
  if (table !== rows || !others.length || columnNames(top)) return table;

  const below = others.slice(0, COMPARED_ROWS);
  const isList = others.every(({ cells }) => cells.length === 1);
  // The first line of a list may have commas of its own, as "Acme, Inc." has.
  const first = isList ? { ...top, cells: [top.cells.join(', ')] } : top;
  if (
    !(isList
      ? isEntry(
          first.cells[0],
          below.map(({ cells }) => cells[0]),
        )
      : holdsValues(top, below))
  )
    return table;
  warnings.push(
    `Row ${top.number} does not read like a header, so it is searched too. If it is one, start it with "name".`,
  );
  // A single word may be a header after all, and the page may name the field by it.
  const names = first.cells.map((cell) => (!isList ? '' : /^\p{L}+$/u.test(cell) ? cell : 'name'));
  return [{ number: 0, cells: names }, first, ...others];
}

/** Notes on each column are as wide as the table, so only the wording tells them from the header. */
function headerUnderNotes(rows: Row[]): number {
  const top = rows.slice(0, COMPARED_ROWS);
  const counts = top.map(columnNames);
  const length = ({ cells }: Row): number => cells.join('').length;
  return top.findIndex((row, at) => {
    const above = top[at - 1];
    if (!above || !top[at + 1] || row.cells.length < 2 || isComment(row)) return false;
    if (counts.slice(0, at).some((count) => count * 3 > counts[at])) return false;
    if (isComment(above)) return true;
    const isWorded = counts[at] > (length(above) > 2 * length(row) ? 1 : 2) && counts[at + 1] < 2;
    return isWorded && !row.cells.some((cell) => !cell || VALUE_KINDS.some((isKind) => isKind(cell)));
  });
}

/** Whether the first line of a list is written like the lines under it. */
function isEntry(line: string, others: string[]): boolean {
  const differs = (pattern: RegExp): boolean => others.every((other) => pattern.test(other) !== pattern.test(line));
  if (LONGER_COLUMN_NAME.test(fieldWords(line))) return false;
  const isPlural = /^\p{L}+s$/u.test(line) && differs(/s$/);
  const isShape = [/^\p{Ll}/u, /\p{Ll}/u, /[_:]/].some(differs) || (!/[\d@,]/.test(line) && differs(/[\d@,]/));
  return !isPlural && !isShape && (/\s/.test(line) || !differs(/\s/));
}

/** Whether a row has an address, a number or a date where the rows under it do, and has one wherever they do. */
function holdsValues({ cells }: Row, below: Row[]): boolean {
  const kindOf = (cell = ''): number => VALUE_KINDS.findIndex((isKind) => isKind(cell));
  const typed = cells
    .map((cell, column) => ({
      cell,
      kinds: new Set(
        below
          .map((row) => row.cells[column])
          .filter(Boolean)
          .map(kindOf),
      ),
    }))
    .filter(({ kinds }) => kinds.size === 1 && !kinds.has(-1));
  return typed.length > 0 && cells[0] !== '' && typed.every(({ cell, kinds }) => kinds.has(kindOf(cell)));
}
