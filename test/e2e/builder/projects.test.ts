import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import type { Page } from 'puppeteer-core';
import { click, clickWhenStill, expectValue, find, typeAndFind, waitForText } from '../support/search.js';
import { ROOT, serveSite } from '../support/site.js';
import { assertAccessible } from '../support/static-site.js';
import {
  BUILDER,
  chooseFile,
  copy,
  downloadFolder,
  fileOf,
  onDisk,
  OPEN_TO_ALL,
  openBuilder,
  paste,
  POTTERY,
  publishedSettings,
  reload,
  savedFile,
  SECRETS,
  teach,
  textOf,
  TOOLS,
  visit,
} from './support.js';

/** What the builder of release 0.3.0 kept in Chromium and put in its folder, with neutral addresses. */
const OLD = JSON.parse(readFileSync(`${ROOT}test/stored/builder-0.3.0.json`, 'utf8'));

const expectProjects = (page: Page, names: string[]) =>
  expectValue(
    page,
    `[...document.querySelectorAll('#sources button')].slice(2).map((b) => b.innerText.split('\\n')[0].trim())`,
    names,
  );
const expectTicked = (page: Page, columns: string[]) =>
  expectValue(page, `[...document.querySelectorAll('[name=readable]:checked')].map(({ value }) => value)`, columns);
const press = (page: Page, within: string, words: string) => clickWhenStill(page, `${within} ::-p-text(${words})`);

test('private columns are in no file and no code until they are ticked, and their settings wait meanwhile', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'products.csv', POTTERY, 'Everyday mug');
  await expectTicked(page, ['Name', 'Category', 'Price']);
  await page.click('[name=readable][value=Supplier]');
  await click(page, 'fuzzy-tuning-panel >>> #tab-look');
  await (await find(page, 'fuzzy-tuning-panel >>> [aria-labelledby=filters] label', 'Supplier')).asLocator().click();
  await waitForText(page, '#code', 'Supplier');

  await page.click('[name=readable][value=Supplier]');
  await teach(page, 'beaker', 'mug');
  await paste(page, 'example.com/search', '#address');
  await page.click('[name=holdsData]');
  const files = await downloadFolder(page);
  const code = await copy(page);
  assert.match(code, /Everyday mug/);
  for (const text of [code, ...['index.html', 'data.json', 'settings.json'].map((name) => textOf(files[name]))])
    assert.doesNotMatch(text, SECRETS);
  await page.click('[name=readable][value=Supplier]');
  await waitForText(page, '#search fuzzy-filter', 'Marsh Kilns');
});

test('a link’s private columns are named as exposed, a copy holds them back, and the kept rows outlast its host', async (t) => {
  const sheet = await serveSite({ '/products.csv': POTTERY }, OPEN_TO_ALL);
  t.after(sheet.close);
  const page = await openBuilder(t);
  await chooseFile(page, 'products.csv', POTTERY, 'Everyday mug');
  await paste(page, `${sheet.url}/products.csv`);
  await waitForText(page, '#news', 'anyone can read “Cost per item” and “Supplier”');
  await waitForText(page, '#column-list', 'all of its 5 columns, even “Cost per item” and “Supplier”');
  await page.click('[name=copiesLink]');
  await expectTicked(page, ['Name', 'Category', 'Price']);
  const published = textOf((await downloadFolder(page))['index.html']);
  assert.ok(!published.includes(sheet.url) && !SECRETS.test(published));

  sheet.routes['/products.csv'] = () => {};
  await reload(page);
  await waitForText(page, 'fuzzy-results', 'Everyday mug');
  await waitForText(page, '#data-status', 'Asking your link');
  sheet.routes['/products.csv'] = (_, response) => response.writeHead(500, OPEN_TO_ALL.headers).end();
  await reload(page);
  await waitForText(page, '#data-status', '(error 500). Try again later. This is the copy that was kept');
  sheet.routes['/products.csv'] = POTTERY.replace('£12', '£13');
  await page.click('#update');
  await waitForText(page, '#news', '1 record changed in Price: Everyday mug');
});

