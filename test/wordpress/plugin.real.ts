import assert from 'node:assert/strict';
import { after, before, test, type TestContext } from 'node:test';
import type { Browser, Page } from 'puppeteer-core';
import { launchBrowser, openPage, pageForTest } from '../e2e/support/browser.js';
import { click, find, typeAndFind, waitForText } from '../e2e/support/search.js';
import { PASSWORD, PLUGIN, startWordPress, type Site } from './site.js';

let site: Site;
let browser: Browser;
let admin: Page;

async function visit(t: TestContext, content: string) {
  const page = await pageForTest(t, browser);
  await page.goto(`${site.url}/?page_id=${site.save('Find', content, { post_type: 'page' })}`);
  return page;
}

const recordsAddress = () => `${site.url}/?fuzzy-search-records=all`;
const follow = (selector: string) => Promise.all([admin.waitForNavigation(), admin.click(selector)]);

before(async () => {
  [site, browser] = await Promise.all([startWordPress(), launchBrowser()]);
  // Model-written.
  const hire = '<p>Ride the coast.</p><h2 id="deposit">Deposit</h2><p>It is refunded the same day.</p>';
  site.save('Bike hire', hire, { post_type: 'page' });
  site.save('Tom\'s "café" & bar', '<p>Espresso</p><p>after the ride &lt;img src=x&gt;</p>', {
    tags_input: ['food'],
  });
  site.save('Touring bike', 'A steel frame. [members]Zanzibar[/members]', {
    post_type: 'product',
    meta_input: { _sku: 'TB-4471' },
  });
  site.save('Broken page', '[broken]');
  for (const more of [
    { post_status: 'draft' },
    { post_status: 'private' },
    { post_password: 'x' },
    { post_type: 'order' },
  ]) {
    site.save('Zanzibar', 'Zanzibar', more);
  }
  const hidden = site.save('Zanzibar', 'Zanzibar', { post_type: 'product' });
  site.php(`wp_set_object_terms(${hidden}, 'exclude-from-search', 'product_visibility');`);

  ({ page: admin } = await openPage(browser, `${site.url}/wp-login.php`));
  await admin.setViewport({ width: 1280, height: 900 });
  await admin.$eval('form', (form, password) => ((form.log.value = 'admin'), (form.pwd.value = password)), PASSWORD);
  await follow('#wp-submit');
  await admin.goto(`${site.url}/wp-admin/plugin-install.php?tab=upload`);
  await (await admin.$('input#pluginzip'))!.uploadFile(PLUGIN);
  await follow('#install-plugin-submit');
  await follow('a[href*="action=activate"]');
  site.runCron();
});
after(async () => {
  await browser?.close();
  await site?.stop();
});

test('the bare shortcode searches posts, pages and products, and links to the section', async (t) => {
  const page = await visit(t, '[fuzzy_search]');
  await typeAndFind(page, 'espreso', 'Tom’s “café” & bar');
  await waitForText(page, 'fuzzy-results', 'Espresso after the ride <img src=x>');
  await typeAndFind(page, 'steel fram', 'Touring bike');
  await typeAndFind(page, 'TB-4471', 'Touring bike');
  await typeAndFind(page, 'depost', 'Bike hire');
  await Promise.all([page.waitForNavigation(), click(page, 'fuzzy-results >>> a[href*="#deposit"]')]);
  await find(page, 'h2:target', 'Deposit');
});

test('nothing that a visitor may not see is in the records, even when the administrator asks first', async () => {
  site.php('FuzzySearch\\forget_records();');
  // A visitor's request reads for a few seconds only.
  await admin.evaluate(async (address) => void (await fetch(address)), recordsAddress());
  site.runCron();
  const text = await admin.evaluate(async (address) => (await fetch(address)).text(), recordsAddress());
  assert.doesNotMatch(text, /Zanzibar/);
  assert.match(text, /A steel frame/);
  assert.equal(await (await fetch(recordsAddress())).text(), text);
  assert.equal(await (await fetch(`${site.url}/?fuzzy-search-records=order`)).text(), '[]');
});

test('a site that is behind a login keeps its records there too', async (t) => {
  site.php("update_option('locked', 1);");
  t.after(() => (site.php("delete_option('locked');"), site.runCron()));
  assert.equal((await fetch(recordsAddress(), { redirect: 'manual' })).status, 302);
});

