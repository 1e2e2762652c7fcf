import type { Book } from './book.js';
import { general } from './number-formats.js';
import { isOn, RichText, scanXml, type Attribute } from './scan-xml.js';

const MAX_ROWS = 2 ** 20;
const MAX_COLUMNS = 2 ** 14;
const MAX_HEADER_TIERS = 5;

/** Only what holds a value is kept, so that a cell far from the others costs nothing. */
export interface SheetRow {
  /** From 1. */
  number: number;
  isHidden: boolean;
  /** By column, from 0. */
  cells: Map<number, string>;
}

export interface Sheet {
  rows: SheetRow[];
  hiddenColumns: [first: number, last: number][];
}

interface Place {
  row: number;
  column: number;
}

const isHidden = (attribute: Attribute, size: 'width' | 'ht'): boolean =>
  isOn(attribute('hidden')) || Number(attribute(size)) === 0;

/** The place of an address such as `B12`. */
function placeOf(address: string): Place {
  const [, letters = '', row] = /([A-Z]+)(\d+)/.exec(address) ?? [];
  return {
    row: Number(row),
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  };
}

export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** The text that each cell of a sheet shows. */
export function readSheet(xml: Uint8Array | undefined, { strings, formatters }: Book): Sheet {
  const sheet: Sheet = { rows: [], hiddenColumns: [] };
  const merged: Place[][] = [];
  const richText = new RichText();
  let row: SheetRow = { number: 0, isHidden: false, cells: new Map() };
  let cell = { column: -1, type: 'n', format: general, value: '' };

  function cellText(): string {
    const { type, format, value } = cell;
    if (type === 'inlineStr') return format(richText.take() || value);
    if (!value || type === 'e') return '';
    if (type === 'b') return String(isOn(value));
    if (type === 'd') return value.replace(/T00:00:00(\.0+)?Z?$/, '');
    const content = type === 's' ? strings[Number(value)] : type === 'n' ? Number(value) : value;
    if (content === undefined || Number.isNaN(content)) throw new Error(`at row ${row.number}`);
    return format(content);
  }

  scanXml(xml, {
    open(tag, attribute) {
      if (tag === 'c') {
        const address = attribute('r');
        const column = address ? placeOf(address).column : cell.column + 1;
        if (column < 0 || column >= MAX_COLUMNS) throw new Error(`at row ${row.number}`);
        cell = {
          column,
          type: attribute('t') ?? 'n',
          format: formatters[Number(attribute('s') ?? 0)] ?? general,
          value: '',
        };
      } else if (tag === 'row') {
        const number = Number(attribute('r') ?? row.number + 1);
        if (!(number <= MAX_ROWS)) throw new Error(`at row ${row.number + 1}`);
        row = { number, isHidden: isHidden(attribute, 'ht'), cells: new Map() };
        cell.column = -1;
      } else if (tag === 'col' && isHidden(attribute, 'width')) {
        sheet.hiddenColumns.push([Number(attribute('min')) - 1, Number(attribute('max')) - 1]);
      } else if (tag === 'mergeCell') merged.push((attribute('ref') ?? '').split(':').map(placeOf));
      else richText.open(tag);
    },
    close(tag, text) {
      if (tag === 'v') cell.value = text;
      else if (tag === 'c') {
        const shown = cellText().trim();
        if (shown) row.cells.set(cell.column, shown);
      } else if (tag === 'row' && row.cells.size) sheet.rows.push(row);
      else richText.close(tag, text);
    },
  });
  fillMerged(sheet.rows, merged);
  joinHeader(sheet.rows, merged);
  return sheet;
}

/** A cell merged downward speaks for each row that it spans. One merged across, such as a title, stays one cell. */
function fillMerged(rows: SheetRow[], merged: Place[][]): void {
  const positions = new Map(rows.map(({ number }, at) => [number, at]));
  for (const [first, last = first] of merged) {
    const start = positions.get(first.row) ?? rows.length;
    const text = rows[start]?.cells.get(first.column);
    for (let at = start + 1; text && rows[at]?.number <= last.row && !rows[at].cells.has(first.column); at++) {
      rows[at].cells.set(first.column, text);
    }
  }
}

/** Rows that the header's cells are merged over are one header, in which a column has its lowest name. */
function joinHeader(rows: SheetRow[], merged: Place[][]): void {
  const start = rows.findIndex(({ cells }) => cells.size > 1);
  const end = merged.reduce(
    (lowest, [first, last = first]) => (first.row === rows[start]?.number ? Math.max(lowest, last.row) : lowest),
    0,
  );
  const tiers = rows.slice(start, start + MAX_HEADER_TIERS).filter(({ number }) => number <= end);
  if (tiers.length < 2) return;
  rows.splice(start, tiers.length, { ...tiers.at(-1)!, cells: new Map(tiers.flatMap(({ cells }) => [...cells])) });
}
