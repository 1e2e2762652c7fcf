import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createIndex } from '../../../src/engine/index.js';
import { numberOf } from '../columns/support.js';
import { find, marks } from '../support.js';

const shop = [
  { id: 'a', name: 'Tea cup', price: '12,50 €', tags: ['Home', 'gift'], added: '2026-03-01', stock: true },
  { id: 'b', name: 'Tea', price: '3 €', tags: ['food'], added: '2025-11-20', stock: false },
  { id: 'c', name: 'Tea set', price: '1.234 €', tags: ['home '], added: '2026-06-15', stock: true },
  { id: 'd', name: 'Tea pot', tags: [] },
  { id: 'e', name: 'Coffee', price: '7 €', tags: ['food'] },
];
const index = createIndex(shop, { fields: ['name'] });
const ids = (settings, query = 'tea') =>
  index
    .search(query, settings)
    .hits.map((hit) => hit.item.id)
    .join('');

describe('filters', () => {
  it('take a value, or any of a list, whatever its case', () => {
    assert.equal(ids({ filters: { Tags: 'HOME' } }), 'ac');
    assert.equal(ids({ filters: { tags: ['gift', 'food'], stock: true } }), 'a');
    assert.equal(ids({ filters: { price: 3 } }), 'b');
  });

  it('take ranges of numbers and dates, reading each field in its own notation', () => {
    assert.equal(ids({ filters: { price: { min: 12.5 } } }), 'ac');
    assert.equal(ids({ filters: { price: { min: 1000, max: '$2,000' } } }), 'c');
    assert.equal(ids({ filters: { added: { max: '2026-03-01' } } }), 'ba');
  });

  it('take true and false to be yes and no, however a sheet spells them', () => {
    const cells = ['Yes', 'checked', 'WAHR', 1, 'No', '0', 'Faux', 'maybe', ''];
    const sheet = createIndex(cells.map((stock) => ({ name: 'tea', stock })));
    const passing = (stock) => sheet.search('tea', { filters: { stock } }).hits.map(({ item }) => item.stock);
    assert.deepEqual(passing(true), ['Yes', 'checked', 'WAHR', 1]);
    assert.deepEqual(passing(false), ['No', '0', 'Faux']);
    assert.deepEqual(passing('yes'), ['Yes']);
  });

  it('ignore a box left blank', () => assert.equal(ids({ filters: { tags: [], price: { min: '' }, id: '' } }), 'bacd'));

  it('name an unknown field or a bound that is no number', () => {
    assert.throws(() => ids({ filters: { prise: 3 } }), /Did you mean "price"/);
    assert.throws(() => createIndex(shop, { filters: { price: { min: 'cheap' } } }), /needs a number or a date/);
  });

  it('understand amounts as spreadsheets write them', () => {
    const amounts = { '1.234,50': 1234.5, $12: 12, '1,234': 1234, '1 234,5': 1234.5, '-€3.5': -3.5, '(40)': -40 };
    const more = { 'R$ 0,125': 0.125, "CHF 1'000.05": 1000.05, '15%': 15, '1e3': 1000, '.5': 0.5, B12: NaN };
    for (const [text, number] of Object.entries({ ...amounts, ...more })) assert.equal(numberOf(text), number, text);
  });
});

describe('counts, pages and order', () => {
  it('counts values over all matches, not the page', () => {
    const { counts, hits } = index.search('tea', { counts: ['tags'], maxResults: 0 });
    assert.deepEqual(hits, []);
    assert.deepEqual(counts.tags, [
      { value: 'Home', count: 2 },
      { value: 'food', count: 1 },
      { value: 'gift', count: 1 },
    ]);
  });

  it('pages with offset', () => assert.equal(ids({ offset: 1, maxResults: 2 }), 'ac'));
  it('sorts either way, with missing values last', () =>
    assert.equal(ids({ sort: 'price' }) + ids({ sort: '-price' }), 'bacdcabd'));
  it('keeps to the best spelling of the query under a sort', () => {
    const wares = createIndex([
      { name: 'Planter', price: 5 },
      { name: 'Plate', price: 30 },
      { name: 'Side plate', price: 20 },
    ]);
    const { hits, correction } = wares.search('plaet', { sort: 'price' });
    assert.deepEqual([correction, hits.map(({ index }) => index)], ['plate', [2, 1, 0]]);
  });
  it('breaks ties by a field', () => assert.equal(ids({ tieBreak: '-price' }), 'bcad'));
  it('sorts by a comparison', () => assert.equal(ids({ sort: (a, b) => b.id.localeCompare(a.id) }), 'dcba'));
  it('keeps input order', () => assert.equal(ids({ keepOrder: true }), 'abcd'));
  it('drops low scores from the total too', () => assert.equal(index.search('tea', { minScore: 1 }).total, 1));
  it('lists everything for an empty query on request', () =>
    assert.equal(ids({}, '') + ids({ showAll: true }, ' '), 'abcde'));

  it('pins records to a query, matching or not, within the filters', () => {
    const pins = { 'TEA ': ['e', 'c', 'gone'] };
    const { hits, total } = index.search('tea', { pins });
    assert.deepEqual([ids({ pins }), total, hits[0].pinned, hits[2].pinned], ['ecbad', 5, true, undefined]);
    assert.equal(ids({ pins, filters: { stock: true } }), 'ca');
    assert.equal(ids({ pins: { tea: ['Coffee'] }, idField: 'name' })[0], 'e');
    assert.equal(index.explain('tea', 4, { pins }).pinned, true);
  });
});

describe('letter case', () => {
  const names = ['apple pie', 'Apple Inc'];

  it('is minded always, or when the query has a capital', () => {
    assert.deepEqual(find(names, 'app', { letterCase: 'sensitive' }), ['apple pie']);
    assert.deepEqual(find(names, 'app', { letterCase: 'smart' }), names);
    assert.deepEqual(find(names, 'Appel', { letterCase: 'smart' }), ['Apple Inc']);
  });
});

describe('operators', () => {
  const books = [
    { title: 'Red Rising', author: 'Brown' },
    { title: 'The Big Red One', author: 'Fuller' },
    { title: 'One Hundred Years', author: 'Márquez' },
    { title: 'Brown Bear', author: 'Martin' },
    { title: 'Red', author: 'Logan' },
  ];
  const search = (query, operators = true) =>
    find(books, query, { operators })
      .map((book) => books.indexOf(book))
      .sort()
      .join('');
  const expected = {
    '"red one"': '1',
    '“one red”': '',
    'one !red': '2',
    '!red !author:martin': '2',
    '^red': '04',
    red$: '4',
    ing$: '0',
    '=red': '4',
    '="brown bear"': '3',
    'bear | risnig': '03',
    'one big | years': '12',
    'Author:brown': '0',
    'author:^marq': '2',
    'red: rising': '0',
    'bear !': '3',
    '^(.*': '',
  };
  for (const [query, found] of Object.entries(expected)) it(`reads ${query}`, () => assert.equal(search(query), found));

  it('are plain punctuation unless asked for', () => assert.equal(search('rising !red', false), '0'));
  it('mark what they matched', () =>
    assert.deepEqual(marks('Café au lait', '^cafe lait', { operators: true }), ['Café', 'lait']));
});
