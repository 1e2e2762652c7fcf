import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { allAddons } from '../../../scripts/build/paths.js';
import { workbook } from '../../data/support.js';
import { recipe } from '../recipes/support.js';
import { click, find, typeAndFind, waitForText } from '../support/search.js';
import { ROOT, serveSite } from '../support/site.js';
import { hostInSubFolder } from '../support/static-site.js';
import {
  chooseFile,
  copy,
  downloadFolder,
  hostFolder,
  onDisk,
  OPEN_TO_ALL,
  openBuilder,
  paste,
  publish,
  saved,
  teach,
  textOf,
  TOOLS,
  upload,
  visitCode,
  type Files,
} from './support.js';

const LINKS = 'Title,URL\nBike hire,/hire\nOpening hours,/hours\n';

const isScript = (url: string) => url.endsWith('.js');

/** The add-ons whose code is in the folder's script. */
const addonsIn = (files: Files) =>
  allAddons()
    .map(([name]) => name)
    .filter((name) =>
      textOf(files['fuzzy-search.js']).includes(readFileSync(`${ROOT}dist/fuzzy-sdk.${name}.js`, 'utf8')),
    );

test('a plain list of links gets no add-on, and only a rare query fetches one', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'links.csv', LINKS, 'Bike hire');
  await page.click('[name=explains]');
  const { files, live, host } = await publish(t, page);
  assert.deepEqual(addonsIn(files), []);
  await typeAndFind(live, 'opning', 'Opening hours');
  await typeAndFind(live, 'zzzz', 'No results');
  assert.deepEqual(live.requests.filter(isScript), [`${host.url}/fuzzy-search.js`]);
  // Typed on a Russian keyboard.
  await typeAndFind(live, 'ишлу', 'Bike hire');
});

test('results that open in place, reasons and a language each bring their add-on', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'tools.csv', TOOLS.replace('Name', 'Tool'), 'Wheelbarrow');
  await page.select('#language', 'de');
  const { files, live, host } = await publish(t, page);
  assert.deepEqual(addonsIn(files), ['engine', 'views', 'why', 'de']);
  await typeAndFind(live, 'weelbarow', '1 Ergebnis');
  await click(live, 'fuzzy-results >>> [part~=link]');
  await find(live, 'fuzzy-results >>> [part~=record]', 'Carries compost');
  await click(live, 'fuzzy-results >>> [part~=why]');
  await find(live, 'fuzzy-results >>> [part~=explanation] fuzzy-why');
  assert.deepEqual(live.requests.filter(isScript), [`${host.url}/fuzzy-search.js`]);
});

test('a link stays live, brings the Excel reader only if it needs it, and may follow its page’s language', async (t) => {
  const routes = { '/tools.csv': TOOLS, '/tools': workbook({ Tools: [['Name'], ['Dibber']] }) };
  const sheet = await serveSite(routes, OPEN_TO_ALL);
  t.after(sheet.close);
  const page = await openBuilder(t);
  await paste(page, ` ${sheet.url}/tools.csv\n`);
  await waitForText(page, 'fuzzy-results', 'Wheelbarrow');
  assert.deepEqual(addonsIn(await downloadFolder(page)), ['engine', 'files', 'views', 'why']);

  await paste(page, `${sheet.url}/tools`);
  await waitForText(page, 'fuzzy-results', 'Dibber');
  await page.select('#language', '');
  sheet.routes['/tools'] = workbook({ Tools: [['Name'], ['Mattock']] });
  const { live, host } = await publish(t, page);
  await typeAndFind(live, 'matock', '1 résultat');
  assert.deepEqual(live.requests.filter(isScript), [`${host.url}/fuzzy-search.js`]);
});

