import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { toRecords } from '../../../src/data/records.js';
import { STANDARD } from '../../../src/engine/abilities/standard.js';
import { wantsExtras } from '../../../src/engine/abilities/wants-extras.js';
import { proposeFilters, proposeSorts } from '../../../src/engine/columns/offers.js';
import { detectRoles } from '../../../src/engine/columns/roles.js';
import { summarizeColumns } from '../../../src/engine/columns/summary.js';
import { createIndex } from '../../../src/engine/index.js';
import { SearchIndex } from '../../../src/engine/search-index.js';
import { indexOf, summaryOf } from './support.js';

const cases = JSON.parse(readFileSync(new URL('value-cases.json', import.meta.url), 'utf8'));

describe('the small cases', () => {
  for (const { why, records, options, order } of cases) {
    it(`no longer go wrong where ${why}`, () =>
      assert.deepEqual(
        createIndex(records, options)
          .search('')
          .hits.map(({ index }) => index),
        order,
      ));
  }
});

/** A column's name, its kind, its cells from least to greatest, and the language. */
const ORDERED: [string, string, unknown[], string?][] = [
  [
    'Price',
    'amount',
    ['Free', '75¢', '$0.99', '2 for $5', 'Was $30, now $7', 'from $9/month', '$1,200', '$1.5k', '$2 million'],
  ],
  ['Price', 'amount', ['about 12', '45', 'USD 100', '120 dollars', '1.2k']],
  ['Preis', 'amount', ['kostenlos', '9,50 €', 'ab 12 €', '450.000 €', '1,2 Mio. €'], 'de'],
  ['Prix', 'amount', ['9,5 €', '120 €', '1 200 €', '12\u202f500,50 €'], 'fr'],
  ['Betrag', 'amount', ['450 €', '1.200 €', '15.000 €']],
  ['価格', 'amount', ['980円', '1,200円', '1.5万円'], 'ja'],
  ['Balance', 'amount', ['($1,200.00)', '$(900.00)', '-$5', '$0.00', '$1,20,000', '1.20E+06']],
  ['Price', 'amount', ['1400.25-', '20.50-', '8.00', '1.250E+01', '#DIV/0!']],
  ['Seats', 'amount', ['40', '250', '1.500', '12.000']],
  ['Followers', 'amount', ['950', '1.2K', '30K', '2M', '1B']],
  ['Rating', 'amount', ['3/5', '3.5/5', '4 out of 5', '5/5']],
  ['Ratio', 'amount', [0.5, 1.234, 2, 10.125], 'de'],
  ['Weight', 'quantity', ['500 mg', '250g', '12 oz', '1 lb 4 oz', '750 grams', '1 kg (2.2 lb)', '3 pounds']],
  ['Gewicht', 'quantity', ['250 Gramm', '0,5 kg', '1,25 Kilogramm'], 'de'],
  ['Volume', 'quantity', ['5 cl', '8 fl oz', '330ml', '1 litre', '1.5 L', '1 gal']],
  ['Height', 'quantity', ['90 cm', '5\' 2"', "5'10", '6 ft', '2 m']],
  ['Width', 'quantity', ['⅛"', '1/4 in', '¾"', '1"', '1 1/2"', '1-3/4 inches', '2½"']],
  ['Storage', 'quantity', ['512 MB', '64GB', '1 TB']],
  ['Area', 'quantity', ['500 sq ft', '85 m²', '120 m2', '2 acres']],
  ['Length', 'quantity', ['30 sec', '45m', '1h', '1h 30m', '1h45', '2 days', '1 week']],
  ['Dauer', 'quantity', ['45 Minuten', '1 Stunde', '1 Std. 30 Min.', '2 Tage'], 'de'],
  ['Cook time', 'quantity', ['PT20M', 'PT1H', 'PT1H30M']],
  ['Discount', 'quantity', ['5%', '7.50%', '15%']],
  ['Rooms', 'quantity', ['1 bed', '2 beds', '10 beds']],
  ['Track', 'time', ['3:45', '12:01', '59:59', '1:02:03', '36:00:00']],
  ['Opens', 'time', ['12:30 AM', '9am', '9:30-11am', '11-1pm', 'noon', '14:00', '7.30pm', '11:05 p.m.']],
  ['Beginn', 'time', ['9 Uhr', '9.30 Uhr', '14:00 Uhr'], 'de'],
  ['Size', 'size', ['XXS', 'Extra Small', 'small', 'M/L', 'L', 'X-Large', '2XL', 'XXXL', '4X', 'One size']],
  ['Day', 'label', ['Monday', 'Tue', 'Friday', 'Sunday']],
  ['Date', 'date', ['20 stycznia 2026', '3 maja 2026', '1 listopada 2026'], 'pl'],
  ['Date', 'date', ['20 januari 2026', '3 mei 2026', 'di 1 dec. 2026']],
  ['Date', 'date', ['20 января 2026 г.', '3 мая 2026 г.', '1 декабря 2026 г.'], 'ru'],
  ['Date', 'date', ['20 Ocak 2026', '3 Ağustos 2026', '1 Aralık 2026'], 'tr'],
  ['Date', 'date', ['20 tammikuuta 2026', '3. toukokuuta 2026'], 'fi'],
  ['Date', 'date', ['2026. január 20.', '2026. május 3.', '2026. december 1.'], 'hu'],
  ['Date', 'date', ['2025년 12월 3일', '2026년 3월 20일', '2026년 11월 1일'], 'ko'],
  ['Date', 'date', ['20 يناير 2026', '3 مايو 2026', '1 ديسمبر 2026'], 'ar'],
  ['Date', 'date', ['mar, 20 ene 2026', 'mar, 3 mar 2026', '1 de abril de 2026'], 'es'],
  [
    'Date',
    'date',
    [
      'Dec 30 - Jan 2, 2026',
      '20–22 January 2026',
      'Jan 30-Feb 2, 2026',
      '3.-5. March 2026',
      '2026-04-01 to 2026-04-03',
    ],
  ],
  ['Issue', 'date', ['1998', 'Nov-23', 'Mar 2024', 'Apr-2024', '05/2024', '2024-06', '2024-06-02']],
  ['Date', 'date', ['Sat 5 Jan', 'March 3', '1 Dec']],
  ['Date', 'date', ['5/3/2026', '1/4/2026', '2/5/2026'], 'en-GB'],
  ['Date', 'date', ['Sat 31/01/2026 9am', '31/01/2026 10:00-12:00', '31/01/2026 14h30']],
  ['created_at', 'date', [1_700_000_000, 1_710_000_000_000, 1_720_000_000]],
  ['Date', 'date', ['20231201', '20240304']],
  ['Birthday', 'date', ['6/13/35', '6/13/98', '6/13/05']],
  ['Version', 'code', ['1.2', '1.9', '1.10', '2.0']],
  ['Release', 'text', ['1.2.3', '1.10.0', '2.0.0', '10.1.20']],
  ['Model', 'text', ['Audi A4', 'BMW 320', 'Fiat 500', 'MAN 18', 'TOP 3']],
  ['Address', 'text', ['5 Mill Lane', '12 High Street', '100 Acre Wood', 'Zion House']],
  ['Book', 'text', ['1984', 'Animal Farm', 'Emma', 'Zorba']],
  ['Şehir', 'text', ['Ceyhan', 'Çorum', 'Iğdır', 'İzmir'], 'tr'],
  ['Price', 'amount', ['$5', '$20'], 'not a language!'],
];

