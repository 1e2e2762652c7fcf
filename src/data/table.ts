import type { Row } from './types.js';

/** Short rows get empty cells up to this column, so that a huge header cannot multiply a file's size. */
const MAX_PADDED_WIDTH = 256;
export const SAMPLE_ROWS = 50;

/** How far a row reaches, not counting empty cells at its end. */
export function reach({ cells }: Row<unknown>): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** A name for each column: a blank one becomes `Column 3`, and a repeated one `Price 2`. */
export function fieldNames(header: unknown[]): string[] {
  const uses = new Map<string, number>();
  return header.map((cell, column) => {
    const wanted = `${cell ?? ''}`.trim() || `Column ${column + 1}`;
    let name = wanted;
    while (uses.has(name)) {
      uses.set(wanted, uses.get(wanted)! + 1);
      name = `${wanted} ${uses.get(wanted)}`;
    }
    uses.set(name, 1);
    return name;
  });
}

/** Records from a header row and the rows under it. */
export function tableRecords([header, ...rows]: Row<unknown>[], warnings: string[]): object[] {
  if (!header) return [];
  const long = rows.find((row) => reach(row) > header.cells.length);
  if (long) warnings.push(`Row ${long.number} has more cells than the header. Check its commas.`);

  // A column with neither a name nor a value, as a trailing comma makes, is no field.
  const used: boolean[] = [];
  for (const { cells } of [header, ...rows]) cells.forEach((cell, column) => (used[column] ||= cell !== ''));

  const names = fieldNames(used.map((_, column) => header.cells[column]));
  return rows.map(({ cells }) =>
    Object.fromEntries(
      names
        .slice(0, Math.max(cells.length, MAX_PADDED_WIDTH))
        .map((name, column) => [name, column < cells.length ? cells[column] : ''])
        .filter((_, column) => used[column]),
    ),
  );
}
