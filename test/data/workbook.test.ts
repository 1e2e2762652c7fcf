import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { zipSync } from 'fflate';
import { readBytes } from '../../src/data/read-source.js';
import { rowsXml, utf8, workbook } from './support.js';

const TABLE = [
  ['name', 'price'],
  ['Cap', 7],
];

/** The files are model-written. */
const file = (name: string) => readBytes(readFileSync(new URL(`workbooks/${name}.xlsx`, import.meta.url)));
const column = (records: unknown[], at: number) => records.map((record) => Object.values(record as object)[at]);

describe('an .xlsx workbook', () => {
  it('gives its cells as text', async () => {
    const rows = [
      ['sku', 'name', 'price', 'sold', 'day', 'moment', 'time', 'note'],
      ['00417', 'Café; "crème",\nhot', 0.1 + 0.2, true, { serial: 45306 }, { serial: 45306.5 }, { serial: 0.25 }, null],
    ];
    assert.deepEqual(await readBytes(workbook({ Menu: rows }), { encoding: 'shift_jis' }), {
      records: [
        {
          sku: '00417',
          name: 'Café; "crème",\nhot',
          price: '0.3',
          sold: 'true',
          day: '2024-01-15',
          moment: '2024-01-15 12:00:00',
          time: '06:00:00',
          note: '',
        },
      ],
      warnings: [],
    });
  });

  it('finds the header under a title, by its row in the sheet', async () => {
    const { records, warnings } = await readBytes(workbook({ Menu: [['Prices'], [], ...TABLE] }));
    assert.deepEqual(records, [{ name: 'Cap', price: '7' }]);
    assert.match(warnings[0], /^Row 3 /);
  });

  it('passes over hidden sheets and cover notes, and says which sheet it read', async () => {
    const { records, warnings } = await readBytes(
      workbook({ '.Costs': TABLE, Cover: [['Read me']], Empty: [], Stock: TABLE }),
    );
    assert.deepEqual(records, [{ name: 'Cap', price: '7' }]);
    assert.match(warnings[0], /Only "Stock"/);
  });

  it('is refused when cut short', async () => {
    await assert.rejects(readBytes(workbook({ Menu: TABLE }).slice(0, 300)), {
      code: 'bad-file',
      message: /Save it again/,
    });
  });

  it('is told from other documents and archives', async () => {
    const kinds = {
      'word/document.xml': /Word/,
      'content.xml': /OpenDocument/,
      'Index/a.iwa': /Numbers/,
      'a.csv': /Unpack/,
    };
    for (const [name, message] of Object.entries(kinds)) {
      await assert.rejects(readBytes(zipSync({ [name]: utf8('<a/>') })), { code: 'bad-file', message });
    }
  });

  it('leaves out a stray cell a million rows down, and says where it is', async () => {
    const { records, warnings } = await file('stray-cell');
    assert.equal(records.length, 2);
    assert.match(warnings.join(), /outside the table.*row 1048576/);
  });

  it('is refused when far-off cells would fill memory', async () => {
    const bytes = workbook({ Menu: `<sheetData>${'<row><c r="XFD1"><v>1</v></c></row>'.repeat(2000)}</sheetData>` });
    await assert.rejects(readBytes(bytes), { code: 'too-large', message: /16 million cells/ });
  });

  it('gives each row the cell that is merged over it', async () => {
    assert.deepEqual(column((await file('merged')).records, 0), ['Kitchen', 'Kitchen', 'Kitchen']);
  });

  it('reads a header of two tiers as one', async () => {
    const rows = rowsXml([
      ['name', 'price', null, 'note'],
      [null, 'net', 'gross'],
      ['Cap', 5, 6, 'Warm'],
    ]);
    const merges = ['A1:A2', 'B1:C1', 'D1:D2'].map((range) => `<mergeCell ref="${range}"/>`).join('');
    assert.deepEqual(
      await readBytes(workbook({ Menu: `<sheetData>${rows}</sheetData><mergeCells>${merges}</mergeCells>` })),
      {
        records: [{ name: 'Cap', net: '5', gross: '6', note: 'Warm' }],
        warnings: [],
      },
    );
  });

  it('reads runs of text, formulas and errors, with prefixes and without addresses', async () => {
    const row =
      '<x:row><x:c t="inlineStr"><x:is><x:r><x:t>東</x:t></x:r><x:r><x:t xml:space="preserve">京_x000A_&amp; co</x:t></x:r>' +
      '<x:rPh><x:t>トウキョウ</x:t></x:rPh></x:is></x:c><x:c t="str"><x:f>A1</x:f><x:v>7 each</x:v></x:c>' +
      '<x:c t="e"><x:v>#N/A</x:v></x:c></x:row>';
    const { records } = await readBytes(
      workbook({ Menu: `<sheetData>${rowsXml([['name', 'price', 'tax']])}${row}</sheetData>` }),
    );
    assert.deepEqual(records, [{ name: '東京\n& co', price: '7 each', tax: '' }]);
  });

  it('is refused before unpacking when it claims a huge size', async () => {
    const bytes = Buffer.from(zipSync({ 'sheet.xml': utf8('<a/>') }, { level: 0 }));
    const sizeInDirectory = bytes.indexOf('PK\x01\x02') + 24;
    bytes.writeUInt32LE(2 ** 30, sizeInDirectory);
    await assert.rejects(readBytes(bytes), { code: 'too-large', message: /256 MB/ });
  });
});

