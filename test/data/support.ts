import { strToU8, zipSync } from 'fflate';

export const utf8 = (text: string) => new TextEncoder().encode(text);

/** `serial` is a number shown as a date, or else in the workbook's `format`. */
type Cell = string | number | boolean | { serial: number; isFormatted?: true } | null;

const XMLNS = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(cell: Cell, address: string): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `<c r="${address}" t="b"><v>${+cell}</v></c>`;
  if (typeof cell === 'object') return `<c r="${address}" s="${cell.isFormatted ? 2 : 1}"><v>${cell.serial}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`;
}

export function rowsXml(rows: Cell[][]): string {
  const cells = (row: Cell[], number: number) =>
    row.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + number)).join('');
  return rows.map((row, at) => `<row r="${at + 1}">${cells(row, at + 1)}</row>`).join('');
}

/** An .xlsx file. A sheet is its rows, or its XML; one whose name starts with a dot is hidden. */
export function workbook(sheets: Record<string, Cell[][] | string>, format: string | number = 0): Uint8Array {
  const custom =
    typeof format === 'string' ? `<numFmt numFmtId="164" formatCode="${format.replaceAll('"', '&quot;')}"/>` : '';
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, at) =>
      `<sheet name="${name}" sheetId="${at + 1}" ${name[0] === '.' ? 'state="hidden"' : ''} r:id="r${at}"/>`,
  );
  const related = [
    ...names.map(
      (_, at) => `<Relationship Id="r${at}" Type="${RELATION}/worksheet" Target="worksheets/sheet${at}.xml"/>`,
    ),
    `<Relationship Id="s" Type="${RELATION}/styles" Target="styles.xml"/>`,
  ];
  const files: Record<string, string> = {
    'xl/workbook.xml': `<workbook xmlns="${XMLNS}" xmlns:r="${RELATION}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${related.join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet xmlns="${XMLNS}"><numFmts>${custom}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="${custom ? 164 : format}"/></cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, at) => {
    const xml = typeof rows === 'string' ? rows : `<sheetData>${rowsXml(rows)}</sheetData>`;
    files[`xl/worksheets/sheet${at}.xml`] = `<worksheet xmlns="${XMLNS}">${xml}</worksheet>`;
  });
  const entries = Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2024-01-15' });
}
