// The files in exports/ and the rows below are model-written, each after a fault that real exports showed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parseRecords } from '../../src/data/index.js';
import { readRecords } from '../../src/data/read-records.js';
import { utf8 } from './support.js';
import { shown } from './shown.js';

const file = (name: string) => readFileSync(new URL(`exports/${name}`, import.meta.url));
const missing = () => Promise.reject(new Error('The add-on is missing.'));

const SHOPIFY = 'Handle,Title,Body (HTML),Published,Option1 Value,Variant SKU,Variant Price,Status\n';
const WOO_GERMAN =
  'ID,Typ,Artikelnummer,Name,Veröffentlicht,Sichtbarkeit im Katalog,Beschreibung,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Wert(e)\n';
const WEBFLOW = 'Name,Collection ID,Archived,Draft,Published On\n';
const DATE = 'Mon Jan 15 2024 10:00:00 GMT+0000 (Coordinated Universal Time)';
const strapi = (title: string, publishedAt: string | null) => ({ id: 1, attributes: { title, publishedAt } });

/** Each has one item, named Secret, that its platform hides. Then the titles that remain, and a variant's word. */
const HIDING: Record<string, [input: string, titles: string[], variant?: string]> = {
  'Shopify, unpublished though active': [`${SHOPIFY}a,Cap,,true,Red,C1,7,active\nb,Secret,,false,,,9,active`, ['Cap']],
  'Shopify, with the title on every row': [
    `${SHOPIFY}b,Secret,,true,S,,9,draft\nb,Secret,,,M,,9,\na,Cap,,true,Red,,7,active\na,Cap,,,Teal,,7,`,
    ['Cap'],
    'teal',
  ],
  'Shopify, sorted in a spreadsheet': [
    `${SHOPIFY}a,,,,Teal,'0042,7,\nb,,,,M,,9,\na,Cap,,WAHR,Red,,7,active\nb,Secret,,FALSCH,S,,9,active`,
    ['Cap'],
    '0042',
  ],
  "Wix's newer catalogue": [
    'handle,fieldType,name,visible,media,sku,productOptionChoices1\ncap,PRODUCT,Cap,TRUE,,,#f00:Red\n' +
      'cap,VARIANT,,TRUE,,ZX81,Red\ncap,VARIANT,,FALSE,,Secret,Blue\ncap,MEDIA,,,a_1~mv2.png,,\nx,PRODUCT,Secret,FALSE,,,',
    ['Cap'],
    'zx81',
  ],
  "Squarespace's template, which has no ids": [
    'Product ID [Non Editable],Product URL,Title,Option Value 1,Visible\n,,Secret,S,No\n,,,M,\n,,Cap,Red,Yes\n,,,Teal,',
    ['Cap'],
    'teal',
  ],
  'WooCommerce in German, with a variation above its product': [
    `${WOO_GERMAN}3,variation,ZX81,Mütze - Rot,1,visible,,7,id:1,Rot\n1,variable,,Mütze,1,visible,Warm,,,Rot\n` +
      "2,variable,S,Secret,'-1,visible,,,,\n4,variation,S1,Secret - M,1,visible,,9,S,M",
    ['Mütze'],
    'zx81',
  ],
  'WooCommerce, hidden from the catalogue': [
    'Type,Name,Published,Visibility in catalog\nsimple,Cap,1,search\nsimple,Secret,1,hidden',
    ['Cap'],
  ],
  'WooCommerce, as a spreadsheet saved it': [
    'Name,Published,Visibility in catalog\nCap,1.0,visible\nSecret,(1),visible',
    ['Cap'],
  ],
  'WooCommerce, with few columns': ['Name,Published,Regular price\nCap,1,7\nSecret,0,9', ['Cap']],
  "Webflow's first API": ['[{"_cid":"c","_draft":false,"name":"Live"},{"_draft":true,"name":"Secret"}]', ['Live']],
  'Webflow, where a publish date decides': [
    `${WEBFLOW}Edited,c,false,true,${DATE}\nLive,c,false,false,${DATE}\nSecret,c,false,false,`,
    ['Edited', 'Live'],
  ],
  'Webflow, archived after it was published': [
    `${WEBFLOW}Live,c,false,false,${DATE}\nSecret,c,true,false,${DATE}`,
    ['Live'],
  ],
  'Webflow, before the site is published': [`${WEBFLOW}Ready,c,false,false,\nSecret,c,false,true,`, ['Ready']],
  "Webflow's API": [
    JSON.stringify({
      items: [
        { isDraft: true, lastPublished: '2024-01-15T10:00:00Z', fieldData: { name: 'Edited' } },
        { isDraft: false, lastPublished: null, fieldData: { name: 'Secret' } },
      ],
    }),
    ['Edited'],
  ],
  'a Meta catalogue': [
    'id,title,image_link,item_group_id,color,status\nA1,Cap,,A,Red,active\nZX81,Cap,,A,Teal,active\nB,Secret,,,,archived',
    ['Cap'],
    'zx81',
  ],
  "a table of WordPress's posts": ['Title,Post Type,Status\nNews,post,publish\nSecret,post,private', ['News']],
  Strapi: [
    JSON.stringify({ data: [strapi('News', '2024-01-15'), strapi('Secret', null)], meta: {} }).replace(']', ',null]'),
    ['News'],
  ],
};