const KINDS: [string, string, unknown[]][] = [
  ['Vegan', 'yes/no', ['Ja', 'Nein', '']],
  ['Vegan', 'yes/no', ['Yes', 'No', 'ask']],
  ['Stock', 'amount', [0, 1, 2]],
  ['Gender', 'label', ['M', 'F', 'M', 'F']],
  ['Zip', 'code', ['55305', '02134']],
  ['Store', 'code', ['0012', '0013', '0104']],
  ['Brand', 'label', ['Acme', 'Acme', 'Bolt', 'Bolt']],
  ['Colours', 'list', ['Red, Green', 'Red, Blue, Black', 'Red, Black', 'Red, Green, Blue']],
  ['Category', 'path', ['Men/Tops', 'Men/Shoes', 'Women/Tops']],
  ['Category', 'label', ['Audio/Video', 'Toys', 'Toys', 'Toys']],
  ['Photo', 'picture', ['img/a.png', 'https://example.com/b']],
  ['Site', 'link', ['https://example.com/a']],
  ['Where', 'text', ['4km W of Castaic, CA', '2km E of San Marino, CA', '9km N of Anza, CA']],
  ['time', 'date', [1_517_966_773_840, 1_517_964_979_580]],
  ['lat', 'place', [51.5, 53.8]],
  ['Where', 'place', ['51.5072, -0.1276']],
  ['uuid', 'machine', ['a', 'b']],
];

describe('a column', () => {
  for (const [field, kind, cells, language] of ORDERED) {
    it(`of ${cells.join(' · ')} is ${kind}, and sorts in that order`, () => {
      const index = indexOf([...cells].reverse(), field, { language });
      assert.deepEqual(
        index.search('', { sort: field }).hits.map(({ item }) => item[field]),
        cells,
      );
      assert.equal(summaryOf(cells, field, { language }).kind, kind);
    });
  }

  for (const [field, kind, cells] of KINDS) {
    it(`named ${field}, of ${cells.join(' · ')}, is ${kind}`, () => assert.equal(summaryOf(cells, field).kind, kind));
  }
});

