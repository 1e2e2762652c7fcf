import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { parseRecords } from '../../src/data/index.js';
import { createIndex } from '../../src/engine/index.js';
import { tempFolder } from '../server/support.js';
import { launchBrowser, pageForTest } from './support/browser.js';
import { click, expectValue, find, typeAndFind, waitForText } from './support/search.js';
import { ROOT, serveSite } from './support/site.js';
import { assertAccessible, hostInSubFolder } from './support/static-site.js';

const files = unzipSync(readFileSync(`${ROOT}dist/fuzzy-starter.zip`));
const { records: places, warnings } = parseRecords(files['places.csv']);
const host = await hostInSubFolder(files);
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), host.close()]));

async function visit(t, url = host.home) {
  const page = await pageForTest(t, browser);
  await page.goto(url);
  await waitForText(page, 'fuzzy-results', `${places.length} results`);
  return page;
}

test('the guide has at least 400 places, no two with the same name or description', () => {
  assert.deepEqual(warnings, []);
  assert.ok(places.length >= 400);
  for (const field of ['Name', 'Description']) {
    assert.equal(new Set(places.map((place) => place[field])).size, places.length);
  }
});

test('without its synonyms, nothing in the guide is found for "boba", however lenient the search', () => {
  assert.deepEqual(createIndex(places, { fuzziness: 1 }).search('boba').hits, []);
});

test('the zip works at the top of a site', async (t) => {
  const site = await serveSite(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`/${name}`, bytes])));
  t.after(site.close);
  await typeAndFind(await visit(t, `${site.url}/index.html`), 'tonkotsu ramne', 'Midnight Broth');
});

test('in a sub-folder it asks for nothing that the zip lacks, and "boba" finds bubble tea', async (t) => {
  const page = await visit(t);
  await typeAndFind(page, 'boba', 'Taro Cloud');
  const shown = await page.$$eval('.description', (all) => all.map(({ textContent }) => textContent));
  for (const description of shown) assert.match(description, /bubble tea/i);
  assert.deepEqual(
    host.requests.filter((path) => !(path in host.routes)),
    [],
  );
});

test('each search that the page suggests finds something', async (t) => {
  const page = await visit(t);
  const queries = await page.$$eval('.ideas a', (links) => links.map((link) => link.textContent));
  assert.equal(queries.length, 4);
  for (const query of queries) {
    assert.ok(await page.evaluate(async (text) => (await FuzzySDK.query(text)).length, query), query);
  }
});

test('several ticked kinds and a price narrow the list', async (t) => {
  const page = await visit(t);
  for (const value of ['Bar', 'Sweets', '$$$']) await click(page, `fuzzy-filter >>> [value="${value}"]`);
  const wanted = places.filter(({ Kind, Price }) => ['Bar', 'Sweets'].includes(Kind) && Price === '$$$');
  const shown = `[...document.querySelectorAll('.name')].map((name) => name.textContent).sort()`;
  await expectValue(page, shown, wanted.map(({ Name }) => Name).sort());
});

test('it works when opened from the disk', async (t) => {
  const folder = await tempFolder(t);
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const page = await visit(t, pathToFileURL(join(folder, 'index.html')).href);
  await typeAndFind(page, 'boba', 'Taro Cloud');
  await find(page, 'fuzzy-filter >>> [value=Bar]');
});

test('with a src added as its README says, it reads the spreadsheet instead', async (t) => {
  const html = Buffer.from(files['index.html']).toString().replace('<fuzzy-search hidden', '$& src="places.csv"');
  const csv = 'Name,Cuisine,Kind,Area,Price,Description\nOwn Place,Thai,Bar,Quay,$,Mine';
  const site = await hostInSubFolder({ ...files, 'index.html': Buffer.from(html), 'places.csv': Buffer.from(csv) });
  t.after(site.close);
  const page = await pageForTest(t, browser);
  await page.goto(site.home);
  await waitForText(page, 'fuzzy-results', 'Own Place');
});

test('the page is accessible', async (t) => {
  const page = await visit(t);
  await typeAndFind(page, 'boba', 'Taro Cloud');
  await assertAccessible(page);
});