describe('an export as a maker brings it', () => {
  for (const { file: name, query, count, hidden = [], none = [], ...expected } of JSON.parse(
    `${file('expected.json')}`,
  )) {
    it(`${name} shows what its site would`, () => {
      const { records, first, total } = shown(file(name));
      assert.equal(records.length, count);
      const hit = first(query);
      for (const role of ['title', 'link', 'image']) if (expected[role]) assert.equal(hit[role], expected[role]);
      for (const text of hidden) assert.ok(!`${hit.title} ${hit.description}`.includes(text), text);
      for (const word of none) assert.equal(total(word), 0, word);
    });
  }
});

describe('what a platform hides', () => {
  for (const [name, [input, titles, variant]] of Object.entries(HIDING)) {
    it(`is left out of ${name}, with a note`, () => {
      const { records, warnings, all, first } = shown(input);
      assert.deepEqual(
        all().map(({ title }) => title),
        titles,
      );
      assert.doesNotMatch(JSON.stringify(records), /Secret/);
      assert.match(warnings.join(), /left out: 1\./);
      if (variant) assert.equal(first(variant).title, titles[0]);
      assert.deepEqual(parseRecords(JSON.stringify(records)), { records, warnings: [] });
    });
  }

  it('is not shown when the add-on is missing either', async () => {
    const files = [
      'shopify-current.csv',
      'squarespace.csv',
      'wix.csv',
      'woocommerce.csv',
      'webflow-api.json',
      'wordpress-export.xml',
    ];
    for (const input of [...files.map(file), ...Object.values(HIDING).map(([text]) => utf8(text))]) {
      await assert.rejects(readRecords(input, {}, missing), /missing/, `${input}`);
    }
  });

  it('is no concern of a table that only has a status, which needs no add-on', async () => {
    const input = 'Name,Twitter handle,Status\nAle,@ale,draft';
    assert.equal(parseRecords(input).records.length, 1);
    assert.equal((await readRecords(input, {}, missing)).records.length, 1);
  });
});

describe('a product', () => {
  it('takes its price and picture from its rows where it has none', () => {
    assert.equal(
      shown(HIDING["Wix's newer catalogue"][0]).first('cap').image,
      'https://static.wixstatic.com/media/a_1~mv2.png',
    );
    assert.equal(parseRecords(file('woocommerce.csv')).records[0]!['Regular price'], '70');
  });

  it('is not found by its platform’s settings', () => {
    const words = {
      'woocommerce.csv': 'taxable variable visible',
      'squarespace.csv': 'physical',
      'wix.csv': 'instock drop_down product',
    };
    for (const [name, text] of Object.entries(words)) {
      for (const word of text.split(' ')) assert.equal(shown(file(name)).total(word), 0, word);
    }
  });
});
