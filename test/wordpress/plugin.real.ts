import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test, type TestContext } from 'node:test';
import type { Browser, Page } from 'puppeteer-core';
import { PLUGIN_ZIP } from '../../scripts/build/wordpress.js';
import { launchBrowser, openPage, pageForTest } from '../e2e/support/browser.js';
import { click, find, typeAndFind, waitForText } from '../e2e/support/search.js';
import { ROOT } from '../e2e/support/site.js';
import { PASSWORD, startWordPress } from './site.js';

/** Stands for the plugins that add a type of content, hide some of it, misbehave, or lock the whole site. */
const OTHER_PLUGINS = `<?php
add_action('init', function () {
  register_post_type('product', ['public' => true, 'label' => 'Products']);
  register_post_type('order', ['public' => false]);
  register_taxonomy('product_visibility', 'product', ['public' => false]);
});
add_shortcode('members', fn ($options, $text) => is_user_logged_in() ? $text : '');
add_shortcode('noisy', function () { echo 'noise'; });
add_shortcode('broken', fn () => throw new Exception());
add_action('template_redirect', fn () => get_option('locked') && !is_user_logged_in() ? auth_redirect() : null);`;

let site: Awaited<ReturnType<typeof startWordPress>>;
let browser: Browser;
let admin: Page;

/** Saves a post and returns its id. The fields travel as JSON, so no text is read as PHP. */
function save(post_title: string, post_content: string, more = {}): number {
  const fields = Buffer.from(JSON.stringify({ post_title, post_content, post_status: 'publish', ...more }));
  return Number(
    site.php(`echo wp_insert_post(wp_slash(json_decode(base64_decode('${fields.toString('base64')}'), true)));`),
  );
}

async function visit(t: TestContext, content: string) {
  const page = await pageForTest(t, browser);
  await page.goto(`${site.url}/?page_id=${save('Find', content, { post_type: 'page' })}`);
  return page;
}

const recordsAddress = () => `${site.url}/?fuzzy-search-records=all`;
const follow = (selector: string) => Promise.all([admin.waitForNavigation(), admin.click(selector)]);

before(async () => {
  [site, browser] = await Promise.all([startWordPress(), launchBrowser()]);
  mkdirSync(join(site.root, 'wp-content/mu-plugins'));
  writeFileSync(join(site.root, 'wp-content/mu-plugins/others.php'), OTHER_PLUGINS);
  // Model-written.
  const hire = '<p>Ride the coast.</p><h2 id="deposit">Deposit</h2><p>It is refunded the same day.</p>';
  save('Bike hire', hire, { post_type: 'page' });
  save('Tom\'s "café" & bar', '<p>Espresso</p><p>after the ride &lt;img src=x&gt;</p>[noisy]', {
    tags_input: ['food'],
  });
  save('Touring bike', 'A steel frame. [members]Zanzibar[/members]', { post_type: 'product' });
  save('Broken page', '[broken]');
  for (const more of [
    { post_status: 'draft' },
    { post_status: 'private' },
    { post_password: 'x' },
    { post_type: 'order' },
  ]) {
    save('Zanzibar', 'Zanzibar', more);
  }
  const hidden = save('Zanzibar', 'Zanzibar', { post_type: 'product' });
  site.php(`wp_set_object_terms(${hidden}, 'exclude-from-search', 'product_visibility');`);

  ({ page: admin } = await openPage(browser, `${site.url}/wp-login.php`));
  await admin.setViewport({ width: 1280, height: 900 });
  await admin.$eval('form', (form, password) => ((form.log.value = 'admin'), (form.pwd.value = password)), PASSWORD);
  await follow('#wp-submit');
  await admin.goto(`${site.url}/wp-admin/plugin-install.php?tab=upload`);
  await (await admin.$('input#pluginzip'))!.uploadFile(join(ROOT, PLUGIN_ZIP));
  await follow('#install-plugin-submit');
  await follow('a[href*="action=activate"]');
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
  await typeAndFind(page, 'depost', 'Bike hire');
  await Promise.all([page.waitForNavigation(), click(page, 'fuzzy-results >>> a[href$="#deposit"]')]);
  await find(page, 'h2:target', 'Deposit');
});

test('nothing that a visitor may not see is in the records, even when the administrator asks first', async () => {
  site.php('FuzzySearch\\forget_records();');
  const text = await admin.evaluate(async (address) => (await fetch(address)).text(), recordsAddress());
  assert.doesNotMatch(text, /Zanzibar|noise/);
  assert.ok(JSON.parse(text).some(({ title }: { title: string }) => title === 'Broken page'));
  assert.equal(await (await fetch(recordsAddress())).text(), text);
  assert.equal(await (await fetch(`${site.url}/?fuzzy-search-records=order`)).text(), '[]');
});

test('a site that is behind a login keeps its records there too', async (t) => {
  site.php("update_option('locked', 1);");
  t.after(() => site.php("delete_option('locked');"));
  assert.equal((await fetch(recordsAddress(), { redirect: 'manual' })).status, 302);
});

test('records are sent again only when a post has changed, and one that is withdrawn goes at once', async () => {
  const id = save('Winter sale', 'Half price');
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

test('the plugin raised no warning in PHP', () => {
  assert.doesNotMatch(existsSync(site.log) ? readFileSync(site.log, 'utf8') : '', /plugins\/fuzzy-search/);
});
