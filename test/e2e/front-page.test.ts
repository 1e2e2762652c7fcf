import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { build } from 'vite';
import { page as webPage, sitemap } from '../data/pages.js';
import { workbook } from '../data/support.js';
import { recipe } from './recipes/support.js';
import { launchBrowser, pageForTest } from './support/browser.js';
import { click, find, typeAndFind, waitForText } from './support/search.js';
import { ROOT, serveSite } from './support/site.js';
import { assertAccessible, hostInSubFolder } from './support/static-site.js';

const TOOLS = 'Name,Notes\nSecateurs,For pruning roses\nWheelbarrow,Carries compost\n';

const { output } = await build({ root: ROOT, logLevel: 'error', build: { write: false } });
const host = await hostInSubFolder(
  Object.fromEntries(output.map(({ fileName, code, source }) => [fileName, Buffer.from(code ?? source)])),
);
const scratch = mkdtempSync(join(tmpdir(), 'front-page-'));
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  host.close();
  rmSync(scratch, { recursive: true });
});

async function visit(t, url: string) {
  const page = await pageForTest(t, browser);
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(url);
  return page;
}

async function frontPage(t) {
  const page = await visit(t, host.home);
  await page.browserContext().overridePermissions(host.url, ['clipboard-read', 'clipboard-sanitized-write']);
  await waitForText(page, 'fuzzy-results', 'The Dark Knight');
  return page;
}

async function chooseFile(page, name: string, content: string | Uint8Array) {
  writeFileSync(join(scratch, name), content);
  await (await page.$('#file')).uploadFile(join(scratch, name));
}

async function paste(page, text: string) {
  await page.evaluate((all) => navigator.clipboard.writeText(all), text);
  await page.focus('#pasted');
  await page.keyboard.down('Control');
  await page.keyboard.press('v', { commands: ['Paste'] });
  await page.keyboard.up('Control');
}

/** Types a query that finds nothing, and tells the panel what it should find. */
async function teach(page, query: string, meaning: string) {
  await typeAndFind(page, query, `“${query}”`);
  await waitForText(page, 'fuzzy-tuning-panel', `Nothing found for “${query}”`);
  await page.click('.teach a');
  await page.keyboard.type(`${meaning}\n`);
  await waitForText(page, '#snippet', query);
}

/** A visitor's view of a page on another site that holds nothing but the copied code. */
async function publishCode(t, page) {
  await page.click('#copy');
  await waitForText(page, '#copy-status', 'Copied');
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const site = await serveSite({ '/': `<!doctype html><meta charset="utf-8">${code}` });
  t.after(site.close);
  return visit(t, site.url);
}

async function downloadFolder(page) {
  await page.evaluate(`{
    const click = HTMLAnchorElement.prototype.click;
    HTMLAnchorElement.prototype.click = function () { window.saved = this.href; click.call(this); };
  }`);
  await page.click('#download');
  await waitForText(page, '#download-status', 'Saved');
  const bytes = await page.evaluate('fetch(saved).then(async (zip) => [...new Uint8Array(await zip.arrayBuffer())])');
  return unzipSync(Uint8Array.from(bytes));
}

async function publishFolder(t, files) {
  const site = await hostInSubFolder(files);
  t.after(site.close);
  return visit(t, site.home);
}

test('each suggested query finds its film', async (t) => {
  const page = await frontPage(t);
  const films = { godfahter: 'Part II', 'jurasic prak': 'Jurassic Park', lotr: 'Two Towers', speilberg: 'Spielberg' };
  for (const [query, film] of Object.entries(films)) {
    await page.click(`.examples ::-p-text(${query})`);
    await waitForText(page, 'fuzzy-results', film);
  }
});

test('"boba finds nothing" in the dining guide is tuned into code that finds bubble tea on another site', async (t) => {
  const page = await frontPage(t);
  await page.click('#sources ::-p-text(Dining guide)');
  await waitForText(page, 'fuzzy-results', 'The Salt Cellar');
  await teach(page, 'boba', 'bubble tea');
  await waitForText(page, 'fuzzy-results', 'Taro Cloud');
  await typeAndFind(await publishCode(t, page), 'boba', 'Taro Cloud');
});

test('the same takes fewer than ten actions by keyboard alone, counting every Tab', async (t) => {
  const page = await frontPage(t);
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
  await choose('Copy embed code');
  await waitForText(page, 'fuzzy-tuning-panel', 'Copied');
  const code = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(code, /boba.+bubble tea/);
  await page.click('#copy');
  await waitForText(page, '#copy-status', 'Copied');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), code);
  t.diagnostic(`${actions} actions`);
});

