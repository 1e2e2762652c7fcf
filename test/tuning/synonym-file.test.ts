import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseCsv } from '../../src/data/csv.js';
import { readSynonyms, writeSynonyms } from '../../src/tuning/synonym-file.js';

const RULES = [['café', 'coffee shop', 'espresso bar'], ['sofa', 'couch'], { from: ['tv'], to: ['television'] }];
const PLAIN = 'café,coffee shop,espresso bar\nsofa,couch\ntv,also finds,television\n';

const SAVED_AS = {
  'plain rows': PLAIN,
  'Excel, padded, with a byte-order mark':
    '\uFEFFcafé,coffee shop,espresso bar\r\nsofa,couch,\r\n,,\r\ntv,→,television',
  'European Excel': 'sep=;\r\n' + PLAIN.replaceAll(',', ';'),
  'UTF-16 with tabs': Buffer.from('\uFEFF' + PLAIN.replaceAll(',', '\t'), 'utf16le'),
  'a title and a header': 'Our synonyms,,\n\nWord,Synonym 1,Synonym 2\n' + PLAIN,
  'a header in German': 'Wort,Synonym 1,Synonym 2\n' + PLAIN,
  'a header of numbered columns': 'Column1,Column2,Column3\n' + PLAIN,
  'a header that names its words freely': 'Product,Synonyms\n' + PLAIN,
  'a list in one cell': 'Term,Synonyms\ncafé,"coffee shop, espresso bar"\nsofa,couch\ntv => television',
  'lines within a cell': 'café,"coffee shop\nespresso bar"\nsofa,couch\ntv -> television',
  'typed lines with a comment': '# drinks\ncafé, coffee shop , espresso bar\nsofa, couch\ntv => television',
  'an answer from a chat': '```csv\n' + PLAIN + '```\n',
  JSON: JSON.stringify(RULES),
  'JSON under comment lines': `// drinks, hot\r\n\r\n#seats\r\n${JSON.stringify(RULES, null, 2)}`,
  'JSON under a block comment, in a fence': '```json\n/* drinks,\n seats */ ' + JSON.stringify(RULES) + '\n```',
  'rows under a // comment': '// drinks, seats\n' + PLAIN,
  'exported settings': JSON.stringify({ version: 1, synonyms: RULES }),
};

for (const [name, file] of Object.entries(SAVED_AS)) {
  test(`synonyms saved as ${name} read like clean ones`, () => {
    assert.deepEqual(readSynonyms(file), { synonyms: RULES, warnings: [] });
  });
}

test('a legacy code page is read, with a warning', () => {
  const { synonyms, warnings } = readSynonyms(Buffer.from(PLAIN, 'latin1'));
  assert.deepEqual(synonyms, RULES);
  assert.match(warnings[0], /Windows-1252/);
});

test('columns headed From and To make one-way rules', () => {
  assert.deepEqual(readSynonyms('From,To\ntv,television,telly').synonyms, [
    { from: ['tv'], to: ['television', 'telly'] },
  ]);
});

test('a column of notes is left out and named, and an empty file says that it is', () => {
  const { synonyms, warnings } = readSynonyms('Word,Notes,Synonym\nsofa,ask Sam,couch,settee');
  assert.deepEqual(synonyms, [['sofa', 'couch', 'settee']]);
  assert.match(warnings.join(), /column "Notes"/);
  assert.deepEqual(readSynonyms('word,term,phrase').synonyms, [['word', 'term', 'phrase']]);
  assert.deepEqual(readSynonyms('').warnings, ['The file holds no synonyms.']);
});

test('a file of records gives a warning and no synonyms, by its headings, the search’s fields or its cells', () => {
  const files: [string, string[]?][] = [
    ['Name,Price,Colour\nSofa,300,Red'],
    ['Gericht,Küche\nPho,Vietnam', ['Gericht', 'Küche']],
    ['Pho,https://example.com/pho\nRamen,https://example.com/ramen'],
  ];
  for (const [file, fields] of files) {
    const { synonyms, warnings } = readSynonyms(file, undefined, fields);
    assert.deepEqual(synonyms, []);
    assert.match(warnings.join(), /file of records/);
  }
});

test('a first row that may be a header is pointed out', () => {
  assert.match(readSynonyms('Keyword,What shoppers type\nsofa,couch').warnings.join(), /Row 1 .* header/);
});

test('a JSON object from word to synonyms makes groups', () => {
  assert.deepEqual(readSynonyms('{"sofa": ["couch", "settee"], "__proto__": "x"}').synonyms, [
    ['sofa', 'couch', 'settee'],
    ['__proto__', 'x'],
  ]);
});

test('bad rows are reported by number, and the good ones kept', () => {
  const file = 'sofa,couch\n\nlonely\ntv =>\na => b => c\n"open,quote\nx,#NAME?\nTea,tea\nboba,bubble tea';
  const { synonyms, warnings } = readSynonyms(file);
  assert.deepEqual(synonyms, [
    ['sofa', 'couch'],
    ['boba', 'bubble tea'],
  ]);
  assert.deepEqual(warnings.map((warning) => +/^Row (\d+)/.exec(warning)[1]).sort(), [3, 4, 5, 6, 7, 8]);
});

test('a bad JSON entry is reported by number', () => {
  const { synonyms, warnings } = readSynonyms('[["a","b"], null, {"from":"x"}]');
  assert.deepEqual(synonyms, [['a', 'b']]);
  assert.match(warnings.join(' '), /^Entry 2 .* Entry 3 /);
});

test('broken JSON under a comment is refused with its line, and a hashtag is not a comment', () => {
  assert.throws(() => readSynonyms('// ours\n[\n["a" "b"]]'), { code: 'bad-json', message: /line 3/ });
  assert.deepEqual(readSynonyms('#vegan,plant-based').synonyms, [['#vegan', 'plant-based']]);
});

test('a workbook or a web page is refused with the fix', () => {
  for (const file of [Uint8Array.of(0x50, 0x4b, 3, 4, 0), '<!DOCTYPE html><p>a, b']) {
    assert.throws(() => readSynonyms(file), { code: 'bad-synonyms', message: /Save it as CSV/ });
  }
});

test('an export has no cell that a spreadsheet would run or turn into a number', () => {
  const file = writeSynonyms([['=1+1', '+cmd', '-2', '@sum', '007', '1/2', '\t=x'], { from: 'a', to: 'b' }]);
  assert.ok(file.startsWith('\uFEFFWord,Synonym 1'));
  const cells = parseCsv(file.replaceAll('\r', ''), ',').flatMap((row) => row.cells);
  assert.deepEqual(
    cells.filter((cell) => /^[\s=+\-@\d]/.test(cell)),
    [],
  );
});

test('any rules survive export and import', () => {
  const piece = fc.constantFrom(...`a é 茶 ' " , ; | = => - # // 7 word [`.split(' '), ' ', '\n', '\t', 'also finds');
  const term = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
  const terms = (minLength) => fc.uniqueArray(term, { minLength, maxLength: 4 });
  const rule = fc.oneof(terms(2), fc.record({ from: terms(1), to: terms(1) }, { noNullPrototype: true }));
  fc.assert(
    fc.property(fc.array(rule, { minLength: 1, maxLength: 4 }), (rules) => {
      assert.deepEqual(readSynonyms(Buffer.from(writeSynonyms(rules))), { synonyms: rules, warnings: [] });
    }),
    { seed: 1, numRuns: 1000 },
  );
});