describe("a workbook's cell", () => {
  it('shows as Excel shows it, but for a day', async () => {
    const [first] = (await file('formats')).records as object[];
    const shown = ['$12.50', '15%', '02134', '36:00:00', '2024-03-04', '2024-03-04', '250 days', '12.50 €', '5'];
    assert.deepEqual(Object.values(first).slice(1), shown);
  });

  it('counts days from 1904 where the workbook does', async () => {
    assert.equal(column((await file('dates-1904')).records, 1)[0], '2024-03-04');
  });

  const ACCOUNTING = '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)';
  const cases: [format: string | number, value: number, shown: string][] = [
    [0, 9780123456786, '9780123456786'],
    [4, 1234.5, '1,234.50'],
    [10, 0.075, '7.50%'],
    [12, 1.5, '1 1/2'],
    [17, 45355, 'Mar 2024'],
    [18, 0.8125, '7:30 PM'],
    [31, 45355, '2024-03-04'],
    ['dd/mm/yy hh:mm', 45355.99999999, '2024-03-05'],
    ['dddd', 45355, 'Monday'],
    ['mmm\\-yy', 45355, 'Mar-2024'],
    ['[<=9999999]###\\-####;\\(###\\)\\ ###\\-####', 2025550143, '(202) 555-0143'],
    ['0.0" kg"', 2.25, '2.3 kg'],
    [ACCOUNTING, -1200, '$(1,200.00)'],
    [ACCOUNTING, 0, '$0.00'],
    ['0.00;[Red]0.00', -3, '-3.00'],
    ['"£"0;;"Free"', 0, 'Free'],
    [';;;', 42, ''],
    ['[broken', 1.5, '1.5'],
  ];
  for (const [format, serial, shown] of cases) {
    it(`shows ${serial} in the format ${format} as "${shown}"`, async () => {
      const { records } = await readBytes(
        workbook({ Menu: [TABLE[0], ['Cap', { serial, isFormatted: true }]] }, format),
      );
      assert.deepEqual(records, [{ name: 'Cap', price: shown }]);
    });
  }
});

describe('what a workbook hides', () => {
  const rows = rowsXml([
    ['name', 'Cost', 'price'],
    ['Cap', 3, 7],
    ['Secret', 4, 8],
    ['Hat', 5, 9],
  ]);
  const hiding = (row: number, how: string, columns = '') =>
    workbook({
      Menu: `<cols>${columns}</cols><sheetData>${rows.replace(`<row r="${row}"`, `$& ${how}`)}</sheetData>`,
      '.Costs': TABLE,
    });

  for (const [rowMark, columnMark] of [
    ['hidden="1"', 'hidden="1"'],
    ['hidden="true"', 'hidden="true"'],
    ['ht="0"', 'width="0"'],
  ]) {
    it(`with ${rowMark} is left out and counted, with a way to include it`, async () => {
      const columns = `<col min="2" max="2" ${columnMark}/><col min="4" max="16384" ${columnMark}/>`;
      const { records, warnings } = await readBytes(hiding(3, rowMark, columns));
      assert.deepEqual(records, [
        { name: 'Cap', price: '7' },
        { name: 'Hat', price: '9' },
      ]);
      assert.match(
        warnings.join(),
        /sheets were left out: 1.*rows were left out: 1.*unhide.*columns were left out: 1 \(B\).*"fields"/,
      );
    });
  }

  it('stays if it is a column that `fields` names', async () => {
    const { records } = await readBytes(hiding(3, 'hidden="1"', '<col min="2" max="3" hidden="1"/>'), {
      fields: ['name', 'cost'],
    });
    assert.deepEqual(records, [
      { name: 'Cap', Cost: '3' },
      { name: 'Hat', Cost: '5' },
    ]);
  });

  it('stays if it is the header', async () => {
    assert.deepEqual((await readBytes(hiding(1, 'hidden="1"'))).records[0], { name: 'Cap', Cost: '3', price: '7' });
  });
});
