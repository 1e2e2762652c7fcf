import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { packRecords } from '../../src/server/node/source/source.js';
import { startServer } from '../../src/server/node/start.js';
import { until } from '../server/support.js';
import { DINING } from '../tuning/dining.js';
import { isFirefox, launchBrowser, openPage, siteForTest } from './support/browser.js';
import { click, expectValue, find, typeQuery } from './support/search.js';
import { ROOT } from './support/site.js';

const SCRIPT = '<script src="/dist/fuzzy-sdk.min.js"></script>';
const REST = '<fuzzy-results></fuzzy-results><fuzzy-tuning-panel></fuzzy-tuning-panel>';
const DINING_PAGE = `${SCRIPT}<fuzzy-search src="dining.json"></fuzzy-search>${REST}`;
const BUBBLE_TEA = ['Bubble Tea Garden', 'Pearl & Leaf', 'Noodle Harbour'];

const browser = await launchBrowser();
after(() => browser.close());

const asDocument = (body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${body}`;

async function visit(t, body, routes = {}, options = {}) {
  const files = { '/': asDocument(body), '/dining.json': JSON.stringify(DINING), ...routes };
  const { site, page } = await siteForTest(t, browser, files, options);
  await page.setViewport({ width: 1100, height: 1400 });
  await page.goto(site.url);
  return { site, page };
}

const inPanel = (page, selector, words = '') => find(page, `fuzzy-tuning-panel >>> ${selector}`, words);

const press = async (page, words, selector = 'button') => (await inPanel(page, selector, words)).click();

async function enter(page, selector, text) {
  const input = await inPanel(page, selector);
  await input.click({ count: 3 });
  await input.type(text);
  await page.keyboard.press('Enter');
}

const embedCode = async (page) => (await inPanel(page, '#code')).evaluate((input) => input.value);

const rankings = (page, queries) =>
  page.evaluate(
    (all) =>
      Promise.all(all.map(async (query) => (await FuzzySDK.query(query)).map(({ item, score }) => [item.name, score]))),
    queries,
  );

/** A visitor, with storage of their own, on a page that holds nothing but the code. */
async function paste(t, site, code) {
  site.routes['/elsewhere/blank.html'] = asDocument(code);
  const { page, close } = await openPage(browser, `${site.url}/elsewhere/blank.html`);
  t.after(close);
  return page;
}

async function findsBubbleTea(page) {
  const [hits] = await rankings(page, ['boba']);
  assert.deepEqual(
    hits.map(([name]) => name),
    BUBBLE_TEA,
  );
}

async function whereBobaFindsNothing(t) {
  const { site, page } = await visit(t, DINING_PAGE);
  await typeQuery(page, 'boba');
  await inPanel(page, '.outcome', 'Nothing found for “boba”');
  return { site, page };
}

test('by mouse alone, three clicks lead from "boba finds nothing" to code in which it finds bubble tea', async (t) => {
  const { site, page } = await whereBobaFindsNothing(t);
  await press(page, 'Assistant');
  await press(page, 'Accept', '[aria-label="Accept bubble tea, boba"]');
  // The answer moves the button.
  await inPanel(page, '.outcome', '3 results');
  await click(page, 'fuzzy-tuning-panel >>> #copy');
  await findsBubbleTea(await paste(t, site, await embedCode(page)));
});

test('by keyboard alone it takes six actions, counting each Tab', async (t) => {
  const { site, page } = await whereBobaFindsNothing(t);
  if (!isFirefox)
    await page.browserContext().overridePermissions(site.url, ['clipboard-read', 'clipboard-sanitized-write']);
  const { keyboard } = page;
  // Past the clear button and the test box, to "“boba” should also find".
  for (let tabs = 0; tabs < 3; tabs++) await keyboard.press('Tab');
  await keyboard.type('bubble tea');
  await keyboard.press('Enter');
  await inPanel(page, '#copy-lesson:focus');
  await keyboard.press('Enter');
  const code = await embedCode(page);
  await findsBubbleTea(await paste(t, site, code));

  if (isFirefox) return;
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), code);
});

const AWKWARD = `it's "</script><img src=x onerror=alert(1)>" &amp {{x}} \u2028 茶`;

for (const [source, markup] of Object.entries({
  'a file, with attributes and a template': `${SCRIPT}
    <fuzzy-search src="dining.json" fuzziness="0" synonyms="synonyms.csv" max-results="4" placeholder='Eat "well"'></fuzzy-search>
    <fuzzy-results><template>
      <b>{{name}}</b>
    </template></fuzzy-results><fuzzy-tuning-panel></fuzzy-tuning-panel>`,
  'records given to FuzzySDK.init': `${SCRIPT}<div id="box"></div><script>
    FuzzySDK.init({ container: '#box', fuzziness: 0, synonyms: [['za', 'pizza']], ui: { showTuningPanel: true, placeholder: 'Eat "well"' },
      data: ${JSON.stringify([...DINING, { name: `Pizza ${AWKWARD}` }]).replaceAll('<', '\\u003c')} });</script>`,
})) {
  test(`the embed code for ${source} is one line, and ranks as the draft does`, async (t) => {
    const { site, page } = await visit(t, markup, { '/synonyms.csv': 'za,pizza' });
    const queries = ['pizza', 'za', 'chuculete', 'tea', 'sushi', 'script'];
    const before = await rankings(page, queries);
    await press(page, 'Lenient');
    await (await inPanel(page, '[aria-label="Importance of Name"]')).press('Home');
    await enter(page, '#stopwords', AWKWARD);
    await press(page, 'Copy embed code', '#copy');
    const code = await embedCode(page);
    const tuned = await rankings(page, queries);

    const blank = await paste(t, site, code);
    assert.notDeepEqual(tuned, before);
    assert.deepEqual(await rankings(blank, queries), tuned);
    assert.doesNotMatch(code, /[\n\u2028]|<img|tuning-panel|\{\{x/);
    const pasted = await blank.$eval('fuzzy-search', ({ config, placeholder }) => [JSON.parse(config), placeholder]);
    assert.deepEqual(pasted[0].stopwords, await page.$eval('fuzzy-search', ({ search }) => search.draft.stopwords));
    assert.deepEqual([pasted[0].version, pasted[1]], [1, 'Eat "well"']);
    assert.equal(!!(await blank.$('fuzzy-results template')), markup.includes('<template>'));
  });
}

test('the embed code for a list on the page goes on filtering it in place, as tuned', async (t) => {
  const list = '<ul id="list"><li>Bubble tea</li><li>Coffee</li></ul>';
  const markup = `${SCRIPT}<fuzzy-search from="#list"></fuzzy-search>${list}<fuzzy-tuning-panel></fuzzy-tuning-panel>`;
  const { site, page } = await visit(t, markup);
  await (await inPanel(page, '#query')).type('boba');
  await inPanel(page, '.lesson', '“boba”');
  await enter(page, '#lesson', 'bubble tea');
  await inPanel(page, '*', 'now also finds');
  await press(page, 'Copy embed code', '#copy');

  const visitor = await paste(t, site, (await embedCode(page)) + list);
  await typeQuery(visitor, 'boba');
  const shown = `[...list.children].filter((item) => item.checkVisibility()).map((item) => item.textContent)`;
  await expectValue(visitor, shown, ['Bubble tea']);
});

test('a draft survives a reload, but a page without the panel ignores it and fetches no add-on of ours', async (t) => {
  const { site, page } = await visit(t, DINING_PAGE, {
    '/plain': asDocument(DINING_PAGE.replace(/<fuzzy-tuning.*/, '')),
  });
  await press(page, 'Lenient');
  await page.reload();
  await inPanel(page, '.state', 'Only you');
  assert.notDeepEqual(await rankings(page, ['chuculete']), [[]]);
  assert.doesNotMatch(site.requests.join(), /assistant/);

  site.requests.length = 0;
  await page.goto(`${site.url}/plain`);
  assert.deepEqual(await rankings(page, ['chuculete']), [[]]);
  assert.doesNotMatch(site.requests.join(), /panel|why|telemetry/);
});

test('the panel works where storage throws and the content policy is strict', async (t) => {
  const policy = "sandbox allow-scripts; default-src http://127.0.0.1:*; require-trusted-types-for 'script'";
  const headers = { 'content-security-policy': policy, 'access-control-allow-origin': '*' };
  const { page } = await visit(t, DINING_PAGE, {}, { headers });
  await (await inPanel(page, '#query')).type('boba');
  await inPanel(page, '.lesson', '“boba”');
  await enter(page, '#lesson', 'bubble tea');
  await inPanel(page, '.state', 'cannot save your draft');
  await findsBubbleTea(page);
  await press(page, 'Assistant');
  await inPanel(page, '.suggestions', 'harbour');
  await press(page, 'Copy embed code', '#copy');
  assert.match(await embedCode(page), /bubble tea/);
});

test('an add-on that cannot be loaded is named under the box, and tried again', async (t) => {
  const gone = (_, response) => response.writeHead(404).end();
  const { site, page } = await visit(t, `${DINING_PAGE}<fuzzy-why></fuzzy-why>`, { '/dist/fuzzy-sdk.why.js': gone });
  await find(page, 'fuzzy-search >>> [role=alert]', 'fuzzy-sdk.why.js');
  delete site.routes['/dist/fuzzy-sdk.why.js'];
  await typeQuery(page, 'tea');
  await find(page, 'fuzzy-why >>> [part=sentences]');
  await page.waitForFunction(`!document.querySelector('fuzzy-search').shadowRoot.querySelector('[role=alert]')`);
});

test('downloaded settings and exported synonyms hold the draft', async (t) => {
  const { page } = await visit(t, DINING_PAGE.replace('src="dining.json"', '$& synonym-map="=x, y"'));
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      window.saved = fetch(this.href).then(async (reply) => [this.download, await reply.text()]);
    };
  });
  await press(page, 'Lenient');
  await press(page, 'Download settings');
  const [name, settings] = await page.evaluate(() => window.saved);
  assert.deepEqual(
    [name, JSON.parse(settings)],
    ['search-settings.json', { version: 1, synonymMap: '=x, y', fuzziness: 0.9 }],
  );
  await press(page, 'Synonyms');
  await press(page, 'Export CSV');
  assert.deepEqual(await page.evaluate(() => window.saved), ['synonyms.csv', "Word,Synonym 1\r\n'=x,y\r\n"]);
});