test('a chosen file is searched at once, tuned and packed, and none of it leaves the device', async (t) => {
  const page = await frontPage(t);
  const sent: string[] = [];
  page.on('request', (request) => sent.push(`${request.method()} ${request.url()}`));
  await chooseFile(page, 'garden tools.csv', TOOLS);
  await waitForText(page, 'fuzzy-results', 'Wheelbarrow');
  await teach(page, 'clippers', 'secateurs');
  const files = await downloadFolder(page);

  const isOwnFile = (line: string) => line.replace(`GET ${host.url}`, '') in host.routes;
  assert.deepEqual(
    sent.filter((line) => !isOwnFile(line) && !line.startsWith('GET blob:')),
    [],
  );

  const hosted = await publishFolder(t, files);
  await typeAndFind(hosted, 'clippers', '1 result');
  await waitForText(hosted, 'fuzzy-results', 'Secateurs');

  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(scratch, name), bytes);
  await typeAndFind(await visit(t, pathToFileURL(join(scratch, 'index.html')).href), 'weelbarow', '1 result');
});

test('a recipe runs on the script from the ready folder, and the site has the engine’s scripts', async (t) => {
  const script = 'fuzzy-sdk.full.min.js';
  const files = await downloadFolder(await frontPage(t));
  const site = await serveSite({
    '/': recipe('cms/script.html').replace('fuzzy-sdk.min.js', script) + recipe('cms/div.html'),
    [`/fuzzy/${script}`]: files[script],
    '/fuzzy/dishes.json': recipe('dishes.json'),
  });
  t.after(site.close);
  await typeAndFind(await visit(t, site.url), 'ramne', 'Miso ramen');
  assert.equal((await fetch(`${host.home}sdk/fuzzy-engine.min.js`)).status, 200);
});

test('one file’s tuning is kept for it, and does not reach another', async (t) => {
  const page = await frontPage(t);
  await chooseFile(page, 'shed.csv', TOOLS);
  await waitForText(page, 'fuzzy-results', 'Wheelbarrow');
  await teach(page, 'clippers', 'secateurs');
  await chooseFile(page, 'kitchen.csv', 'Name,Notes\nColander,Drains pasta\n');
  await waitForText(page, 'fuzzy-tuning-panel', 'Colander');
  assert.doesNotMatch(await page.$eval('#snippet', (code) => code.textContent), /clippers/);
  await chooseFile(page, 'shed.csv', `${TOOLS}Trowel,Digs\n`);
  await waitForText(page, '#snippet', 'clippers');
});

test('a product sheet becomes a finished shop, whose chosen look is in the one embed code', async (t) => {
  const page = await frontPage(t);
  await chooseFile(page, 'products.csv', readFileSync(`${ROOT}examples/shop/products.csv`));
  await find(page, '#search fuzzy-results >>> .grid-layout [part~=price]', '£22.00');
  await click(page, 'fuzzy-tuning-panel >>> #tab-look');
  assert.equal(await page.$('fuzzy-tuning-panel >>> #copy'), null);
  await click(page, 'fuzzy-tuning-panel >>> [aria-label=Purple]');
  await click(page, 'fuzzy-tuning-panel >>> [value=table]');
  await find(page, '#search fuzzy-results >>> table');
  await assertAccessible(page);

  const published = await publishCode(t, page);
  await click(published, 'fuzzy-filter >>> [value=Home]');
  await waitForText(published, 'fuzzy-results', '3 results');
  await find(published, 'fuzzy-results >>> table', 'Chamberstick');
  await find(published, 'fuzzy-sort >>> option', 'Price: low to high');
  const tick = await find(published, 'fuzzy-filter >>> :checked');
  assert.match(await tick.evaluate((box) => getComputedStyle(box).backgroundColor), /^oklch\(.* 305\)$/);
});

test('a reload keeps the file and its look, until the maker has it forgotten', async (t) => {
  const page = await frontPage(t);
  await chooseFile(page, 'tools.csv', TOOLS);
  await waitForText(page, 'fuzzy-results', 'Wheelbarrow');
  await click(page, 'fuzzy-tuning-panel >>> #tab-look');
  await click(page, 'fuzzy-tuning-panel >>> [value=faq]');
  await waitForText(page, '#snippet', 'layout="faq"');
  await page.reload();
  await find(page, '#search fuzzy-results >>> summary', 'Wheelbarrow');
  await page.click('#forget');
  await waitForText(page, 'fuzzy-results', 'The Dark Knight');
  await page.reload();
  await waitForText(page, 'fuzzy-results', 'The Dark Knight');
  assert.doesNotMatch(await page.$eval('#sources', (all) => all.textContent), /tools/);
});

test('on a phone, the box is on the first screen', async (t) => {
  const page = await frontPage(t);
  await page.setViewport({ width: 360, height: 600 });
  assert.ok(await page.$eval('fuzzy-search', (box) => box.getBoundingClientRect().bottom < innerHeight));
});