describe('the standard abilities', () => {
  const summaries = (records, settings) => [
    new SearchIndex(records, settings, STANDARD).search('', { describe: true }).columns,
    createIndex(records, settings).search('', { describe: true }).columns,
  ];

  it('read each of these columns as createIndex does, or else ask for the extras', () => {
    const columns = [...ORDERED, ...KINDS].map(([field, , cells, language]) => [
      cells.map((cell) => ({ [field]: cell })),
      { language },
    ]);
    for (const [records, settings] of [...columns, ...cases.map(({ records, options }) => [records, options])]) {
      const [own, whole] = summaries(records, settings);
      if (!wantsExtras(records, settings)) assert.deepEqual(own, whole);
    }
  });

  it('ask for the extras where one date among plain ones spans several days', () => {
    for (const days of ['Jan 20-22, 2026', '20–22 January 2026', 'Dec 30 - Jan 2, 2026', '2026-04-01 to 2026-04-03']) {
      const dates = [days, ...Array.from({ length: 9 }, (_, at) => `March ${at + 1}, 2026`)];
      assert.ok(wantsExtras(dates.map((When) => ({ When }))), days);
    }
  });

  it('do for a shop with ratings, discounts and ages, but not for labels that `fields` leaves out', () => {
    const toys = [1, 2, 3].map((at) => ({
      Toy: `Kite ${at}`,
      Brand: 'Acme',
      Rating: `4.${at}`,
      Off: `${at}0%`,
      Ages: `${at}-9`,
      Price: `${at},50 €`,
    }));
    assert.equal(wantsExtras(toys, { fields: ['toy', 'brand'], pins: {} }), false);
    for (const settings of [{ fields: ['Toy'] }, { boost: 'Rating' }, { pins: { kite: [1] } }])
      assert.ok(wantsExtras(toys, settings));
  });

  it('do for the examples, whose pages then fetch no more script', () => {
    for (const path of [
      'shop/products',
      'directory/trades',
      'faq/questions',
      'picker/collection-points',
      'dialog/pages',
    ]) {
      const { records } = toRecords(readFileSync(new URL(`../../../examples/${path}.csv`, import.meta.url), 'utf8'));
      assert.equal(wantsExtras(records), false, path);
    }
  });
});

describe('a range', () => {
  const within = (cells, bounds, field = 'cell', settings = {}) =>
    indexOf(cells, field, settings)
      .search('', { filters: { [field]: bounds } })
      .hits.map(({ item }) => item[field]);

  it('counts in the usual unit of its column, unless it names another', () => {
    const cells = ['250 g', '750 g', '900 g', '1 kg', '2 l'];
    assert.deepEqual(within(cells, { min: 800 }), ['900 g', '1 kg']);
    assert.deepEqual(within(cells, { max: '0.75 kg' }), ['250 g', '750 g']);
    assert.throws(() => within(cells, { max: '2 hours' }), /needs a number/);
    assert.deepEqual(within(['2700K', '4000K'], { max: 3000 }), ['2700K']);
  });

  it('takes in a cell whose own range overlaps it', () => {
    assert.deepEqual(within(['Ages 3-5', 'Ages 6 to 8', 'Ages 5+'], { min: 7, max: 7 }), ['Ages 6 to 8', 'Ages 5+']);
    assert.deepEqual(within(['$10 - $20', '10-12 $', '$1-2k'], { min: 15, max: 1500 }), ['$10 - $20', '$1-2k']);
    assert.deepEqual(within(['Jan 20-22, 2026', 'Jan 20, 2026'], { min: '2026-01-22' }), ['Jan 20-22, 2026']);
  });

  it('takes times, sizes, years and the data’s own numbers as bounds', () => {
    assert.deepEqual(within(['9:00 AM', '1:00 PM'], { min: '12:00' }), ['1:00 PM']);
    assert.deepEqual(within(['1:30:00', '0:45:10'], { max: '1 h' }), ['0:45:10']);
    assert.deepEqual(within(['S', 'L', 'XL'], { min: 'M', max: 'L' }), ['L']);
    assert.deepEqual(within(['1998', '2001-05-03', '2010'], { min: 2000, max: 2001 }), ['2001-05-03']);
    assert.deepEqual(within([1_700_000_000, 1_720_000_000], { min: 1_710_000_000 }, 'created'), [1_720_000_000]);
  });

  it('counts days from today, by the visitor’s calendar', () => {
    const today = '2026-01-31-05:00';
    const days = ['2026-01-30', '2026-01-31 23:00', '2026-03-02', '2026-03-03'];
    assert.deepEqual(within(days, { min: 'today', max: 'today+30' }, 'cell', { today }), days.slice(1, 3));
    assert.deepEqual(within(days, { max: 'Today - 1' }, 'cell', { today }), [days[0]]);
    const moments = ['2026-01-31T02:00:00Z', '2026-02-01T02:00:00Z'];
    assert.deepEqual(within(moments, { min: 'today', max: 'today' }, 'cell', { today }), [moments[1]]);
    const now = new Date().toLocaleDateString('sv');
    assert.deepEqual(within(['2001-01-01', now], { min: 'today' }), [now]);
  });
});

