// The rows are model-written.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createFiles } from '../../src/data/files.js';
import { readLite } from '../../src/data/read-lite.js';
import { readRecords } from '../../src/data/read-records.js';
import { toRecords } from '../../src/data/records.js';
import { utf8 } from './support.js';

const file = (name: string) => readFileSync(new URL(`exports/${name}`, import.meta.url));
const missing = () => Promise.reject(new Error('The add-on is missing.'));

async function read(data: unknown) {
  let hasAsked = false;
  const parsed = await readRecords(data, {}, async () => ((hasAsked = true), createFiles()));
  return { parsed, hasAsked };
}

const ORDINARY = [
  'Product,Category,Price\nCap,Hats,$7.50\nBag,Bags,$12',
  'Name,Status,Published\nRoof,Open,2020\nDoor,,1999',
  'Stall,Website,Photos,Colour\nCrumb,https://crumb.example.com,a.jpg,#fff\nPetal,https://example.com,c.png,red',
  'Name,Zip\nOrla Quennell,0123\nIvo Marsh,0456',
  'ID,Name,Image link,Status\n1,Cap,https://example.com/a.jpg,New\n2,Hat,,Old',
  'Name,Regular price,Sale price,Is featured\nCap,9,7,yes\nHat,9,8,no',
  'CID,Compound,Collection ID,documentId\n702,Ethanol,4,a\n887,Methanol,4,b',
  'Title,Post type\nSpring,Reel\nSummer,Story',
  ',name,price\n0,Cap,7\n1,Hat,9',
  '# of guests,Room,Floor\n2,Attic,3\n4,Hall,0',
  'Region,2023,2024\nNorth,7,9\nSouth,3,4',
  'Gericht;Preis\n\nSuppe;4,50\nBrot;2,00',
  'Product\nCap\nHat',
  'a,b\n',
  '["red"]',
  '[{"id":1234567890123456,"lat":51.123456789012345}]',
  '{"total":1,"items":[{"name":"Cap"}],"facets":[{"name":"Hats"}]}',
  '{"data":{"shop":{"products":[{"name":"Cap"}]}},"errors":[]}',
  '{"colours":["red","blue"]}',
  '{"items":[]}',
  '{"brands":[{"name":"Acme"}],"products":[{"name":"Cap"},{"name":"Hat"}]}',
];
const OTHER_KINDS = [
  ...[
    'shopify-current.csv',
    'woocommerce.csv',
    'meta-catalog.csv',
    'ghost.json',
    'magento.csv',
    'bigcommerce.csv',
    'webflow-api.json',
    'feed.xml',
  ].map(file),
  Buffer.from('name\nCafé', 'latin1'),
  Buffer.from('\uFEFFname\nCap', 'utf16le'),
  `Our products\n${file('shopify-current.csv')}`,
  '[{"id":12345678901234567891}]',
  '{"name":"Cap"}\n{"name":"Hat"}',
];

describe('the standard reader', () => {
  for (const input of [...ORDINARY, 'Name,Status,Visible\nRoof,Open,yes\nDoor,Draft,no']) {
    it(`needs no add-on for ${JSON.stringify(input)}`, async () => {
      for (const data of [input, utf8(`\uFEFF${input.replaceAll('\n', '\r\n')}`)]) {
        assert.deepEqual(await read(data), { parsed: toRecords(data), hasAsked: false });
      }
    });
  }

  it('shows no other kind of file without the add-on', async () => {
    for (const data of OTHER_KINDS) await assert.rejects(readRecords(data, {}, missing), /missing/, `${data}`);
  });

  it('asks for the add-on for a crawled site, a list with no header or cells to tidy, and does without it if it must', async () => {
    for (const input of [
      '{"pages":[{"url":"/","headingId":[""]}]}',
      'Ann,a@example.com\nBob,b@example.com',
      'Name,Zip\nA,="01"',
      'First name,Last name\nOrla,Quennell',
      'Stall,Website\nCrumb,crumb.example.com',
      '姓,名\n山田,花子',
      'Name,Photos\nA,a.jpg|b.jpg',
    ]) {
      assert.equal((await read(input)).hasAsked, true);
      assert.equal((await readRecords(input, {}, missing)).records.length, 1);
    }
  });

  it('gives the records and notes of the whole reader, for any table or JSON', async () => {
    const cell = fc.constantFrom(
      ...'|name|Title|Status|draft|Published|Total|kg|7|2024|# a|x.com|="1"|a.jpg b.jpg|Cap|a b|Surname|Vorname|Nom|Nombre|Apellidos|first|last'.split(
        '|',
      ),
    );
    const table = fc
      .array(fc.array(cell, { maxLength: 4 }), { maxLength: 6 })
      .map((rows) => rows.map((row) => row.join()).join('\n'));
    const json = fc
      .object({ key: fc.constantFrom('data', 'columns', 'id', 'name', 'a'), maxDepth: 2 })
      .map((value) => JSON.stringify(value));
    const outcome = (reading: () => unknown) => Promise.resolve().then(reading).catch(String);
    const property = fc.asyncProperty(fc.oneof(table, json), async (text) =>
      assert.deepEqual(await outcome(async () => (await read(text)).parsed), await outcome(() => toRecords(text))),
    );
    await fc.assert(property, { seed: 4, numRuns: 2000 });
  });
});

describe('the lite reader', () => {
  it('reads every ordinary file', () => {
    for (const input of ORDINARY) assert.equal(readLite(input).records.length, toRecords(input).records.length, input);
  });

  it('names the standard script for any other kind', () => {
    for (const data of OTHER_KINDS) assert.throws(() => readLite(data), /fuzzy-sdk\.min\.js/);
  });
});
