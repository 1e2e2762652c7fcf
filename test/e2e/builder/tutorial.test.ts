import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import type { ElementHandle, Page } from 'puppeteer-core';
import { find, typeAndFind, waitForText } from '../support/search.js';
import { ROOT } from '../support/site.js';
import {
  BUILDER,
  fileOf,
  hostFolder,
  onDisk,
  openBuilder,
  paste,
  POTTERY,
  reload,
  saved,
  savedFile,
  SECRETS,
  textOf,
  upload,
  visit,
  visitCode,
} from './support.js';

const tutorial = readFileSync(`${ROOT}docs/tutorial.md`, 'utf8').replace(/\s+/g, ' ');

/** The innermost element on show, in any shadow root, whose whole text is these words. */
async function labelled(page: Page, words: string) {
  const look = `(function look(root) {
    for (const element of root.querySelectorAll('*')) {
      const own = [...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => data).join('');
      if (own.trim() === ${JSON.stringify(words)} && element.checkVisibility()) return element;
      const inside = element.shadowRoot && look(element.shadowRoot);
      if (inside) return inside;
    }
  })(document)`;
  const found = await page.waitForFunction(look, { polling: 25 }).catch((cause) => {
    throw new Error(`The tutorial says "${words}", but the page does not.`, { cause });
  });
  return found as ElementHandle;
}

test('the tutorial, followed word for word, leads from the builder’s file to a search on another site', async (t) => {
  const [firstVisit] = tutorial.split('## 7.');
  /** In order, all that it has in bold, which the page says, and as code, which is typed or opened. */
  const unread = [...firstVisit.matchAll(/\*\*(.+?)\*\*|`(.+?)`/g)].map(([, bold, code]) => bold ?? code);
  const next = (words: string) => (assert.equal(unread.shift(), words), words);

  assert.ok(BUILDER.endsWith(next('fuzzy-builder.html')));
  const page = await openBuilder(t);
  const see = (words: string) => labelled(page, next(words));
  // A locator waits until what it presses has stopped moving.
  const press = async (words: string) => (await see(words)).asLocator().click();

  await press('Dining guide');
  await see('Choose a file');
  await waitForText(page, 'fuzzy-results', 'The Salt Cellar');
  await typeAndFind(page, next('dumplngs'), 'Did you mean “dumplings”');
  await waitForText(page, 'fuzzy-results', 'Steam & Pleat');

  await see('What visitors can read');

  await typeAndFind(page, next('boba'), 'No results for “boba”');
  await waitForText(page, 'fuzzy-tuning-panel', 'Nothing found for “boba”');
  await press('Teach it the word');
  await find(page, 'fuzzy-tuning-panel >>> #lesson:focus');
  await page.keyboard.type(next('bubble tea'));
  await press('Add');
  await waitForText(page, 'fuzzy-results', 'Taro Cloud');
  await press('Look');
  await press('Use this look');
  await waitForText(page, '#search fuzzy-filter', 'Harbour');

  await see('Where will it go?');
  await press('Webflow');
  const button = await see('Download folder');
  const files = await saved(page, next('my-search.zip'), () => button.click());
  const address = onDisk(files, next('index.html'));
  const fromDisk = await visit(t, address);
  await typeAndFind(fromDisk, 'boba', 'Taro Cloud');
  assert.deepEqual(fromDisk.requests, [address, address.replace('index.html', 'fuzzy-search.js')]);

  const host = await hostFolder(t, files);
  await typeAndFind(await visit(t, host.url), 'boba', 'Taro Cloud');
  await press('Your folder’s address');
  await paste(page, host.url, ':focus');
  await press('Check it');
  await see('Your folder is online and up to date.');
  await press('Copy embed code');
  await see('Code Embed');
  await labelled(page, 'Copied.');

  const live = await visitCode(t, await page.evaluate(() => navigator.clipboard.readText()));
  await typeAndFind(live, next('vietnamees cofee'), 'Did you mean “vietnamese coffee”');
  await waitForText(live, 'fuzzy-results', 'Egg Coffee Balcony');
  await typeAndFind(live, next('boba'), 'Taro Cloud');
  await waitForText(live, 'fuzzy-filter', 'Harbour');
  assert.notEqual(new URL(live.url()).origin, host.url);
  assert.deepEqual(
    live.requests.slice(1).sort(),
    ['data.json', 'fuzzy-search.js', 'settings.json'].map((name) => `${host.url}/${name}`),
  );
  assert.deepEqual(unread, []);

  // "The builder keeps your work in this browser."
  await reload(page);
  await waitForText(page, '#search fuzzy-filter', 'Harbour');
  await typeAndFind(page, 'boba', 'Taro Cloud');
  await waitForText(page, '#code', host.url);
});

