import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { indexOf, numberOf } from './support.js';

const listed = (cells, settings) =>
  indexOf(cells)
    .search('', settings)
    .hits.map(({ item }) => item.cell);
const counted = (cells, field = 'cell') =>
  Object.fromEntries(
    indexOf(cells, field)
      .search('', { counts: [field] })
      .counts[field].map(({ value, count }) => [value, count]),
  );

describe('dates', () => {
  const spellings = {
    '2026-01-31T00:00': [
      ...['2026-01-31', '2026/1/31', '2026年1月31日', '31/01/2026', '1/31/2026', '1/31/26', '31.01.2026', '31-01-2026'],
      ...['31-Jan-26', '31 January 2026', '31st Jan, 2026', 'Jan. 31, 2026', 'Saturday, January 31st, 2026'],
      ...['31. Januar 2026', '31 janv. 2026', '31 de enero de 2026', '٣١/٠١/٢٠٢٦'],
    ],
    '2026-01-31T15:05': [
      ...['2026-01-31 15:05', '2026-01-31T15:05:00.000Z', '2026-01-31T10:05:00-05:00', '1/31/2026 3:05pm'],
      ...['January 31, 2026 3:05 PM', '2026/01/31 4:05:00 PM GMT+1', 'Sat, 31 Jan 2026 15:05:00 +0000'],
      'Sat Jan 31 2026 20:35:00 GMT+0530 (India Standard Time)',
    ],
    '2026-01-31T00:30': ['1/31/2026 12:30 AM'],
    '2026-03-01T00:00': ['March 2026'],
    '1998-06-12T00:00': ['Jun 12 1998', '6/12/98'],
  };
  for (const [moment, texts] of Object.entries(spellings)) {
    it(`reads each spelling of ${moment}`, () => {
      for (const text of texts) assert.equal(numberOf(text), Date.parse(`${moment}Z`), text);
    });
  }

  it('takes no impossible day, and no name, for a date', () => {
    for (const text of ['31/02/2026', '2026-13-01', 'Market 2026', 'Room 12, 2026']) {
      assert.equal(numberOf(text), NaN, text);
    }
  });

  it('lets the rest of the field say whether the day comes first', () => {
    const march = { filters: { cell: { min: '2026-03-01', max: '2026-03-31' } } };
    assert.deepEqual(listed(['03/04/2026', '04/03/2026', '25/12/2026'], march), ['04/03/2026']);
    assert.deepEqual(listed(['03/04/2026', '04/03/2026', '12/25/2026'], march), ['03/04/2026']);
  });

  it('includes all of the last day, and nothing after a last moment', () => {
    const cells = ['2026-01-31 23:59', '2026-02-01', '2026-01-31 08:00'];
    assert.deepEqual(listed(cells, { filters: { cell: { max: '2026-01-31' } } }), [cells[0], cells[2]]);
    assert.deepEqual(listed(cells, { filters: { cell: { max: '2026-01-31 08:00' } } }), [cells[2]]);
  });

  it('keeps undated records, last both ways', () => {
    const cells = ['', '2 Feb 2026', 'soon', '31/12/2025'];
    assert.deepEqual(listed(cells, { sort: 'cell' }), ['31/12/2025', '2 Feb 2026', 'soon', '']);
    assert.deepEqual(listed(cells, { sort: '-cell' }), ['2 Feb 2026', '31/12/2025', 'soon', '']);
  });
});

describe('prices', () => {
  it('reads other currencies, digits and ranges', () => {
    const amounts = { 'kr 120': 120, 'Rs. 1,500': 1500, '1.200,- €': 1200, 'From $9.50': 9.5, '$10 - $20': 10 };
    const more = { '£5–£9': 5, '１，２００円': 1200, '١٢٫٥ د.إ': 12.5, '555-0100': NaN };
    for (const [text, number] of Object.entries({ ...amounts, ...more })) assert.equal(numberOf(text), number, text);
  });

  it('takes "Free" among prices for nothing', () => {
    assert.deepEqual(listed(['$5', 'Free', '$2'], { sort: 'cell' }), ['Free', '$2', '$5']);
  });
});

describe('cells with several values', () => {
  const diets = ['vegan, spicy', 'Spicy', 'vegan,mild', 'mild, vegan', ''];

  it('counts and filters each value', () => {
    assert.deepEqual(counted(diets), { vegan: 3, spicy: 2, mild: 2 });
    assert.deepEqual(listed(diets, { filters: { cell: 'spicy' } }), ['vegan, spicy', 'Spicy']);
  });

  it('still finds a whole cell', () =>
    assert.deepEqual(listed(diets, { filters: { cell: 'vegan, spicy' } }), ['vegan, spicy']));

  it('parts at semicolons and bars, and then keeps commas', () => {
    assert.deepEqual(counted(['Lee, Ann; Roy, Bo', 'Roy, Bo']), { 'Roy, Bo': 2, 'Lee, Ann': 1 });
    assert.deepEqual(counted(['a | b', 'c']), { a: 1, b: 1, c: 1 });
  });

  it('keeps a comma that an export quoted or escaped', () => {
    assert.deepEqual(counted(['"Pots, pans",Sale', 'Pots\\, pans'], 'Tags'), { 'Pots, pans': 2, Sale: 1 });
  });

  it('reads a list of sizes as sizes', () => {
    assert.deepEqual(counted(['8, 10', '10, 12', '12']), { 8: 1, 10: 2, 12: 2 });
    assert.deepEqual(listed(['8, 10', '10, 12', '12'], { filters: { cell: { max: 9 } } }), ['8, 10']);
  });

  it('leaves whole what only has a comma in it', () => {
    const fields = [
      ['Portland, OR', 'Salem, OR', 'Austin, TX', 'Portland'],
      ['Washington, DC', 'Seattle, Washington', 'Reno, Nevada'],
      ['Home, Garden & Tools', 'Toys'],
      ['1,234', '234', '12,50 €'],
      ['Jan 5, 2026', '2026'],
      ['Soft cotton that is cut loose for warm days; wash cold', 'Linen'],
    ];
    for (const cells of fields) assert.deepEqual(Object.keys(counted(cells)).sort(), [...cells].sort());
    assert.deepEqual(counted([['a, b', 'b'], ['b, a']]), { 'a, b': 1, b: 1, 'b, a': 1 });
  });
});