test('data stays in the folder, or by choice goes inside the code up to 50,000 characters and no further', async (t) => {
  const page = await openBuilder(t);
  await page.click('[value=webflow]');
  async function codeFor(length: number) {
    await chooseFile(
      page,
      'tools.csv',
      `Name,Use\nRake,Leaves\nHoe,${'weed-'.repeat(length).slice(-length - 1, -1)}\n`,
    );
    await page.waitForFunction(`document.querySelector('fuzzy-search').data[1].Use?.length === ${length}`);
    await paste(page, 'example.com/search', '#address');
    return copy(page);
  }
  assert.match(await codeFor(10), /src="https:\/\/example.com\/search\/data.json"/);
  await page.click('[name=holdsData]');
  const room = 50_000 - (await codeFor(49_004)).length + 49_004;
  assert.equal((await codeFor(room)).length, 50_000);
  assert.match(await codeFor(room + 1), /src="https:\/\/example.com\/search\/data.json"/);
});

test('"Check it" tells a missing folder from one that is closed to other sites, out of date or fine', async (t) => {
  const page = await openBuilder(t);
  async function check(address: string, answer: string) {
    await paste(page, address, '#address');
    await page.keyboard.press('Enter');
    await waitForText(page, '#check-status', answer);
  }
  await chooseFile(page, 'tools.csv', TOOLS, 'Wheelbarrow');
  const files = await downloadFolder(page);
  const [open, closed] = [await hostFolder(t, files), await hostInSubFolder(files)];
  t.after(closed.close);

  await check('C:\\Downloads\\my-search', 'Visitors cannot reach your computer');
  await check(`${open.url}/elsewhere`, 'Visitors get no fuzzy-search.js');
  open.routes['/private/fuzzy-search.js'] = (_, response) => response.writeHead(401, OPEN_TO_ALL.headers).end();
  await check(`${open.url}/private`, 'closed to visitors. On Netlify, set Project visibility');
  await check(closed.home, 'only on pages of');
  await page.click('[name=holdsData]');
  await check(closed.home, 'does not let us see whether');
  await check(`${open.url}/index.html`, 'online and up to date');

  // The code holds the data now, and the folder's own page is stale all the same.
  await chooseFile(page, 'tools.csv', TOOLS.replace('compost', 'gravel'), 'gravel');
  await waitForText(page, '#download-status', 'Your search has changed');
  await check(open.url, 'Out of date online: your data (data.json) and the page (index.html)');
  await page.click('[name=readable][value=Use]');
  await check(open.url, 'Anyone can still read “Use” there');
  upload(open, await downloadFolder(page));
  await teach(page, 'clippers', 'secateurs');
  await check(open.url, 'your tuning (settings.json)');
  upload(open, await downloadFolder(page));
  delete open.routes['/'];
  await check(open.url, 'We could not read index.html');
});

test('the page’s title, an address for searches and a dialog’s laziness are published, and the preview sends nothing', async (t) => {
  const log = await serveSite({ '/log': '' });
  t.after(log.close);
  const page = await openBuilder(t);
  await chooseFile(page, 'tools.csv', TOOLS, 'Wheelbarrow');
  await paste(page, 'Tools & <more>', '#title');
  await click(page, 'fuzzy-tuning-panel >>> #tab-insights');
  await (await find(page, 'fuzzy-tuning-panel >>> #log-to')).type(`${log.url}/log`);
  assert.equal(await page.$('#search [telemetry]'), null);
  await click(page, 'fuzzy-tuning-panel >>> #tab-look');
  await click(page, 'fuzzy-tuning-panel >>> [value=dialog]');
  const { code, files, live, host } = await publish(t, page);
  await click(live, 'fuzzy-dialog >>> button');
  await typeAndFind(live, 'weelbarow', '1 result');
  assert.deepEqual(live.requests.filter(isScript), [`${host.url}/fuzzy-search.js`]);
  assert.ok(code.includes(` telemetry="${log.url}/log" anonymize lazy>`), code);
  assert.ok(textOf(files['index.html']).includes(`telemetry="${log.url}/log"`));
  assert.ok(textOf(files['index.html']).includes('<title>Tools &amp; &lt;more&gt;</title>'));
});