test('a workbook dropped anywhere on the page is searched', async (t) => {
  const page = await frontPage(t);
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
  const page = await frontPage(t);
  const name = '</script><img src=x onerror="throw 1"> {{title}} $& trowel';
  await paste(page, `Name\tNotes\n${name}\tDigs\nRake\tGathers leaves`);
  await waitForText(page, 'fuzzy-results', name);
  const files = await downloadFolder(page);
  await typeAndFind(await publishCode(t, page), 'trowl', name);
  await typeAndFind(await publishFolder(t, files), 'trowl', name);
});

test('a pasted link stays live in the folder', async (t) => {
  const sheet = await serveSite({ '/tools.csv': TOOLS }, { headers: { 'access-control-allow-origin': '*' } });
  t.after(sheet.close);
  const page = await frontPage(t);
  await paste(page, ` ${sheet.url}/tools.csv\n`);
  await waitForText(page, 'fuzzy-results', 'Wheelbarrow');
  const files = await downloadFolder(page);
  sheet.routes['/tools.csv'] = workbook({ Tools: [['Name'], ['Mattock']] });
  await typeAndFind(await publishFolder(t, files), 'matock', 'Mattock');
});

test('a link with a key in it is not offered for publishing without a warning', async (t) => {
  const page = await frontPage(t);
  host.routes['/private.csv'] = TOOLS;
  await paste(page, `${host.url}/private.csv#key=secret`);
  await waitForText(page, '#snippet-note', 'every visitor can read it');
});

test('a file over the usual record limit is searched, and its code raises the limit', async (t) => {
  const page = await frontPage(t);
  const rows = Array.from({ length: 5001 }, (_, at) => `Bolt ${at}`);
  await chooseFile(page, 'bolts.csv', ['Name', ...rows, 'Washer'].join('\n'));
  await waitForText(page, '#snippet-note', 'too long for some site builders');
  await typeAndFind(page, 'washr', 'Washer');
  await typeAndFind(await publishCode(t, page), 'washr', 'Washer');
});

test('what cannot be read is explained, and the search on the page stays', async (t) => {
  const page = await frontPage(t);
  await chooseFile(page, 'empty.csv', 'Name,Notes\n');
  await waitForText(page, '#data-error', 'no records');
  await paste(page, `${host.home}missing.csv`);
  await waitForText(page, '#data-error', '404');
  await typeAndFind(page, 'jurasic prak', 'Jurassic Park');
});

test('without a clipboard, the code is selected, and copying it by hand takes the records too', async (t) => {
  const page = await frontPage(t);
  await chooseFile(page, 'tools.csv', TOOLS);
  await waitForText(page, '#snippet', '2 records');
  await page.evaluate(`navigator.clipboard.writeText = () => Promise.reject(new Error('Forbidden'))`);
  await page.click('#copy');
  await waitForText(page, '#copy-status', 'selected');
  await page.keyboard.press('c', { commands: ['Copy'] });
  assert.match(await page.evaluate('navigator.clipboard.readText()'), /^<script.*Wheelbarrow.*<\/fuzzy-results>$/s);
});

test('the page is accessible, with results and an error on show', async (t) => {
  const page = await frontPage(t);
  await typeAndFind(page, 'jurasic prak', 'Jurassic Park');
  await chooseFile(page, 'empty.csv', '');
  await waitForText(page, '#data-error', 'records');
  await waitForText(page, 'fuzzy-tuning-panel', 'Jurassic Park');
  await assertAccessible(page);
});

test('a site’s address is searched whole, and one that keeps other sites out still gets its code', async (t) => {
  const routes = { '/': webPage('<h1>Home</h1>'), '/hire': webPage('<h1>Bike hire</h1><p>We hold a card.</p>') };
  const [open, closed] = [
    await serveSite(routes, { headers: { 'access-control-allow-origin': '*' } }),
    await serveSite(routes),
  ];
  t.after(() => (open.close(), closed.close()));
  open.routes['/sitemap.xml'] = sitemap([`${open.url}/hire`]);
  const page = await frontPage(t);

  await paste(page, open.url);
  await waitForText(page, '#snippet', `<fuzzy-search src="${open.url}/sitemap.xml"></fuzzy-search>`);
  await typeAndFind(page, 'crad', 'Bike hire');
  assert.equal(open.requests.filter((path) => path === '/hire').length, 1);

  await page.$eval('#pasted', (box) => (box.value = ''));
  await paste(page, closed.url);
  await waitForText(page, '#data-status', 'cannot be tried here');
  await waitForText(page, '#snippet', '<fuzzy-search src="/sitemap.xml"></fuzzy-search>');
});
