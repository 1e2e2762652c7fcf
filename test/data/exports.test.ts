// The files in exports/ and the rows below are model-written, each after a fault that real exports showed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parseRecords } from '../../src/data/index.js';
import { readLite } from '../../src/data/read-lite.js';
import { readRecords } from '../../src/data/read-records.js';
import { readBytes } from '../../src/data/read-source.js';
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
  "a table of WordPress's posts, with a form's entries and a passage for members": [
    'post_title,post_type,post_status,post_content\nNews,post,publish,Hello [members_only]Secret[/members_only]\nSecret,feedback,publish,',
    ['News'],
  ],
  Sanity: [
    '{"_id":"a","_rev":"1","_createdAt":"2024-01-15","title":"News"}\n{"_id":"drafts.a","_rev":"2","title":"Secret"}',
    ['News'],
  ],
  Contentful: [
    JSON.stringify({
      entries: [
        { sys: { publishedCounter: 1, publishedVersion: 2 }, fields: { title: 'News' } },
        { sys: { publishedCounter: 1 }, fields: { title: 'Secret' } },
      ],
    }),
    ['News'],
  ],
  'BigCommerce, with two options to a variant': [
    'Item,ID,Name,SKU,Options,Is Visible\nProduct,1,Secret,S,,FALSE\nVariant,2,,S-1,Type=Radio|Name=Cut|Value=Secret,\n' +
      'Product,3,Cap,C,,TRUE\nVariant,4,,C-1,Type=Rectangle|Name=Size|Value=XSType=Swatch|Name=Colour|Value=Teal[#088],\nVideo,5,,,,',
    ['Cap'],
    'teal',
  ],
  "BigCommerce's older bulk edit": [
    'Item Type,Product ID,Product Name,Product Code/SKU,Product Visible?\nProduct,1,Cap,C,Y\n  SKU,2,[S]Colour=Red,ZX81,\n' +
      '  Rule,3,,ZX81,Y\nProduct,4,Secret,S,N',
    ['Cap'],
    'zx81',
  ],
  'Magento, with a second store view': [
    'sku,store_view_code,name,product_online,visibility,configurable_variations\nZX81,,Cap-Teal,1,Not Visible Individually,\n' +
      'C,de,Mütze,,,\nC,,Cap,1,"Catalog, Search","sku=ZX81,color=Teal"\nS,,Secret,2,Search,\nS,de,Secret,,,',
    ['Cap'],
    'zx81',
  ],
  'Substack, as a spreadsheet saved it': ['post_id,is_published,title\n1.news,TRUE,News\n2.x,FALSE,Secret', ['News']],
  "Ghost's import format, whose longest list is its staff": [
    JSON.stringify({
      meta: { exported_on: 1 },
      data: {
        users: [1, 2, 3, 4].map((id) => ({ id, name: 'Orla', email: 'Secret' })),
        posts: [
          {
            title: 'News',
            status: 'published',
            html: '<p>Hi</p><!--kg-gated-block:begin nonMember:false -->Secret<!--kg-gated-block:end-->',
          },
          {
            title: 'Paid',
            status: 'published',
            visibility: 'paid',
            html: 'Teaser<!--members-only-->Secret',
            plaintext: 'Secret',
          },
          { title: 'Secret', status: 'sent' },
        ],
      },
    }),
    ['News', 'Paid'],
  ],
};

/** Files of no known platform, which need no add-on. Each has one draft, named Secret. */
const MARKING_DRAFTS = [
  'Title,ID,Created Date,Updated Date,Owner,Status\nNews,1,2025-01-15,2025-01-15,a,PUBLISHED\nSecret,2,2025-01-15,2025-01-15,a,DRAFT',
  'Title,Slug,Status\nNews,news,Live\nSecret,x,Draft',
  'Title,Permalink,State\nNews,/a,published\nSecret,/b,scheduled',
  '{"docs":[{"title":"News","_status":"published"},{"title":"Secret","_status":"draft"}],"page":1}',
  '[{"title":"News","permalink":"/a","draft":false},{"title":"Secret","permalink":"/b","draft":true}]',
  '[{"slug":"a","data":{"title":"News"}},{"slug":"b","data":{"title":"Secret","published":false}}]',
];

describe('an export as a maker brings it', () => {
  for (const { file: name, query, count, hidden = [], none = [], ...expected } of JSON.parse(
    `${file('expected.json')}`,
  )) {
    it(`${name} shows what its site would`, async () => {
      const { records, first, total } = shown(JSON.stringify((await readBytes(file(name))).records));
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

  it('is not shown by the lite script, which names the standard one', () => {
    for (const input of [...Object.values(HIDING).map(([text]) => text), ...MARKING_DRAFTS]) {
      assert.throws(() => readLite(input), /fuzzy-sdk\.min\.js/, input);
    }
  });

  it('is no concern of a table that only has a status, which needs no add-on', async () => {
    const input = 'Name,Twitter handle,Status\nAle,@ale,draft';
    assert.equal(parseRecords(input).records.length, 1);
    assert.equal((await readRecords(input, {}, missing)).records.length, 1);
  });
});

describe('a draft in any other file', () => {
  for (const input of MARKING_DRAFTS) {
    it(`is left out of ${JSON.stringify(input.slice(0, 40))}, with a way to include it`, async () => {
      const { records, warnings } = await readRecords(input, {}, missing);
      assert.deepEqual({ records, warnings }, parseRecords(input));
      assert.equal(records.length, 1);
      assert.doesNotMatch(JSON.stringify(records), /Secret/);
      assert.match(warnings.join(), /left out: 1\. To include them, rename the column "/);
    });
  }

  it('stays where it is an invoice or a beer, or where a program gave the records', async () => {
    const given = [{ status: 'published' }, { status: 'draft' }];
    for (const data of ['No,Status\n1,Draft\n2,Paid', 'Name,Draft,Published\nAle,yes,no\nStout,no,yes', given]) {
      assert.equal((await readRecords(data, {}, missing)).records.length, 2);
    }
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

  it('of BigCommerce shows the picture that is marked as its thumbnail', () => {
    const input =
      'Item,Name,Is Visible,Internal Image URL (Export),Image is Thumbnail\nProduct,Cap,TRUE,,\n' +
      'Image,,,https://example.com/back.jpg,FALSE\nImage,,,https://example.com/front.jpg,TRUE';
    assert.equal(shown(input).first('cap').image, 'https://example.com/front.jpg');
  });

  it('of Magento is found by its variants’ options, and has its picture’s whole path', () => {
    const { first, total } = shown(file('magento.csv'));
    assert.equal(first('navy').image, '/media/catalog/product/m/f/mf01.jpg');
    assert.equal(total('default'), 0);
  });

  it('is not found by its platform’s settings', () => {
    const words = {
      'woocommerce.csv': 'taxable variable visible',
      'squarespace.csv': 'physical',
      'wix.csv': 'drop_down product',
    };
    for (const [name, text] of Object.entries(words)) {
      for (const word of text.split(' ')) assert.equal(shown(file(name)).total(word), 0, word);
    }
    // Typed, "instock" is understood as a filter.
    assert.ok(!shown(file('wix.csv')).fields.includes('inventory'));
  });
});
