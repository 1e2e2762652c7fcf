import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseRecords } from '../../src/data/index.js';
import { MAX_SOURCE_BYTES } from '../../src/engine/limits.js';
import { utf8 } from './support.js';

const CLEAN = 'sku,name,price\n00417,Café crème,€12\n00418,Tom’s cap,7\n';
const RECORDS = [
  { sku: '00417', name: 'Café crème', price: '€12' },
  { sku: '00418', name: 'Tom’s cap', price: '7' },
];
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const records = (input: string | Uint8Array) => parseRecords(input).records;

describe('a table, however it was saved', () => {
  const silent: Record<string, string | Uint8Array> = {
    'as UTF-8': utf8(CLEAN),
    'as UTF-8 with a byte-order mark': utf8(`\uFEFF${CLEAN}`),
    'as text that kept its byte-order mark': `\uFEFF${CLEAN}`,
    'as UTF-16': utf16(`\uFEFF${CLEAN}`),
    'as big-endian UTF-16': utf16(`\uFEFF${CLEAN}`).swap16(),
    'as UTF-16 with no mark': utf16(CLEAN),
    'with semicolons': CLEAN.replaceAll(',', ';'),
    'with tabs': CLEAN.replaceAll(',', '\t'),
    'with bars': CLEAN.replaceAll(',', '|'),
    'with spaces after the commas': CLEAN.replaceAll(',', ', '),
    'with Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
    'with old Mac line ends': CLEAN.replaceAll('\n', '\r'),
    'with no last line end': CLEAN.trim(),
    'with a sep= line': `sep=^\r\n${CLEAN.replaceAll(',', '^')}`,
    'indented, as inside a page': CLEAN.replace(/\n(\d+)/g, '\n\t\t"$1"'),
    'with every cell quoted': CLEAN.replace(/[^,\n]+/g, '"$&"'),
    'with empty rows': `\n,,\n${CLEAN.replaceAll('\n', '\n\n,,\n')}`,
    'with a comma at the end of each row': CLEAN.replaceAll('\n', ',\n'),
    'with an empty first column': CLEAN.replace(/^(?=.)/gm, ','),
    'with zero bytes as padding': CLEAN.replace('cap', 'cap\0\0'),
    'inside a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
  };
  for (const [how, input] of Object.entries(silent)) {
    it(`reads like the clean one ${how}`, () =>
      assert.deepEqual(parseRecords(input), { records: RECORDS, warnings: [] }));
  }

  const titles = [
    'Price list\n',
    'Price list,,\n,,\n',
    'Prices, spring 2024\n\n',
    'Prices, spring 2024\n',
    '# Exported\n# By the shop\n',
    'A\nB\nC\n',
    '"Prices, all"\n',
  ];
  for (const title of titles) {
    it(`finds the header under ${JSON.stringify(title)}, and says so`, () => {
      const { records, warnings } = parseRecords(title + CLEAN);
      assert.deepEqual(records, RECORDS);
      assert.match(warnings.join(), new RegExp(`^Row ${title.split('\n').length} was read as the header`));
    });
  }

  it('passes over a row that names groups of columns', () => {
    assert.deepEqual(records('Item,,Money,\nsku,name,price,tax\n1,Cap,7,2'), [
      { sku: '1', name: 'Cap', price: '7', tax: '2' },
    ]);
  });
});

describe('character sets', () => {
  it('falls back to Windows-1252, with € and curly quotes, and says so', () => {
    const parsed = parseRecords(Buffer.from(CLEAN.replace('€', '\x80').replace('’', '\x92'), 'latin1'));
    assert.deepEqual(parsed.records, RECORDS);
    assert.match(parsed.warnings[0], /Windows-1252.*"encoding"/);
  });

  for (const [encoding, name, hex] of [
    ['GBK', '红色衬衫 蓝色牛仔裤', 'baecc9abb3c4c9c020c0b6c9abc5a3d7d0bfe3'],
    ['Shift_JIS', 'パン屋 東京', '8370839389ae20938c8b9e'],
    ['Big5', '紅色襯衫 運動鞋', 'acf5a6e2c5a8ad6d20b942b0cabe63'],
    ['EUC-KR', '빨간 셔츠 청바지', 'bba1b0a320bcc5c3f720c3bbb9d9c1f6'],
    ['Windows-1251', 'Красная рубашка', 'caf0e0f1ede0ff20f0f3e1e0f8eae0'],
    ['Windows-1256', 'قميص أحمر', 'dee3edd520c3cde3d1'],
    ['Windows-1252', 'Äpfel ÄÖÜ Größe Ação “it’s”', 'c47066656c20c4d6dc204772f6df652041e7e36f20936974927394'],
  ]) {
    it(`tells ${encoding} by its letters, and says so`, () => {
      const { records, warnings } = parseRecords(Buffer.concat([utf8('name\n'), Buffer.from(hex, 'hex')]));
      assert.deepEqual(records, [{ name }]);
      assert.match(warnings[0], new RegExp(`read as ${encoding}`));
    });
  }

  it('keeps UTF-8 in spite of one stray byte', () => {
    const parsed = parseRecords(Buffer.concat([utf8(`${CLEAN}1,`), Buffer.from([0xa0])]));
    assert.deepEqual(parsed.records.slice(0, 2), RECORDS);
    assert.match(parsed.warnings[0], /read as UTF-8/);
  });

  it('obeys the encoding option', () => {
    const parsed = parseRecords(Buffer.from('name\n\x93\x8c\x8b\x9e', 'latin1'), { encoding: 'shift_jis' });
    assert.deepEqual(parsed, { records: [{ name: '東京' }], warnings: [] });
  });

  it('names an encoding that does not exist', () => {
    assert.throws(() => parseRecords(utf8(CLEAN), { encoding: 'klingon' }), {
      code: 'bad-encoding',
      message: /klingon/,
    });
  });
});