test('other data starts a project of its own, later data updates its project, and each step can be taken back', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'tools.csv', TOOLS, 'Wheelbarrow');
  await teach(page, 'clippers', 'secateurs');
  await chooseFile(page, 'shopping.txt', 'Shopping\nMilk\nEggs\n', 'Milk');
  assert.equal((await publishedSettings(page)).synonyms, undefined);
  await paste(page, `${TOOLS}Trowel,Digs\n`);
  await waitForText(page, '#news', '1 record added: Trowel');
  // Pasted into the box as it is, with the cursor after the old rows.
  await page.evaluate((text) => navigator.clipboard.writeText(text), `${TOOLS}Hoe,Weeds\n`);
  await page.focus('#pasted');
  await page.keyboard.press('v', { commands: ['Paste'] });
  await waitForText(page, '#data-status', '3 records');
  await waitForText(page, '#news', '1 record added: Hoe');
  await assertAccessible(page);
  await expectProjects(page, ['shopping', 'tools']);

  await click(page, 'fuzzy-tuning-panel >>> #reset');
  await reload(page);
  await click(page, 'fuzzy-tuning-panel >>> #undo:enabled');
  await page.click('#go-back');
  await waitForText(page, 'fuzzy-results', 'Trowel');
  await press(page, '#news', 'Make it a separate project');
  await expectProjects(page, ['Pasted rows', 'shopping', 'tools']);
  await page.click('#delete');
  await expectProjects(page, ['shopping', 'tools']);
  await press(page, '#sources', 'tools');
  await waitForText(page, 'fuzzy-results', 'Hoe');
  await page.click('#delete');
  await press(page, '#news', 'Undo');
  await waitForText(page, 'fuzzy-results', 'Hoe');
  await reload(page);
  await expectProjects(page, ['shopping', 'tools']);
  await waitForText(page, 'fuzzy-results', 'Hoe');
  await typeAndFind(page, 'clippers', '1 result');
});

test('newer data for a sample makes a project of it, with its tuning and its fields', async (t) => {
  const page = await openBuilder(t);
  await press(page, '#sources', 'Dining guide');
  await waitForText(page, 'fuzzy-results', 'The Salt Cellar');
  await teach(page, 'boba', 'bubble tea');
  const places = readFileSync(`${ROOT}examples/starter/places.csv`, 'utf8').replace('Taro Cloud', 'Taro Sky');
  await (await page.$('input#update-file'))!.uploadFile(fileOf('places.csv', places));
  await expectProjects(page, ['Dining guide']);
  await typeAndFind(page, 'boba', 'Taro Sky');
  assert.deepEqual((await publishedSettings(page)).fields, ['Name', 'Cuisine', 'Description', 'Area']);
});

test('two tabs keep each other’s synonyms and data, even when they hear nothing of each other', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'tools.csv', TOOLS, 'Wheelbarrow');
  await waitForText(page, '#kept', 'Kept in this browser.');
  const other = await page.browserContext().newPage();
  await other.evaluateOnNewDocument(`
    window.BroadcastChannel = class { postMessage() {} };
    addEventListener('focus', (event) => event.target === window && event.stopImmediatePropagation(), true);`);
  await other.goto(BUILDER);
  await waitForText(other, 'fuzzy-results', 'Wheelbarrow');

  await page.bringToFront();
  await teach(page, 'clippers', 'secateurs');
  await chooseFile(page, 'tools.csv', `${TOOLS}Trowel,Digs\n`);
  await waitForText(page, '#news', 'Trowel');
  await waitForText(page, '#kept', 'Kept in this browser.');
  await other.bringToFront();
  await typeAndFind(other, 'trolley', '“trolley”');
  await click(other, '.teach a');
  await (await find(other, 'fuzzy-tuning-panel >>> #lesson:focus')).type('wheelbarrow\n');
  await waitForText(other, '#data-status', '3 records');
  await reload(other);
  await waitForText(other, 'fuzzy-results', 'Trowel');
  const { synonyms } = await publishedSettings(other);
  assert.deepEqual(synonyms.flatMap(({ from }) => from).sort(), ['clippers', 'trolley']);
});

test('when storage is full the builder says so, and the project can still be saved as a file', async (t) => {
  const site = await serveSite({ '/': readFileSync(`${ROOT}dist/fuzzy-builder.html`, 'utf8') });
  t.after(site.close);
  const page = await visit(t, 'about:blank');
  await (await page.createCDPSession()).send('Storage.overrideQuotaForOrigin', { origin: site.url, quotaSize: 1 });
  await page.goto(site.url);
  await waitForText(page, 'fuzzy-results', 'The Dark Knight');
  await chooseFile(page, 'tools.csv', TOOLS, 'Wheelbarrow');
  await waitForText(page, '#kept', 'Not kept: this browser’s storage is full');
  const file = await savedFile(page, 'tools.fuzzy-project.json', () => page.click('#save-project'));
  assert.equal(JSON.parse(textOf(file)).source.records.length, 2);
  await chooseFile(page, 'cut.json', file.subarray(0, -20));
  await waitForText(page, '#data-error', 'damaged or cut short');
});