test('telemetry sends a settled search and its click to the maker’s address, anonymized', async (t) => {
  const batches = [];
  const log = async (request, response) => {
    batches.push(JSON.parse(await readText(request)));
    response.end();
  };
  const markup = `${SCRIPT}<fuzzy-search src="dining.json" telemetry="/log" anonymize></fuzzy-search><fuzzy-results></fuzzy-results>`;
  const { page } = await visit(t, markup, { '/log': log });
  await page.$eval('fuzzy-search', (search) => (search.value = 'sushi 4155550100'));
  const link = () => find(page, 'fuzzy-results >>> [part=link]', 'Sakura');
  // The add-on may arrive after the first click, and then hears a later one.
  await until(() =>
    link()
      .then((row) => row.evaluate((node) => node.click()))
      .then(() => batches.length),
  );
  const [{ version, entries }] = batches;
  const [{ query, total, clicked }] = entries;
  assert.deepEqual([version, query, total, clicked], [1, 'sushi [number]', 1, true]);
});

test('in API mode the panel publishes to the server with the admin key, and charts its analytics', async (t) => {
  const adminKey = 'an-admin-key-for-tests';
  const stateFolder = await mkdtemp(join(tmpdir(), 'fuzzy-tuning-'));
  const server = await startServer({
    ...{ readSource: async () => packRecords(DINING), readSettings: async () => ({}) },
    ...{ watch: [], stateFolder, scriptFolder: join(ROOT, 'dist'), host: '127.0.0.1', port: 0, adminKey },
    ...{ analytics: { anonymize: true }, reloaded() {}, reloadFailed: assert.ifError, report: assert.ifError },
  });
  t.after(() => server.close().then(() => rm(stateFolder, { recursive: true })));
  const endpoint = `http://127.0.0.1:${server.port}/fuzzy-search`;
  const namesFor = async (query) =>
    (await (await fetch(`${endpoint}?query=${query}`)).json()).map(({ item }) => item.name);
  const { page } = await visit(t, `${SCRIPT}<fuzzy-search mode="api" endpoint="${endpoint}"></fuzzy-search>${REST}`);

  await (await inPanel(page, '#query')).type('boba');
  await inPanel(page, '.lesson', '“boba”');
  await enter(page, '#lesson', 'bubble tea');
  await inPanel(page, '.outcome', '3 results, none before');
  await press(page, 'Publish to server');
  await enter(page, '#admin-key', 'wrong');
  await inPanel(page, '.drawer [role=alert]', 'key');
  assert.deepEqual(await namesFor('boba'), []);

  await enter(page, '#admin-key', adminKey);
  await inPanel(page, '.publish', 'Every visitor now gets');
  await inPanel(page, '.state', 'what visitors get');
  assert.deepEqual(await namesFor('boba'), BUBBLE_TEA);

  await press(page, 'Insights');
  await press(page, 'Show');
  await inPanel(page, '.misses', 'boba');
  assert.ok(!(await page.evaluate(() => JSON.stringify({ ...localStorage }))).includes(adminKey));
});