describe('a column of paths', () => {
  const cells = ['Home>Kitchen>Pans', 'Home › Kitchen', 'Home > Bath, Garden > Pots', 'Garden', 'Homeware'];
  const index = indexOf(cells);

  it('counts each record once in each of its parents', () =>
    assert.deepEqual(index.search('', { counts: ['cell'] }).counts!.cell.slice(0, 3), [
      { value: 'Home', count: 3 },
      { value: 'Garden', count: 2 },
      { value: 'Home > Kitchen', count: 2 },
    ]));

  it('lets a parent include its children, however the filter parts its steps', () => {
    assert.equal(index.search('', { filters: { cell: 'home>kitchen' } }).total, 2);
    assert.equal(index.search('', { filters: { cell: 'Kitchen' } }).total, 0);
  });
});

describe('what is told of a column', () => {
  it('names the cells that were left out, and the extremes', () =>
    assert.deepEqual(summaryOf(['$5', 'ask', '', '$1,200.50', 'ask'], 'Price'), {
      ...{ name: 'Price', kind: 'amount', filled: 0.8, distinct: 3, odd: { count: 2, examples: ['ask'] } },
      ...{ unit: '$', min: '$5', max: '$1,200.50', answers: 'price' },
    }));

  it('has a guess only while the values leave a doubt that the maker has not settled', () => {
    const cells = ['03/04/2026', '01/05/2026'];
    assert.deepEqual(summaryOf(cells).guess, { taken: 'month-first', other: 'day-first', example: '03/04/2026' });
    assert.equal(summaryOf([...cells, '25/12/2026']).guess, undefined);
    const settled = summaryOf(cells, 'cell', { columns: { Cell: 'day-first' } });
    assert.deepEqual([settled.guess, settled.min], [undefined, '03/04/2026']);
    assert.equal(summaryOf(['1.234', '5']).guess?.other, 'decimal-comma');
    assert.equal(summaryOf(['1.234', '5'], 'cell', { columns: { cell: 'decimal-comma' } }).max, '1.234');
  });
});

describe('what is searched and shown', () => {
  it('includes postcodes, and titles that start with a date', () => {
    const records = [
      { Sermon: '2025-09-14 Lost sheep', Postal: '55305', CAP: '20121', Held: '3 maggio 2026', Open: 'ja' },
      { Sermon: '2025-09-28 Harvest thanks', Postal: '02134', CAP: '00184', Held: '1 dicembre 2026', Open: 'nein' },
    ];
    assert.deepEqual(createIndex(records).fields, ['Sermon', 'Postal', 'CAP']);
  });

  it('leaves out the names of GeoJSON’s own types', () => {
    const feature = (name: string) => ({
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [-1.5, 53.8] },
      properties: { name },
    });
    assert.deepEqual(createIndex([feature('Well'), feature('Pump')]).fields, ['properties.name']);
  });

  it('follows the maker’s word on a column', () => {
    const records = [{ Name: 'Mug', Nick: 'Old blue', Batch: 1234, Secret: 'kiln', Shot: 'p/12' }];
    const settings = { columns: { Batch: 'code', Secret: 'machine', Nick: 'title', Shot: 'picture' } } as const;
    const { fields } = createIndex(records, settings);
    assert.deepEqual(fields, ['Nick', 'Name', 'Batch']);
    const { title, image } = detectRoles(records, fields, undefined, settings);
    assert.deepEqual([title, image], ['Nick', 'Shot']);
  });

  it('refuses a kind or a column that there is not, and names the setting', () => {
    const make = (columns) => () => createIndex([{ Ref: 1 }], { columns });
    assert.throws(make({ Ref: 'cod' }), { setting: 'columns', message: /Did you mean "code"/ });
    assert.throws(make({ Reff: 'code' }), { setting: 'columns', code: 'unknown-field' });
  });
});

describe('the filters and sorts on offer', () => {
  it('suit the whole of the data', () => {
    const events = Array.from({ length: 600 }, (_, at) => ({
      title: `Event ${at}`,
      changed: `2025-01-${(at % 18) + 10}`,
      start: `2026-03-${(at % 18) + 10}`,
      image: `/files/${at % 3}.jpg`,
      country: 'Wales',
      // The first records alone would show no choice.
      venue: at < 400 ? 'Hall' : 'Park',
    }));
    const columns = summarizeColumns(events);
    assert.deepEqual(proposeFilters(columns), ['venue', 'start']);
    assert.deepEqual(proposeSorts(columns), ['start', 'title']);
  });
});
