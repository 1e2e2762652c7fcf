import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createIndex } from '../../../src/engine/index.js';

const table = (head: string, ...rows: string[]) =>
  rows.map((row) => Object.fromEntries(row.split('|').map((cell, at) => [head.split('|')[at], cell])));
const finder = (records, settings = {}) => {
  const index = createIndex<Record<string, string>>(records, settings);
  return (query: string, more = {}) => index.search(query, more).hits.map(({ item }) => Object.values(item)[0]);
};

const shop = table(
  'Name|Price|In stock|Weight|Rating|Added|Notes',
  'Red case|$15.00|yes|200 g|4.5|2024-01-05|',
  'Red leather case|$45.00|no|1.2 kg|3|2025-06-01|',
  'Blue case|$8.00|yes|90 g|4|2023-03-09|',
  'Under Cabinet radio|$44.99|no|2 kg|5|2022-01-01|',
  'Under 21 Cup|$60.00|no|300 g|2|2022-01-01|',
  'Scanner|$2,500.00|yes|3 kg|1|2022-01-01|Scans at up to 1200 dpi',
  'Nova Max 256|$900.00||150 g|1|2022-01-01|',
);

describe('a query to a shop', () => {
  const find = finder(shop);
  const expected: Record<string, string[]> = {
    'case under $20': ['Blue case', 'Red case'],
    'Under 20 dollars case': ['Blue case', 'Red case'],
    'case below 20': ['Blue case', 'Red case'],
    'case <$10': ['Blue case'],
    'case less than USD 10?': ['Blue case'],
    'case under$10': ['Blue case'],
    'case ≤ 10': ['Blue case'],
    'case $10 or less': ['Blue case'],
    'case price over 40': ['Red leather case'],
    'case between 10 and 20': ['Red case'],
    'case $10-$20': ['Red case'],
    'case 10 to 20 €': ['Red case'],
    'over $1k': ['Scanner'],
    'over 1,000': ['Scanner'],
    'case over 1 kg': ['Red leather case'],
    'case between 100 and 500g': ['Red case'],
    'case rating over 4.2': ['Red case'],
    'case in stock': ['Blue case', 'Red case'],
    'in-stock case under 10': ['Blue case'],
    'case under 10 in stock': ['Blue case'],
    'case out of stock': ['Red leather case'],
    'nova not in stock': ['Nova Max 256'],
    'case under $5': [],
    'scanner up to 1200 dpi': ['Scanner'],
    'nova max 256': ['Nova Max 256'],
    'under 21 cup': ['Under 21 Cup'],
  };
  for (const [query, names] of Object.entries(expected))
    it(`reads ${query}`, () => assert.deepEqual(find(query).sort(), names));

  it('puts the cheapest or newest first, unless the visitor chose an order', () => {
    assert.deepEqual(find('cheapest case'), ['Blue case', 'Red case', 'Red leather case']);
    assert.equal(find('most expensive')[0], 'Scanner');
    assert.deepEqual(find('case newest'), ['Red leather case', 'Red case', 'Blue case']);
    assert.equal(find('cheapest case', { sort: '-Name' })[0], 'Red leather case');
  });

  const index = createIndex(shop);

  it('tells what it understood, and keeps that in a correction', () => {
    const { understood, correction } = index.search('lether case Under $50');
    assert.deepEqual(understood, [{ kind: 'limit', field: 'Price', filter: { max: 50 }, text: 'Under $50' }]);
    assert.equal(correction, 'leather case Under $50');
    assert.equal(index.search('case in stock').correction, undefined);
  });

  it('searches the words when told to, when they are quoted, or when the data has no such column', () => {
    assert.equal(index.search('case under $20', { understand: false }).understood, undefined);
    for (const query of ['case "under $20"', 'case under 2 litres', 'case 3-5', 'case today', 'case under 5g4']) {
      assert.equal(index.search(query).understood, undefined, query);
    }
    assert.equal(createIndex(['case']).search('cheapest case under $20').understood, undefined);
  });

  it('counts and pages only what meets it, with the visitor’s filters too', () => {
    const { counts, total, hits } = index.search('under $46', {
      counts: ['In stock'],
      within: { Rating: { min: 4 } },
      offset: 2,
    });
    assert.deepEqual(
      [total, hits.length, counts!['In stock']],
      [
        3,
        1,
        [
          { value: 'yes', count: 2 },
          { value: 'no', count: 1 },
        ],
      ],
    );
  });

  it('is explained by its remaining words, and by whether the record meets it', () => {
    const [met, unmet] = [0, 1].map((position) => index.explain('red case under $20', position));
    assert.deepEqual([met.words.map(({ word }) => word), met.understood![0].met], [['red', 'case'], true]);
    assert.equal(met.score, index.search('red case under $20').hits[0].score);
    assert.deepEqual([unmet.matched, unmet.reason, unmet.understood![0].met], [false, 'filters', false]);
  });

  it('reads stock that is kept as a count or in words', () => {
    assert.deepEqual(finder(table('Item|Stock', 'Pen|0', 'Pencil|4'))('pen in stock'), ['Pencil']);
    assert.deepEqual(finder(table('Item|Availability', 'Pen|Sold out', 'Pencil|In stock'))('out of stock'), ['Pen']);
  });

  it('follows changes to the records', () => {
    const changing = createIndex<object>([{ name: 'Tea' }]);
    assert.equal(changing.search('tea under $5').understood, undefined);
    changing.add({ name: 'Green tea', cost: 3 });
    assert.deepEqual(
      changing.search('tea under $5').hits.map(({ index }) => index),
      [1],
    );
  });

  it('takes a bare amount as the page’s language writes it', () => {
    const cars = finder(table('Name|Preis', 'Auto A|950 €', 'Auto B|1.100 €', 'Auto C|12.500 €'), { language: 'de' });
    assert.deepEqual(cars('auto under 1.200 €'), ['Auto A', 'Auto B']);
  });
});