test('in API mode "Tune for me" finds the settings that put a marked record first', async (t) => {
  const stateFolder = await mkdtemp(join(tmpdir(), 'fuzzy-tuning-'));
  const server = await startServer({
    ...{ readSource: async () => packRecords(DINING), readSettings: async () => ({ fuzziness: 0 }) },
    ...{ watch: [], stateFolder, scriptFolder: join(ROOT, 'dist'), host: '127.0.0.1', port: 0 },
    ...{ reloaded() {}, reloadFailed: assert.ifError, report: assert.ifError },
  });
  t.after(() => server.close().then(() => rm(stateFolder, { recursive: true })));
  const endpoint = `http://127.0.0.1:${server.port}/fuzzy-search`;
  const { page } = await visit(t, `${SCRIPT}<fuzzy-search endpoint="${endpoint}"></fuzzy-search>${REST}`);

  await (await inPanel(page, '#query')).type('falafle');
  await press(page, 'Assistant');
  await (await inPanel(page, '#missing')).type('Falafel House');
  await press(page, 'Falafel House', '.choices button');
  await press(page, '', '.card > .link');
  await press(page, 'Tune for me');
  await press(page, 'Apply changes');
  await typeQuery(page, 'falafle');
  await find(page, 'fuzzy-results >>> [part=title]', 'Falafel House');
});