test('an FAQ searches by meaning: the builder shows the difference, says what it weighs, and ships the table', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'questions.csv', recipe('faq/questions.csv'), 'Do you ship abroad?');
  await typeAndFind(page, 'smashed', '1 result');
  await waitForText(page, '.difference', 'Words alone find nothing');
  const { files, live, host } = await publish(t, page);
  await typeAndFind(live, 'smashed', '1 result');
  assert.deepEqual(live.requests.filter(isScript), [
    `${host.url}/fuzzy-search.js`,
    `${host.url}/fuzzy-sdk.meaning-en.js`,
  ]);
  const said = await page.$eval('#meaning-note', ({ textContent }) => Number(/(\d+)\s+KB/.exec(textContent)![1]));
  const added = [files['fuzzy-sdk.meaning-en.js'], readFileSync(`${ROOT}dist/fuzzy-sdk.semantic.js`)];
  assert.ok(Math.abs(gzipSync(Buffer.concat(added)).length / 1024 / said - 1) < 0.05);

  await page.bringToFront();
  await page.select('#language', 'it');
  const italian = await downloadFolder(page);
  assert.deepEqual(
    [addonsIn(italian), italian['fuzzy-sdk.meaning-en.js']],
    [['engine', 'views', 'why', 'it'], undefined],
  );
});

test('in Wix’s frame, a link that is only a path leads to the maker’s site, in a new tab', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'links.csv', LINKS, 'Bike hire');
  await page.click('[value=wix]');
  await paste(page, 'www.example.com', '#site-address');
  const { live } = await publish(t, page);
  const link = await find(live, 'fuzzy-results >>> a', 'Bike hire');
  assert.deepEqual(await link.evaluate(({ href, target }) => [href, target]), [
    'https://www.example.com/hire',
    '_blank',
  ]);
});

test('WordPress gets the plugin, code on one line, and a plain div for an editor that removes tags', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'products.csv', `${recipe('shop/products.csv')}[gallery] vase,Home\n`, 'Everyday mug');
  await page.click('[value=wordpress]');
  const plugin = await saved(page, 'fuzzy-search-wordpress.zip', () => page.click('#plugin'));
  assert.match(textOf(plugin['fuzzy-search/fuzzy-search.php']), /Plugin Name: Fuzzy Search/);
  await page.click('[name=holdsData]');
  const whole = await publish(t, page);
  assert.doesNotMatch(whole.code, /\n|\[gallery/);
  await typeAndFind(whole.live, 'galery', '[gallery] vase');

  await page.click('[name=editorRemovesTags]');
  const { code, live } = await publish(t, page);
  assert.match(code, /^<script [^>]+><\/script><div data-fuzzy-search [^<]+><\/div>$/);
  await find(live, 'fuzzy-results >>> .grid-layout [part~=price]', '£22.00');
  await find(live, 'fuzzy-sort >>> option', 'Price: low to high');
  await waitForText(live, 'fuzzy-filter', 'Category');
  await typeAndFind(live, 'galery', '[gallery] vase');
});

