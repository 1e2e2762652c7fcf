// Stand-ins for the corners of each service. Their records are model-written.
import assert from 'node:assert/strict';
import type { RequestListener } from 'node:http';
import { describe, it, type TestContext } from 'node:test';
import { readBytes, readSource } from '../../src/data/read-source.js';
import { serveSite } from '../e2e/support/site.js';
import * as fake from './fake-services.js';
import { shown } from './shown.js';
import { utf8 } from './support.js';

/** Answers at the path of `address`, and reads from it. */
async function read(test: TestContext, address: string, listener: RequestListener, path = address.split(/[?#]/)[0]) {
  const site = await serveSite({ [path]: listener });
  test.after(site.close);
  const { records, warnings } = await readSource(site.url + address);
  return { records: records as Record<string, unknown>[], warnings, site };
}

const queryOf = ({ url }: { url?: string }) => new URLSearchParams(url!.split('?')[1]);
const always =
  (body: unknown, status = 200): RequestListener =>
  (_, response) =>
    fake.answer(response, status, body);

describe('Bubble', () => {
  it('points to privacy rules when they have emptied the reply', async (test) => {
    for (const results of [[], [{ _id: '17x1', 'Created Date': '2024-01-15' }]]) {
      const { warnings } = await read(test, '/api/1.1/obj/thing', always({ response: { results, remaining: 0 } }));
      assert.match(warnings[0], /privacy rules/);
    }
  });
});

describe('Shopify', () => {
  it('keeps the locale in its links', async (test) => {
    const { records, site } = await read(test, '/fr/collections/all/products.json', fake.shopify(1));
    assert.equal(records[0].url, `${site.url}/fr/products/boot-0`);
  });

  it('says that a store may have a password', (test) =>
    assert.rejects(read(test, '/products.json', always('', 401)), /401.*password/));
});

describe('Google Sheets', () => {
  const links = [
    ['export?format=csv&range=A2:C9', 'export', 'format=csv&range=A2%3AC9'],
    ['edit#gid=3&range=B:D', 'export', 'format=csv&gid=3&range=B%3AD'],
    ['edit#gid=3&range=B7', 'export', 'format=csv&gid=3'],
    ['pub?output=csv', 'pub', 'output=csv'],
    ['pubhtml', 'pub', 'output=csv'],
  ];
  for (const [link, path, asked] of links) {
    it(`reads ${link} as ${path}?${asked}`, async (test) => {
      const { records } = await read(test, `/spreadsheets/d/KEY/${link}`, fake.sheet, `/spreadsheets/d/KEY/${path}`);
      assert.equal(records[0].asked, asked);
    });
  }
});

describe('WooCommerce', () => {
  it('is not found by its markup, and has plain names and a price', async (test) => {
    const product = {
      id: 1,
      name: 'Cap',
      permalink: 'https://example.com/cap',
      price_html: '<span class="amount">7</span>',
      prices: { price: '750', currency_minor_unit: 2, currency_decimal_separator: ',', currency_suffix: ' €' },
      categories: [{ id: 2, name: 'Hats &amp; caps' }],
      images: [{ src: 'https://example.com/a.jpg', sizes: '(max-width: 300px) 100vw' }],
      add_to_cart: { text: 'Add to cart' },
    };
    const { records } = await read(test, '/wp-json/wc/store/v1/products', always([product]));
    assert.deepEqual(['cart', 'span', 'width', 'hats'].map(shown(records).total), [0, 0, 0, 1]);
    assert.deepEqual([records[0].categories, records[0].price], [[{ id: 2, name: 'Hats & caps' }], '7,50 €']);
  });

  it('does not pass on the drafts that it shows to a key', async (test) => {
    const products = ['publish', 'draft'].map((status, id) => ({
      id,
      name: 'Cap',
      status,
      catalog_visibility: 'visible',
    }));
    assert.equal((await read(test, '/wp-json/wc/v3/products', always(products))).records.length, 1);
  });
});

describe('WordPress.com', () => {
  it('pages its /wp/v2/ addresses, whatever they hold', async (test) => {
    const categories: RequestListener = (request, response) =>
      fake.answer(response, 200, [{ id: queryOf(request).get('page'), name: 'News' }], { 'x-wp-totalpages': 3 });
    assert.equal((await read(test, '/wp/v2/sites/example.com/categories', categories)).records.length, 3);
  });

  it('pages its own API', async (test) => {
    const all = Array.from({ length: 250 }, (_, ID) => ({
      ID,
      title: 'A &amp; B',
      tags: { Tea: { ID: 1 } },
      status: 'publish',
    }));
    const { records } = await read(test, '/rest/v1.1/sites/example.com/posts/', (request, response) => {
      const [size, page] = [Number(queryOf(request).get('number') ?? 20), Number(queryOf(request).get('page') ?? 1)];
      fake.answer(response, 200, { found: 250, posts: all.slice((page - 1) * size, page * size) });
    });
    assert.deepEqual([records.length, records[249]], [250, { ID: 249, title: 'A & B', tags: ['Tea'] }]);
  });
});

describe('WordPress', () => {
  const PATH = '/wp-json/wp/v2/posts';

  it('is read past a page whose posts were all removed', async (test) => {
    const { records, warnings } = await read(test, PATH, (request, response) => {
      const page = Number(queryOf(request).get('page'));
      fake.answer(response, 200, page < 3 ? [] : [fake.wordpressPost(page)], { 'x-wp-totalpages': 4 });
    });
    assert.deepEqual([records.length, warnings], [2, []]);
  });

  it('is not sent an offset, which would override the page', async (test) => {
    const { records } = await read(test, `${PATH}?offset=5`, (request, response) =>
      queryOf(request).has('offset')
        ? fake.answer(response, 200, [fake.wordpressPost(5)])
        : fake.wordpress(150)(request, response),
    );
    assert.equal(records.length, 150);
  });

  it('gives the address for plain permalinks when it answers with a page', (test) =>
    assert.rejects(read(test, PATH, always('<!doctype html>')), /\/\?rest_route=\/wp\/v2\/posts$/));
});

describe('Airtable', () => {
  it('is not waited for once the month’s calls are used up', (test) =>
    assert.rejects(
      read(test, '/v0/appBase/Dishes', always({ errors: [{ error: 'PUBLIC_API_BILLING_LIMIT_EXCEEDED' }] }, 429)),
      /this month/,
    ));

  it('has pictures that expire, which a note says', async () => {
    const { warnings } = await readBytes(utf8('Name,Photo\nSoup,soup.jpg (https://v5.airtableusercontent.com/v3/u/1)'));
    assert.match(warnings[0], /two hours/);
  });
});
