import { spread } from '../../engine/columns/reader.js';
import { SAMPLE_SIZE } from '../../engine/columns/sample.js';
import { summarizeColumns } from '../../engine/columns/summary.js';
import { textsOf } from '../../engine/fields.js';
import type { ColumnSummary, Settings } from '../../engine/types.js';
import type { Contents, Piece } from '../format.js';
import type { Folder } from './folder.js';

/** Nobody filters or sorts by texts that are longer than this on average, and their piece would hold all the data. */
const LONGEST_VALUES = 200;
/** The kinds of column that a query cannot ask anything of. */
const PROSE = /^(title|text|link|picture|code|machine)$/;
const SECTION_KEYS = ['heading', 'text', 'headingId'];

type Row = Record<string, unknown>;

/** A record that is plain text has one field, with no name. */
const toRow = (record: unknown): Row => (typeof record === 'object' ? { ...record } : { '': record });

const blanked = (row: Row, keys: string[]): Row =>
  Object.fromEntries(Object.entries(row).map(([key, value]) => [key, keys.includes(key) ? blank(value) : value]));

/** It keeps the names of the fields inside it. */
const blank = (value: unknown): unknown =>
  typeof value !== 'object' || !value || Array.isArray(value) ? '' : blanked(value as Row, Object.keys(value));

function writeColumn(folder: Folder, values: unknown[]): Piece {
  const distinct: unknown[] = [null];
  const places = new Map<string | undefined, number>([[undefined, 0]]);
  const numbers = values.map((value) => {
    const json = JSON.stringify(value);
    if (!places.has(json)) places.set(json, distinct.push(value) - 1);
    return places.get(json)!;
  });
  // A new value is written as 0, which compresses to nothing where every value is new.
  let newest = 0;
  return folder.add(
    distinct,
    numbers.map((place) => (place > newest ? ((newest = place), 0) : place + 1)),
  );
}

/** Writes what filters, sorts and counts read. */
export function writeColumns(
  folder: Folder,
  records: readonly unknown[],
  settings: Settings,
  isSite: boolean,
): Pick<Contents, 'columns' | 'sample' | 'summary'> {
  const rows = records.map((record) => (isSite ? blanked(toRow(record), SECTION_KEYS) : toRow(record)));
  const positions = spread([...rows.keys()], SAMPLE_SIZE);
  const glanced = positions.map((position) => rows[position]);
  const summary = summarizeColumns(rows, settings);
  const kinds: ColumnSummary[] = [...summary, ...summarizeColumns(glanced, settings)];

  const keys = new Set<string>();
  for (const row of rows) for (const key of Object.keys(row)) keys.add(key);
  const columns: Contents['columns'] = [...keys].map((key) => {
    const values = rows.map((row) => row[key]);
    const isProse = kinds.every(({ name, kind }) => !`${name}.`.startsWith(`${key}.`) || PROSE.test(kind));
    const length = values.reduce((sum: number, value) => sum + textsOf(value).join('').length, 0);
    const isLong = (isSite && SECTION_KEYS.includes(key)) || (isProse && length > LONGEST_VALUES * rows.length);
    return [key, { isProse: isProse || isLong, name: isLong ? undefined : writeColumn(folder, values)[0] }];
  });
  const prose = columns.filter(([, { isProse }]) => isProse).map(([key]) => key);
  return { columns, sample: [positions, glanced.map((row) => blanked(row, prose))], summary: folder.add(summary)[0] };
}
