import { reach, SAMPLE_ROWS } from '../table.js';
import type { Row } from '../types.js';

/** False for an ordinary table, whose full first row stands right above the second. */
function isUneven(rows: Row[]): boolean {
  const [first, second, third] = rows;
  const width = Math.max(...rows.slice(0, SAMPLE_ROWS).map(reach));
  return (
    !!third &&
    (first.cells.filter(Boolean).length < width || second.number > first.number + 1 || first.cells[0][0] === '#')
  );
}

/** Drops what stands above the header: a title, notes, or the names of groups of columns. */
export function skipTitle(rows: Row[], warnings: string[]): Row[] {
  if (!isUneven(rows)) return rows;
  const reaches = rows.slice(0, SAMPLE_ROWS).map(reach);
  const usual = reaches.sort((a, b) => a - b)[reaches.length >> 1];
  const filled = (row: Row): number => row.cells.filter(Boolean).length;
  const has = (pattern: RegExp, row: Row): boolean => pattern.test(`${row.cells}`);

  const header = rows.findIndex((row, at) => {
    const [next, third] = rows.slice(at + 1, at + 3);
    if (!third) return true;
    const standsApart = next.number > row.number + 1;
    // Width says nothing of a single column, so the wording must: "Price list", an empty row, then "name".
    if (usual < 2) return !(has(/^# /, row) || (standsApart && has(/ /, row) && !has(/ /, next)));
    const isAboveHeader = !has(/\d/, next) && has(/\d/, third);
    const isNarrow = reach(row) * 2 <= usual || (reach(row) < usual && (standsApart || isAboveHeader));
    const namesGroups = filled(row) * 2 <= filled(next) && usual > 2 && isAboveHeader;
    return !isNarrow && !namesGroups;
  });
  if (header < 1) return rows;
  warnings.push(`Row ${rows[header].number} was read as the header, and what is above it as a title.`);
  return rows.slice(header);
}