test('records are sent again only when a post has changed, and one that is withdrawn goes at once', async () => {
  const id = site.save('Winter sale', 'Half price');
  site.runCron();
  const first = await fetch(recordsAddress());
  assert.match(await first.text(), /Winter sale/);
  const again = () => fetch(recordsAddress(), { headers: { 'if-none-match': first.headers.get('etag')! } });
  assert.equal((await again()).status, 304);
  site.php(`wp_update_post(['ID' => ${id}, 'post_status' => 'draft']);`);
  const changed = await again();
  assert.deepEqual([changed.status, /Winter sale/.test(await changed.text())], [200, false]);
});

test("the shortcode's options apply, stay text, and leave another search on the page alone", async (t) => {
  const options = `types="product" synonyms="sofa, couch; cycle, bike" placeholder='" id="made' src="/x"`;
  const page = await visit(t, `[fuzzy_search ${options}]\n\n[fuzzy_search display="popup"]`);
  await typeAndFind(page, 'cycle', 'Touring bike');
  const counts = await page.$$eval('fuzzy-search', (boxes) => boxes.map(({ search }) => search.result?.total));
  assert.deepEqual([counts[0], counts[1] || 0, await page.$('#made')], [1, 0, null]);
});

test('a mistaken type is pointed out to the editor alone, and the search still works', async (t) => {
  const page = await visit(t, '[fuzzy_search types="recipes"]');
  await typeAndFind(page, 'espresso', 'café');
  assert.equal(await page.$('[role=note]'), null);
  await admin.goto(page.url());
  await find(admin, '[role=note]', 'Use any of: post, page, product');
});

test('the block is inserted and set up in the editor, and then searches', async (t) => {
  await admin.goto(`${site.url}/wp-admin/post-new.php?post_type=page`);
  await click(admin, '.edit-post-welcome-guide button[aria-label^=Close]');
  await click(admin, '.edit-post-header-toolbar__inserter-toggle');
  await (await find(admin, '.block-editor-inserter__search input')).type('fuzzy');
  await click(admin, '.editor-block-list-item-fuzzy-search-search');
  await click(admin, 'button[aria-label=Settings]');
  await (await find(admin, '.block-editor-block-inspector textarea')).type('latte, espresso');
  await (await find(admin, '.block-editor-block-inspector label', 'filter by type')).click();
  await click(admin, '.editor-post-publish-panel__toggle');
  await click(admin, '.editor-post-publish-panel .editor-post-publish-button');
  const address = await (
    await find(admin, '.post-publish-panel__postpublish-post-address input')
  ).evaluate((input) => input.value);

  const page = await pageForTest(t, browser);
  await page.goto(address);
  await typeAndFind(page, 'latte', 'café');
  await waitForText(page, 'fuzzy-filter[field=tags]', 'food');
});

test('a dialog, a dropdown and a box outside the content wait for the visitor; a search page does not', async (t) => {
  const page = await visit(t, '[fuzzy_search]\n\n[fuzzy_search display="popup"]\n\n[fuzzy_search display="dialog"]');
  const lazy = await page.$$eval('fuzzy-search', (boxes) => boxes.map((box) => box.hasAttribute('lazy')));
  assert.deepEqual(lazy, [false, true, true]);
  assert.match(site.php("echo do_blocks('<!-- wp:fuzzy-search/search /-->');"), /<fuzzy-search [^>]* lazy[ >]/);
});

const adminPage = (view: string) => `${site.url}/wp-admin/options-general.php?page=fuzzy-search&view=${view}`;
const readingEnds = () => admin.waitForSelector('.wrap:not(:has(#fuzzy-search-reading)) table');

test('the admin page reads what is waiting, then lists what is published and why the rest is not', async () => {
  site.save('Club minutes', 'The treasurer has resigned from the club.', { meta_input: { _members: 1 } });
  site.save('Fish &amp; <em>chips</em>', 'Served with &lt;b&gt;peas&lt;/b&gt;');
  await admin.goto(adminPage('left-out'));
  await readingEnds();
  await find(admin, 'tr', 'It asks visitors to log in.');
  await find(admin, 'tr', 'Visitors get error 500.');
  await find(admin, 'tr', 'It is hidden from the site’s lists');
  await admin.goto(adminPage('published'));
  await find(admin, 'tr', 'Fish & chips');
  await find(admin, 'tr', 'Served with <b>peas</b>');
});