test('a published folder, its settings and downloaded settings each bring the work to another browser', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'tools.csv', TOOLS, 'Wheelbarrow');
  await teach(page, 'clippers', 'secateurs');
  await click(page, 'fuzzy-tuning-panel >>> [aria-label^="This should be first"]');
  await click(page, 'fuzzy-tuning-panel >>> #tab-look');
  await click(page, 'fuzzy-tuning-panel >>> [value=faq]');
  const files = await downloadFolder(page);
  assert.doesNotMatch(textOf(files['settings.json']), /marks/);
  const button = await find(page, 'fuzzy-tuning-panel >>> button', 'Download settings');
  const settings = await savedFile(page, 'search-settings.json', () => button.click());

  const other = await openBuilder(t);
  await chooseFile(other, 'my-search.zip', zipSync(files), 'Wheelbarrow');
  assert.deepEqual(await downloadFolder(other), files);
  await other.click('#delete');
  await waitForText(other, 'fuzzy-results', 'The Dark Knight');
  await chooseFile(other, 'settings.json', files['settings.json']);
  await waitForText(other, '#news', 'Now choose the data');
  await chooseFile(other, 'tools.csv', TOOLS, 'Wheelbarrow');
  assert.deepEqual(await downloadFolder(other), files);

  await click(other, 'fuzzy-tuning-panel >>> #reset');
  await (await find(other, 'fuzzy-tuning-panel >>> .publish [type=file]')).uploadFile(fileOf('mine.json', settings));
  await waitForText(other, '#code', 'layout="faq"');
  await click(other, 'fuzzy-tuning-panel >>> #tab-assistant');
  await waitForText(other, 'fuzzy-tuning-panel', '“clippers”');
});

test('all that release 0.3.0 kept in a browser opens as projects, once, and its folder opens too', async (t) => {
  const sheet = await serveSite({ '/tools.csv': TOOLS }, OPEN_TO_ALL);
  t.after(sheet.close);
  const page = await visit(t, onDisk({ 'index.html': Buffer.from('<p>') }));
  const kept = JSON.parse(JSON.stringify(OLD).replaceAll('https://sheets.example.com', sheet.url));
  await page.evaluate(`new Promise((resolve) => {
    Object.assign(localStorage, ${JSON.stringify(kept.localStorage)});
    const opening = indexedDB.open('fuzzy-mini-sdk');
    opening.onupgradeneeded = () => opening.result.createObjectStore('cache').put(${JSON.stringify(kept.frontPage)}, 'front-page');
    opening.onsuccess = () => resolve(opening.result.close());
  })`);
  await page.goto(BUILDER);
  await expectProjects(page, ['127.0.0.1', 'products', 'staff']);
  await waitForText(page, 'fuzzy-results', 'Everyday mug');
  const { $panel, ...settings } = await publishedSettings(page);
  assert.deepEqual(settings, JSON.parse(OLD.folder['settings.json']));
  assert.deepEqual([$panel.look.layout, $panel.look.filters], ['list', ['Category', 'Price']]);
  await expectValue(page, `[address.value, document.querySelector('[name=platform]:checked').value]`, [
    'https://shop.example.com/search/',
    'webflow',
  ]);
  await waitForText(page, '#paste-again', 'paste it again');
  await click(page, 'fuzzy-tuning-panel >>> #tab-assistant');
  await waitForText(page, 'fuzzy-tuning-panel', '“mug”');
  await page.click('[name=readable][value=Supplier]');
  await waitForText(page, '#search fuzzy-filter', 'Marsh Kilns');

  await press(page, '#sources', '127.0.0.1');
  await waitForText(page, 'fuzzy-results', 'Wheelbarrow');
  await typeAndFind(page, 'clippers', '1 result');
  await press(page, '#sources', 'Dining guide');
  await waitForText(page, 'fuzzy-results', 'The Salt Cellar');
  await typeAndFind(page, 'boba', 'Taro Cloud');
  await press(page, '#sources', 'staff');
  await waitForText(page, '#search', 'choose staff.csv');
  await chooseFile(page, 'staff.csv', 'Name,Team\nAda Okafor,Accounts\nBo Lindqvist,Joinery\n', 'Ada Okafor');
  await typeAndFind(page, 'woodwork', '1 result');
  await page.click('#delete');
  await waitForText(page, '#news', 'Deleted');
  await page.reload();
  await expectProjects(page, ['127.0.0.1', 'products']);

  const folder = Object.entries({ ...OLD.folder, 'fuzzy-search.js': '' }).map(([name, text]) => [
    name,
    Buffer.from(`${text}`),
  ]);
  await chooseFile(page, 'my-search.zip', zipSync(Object.fromEntries(folder)));
  await expectProjects(page, ['127.0.0.1', 'products', 'products (2)']);
  assert.deepEqual(await publishedSettings(page), { ...settings, $panel });
});