describe('a query in another language', () => {
  const asked = {
    de: ['Preis|Auf Lager', 'unter 30 euro', 'zwischen 10 und 20', 'auf lager'],
    fr: ['Prix|En stock', 'à moins de 30€', 'en stock'],
    pl: ['Cena|Dostępny', 'poniżej 30 złotych', 'dostępny'],
    ru: ['Цена|В наличии', 'до 30 рублей', 'в наличии'],
    tr: ['Fiyat|Stokta', "30'dan az", '10-20 arası', '30 TL altı'],
    ar: ['السعر|متوفر', 'أقل من ٣٠ ريال', 'متوفر'],
  };
  for (const [language, [head, ...queries]] of Object.entries(asked)) {
    it(`is understood in ${language}`, () => {
      const find = finder(table(`Name|${head}`, 'Kayak A|19,99|1', 'Kayak B|1.200,00|0'), { language });
      for (const query of queries) assert.deepEqual(find(`kayak ${query}`), ['Kayak A'], query);
    });
  }
});

describe('a query to a menu', () => {
  const menu = table(
    'Name|Area|isVegan|Gluten-free|Nuts',
    'Thick noodles|Harbour|x||x',
    'Cold noodles|Old Town||x|',
    'Vegan-style noodles|Old Town|||',
    'Non-vegan noodles|Harbour|||',
    'Harbour pie|Old Town||x|',
  );
  const find = finder(menu, { fields: ['Name'] });

  it('reads a ticked column’s name, and still finds a title with those words', () => {
    assert.deepEqual(find('vegan noodles'), ['Vegan-style noodles', 'Thick noodles']);
    assert.deepEqual(find('gluten free noodles'), ['Cold noodles']);
  });

  it('turns the name round after "without" and before "free"', () => {
    for (const query of ['noodles without nuts', 'nut-free noodles', 'nut free noodles']) {
      assert.deepEqual(find(query).sort(), ['Cold noodles', 'Non-vegan noodles', 'Vegan-style noodles'], query);
    }
  });

  it('reads a label of a field that is not searched, where the words alone would fail', () => {
    assert.deepEqual(find('cold noodles in old town'), ['Cold noodles']);
    assert.deepEqual(find('noodles harbour').sort(), ['Non-vegan noodles', 'Thick noodles']);
    assert.deepEqual(find('harbour'), ['Harbour pie']);
  });

  it('reads a label alone where a filter offers it', () =>
    assert.deepEqual(find('harbour', { labels: ['area'] }), ['Harbour pie', 'Thick noodles', 'Non-vegan noodles']));
});