test('where the site cannot reach itself, the administrator is told, and their browser reads as a stranger', async (t) => {
  site.php("update_option('no_loopback', 1); FuzzySearch\\forget_records();");
  t.after(() => site.php("delete_option('no_loopback'); delete_option('fuzzy_search_blocked');"));
  assert.equal(await (await fetch(recordsAddress())).text(), '[]');
  const page = await visit(t, '[fuzzy_search]');
  await find(page, '.fuzzy-search form[role=search]');

  await admin.goto(`${site.url}/wp-admin/edit.php`);
  await find(admin, '.notice', 'cannot read this site in the background');
  await follow('.notice a[href*=fuzzy-search]');
  await readingEnds();
  const text = await (await fetch(recordsAddress())).text();
  assert.match(text, /A steel frame/);
  assert.doesNotMatch(text, /Zanzibar|treasurer/);
  await page.reload();
  await typeAndFind(page, 'steel fram', 'Touring bike');
});

test('the plugin raised no warning in PHP', () => assert.deepEqual(site.warnings(), []));

test('the log is off until asked for, keeps only anonymous failures, and leads to a fix', async (t) => {
  const address = `${site.url}/wp-admin/admin-ajax.php?action=fuzzy_search_log`;
  const report = async (query: unknown, outcome = 'none') =>
    (await fetch(address, { method: 'POST', body: JSON.stringify({ version: 1, entries: [{ query, outcome }] }) }))
      .status;
  const inRow = (words: string, control: string) => `tr:has([data-query="${words}"]) ${control}`;
  const kept = () => site.php("echo implode('|', array_column(FuzzySearch\\misses(5000), 'words'));").split('|');
  assert.equal(await report('zebra'), 404);
  await admin.goto(`${site.url}/wp-admin/options-general.php?page=fuzzy-search&view=misses`);
  await follow('.wrap .button-primary');

  const page = await visit(t, '[fuzzy_search]');
  await page.waitForNetworkIdle();
  await typeAndFind(page, 'latte', '“latte”');
  await Promise.all([page.waitForResponse(address), page.evaluate("dispatchEvent(new Event('pagehide'))")]);
  for (const query of ['Latte', 'rent', '<b>jo@example.com</b> [gallery] 07700 900123'])
    assert.equal(await report(query), 204);
  assert.deepEqual([await report('bike', 'found'), await report({})], [204, 400]);
  assert.deepEqual(kept().sort(), ['[email] [gallery] [number]', 'latte', 'rent']);

  await admin.bringToFront();
  await admin.reload();
  await waitForText(admin, '#fuzzy-search-misses', 'latte × 2Finds nothing');
  await admin.type(inRow('latte', '[name=find]'), 'espresso');
  await follow(inRow('latte', '[name=find] + button'));
  await waitForText(admin, inRow('latte', '.description'), 'Now finds “Tom’s “café” & bar”');
  await admin.$eval(inRow('rent', 'select'), (select: HTMLSelectElement) => {
    select.value = [...select.options].find(({ text }) => text === 'Bike hire')!.value;
  });
  await follow(inRow('rent', 'select + button'));
  await waitForText(admin, inRow('rent', '.description'), 'Now offers “Bike hire”');
  await follow(inRow('latte', '.button-link'));
  assert.ok(!kept().includes('latte'));
  await page.reload();
  await typeAndFind(page, 'latte', 'Tom’s “café” & bar');
  await typeAndFind(page, 'rent', 'Bike hire');

  // They may fall into two minutes.
  const statuses = await Promise.all(Array.from({ length: 130 }, (_, at) => report(`flood ${at}`)));
  assert.ok(statuses.includes(429));
  site.php('for ($at = 0; $at < 1010; $at++) FuzzySearch\\log_miss("many $at");');
  assert.equal(kept().length, 999);
  await admin.bringToFront();
  await follow('form:has([value=stop]) button');
  assert.equal(await report('zebra'), 404);
  assert.deepEqual(site.warnings(), []);
});
