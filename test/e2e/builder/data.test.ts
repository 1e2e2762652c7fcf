import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { page as webPage, sitemap } from '../../data/pages.js';
import { workbook } from '../../data/support.js';
import { click, expectValue, find, typeAndFind, usedWorker, waitForText, WORKER_SPY } from '../support/search.js';
import { ROOT, serveSite } from '../support/site.js';
import { assertAccessible } from '../support/static-site.js';
import {
  BUILDER,
  chooseFile,
  downloadFolder,
  onDisk,
  OPEN_TO_ALL,
  openBuilder,
  paste,
  publish,
  reload,
  teach,
  textOf,
  TOOLS,
  visit,
} from './support.js';

test('each suggested query finds its film', async (t) => {
  const page = await openBuilder(t);
  const films = { godfahter: 'Part II', 'jurasic prak': 'Jurassic Park', lotr: 'Two Towers', speilberg: 'Spielberg' };
  for (const [query, film] of Object.entries(films)) {
    await page.click(`.examples ::-p-text(${query})`);
    await waitForText(page, 'fuzzy-results', film);
  }
});

test('teaching a word and going on to publish takes fewer than ten actions by keyboard alone, counting every Tab', async (t) => {
  const page = await openBuilder(t);
  await page.click('#sources ::-p-text(Dining guide)');
  await waitForText(page, 'fuzzy-results', 'The Salt Cellar');
  await typeAndFind(page, 'boba', '“boba”');
  await waitForText(page, 'fuzzy-tuning-panel', 'Nothing found for “boba”');

  let actions = 0;
  const act = (keys: string) => (assert.ok(++actions < 10), page.keyboard.type(keys));
  const focusedText = '(document.activeElement.shadowRoot?.activeElement ?? document.activeElement).textContent.trim()';
  async function choose(text: string) {
    while ((await page.evaluate(focusedText)) !== text) {
      assert.ok(++actions < 10);
      await page.keyboard.press('Tab');
    }
    await act('\n');
  }
  await choose('Teach it the word');
  await act('bubble tea');
  await act('\n');
  await waitForText(page, 'fuzzy-tuning-panel', 'now also finds');
  await choose('Go on to publish');
  assert.equal(await page.evaluate('document.activeElement.name'), 'platform');
  t.diagnostic(`${actions} actions`);
});

test('from the disk, a file is searched in the worker, tuned, translated and packed with no request at all', async (t) => {
  const page = await openBuilder(t);
  await page.evaluateOnNewDocument(WORKER_SPY);
  await page.reload();
  await chooseFile(page, 'garden tools.csv', TOOLS, 'Wheelbarrow');
  await teach(page, 'clippers', 'secateurs');
  await page.select('#language', 'de');
  await waitForText(page, 'fuzzy-results', '1 Ergebnis');
  const files = await downloadFolder(page);
  assert.ok(await usedWorker(page));
  assert.deepEqual(page.requests, [BUILDER, BUILDER]);
  await typeAndFind(await visit(t, onDisk(files)), 'clipers', '1 Ergebnis');
});

test('a product sheet becomes a finished shop, whose chosen look is in the one embed code', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'products.csv', readFileSync(`${ROOT}examples/shop/products.csv`));
  await find(page, '#search fuzzy-results >>> .grid-layout [part~=price]', '£22.00');
  await expectValue(page, `document.querySelector('fuzzy-search').search.result?.hits.length`, 12);
  await waitForText(page, '#code', 'max-results="12"');
  await click(page, 'fuzzy-tuning-panel >>> #tab-look');
  assert.equal(await page.$('fuzzy-tuning-panel >>> #copy'), null);
  await click(page, 'fuzzy-tuning-panel >>> [aria-label=Purple]');
  await click(page, 'fuzzy-tuning-panel >>> [value=table]');
  await find(page, '#search fuzzy-results >>> table');
  await assertAccessible(page);

  const { live: published } = await publish(t, page);
  await click(published, 'fuzzy-filter >>> [value=Home]');
  await waitForText(published, 'fuzzy-results', '3 results');
  await find(published, 'fuzzy-results >>> table', 'Chamberstick');
  await find(published, 'fuzzy-sort >>> option', 'Price: low to high');
  const tick = await find(published, 'fuzzy-filter >>> :checked');
  assert.match(await tick.evaluate((box) => getComputedStyle(box).backgroundColor), /^oklch\(.* 305\)$/);
});

test('a doubtful date is asked about, and the answer, a kind and a currency outlast a reset and are published', async (t) => {
  const rows = Array.from(
    { length: 8 },
    (_, at) => `Fair ${'ABCDEFGH'[at]},0${at + 1}/0${9 - at}/2031,${at + 5},${9100 + at}`,
  );
  const page = await openBuilder(t);
  await chooseFile(page, 'fairs.csv', ['Name,Start,Price,Stand', ...rows].join('\n'), 'Fair A');
  await waitForText(page, '.guess', 'In “Start”, does the day or the month come first?');
  await assertAccessible(page);
  await page.click('.guess [value=day-first]');
  await expectValue(page, `document.querySelector('.guess')`, null);
  await page.select('[data-column=Stand]', 'code');
  await page.select('#currency', 'EUR');
  await teach(page, 'market', 'fair');
  await click(page, 'fuzzy-tuning-panel >>> #reset');
  await reload(page);
  await waitForText(page, 'fuzzy-results', 'Fair A');
  await typeAndFind(page, '9103', '1 result');

  const { files, live } = await publish(t, page);
  const { columns, currency, synonyms } = JSON.parse(textOf(files['settings.json']));
  assert.deepEqual([columns, currency, synonyms], [{ Start: 'day-first', Stand: 'code' }, 'EUR', undefined]);
  await (await find(live, 'fuzzy-sort >>> select')).select('Start');
  await expectValue(live, `document.querySelector('fuzzy-search').search.result?.hits[0].item.Name`, 'Fair H');
});

