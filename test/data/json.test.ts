import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseRecords } from '../../src/data/index.js';
import { readLite } from '../../src/data/read-lite.js';
import { toRecords } from '../../src/data/records.js';
import { utf8 } from './support.js';

const RECORDS = [
  { id: 'a', name: 'Cap', price: 7 },
  { id: 'b', name: 'Hat', price: null },
];
const HEADER = ['id', 'name', 'price'];
const ROWS = RECORDS.map(Object.values);

describe('JSON shapes', () => {
  const shapes = {
    'a list': RECORDS,
    'an envelope': { count: 2, products: RECORDS, meta: { page: 1 } },
    'nested envelopes': { data: { shop: { products: RECORDS } }, errors: [] },
    'an envelope in an envelope, beside other facts': { status: 'ok', response: { docs: RECORDS }, meta: { page: 1 } },
    'rows under a header': [HEADER, ...ROWS],
    'rows in an envelope': { range: 'A1:C3', values: [HEADER, ...ROWS] },
    'rows beside column names': { columns: HEADER, data: ROWS },
    'rows beside more columns than there are rows': { columns: HEADER.map((name) => ({ name })), table: ROWS },
    'an object keyed by id': { a: { name: 'Cap', price: 7 }, b: { name: 'Hat', price: null } },
    'column arrays': { id: ['a', 'b'], name: ['Cap', 'Hat'], price: [7, null] },
  };
  for (const [name, value] of Object.entries(shapes)) {
    it(`reads ${name}, as a value, as text and as bytes`, () => {
      const text = JSON.stringify(value, null, 2);
      for (const data of [value, JSON.stringify(value), text, utf8(`\uFEFF${text}`), utf8(text).buffer]) {
        assert.deepEqual(toRecords(data), { records: RECORDS, warnings: [] });
      }
    });
  }

  it('reads JSON Lines, with empty lines', () => {
    const text = RECORDS.map((record) => `${JSON.stringify(record)}\r\n\r\n`).join('');
    assert.deepEqual(parseRecords(text), { records: RECORDS, warnings: [] });
  });

  it('forgives spare commas, but leaves those inside strings', () => {
    assert.deepEqual(parseRecords('[ ,{"name": "a,]", "sizes": [1,],},\n,{"name": "\\",}"},\n]').records, [
      { name: 'a,]', sizes: [1] },
      { name: '",}' },
    ]);
  });

  it('keeps a whole number as written where JavaScript would round it', () => {
    const line =
      '{"id": 12345678901234567891, "n": 1234567890123456, "x": 0.12345678901234568, "s": "12345678901234567891"}';
    const record = {
      id: '12345678901234567891',
      n: 1234567890123456,
      x: 0.12345678901234568,
      s: '12345678901234567891',
    };
    for (const text of [`[${line},${line}]`, `${line}\n${line}`])
      assert.deepEqual(parseRecords(text).records, [record, record]);
  });

  it('reads strings, bare or wrapped', () => {
    for (const text of ['["red","blue"]', '{"colours":["red","blue"]}', '{"count":2,"colours":["red","blue"]}']) {
      assert.deepEqual(parseRecords(text).records, ['red', 'blue']);
    }
  });

  it('reads JSON in a Markdown fence or under a comment', () => {
    for (const text of ['```json\n["red"]\n```\n', '// exported today\n["red"]']) {
      assert.deepEqual(parseRecords(text).records, ['red']);
    }
  });

  it('keeps the first of rows that have no header', () => {
    assert.deepEqual(toRecords([['Cap', 7]]).records, [{ 'Column 1': 'Cap', 'Column 2': 7 }]);
  });

  it('does not take a keyed record’s own list for the records', () => {
    assert.deepEqual(toRecords({ a: { name: 'Cap', tags: ['red'] } }).records, [
      { id: 'a', name: 'Cap', tags: ['red'] },
    ]);
    assert.equal(toRecords({ a: { name: 'Cap', sizes: [{ cm: 1 }] }, b: { name: 'Hat' } }).records.length, 2);
  });

  it('says which of several lists it chose', () => {
    const { records, warnings } = toRecords({ brands: [{ name: 'Acme' }], products: RECORDS });
    assert.deepEqual(records, RECORDS);
    assert.match(warnings[0], /Only "products"/);
  });

  it('takes an empty list or an empty table as no records', () => {
    for (const value of [[], {}, { items: [] }, { id: [], name: [] }, { total: 0, products: [] }]) {
      assert.deepEqual(toRecords(value).records, []);
    }
  });

  it('reads a lone object as one record, and says so', () => {
    const { records, warnings } = toRecords(RECORDS[0]);
    assert.deepEqual(records, [RECORDS[0]]);
    assert.match(warnings[0], /one record/);
  });

  it('needs no add-on for a CSV, a list or an envelope', () => {
    for (const data of [
      '\uFEFFid;name\r\n1;Cap',
      '[{"name":"Cap"}]',
      '["Cap"]',
      { total: 1, items: [{ name: 'Cap' }] },
    ]) {
      assert.equal(readLite(data).records.length, 1);
    }
  });
});

describe('broken JSON', () => {
  const faults = {
    'a missing comma': '[\n{"name": "Cap"},\n{"name": "Hat" "price": 7}\n]',
    'a value in single quotes': '[\n{"name": "Cap"},\n{"name": \'Hat\', "price": 7},\n{"name": "Bag"}\n]',
    'a bad line among JSON Lines': '{"name": "Cap"}\n{"name": "Hat"}\n{"name": }\n',
  };
  for (const [fault, text] of Object.entries(faults)) {
    it(`gives the line of ${fault}`, () =>
      assert.throws(() => parseRecords(text), { code: 'bad-json', message: /line 3\./ }));
  }

  it('passes on the error that a source sent in place of records', () => {
    assert.throws(() => parseRecords('{"error":{"message":"Bad token"}}'), { code: 'bad-data', message: /Bad token/ });
  });

  it('refuses columns of unequal length', () => {
    assert.throws(() => toRecords({ id: [1, 2], name: ['Cap'] }), { code: 'bad-data', message: /"name" has 1/ });
  });

  it('refuses what holds no records, even an envelope that holds itself', () => {
    const loop: Record<string, unknown> = {};
    loop.data = loop;
    for (const value of [7, true, null, loop]) assert.throws(() => toRecords(value), { code: 'bad-data' });
  });
});
