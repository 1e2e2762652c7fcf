import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { launchBrowser, pageForTest, siteForTest } from './support/browser.js';
import { click, expectValue, find, typeAndFind, typeQuery, waitForText } from './support/search.js';
import { ROOT, serveSite } from './support/site.js';
import { assertAccessible } from './support/static-site.js';

const site = await serveSite();
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), site.close()]));

const TITLES = `[...document.querySelector('fuzzy-results').shadowRoot.querySelectorAll('[part=title]')].map((title) => title.textContent)`;

async function visit(t, name: string, width = 1280) {
  const page = await pageForTest(t, browser);
  await page.setViewport({ width, height: 900 });
  await page.goto(`${site.url}/examples/${name}/index.html`);
  return page;
}

test('no example has a script of its own', () => {
  for (const name of ['shop', 'directory', 'faq', 'picker', 'dialog', 'locator', 'events', 'header']) {
    const html = readFileSync(`${ROOT}examples/${name}/index.html`, 'utf8');
    assert.deepEqual(html.match(/<script[^>]*>|\son\w+=/g), ['<script src="../../dist/fuzzy-sdk.min.js">'], name);
  }
});

test('the shop filters, sorts and opens a product, and all of it outlasts a reload and Back', async (t) => {
  const page = await visit(t, 'shop');
  await waitForText(page, 'fuzzy-results', '£22.00');
  await click(page, 'fuzzy-filter >>> [value=Tableware]');
  await click(page, 'fuzzy-filter >>> [value=Kitchen]');
  await click(page, 'fuzzy-filter >>> [value="Oven safe"]');
  await (await find(page, 'fuzzy-filter >>> [part=bound]')).type('60');
  await (await find(page, 'fuzzy-sort >>> select')).select('-Price');
  const wanted = ['Serving platter', 'Roasting dish', 'Salad bowl'];
  await expectValue(page, TITLES, wanted);
  await page.reload();
  await expectValue(page, TITLES, wanted);
  await page.goto(`${site.url}/examples/faq/index.html`);
  await page.goBack();
  await expectValue(page, TITLES, wanted);
  await find(page, 'fuzzy-filter >>> [value=Kitchen]:checked');
  await click(page, 'fuzzy-results >>> [part=link]');
  await find(page, 'fuzzy-results >>> [part=sheet]', '36 cm across');
  await page.keyboard.press('Escape');
  await assertAccessible(page);
});

test('a reload and Back return to the same place in a longer list', async (t) => {
  const page = await visit(t, 'shop', 390);
  // The browser's own cache of pages would hide what is tested.
  await page.evaluateOnNewDocument("addEventListener('unload', () => {})");
  await click(page, 'fuzzy-results >>> [part=more]');
  await expectValue(page, `${TITLES}.length`, 24);
  await page.evaluate('scrollTo(0, 2600)');
  await page.reload();
  await expectValue(page, `[${TITLES}.length, scrollY]`, [24, 2600]);
  await page.goto(`${site.url}/examples/faq/index.html`);
  await page.goBack();
  await expectValue(page, `[${TITLES}.length, scrollY]`, [24, 2600]);
});

test('an open record holds the page still, and Back closes it', async (t) => {
  const page = await visit(t, 'shop');
  const state = `[getComputedStyle(document.body).overflowY, !!document.querySelector('fuzzy-results')?.shadowRoot.querySelector('dialog')]`;
  await click(page, 'fuzzy-results >>> [part=link]');
  await expectValue(page, state, ['hidden', true]);
  await page.evaluate('history.back()');
  await expectValue(page, state, ['visible', false]);
  await click(page, 'fuzzy-results >>> [part=link]');
  await find(page, 'fuzzy-results >>> :modal');
  await page.keyboard.press('Escape');
  await expectValue(page, `[...${state}, history.state]`, ['visible', false, null]);
});

test('"Show more" counts at once after a price is typed', async (t) => {
  const page = await visit(t, 'shop', 1280);
  await page.setViewport({ width: 1280, height: 2400 });
  await (await find(page, 'fuzzy-filter >>> [part=bound]')).type('15');
  await (await find(page, 'fuzzy-results >>> [part=more]')).click({ delay: 120 });
  await expectValue(page, `[${TITLES}.length, location.search.includes('15')]`, [24, true]);
});

test('the header searches three sources, and leads to its results page', async (t) => {
  const page = await visit(t, 'header');
  await typeAndFind(page, 'dishwaser', 'Washing up');
  await waitForText(page, 'fuzzy-results', 'Can everything go in the dishwasher?');
  await assertAccessible(page);
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  assert.equal(page.url(), `${site.url}/examples/header/search.html?q=dishwaser`);
  await waitForText(page, 'fuzzy-results', 'Washing up');
  await assertAccessible(page);

  await page.goto(`${site.url}/examples/header/index.html`);
  await click(page, 'fuzzy-search >>> input');
  await find(page, 'fuzzy-results >>> .recent [part=suggestion]', 'dishwaser');
});

test('the picker’s form says what was booked', async (t) => {
  const page = await visit(t, 'picker');
  await find(page, 'input[name=point][value=CP-112]');
  await Promise.all([page.waitForNavigation(), page.click('form button')]);
  await waitForText(page, 'main', 'Order FH-2041 will be at point CP-112');
});

test('"Show more" in the shop outlasts a reload', async (t) => {
  const page = await visit(t, 'shop');
  await expectValue(page, `${TITLES}.length`, 12);
  await click(page, 'fuzzy-results >>> [part=more]');
  await expectValue(page, `${TITLES}.length`, 24);
  await page.reload();
  await expectValue(page, `${TITLES}.length`, 24);
});