test('on a phone, choosing the data is on the first screen', async (t) => {
  const page = await openBuilder(t);
  await page.setViewport({ width: 360, height: 600 });
  assert.ok(await page.$eval('#drop', (box) => box.getBoundingClientRect().bottom < innerHeight));
});

test('a workbook dropped anywhere on the page is searched', async (t) => {
  const page = await openBuilder(t);
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'tools.xlsx'));
      document.querySelector('h1').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [...workbook({ Tools: [['Name'], ['Dibber'], ['Mattock']] })],
  );
  await waitForText(page, 'fuzzy-results', 'Mattock');
});

test('pasted cells are searched at once, and markup in them stays text in the code and the folder', async (t) => {
  const page = await openBuilder(t);
  const name = '</script><img src=x onerror="throw 1"> {{title}} $& trowel';
  await paste(page, `Name\tUse\n${name}\tDigs\nRake\tGathers leaves`);
  await waitForText(page, 'fuzzy-results', name);
  const { files, live } = await publish(t, page);
  await typeAndFind(live, 'trowl', name);
  await typeAndFind(await visit(t, onDisk(files)), 'trowl', name);
});

test('a link with a key in it is not offered for publishing without a warning', async (t) => {
  const page = await openBuilder(t);
  const headers = { ...OPEN_TO_ALL.headers, 'access-control-allow-headers': 'authorization' };
  const host = await serveSite({ '/private.csv': TOOLS }, { headers });
  t.after(host.close);
  await paste(page, `${host.url}/private.csv#key=secret`);
  await waitForText(page, '#code-note', 'every visitor can read it');
});

test('a file over the usual record limit is searched, and its settings raise the limit', async (t) => {
  const page = await openBuilder(t);
  const rows = Array.from({ length: 5001 }, (_, at) => `Bolt ${at}`);
  await chooseFile(page, 'bolts.csv', ['Name', ...rows, 'Washer'].join('\n'));
  await waitForText(page, '#code-note', 'too long to paste');
  await typeAndFind(page, 'washr', 'Washer');
  await typeAndFind((await publish(t, page)).live, 'washr', 'Washer');
});

test('what cannot be read is explained, and the search on the page stays', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'empty.csv', 'Name,Use\n');
  await waitForText(page, '#data-error', 'no records');
  const host = await serveSite({}, OPEN_TO_ALL);
  t.after(host.close);
  await paste(page, `${host.url}/missing.csv`);
  await waitForText(page, '#data-error', '404');
  host.routes['/private.csv'] = (_, response) => response.writeHead(403, OPEN_TO_ALL.headers).end();
  await paste(page, `${host.url}/private.csv`);
  await waitForText(page, '#data-error', 'This link is private (error 403)');
  const closed = await serveSite({ '/private.csv': (_, response) => response.writeHead(403).end() });
  t.after(closed.close);
  await paste(page, `${closed.url}/private.csv`);
  await waitForText(page, '#data-error', 'private, or 127.0.0.1 lets no other site read it');
  await typeAndFind(page, 'jurasic prak', 'Jurassic Park');
});

test('the page is accessible, with results and errors on show', async (t) => {
  const page = await openBuilder(t);
  await typeAndFind(page, 'jurasic prak', 'Jurassic Park');
  await chooseFile(page, 'empty.csv', '');
  await waitForText(page, '#data-error', 'records');
  await waitForText(page, 'fuzzy-tuning-panel', 'Jurassic Park');
  await page.click('[value=wordpress]');
  await page.click('#copy-code');
  await waitForText(page, '#copy-code-status', 'address first');
  await assertAccessible(page);
});

test('a site’s address is searched whole, and one that keeps other sites out still gets its code', async (t) => {
  const routes = { '/': webPage('<h1>Home</h1>'), '/hire': webPage('<h1>Bike hire</h1><p>We hold a card.</p>') };
  const [open, closed] = [await serveSite(routes, OPEN_TO_ALL), await serveSite(routes)];
  t.after(() => (open.close(), closed.close()));
  open.routes['/sitemap.xml'] = sitemap([`${open.url}/hire`]);
  const page = await openBuilder(t);

  await paste(page, open.url);
  await waitForText(page, '#code', `<fuzzy-search src="${open.url}/sitemap.xml"`);
  await typeAndFind(page, 'crad', 'Bike hire');
  assert.equal(open.requests.filter((path) => path === '/hire').length, 1);

  await paste(page, closed.url);
  await waitForText(page, '#data-status', 'cannot be tried here');
  await waitForText(page, '#code', '<fuzzy-search src="/sitemap.xml"');
  await paste(page, 'example.com/search', '#address');
  await page.click('[value=wix]');
  await waitForText(page, '.steps .error', 'does not let read its pages');
});