test('the code for Retool and for Airtable searches their own rows with the maker’s tuning', async (t) => {
  const rows = [
    { 'First name': 'Ada', 'Last name': 'Okafor', Team: 'Accounts' },
    { 'First name': 'Bo', 'Last name': 'Lindqvist', Team: 'Joinery {{ x }}' },
  ];
  const columns = Object.keys(rows[0]);
  const page = await openBuilder(t);
  await chooseFile(page, 'Staff-Grid view.csv', [columns, ...rows.map(Object.values)].join('\n'), 'Ada Okafor');
  const settings = {
    fields: ['Full name', 'Team'],
    fieldWeights: { 'Full name': 3 },
    synonymMap: 'woodwork, joinery {{ x }}',
  };
  const file = fileURLToPath(onDisk({ 'settings.json': Buffer.from(JSON.stringify(settings)) }, 'settings.json'));
  await (await find(page, 'fuzzy-tuning-panel >>> .publish input[type=file]')).uploadFile(file);
  await waitForText(page, 'fuzzy-tuning-panel', 'Loaded settings.json');

  await page.click('[value=retool]');
  await find(page, '#copy-engine-code');
  const [engine, transformer] = [await copy(page, 'engine-code'), await copy(page)];
  assert.equal(transformer.match(/{{/g)!.length, 2);
  const body = transformer.replace(/{{(.*?)}}/g, '($1)');
  const inRetool = { query1: { data: rows }, searchInput: { value: 'woodwork' } };
  assert.deepEqual([...runInNewContext(`${engine} (() => {${body}})()`, inRetool)], [rows[1]]);
  assert.equal(textOf((await downloadFolder(page))['fuzzy-engine.min.js']), engine);

  await page.click('[value=airtable]');
  const records = rows.map((row) => ({ getCellValueAsString: (name: string) => row[name] }));
  const table = { selectRecordsAsync: ({ fields }) => (assert.deepEqual([...fields], columns), { records }) };
  const shown: unknown[] = [];
  await runInNewContext(`(async () => {${await copy(page)}})()`, {
    base: { getTable: (name: string) => (assert.equal(name, 'Staff'), table) },
    input: { textAsync: () => 'woodwork okafr' },
    output: { text() {}, table: (found: unknown[]) => shown.push(...structuredClone(found)) },
  });
  assert.deepEqual(new Set(shown), new Set(rows));
});

test('a recipe runs on "All the scripts" from another origin, and the starter is there to take', async (t) => {
  const page = await openBuilder(t);
  const scripts = await saved(page, 'fuzzy.zip', () => page.click('#scripts'));
  const host = await hostFolder(t, { ...scripts, 'dishes.json': Buffer.from(recipe('dishes.json')) });
  const code = (recipe('cms/script.html', host.url) + recipe('cms/div.html', host.url)).replaceAll('/fuzzy/', '/');
  await typeAndFind(await visitCode(t, code), 'ramne', 'Miso ramen');
  assert.ok(scripts['fuzzy-sdk.full.min.js'] && scripts['fuzzy-engine.min.js']);
  assert.ok((await saved(page, 'fuzzy-starter.zip', () => page.click('#starter')))['places.csv']);
});

test('without a clipboard, the code is selected, and copying it by hand takes the records too', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'tools.csv', TOOLS, 'Wheelbarrow');
  await paste(page, '/search', '#address');
  await page.click('[name=holdsData]');
  await page.evaluate(`navigator.clipboard.writeText = () => Promise.reject(new Error('Forbidden'))`);
  await page.click('#copy-code');
  await waitForText(page, '#copy-code-status', 'selected');
  await page.keyboard.press('c', { commands: ['Copy'] });
  assert.match(
    await page.evaluate('navigator.clipboard.readText()'),
    /^<script src="\/search\/.*Wheelbarrow.*<\/div>$/s,
  );
});

test('hosted in a sub-folder, the builder lends its script, makes folders, and offers itself as one file', async (t) => {
  const { output } = (await build({
    root: ROOT,
    logLevel: 'error',
    build: { write: false },
  })) as Rolldown.RolldownOutput;
  const site = await hostInSubFolder(
    Object.fromEntries(
      output.map((file) => [file.fileName, Buffer.from(file.type === 'chunk' ? file.code : file.source)]),
    ),
  );
  t.after(site.close);
  const page = await openBuilder(t, site.home);
  await chooseFile(page, 'tools.csv', TOOLS, 'Wheelbarrow');
  const code = await copy(page);
  assert.ok(code.startsWith(`<script src="${site.home}sdk/fuzzy-sdk.min.js">`));
  await typeAndFind(await visitCode(t, code), 'weelbarow', '1 result');
  await page.bringToFront();
  await typeAndFind((await publish(t, page)).live, 'weelbarow', '1 result');
  const offered = await fetch(await page.$eval('a#take-builder:not([hidden])', ({ href }) => href));
  assert.ok((await offered.text()) === readFileSync(`${ROOT}dist/fuzzy-builder.html`, 'utf8'));
});