describe('a query to a list of events', () => {
  const events = table(
    'Title|changed|Start',
    'Past jazz|2026-01-28|2026-01-27',
    'Jazz night|2026-01-01|2026-01-28 20:00',
    'Quiz|2026-01-01|2026-01-29',
    'Jazz fair|2026-01-01|Jan 30-31, 2026',
    'Sunday walk|2026-01-01|2026-02-01',
    'Poetry today|2026-01-01|2026-05-01',
  );
  // A Wednesday.
  const find = finder(events, { today: '2026-01-28' });
  const expected: Record<string, string[]> = {
    'jazz today': ['Jazz night'],
    today: ['Poetry today', 'Jazz night'],
    'what is on tomorrow': ['Quiz'],
    'events this weekend': ['Jazz fair', 'Sunday walk'],
    'this month': ['Jazz night', 'Quiz', 'Jazz fair'],
    'upcoming jazz': ['Jazz night', 'Jazz fair'],
  };
  for (const [query, names] of Object.entries(expected))
    it(`reads ${query}`, () => assert.deepEqual(find(query), names));

  it('keeps to Sunday on a Sunday', () =>
    assert.deepEqual(find('this weekend', { today: '2026-02-01' }), ['Sunday walk']));
});

describe('a query to a store locator', () => {
  const stores = table(
    'Name|Address|City|Postcode|Latitude|Longitude',
    'Quay shop|1 Dock St|London|E1 6AN|51.51|-0.07',
    'Mill pharmacy|2 Leeds Road|Bradford|BD1 1AA|53.79|-1.75',
    'Arcade shop|3 High St|Leeds|LS1 4AB|53.80|-1.55',
    'Minster pharmacy|4 Low St|York|YO1 7HH|53.96|-1.08',
    'Van|||||',
  );
  const index = createIndex(stores);
  const find = finder(stores, { showAll: true });
  const york = { lat: 53.96, lng: -1.08 };

  it('lists the nearest first, in metres, and last those that do not say where they are', () => {
    const { hits } = index.search('', { showAll: true, near: york });
    assert.deepEqual(
      hits.map(({ index }) => index),
      [3, 2, 1, 0, 4],
    );
    assert.deepEqual(
      hits.map(({ distance }) => distance && Math.round(distance / 1000)),
      [0, 36, 48, 281, undefined],
    );
    assert.deepEqual(find('shop', { near: york }), ['Arcade shop', 'Quay shop']);
    assert.ok(index.search('shop', { near: york, sort: '-Name' }).hits[0].distance! > 280_000);
  });

  it('lists the nearest others after a typed town or postcode', () => {
    const fromLeeds = ['Arcade shop', 'Mill pharmacy', 'Minster pharmacy', 'Quay shop'];
    for (const query of ['leeds', 'ls1 4ab', 'LS14AB', 'ls1', 'near Leeds'])
      assert.deepEqual(find(query), fromLeeds, query);
    assert.deepEqual(find('pharmacy in york'), ['Minster pharmacy', 'Mill pharmacy']);
    assert.equal(find('2 leeds road')[0], 'Mill pharmacy');
  });

  it('reads coordinates that share a cell, and GeoJSON’s', () => {
    const cells = [
      { at: '53.8001, -1.5501' },
      { geometry: { coordinates: [-1.55, 53.8] } },
      { at: 'POINT(-1.5501 53.8001)' },
    ];
    for (const cell of cells) {
      const [{ distance }] = createIndex([{ name: 'Arcade', ...cell }]).search('arcade', { near: york }).hits;
      assert.equal(Math.round(distance! / 1000), 36);
    }
  });

  it('says what data lacks that has no coordinates', () =>
    assert.throws(() => createIndex(shop, { near: york }), { setting: 'near', message: /Latitude and Longitude/ }));
});