describe('cells', () => {
  it('keeps delimiters, quotes and line breaks inside quotes', () => {
    assert.deepEqual(records('a,b\r\n"x, ""y""","one\r\ntwo"'), [{ a: 'x, "y"', b: 'one\ntwo' }]);
  });

  it('keeps quotes that are part of a value', () => {
    assert.deepEqual(records('a\tb\n"Best" boots\t12" wide'), [{ a: '"Best" boots', b: '12" wide' }]);
  });

  it('is not misled by decimal commas or lists in cells', () => {
    assert.deepEqual(records('name;price, net\nCap;1.234,50'), [{ name: 'Cap', 'price, net': '1.234,50' }]);
    assert.deepEqual(records('name,tags\nCap,a|b|c\nHat,d|e|f')[0], { name: 'Cap', tags: 'a|b|c' });
  });

  it('fills short rows, and keeps the extra cells of a long one with a warning', () => {
    const { records, warnings } = parseRecords('a,b\n1\n2,3\n4,5,6');
    assert.deepEqual(records[0], { a: '1', b: '', 'Column 3': '' });
    assert.deepEqual(records[2], { a: '4', b: '5', 'Column 3': '6' });
    assert.match(warnings[0], /^Row 4 has more cells/);
  });

  it('keeps the header of a small table whose one row is too long', () => {
    assert.deepEqual(records('a,b\n1,2,3,4'), [{ a: '1', b: '2', 'Column 3': '3', 'Column 4': '4' }]);
  });

  it('names blank and repeated headers', () => {
    assert.deepEqual(records(',name, name ,name 2\n1,a,b,c'), [
      { 'Column 1': '1', name: 'a', 'name 2': 'b', 'name 2 2': 'c' },
    ]);
    assert.equal(records('name,,name,\na,b,c,d\ne,f,g,h').length, 2);
  });

  it('takes __proto__ and [id] as ordinary headers', () => {
    assert.equal(JSON.stringify(records('[id],__proto__\n1,x')), '[{"[id]":"1","__proto__":"x"}]');
  });
});

describe('a row of totals or units', () => {
  const table = (last: string, second = '') =>
    `name,kind,kg,price\n${second}Cap,Hat,1,"$1,200.50"\nBag,Case,2,$7.00\n${last}`;
  const inputs = [
    ...['Total', 'TOTAL:', 'Grand Total', 'Summe', '合計', ''].map((label) => table(`${label},,3,"$1,207.50"`)),
    table(',Total,,"$1,207.50"'),
    table('Total,,9,$5'),
    table('Total,all kinds,3,\nAverage,,1.5,'),
    'name;price\nCap;1,50\nBag;2,25\nTotal;3,75',
    'name,price\nCap,1\nBag,2\nTotal,7',
    'price,name\n1,Cap\n2,Bag\n3,Total',
    'name,price\nCap,1\nHats Total,1\nBag,2\nCases Total,2\nGrand Total,3',
    table('', ',,kg,USD\n'),
    table('', ',,-,-\n'),
    table('', 'Unit,-,(m²),$\n'),
  ];
  for (const input of inputs) {
    it(`is no record in ${JSON.stringify(input)}`, () => {
      const { records, warnings } = parseRecords(input);
      assert.deepEqual(
        records.map((record) => record.name),
        ['Cap', 'Bag'],
      );
      assert.match(warnings.join(), /(totals|units).*left out/);
    });
  }

  it('is not a record that only looks like one', () => {
    const inputs = [
      'name,sales\nShell,380\nBP,240\nTotal,218',
      'name,country,sales\nShell,UK,3\nBP,UK,2\nTotal,France,9',
      'name,stars\nUp,3\nJaws,4\nTotal Recall,7',
      'name,price\nCap,1\nBag,2\n,9',
      'name\nIF\nSUM\nTOTAL',
      'code,name,price\n,Cap,free\nB,Bag,2\nH,Hat,3',
    ];
    for (const input of inputs) assert.equal(records(input).length, 3, input);
  });
});