test('by the tutorial’s words, a sheet is published, changed, and published again from another browser with nothing lost', async (t) => {
  async function press(page: Page, words: string) {
    assert.ok(tutorial.includes(`**${words}**`), `The tutorial does not say "${words}".`);
    await (await labelled(page, words)).asLocator().click();
  }
  async function choose(page: Page, words: string, file: string) {
    const [chooser] = await Promise.all([page.waitForFileChooser(), press(page, words)]);
    await chooser.accept([file]);
  }
  async function copyCode(page: Page) {
    await press(page, 'Copy embed code');
    await labelled(page, 'Copied.');
    return page.evaluate(() => navigator.clipboard.readText());
  }
  const download = (page: Page) => saved(page, 'my-search.zip', () => press(page, 'Download folder'));

  const first = await openBuilder(t);
  await choose(first, 'Choose a file', fileOf('products.csv', POTTERY));
  await waitForText(first, 'fuzzy-results', 'Everyday mug');
  await press(first, 'Look');
  await (await find(first, 'fuzzy-tuning-panel >>> [aria-label=Purple]')).asLocator().click();
  await typeAndFind(first, 'beaker', 'No results');
  await press(first, 'Teach it the word');
  await find(first, 'fuzzy-tuning-panel >>> #lesson:focus');
  await first.keyboard.type('mug');
  await press(first, 'Add');
  await (await find(first, 'fuzzy-tuning-panel >>> [aria-label^="This should be first"]')).asLocator().click();
  await press(first, 'Webflow');
  const host = await hostFolder(t, await download(first));
  await press(first, 'Your folder’s address');
  await paste(first, host.url, ':focus');
  const oldCode = await copyCode(first);
  const project = await savedFile(first, 'products.fuzzy-project.json', () => press(first, 'Save as a file'));

  // One row goes and one comes. Category is renamed, Price is renamed and raised, and a private column is added.
  const changed = POTTERY.replace('Category,Price', 'Room,Retail price')
    .replace(/Bird bath.*\n/, 'Espresso mug,Kitchen,£9,£3.05,Marsh Kilns\n')
    .replace(/£(\d+),/g, '£$1.50,')
    .replace(/^(?=.)/gm, (_, at) => (at ? '61%,' : 'Margin,'));
  const second = await openBuilder(t);
  await choose(second, 'Choose a file', fileOf('products.fuzzy-project.json', project));
  await waitForText(second, 'fuzzy-results', 'Bird bath');
  await choose(second, 'Update the data', fileOf('products (1).csv', changed));
  for (const line of ['1 record added: Espresso mug', '1 record removed: Bird bath', '“Category” is now “Room”'])
    await waitForText(second, '#news', line);
  await second.select('.missing select', 'Retail price');
  await press(second, 'Use this column');
  await press(second, 'Check it');
  await waitForText(second, '#check-status', 'Out of date online: your data');
  const files = await download(second);
  upload(host, files);
  await press(second, 'Check it');
  await waitForText(second, '#check-status', 'up to date. The embed code is not the one that you last copied');
  const code = await copyCode(second);
  await press(second, 'Check it');
  await labelled(second, 'Your folder is online and up to date.');

  assert.equal(code, oldCode.replaceAll('Category', 'Room').replaceAll('Price', 'Retail price'));
  for (const text of [code, ...['index.html', 'data.json', 'settings.json'].map((name) => textOf(files[name]))]) {
    assert.doesNotMatch(text, SECRETS);
    assert.doesNotMatch(text, /Margin|61%/);
  }
  await (await find(second, 'fuzzy-tuning-panel >>> #tab-assistant')).asLocator().click();
  await waitForText(second, 'fuzzy-tuning-panel', '“beaker”');
  const live = await visitCode(t, code);
  await waitForText(live, 'fuzzy-filter', 'Retail price');
  await typeAndFind(live, 'beaker', 'Espresso mug');
  await waitForText(live, 'fuzzy-results', '£9.50');
  assert.match(code, / 305 \//);
});
