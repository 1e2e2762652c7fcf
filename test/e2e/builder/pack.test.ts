import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { madeUpShop } from '../../pack/support.js';
import { click, typeAndFind, waitForText } from '../support/search.js';
import { chooseFile, openBuilder, publish, SECRETS, textOf, visit } from './support.js';

const ROWS = Number(process.env.PACKED_ROWS ?? 8000);

test('a large sheet is published in pieces, of which a visitor fetches a few', async (t) => {
  const products = madeUpShop(ROWS);
  const rows = products.map(({ name, about, colour, price }) => `${name},${about},${colour},£${price},Marsh Kilns`);
  const page = await openBuilder(t);
  await chooseFile(page, 'shop.csv', ['Name,Description,Colour,Price,Supplier', ...rows].join('\n'), products[0].name);
  const { files, host, code, live } = await publish(t, page);
  assert.match(code, /src="[^"]*\/packed\/index\.json"/);
  const pieces = Object.keys(files).filter((name) => name.endsWith('.bin'));
  assert.ok(pieces.length > 100 && pieces.length < 990, `${pieces.length} pieces`);
  assert.doesNotMatch(textOf(files['packed/index.json']), SECRETS);
  for (const name of pieces) assert.doesNotMatch(`${inflateSync(files[name])}`, SECRETS);

  const { name } = products.at(-1)!;
  await typeAndFind(live, name.slice(1), name);
  await typeAndFind(await visit(t, host.url), name, name);
  assert.ok(!host.requests.includes('/data.json'));
  assert.ok(new Set(host.requests).size < pieces.length / 2);

  await page.bringToFront();
  await click(page, 'form.address button');
  await waitForText(page, '#check-status', 'Your folder is online and up to date.');
  for (const piece of pieces.slice(50)) delete host.routes[`/${piece}`];
  await click(page, 'form.address button');
  await waitForText(page, '#check-status', 'Visitors cannot read some of packed/pieces.');
});