describe('a single column', () => {
  for (const values of [
    ['Cap', 'Hat'],
    ['Cap', 'Hat, red', 'Bag'],
    ['Smith, John', 'Doe, Jane'],
    ['Köln, NRW, DE', 'Lyon, ARA, FR'],
    ['1,5', '2,5'],
    ['Cap', 'A|B', 'Hat'],
  ]) {
    it(`keeps ${values.join(' and ')} whole`, () => {
      assert.deepEqual(
        records(['name', ...values].join('\n')),
        values.map((name) => ({ name })),
      );
    });
  }

  it('may have a title', () => assert.deepEqual(records('Our towns\n\ntown\nKöln'), [{ town: 'Köln' }]));

  it('is not mistaken for a titled table of two', () => {
    assert.deepEqual(records('Prices\nname,price\nCap,7'), [{ name: 'Cap', price: '7' }]);
  });
});

describe('what cannot be read', () => {
  it('names the row of a quote that never closes, counting rows as a spreadsheet does', () => {
    assert.throws(() => records('a,b\n"x\ny",1\n\n"open,2\n'), { code: 'bad-csv', message: /^Row 4 / });
  });

  it('does not let an open quote swallow rows up to the next one', () => {
    assert.throws(() => records('a,b\n"open,1\nlost,2\n"next",3'), { code: 'bad-csv', message: /^Row 2 / });
  });

  it('says that a sign-in page means the sheet is not shared', () => {
    assert.throws(() => records('\n<!DOCTYPE html><title>Sign in</title>'), {
      code: 'not-data',
      message: /probably not shared/,
    });
  });

  it('refuses pictures, archives and PDFs', () => {
    for (const start of [
      '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01',
      'PK\x03\x04\x14\0\x06\0',
      '\x1f\x8b\x08\0',
      '%PDF-1.7\n',
    ]) {
      assert.throws(() => records(Buffer.from(start, 'latin1')), { code: 'bad-file' });
    }
  });

  it('names a kind of document that holds no table', () => {
    const kinds = {
      '{\\rtf1\\ansi': /RTF/,
      '%PDF-1.7': /PDF/,
      '\xd0\xcf\x11\xe0': /\.xls /,
      '\xff\xd8\xff\xe0': /picture/,
      'BEGIN:VCARD\n': /vCard/,
    };
    for (const [start, message] of Object.entries(kinds)) {
      assert.throws(() => records(Buffer.from(start, 'latin1')), { code: 'bad-file', message });
    }
  });

  it('names the size limit', () => {
    assert.throws(() => records(new Uint8Array(MAX_SOURCE_BYTES + 1)), { code: 'too-large', message: /64 MB/ });
  });

  it('warns of a file with no rows', () => {
    for (const text of ['', 'a,b\n']) assert.match(parseRecords(text).warnings[0], /no records/);
  });
});

describe('a site export', () => {
  it('loses Webflow drafts and archived rows, with a warning, and its rich text becomes text', () => {
    const { records, warnings } = parseRecords(
      'Name,Collection ID,Archived,Draft,Body\n' +
        'Live,c1,false,false,"<p id="""">Tom &amp; <em>Jer</em>ry</p><p>&lt;b&gt;</p>"\nSoon,c1,false,true,\nOld,c1,TRUE,false,',
    );
    assert.deepEqual(records, [
      { Name: 'Live', 'Collection ID': 'c1', Archived: 'false', Draft: 'false', Body: 'Tom & Jerry <b>' },
    ]);
    assert.match(warnings[0], /Draft and archived.*2/);
  });

  it('gives one record for each published Shopify product, with all its options and SKUs', () => {
    const { records, warnings } = parseRecords(
      'Handle,Title,Body (HTML),Option1 Value,Variant SKU,Variant Price,Status\n' +
        'cap,Cap,<p>Warm</p>,Red,C-1,7,active\ncap,,,Blue,C-2,8,\ncap,,,,,,\nhat,Hat,,Red,H-1,9,draft\nhat,,,Blue,H-2,9,',
    );
    assert.deepEqual(records.map(Object.values), [['cap', 'Cap', 'Warm', 'Red, Blue', 'C-1, C-2', '7', 'active']]);
    assert.match(warnings.join(), /Variant rows were joined.*left out: 1/);
  });

  it('is not what any table with a Draft column is', () => {
    assert.deepEqual(records('Name,Draft\n<b>Ale</b>,true'), [{ Name: '<b>Ale</b>', Draft: 'true' }]);
  });
});