test('on a phone, the shop’s filters are a drawer', async (t) => {
  const page = await visit(t, 'shop', 375);
  await click(page, 'fuzzy-filter >>> [part=button]');
  await click(page, 'fuzzy-filter >>> [value=Home]');
  await find(page, 'fuzzy-filter >>> [part=done]', 'Show 3 results');
  await click(page, 'fuzzy-filter >>> [part=done]');
  await expectValue(page, TITLES, ['Candle holder', 'Chamberstick', 'Table light']);
});

test('the directory is a table whose numbers and addresses are links', async (t) => {
  const page = await visit(t, 'directory');
  await click(page, 'fuzzy-filter >>> [value=Roofer]');
  await typeQuery(page, 'solar panles');
  await expectValue(page, TITLES, ['Eaves & Ridge']);
  await find(page, 'fuzzy-results >>> td a[href="tel:01632960248"]');
  await find(page, 'fuzzy-results >>> td a[href="mailto:eaves@example.com"]');
  await assertAccessible(page);
});

test('the FAQ opens the best answer whole, and its link leads to a filtered shop', async (t) => {
  const page = await visit(t, 'faq');
  await typeQuery(page, 'dishwaser');
  await find(page, 'fuzzy-results >>> details[open] li', 'anything with a gold rim');
  await assertAccessible(page);
  await typeQuery(page, 'microwave');
  await find(page, 'fuzzy-results >>> details[open] a', 'oven safe');
  await Promise.all([page.waitForNavigation(), click(page, 'fuzzy-results >>> details[open] a')]);
  await find(page, 'fuzzy-results >>> [part=chip]', 'Oven safe');
});

test('the picker shows a name and its form sends a code', async (t) => {
  const page = await visit(t, 'picker');
  const shown = `document.querySelector('fuzzy-search').value`;
  await expectValue(page, shown, 'Fernhill Pottery Studio');
  await typeAndFind(page, 'libary', '40 Weir Road, Millside');
  await assertAccessible(page);
  await page.keyboard.press('Enter');
  await expectValue(page, shown, 'Millside Library');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  assert.equal(new URL(page.url()).search, '?order=FH-2041&point=CP-104');
});

test('the dialog opens with Ctrl+K, and Enter goes to the section that was found', async (t) => {
  const page = await visit(t, 'dialog');
  await find(page, 'fuzzy-dialog >>> button');
  await page.keyboard.down('Control');
  await page.keyboard.press('k');
  await page.keyboard.up('Control');
  await page.keyboard.type('cofee stain');
  await waitForText(page, 'fuzzy-results', 'Did you mean');
  await assertAccessible(page);
  await page.keyboard.press('Enter');
  await expectValue(
    page,
    `[location.hash, document.querySelector('fuzzy-dialog').shadowRoot.querySelector('dialog').open]`,
    ['#stains', false],
  );
});

test('without the add-on, the three-line page shows a price and no fault, and a dialog’s search stands in the page', async (t) => {
  const missing = (_request, response) => response.writeHead(404).end();
  const tags = '<fuzzy-search src="/examples/shop/products.csv"></fuzzy-search><fuzzy-results></fuzzy-results>';
  const script = '<!doctype html><meta charset="utf-8"><script src="/dist/fuzzy-sdk.min.js"></script>';
  const routes = {
    '/': script + tags,
    '/dialog': `${script}<fuzzy-dialog>${tags}</fuzzy-dialog>`,
    '/dist/fuzzy-sdk.views.js': missing,
    '/dist/fuzzy-sdk.popups.js': missing,
  };
  const { page, site } = await siteForTest(t, browser, routes);
  await page.goto(site.url);
  await typeAndFind(page, 'ramen', '£32.00');
  assert.equal(site.requests.includes('/dist/fuzzy-sdk.views.js'), false);
  await Promise.all([
    page.waitForResponse((response) => response.status() === 404 && /views/.test(response.url())),
    click(page, 'fuzzy-results >>> [part=link]'),
  ]);
  await typeAndFind(page, 'platter', '£72.00');
  assert.equal(await page.$('fuzzy-search >>> [part=error]'), null);

  await page.goto(`${site.url}/dialog`);
  await waitForText(page, 'fuzzy-dialog', 'fuzzy-sdk.popups.js');
  await typeAndFind(page, 'ramen', '£32.00');
});

test('the locator lists the nearest to a typed town, and to the visitor, with no request that could hold the position', async (t) => {
  const page = await visit(t, 'locator');
  await typeQuery(page, 'frome');
  await expectValue(page, `${TITLES}.slice(0, 2)`, ['Catherine Hill Craft', 'The Weir Pantry']);
  await find(page, 'fuzzy-results >>> [part~=distance]', '8.7 mi');
  await typeQuery(page, '');
  await page.browserContext().overridePermissions(site.url, ['geolocation']);
  await page.setGeolocation({ latitude: 51.75, longitude: -1.26 });
  const asked = site.requests.length;
  await (await find(page, 'fuzzy-sort >>> select')).select('(near)');
  await expectValue(page, `${TITLES}[0]`, 'Jericho Home');
  assert.equal(site.requests.length, asked);
  await assertAccessible(page);
});

test('the events list reads a limit in a query, and filters by a tree', async (t) => {
  const page = await visit(t, 'events');
  await click(page, 'fuzzy-filter >>> [value=Classes]');
  await click(page, 'fuzzy-filter >>> [value=Glazing]');
  await typeQuery(page, 'under £50');
  await expectValue(page, TITLES, ['Raku by night']);
  await find(page, 'fuzzy-results >>> [part~=price]', '£45.00');
  await assertAccessible(page);
});
