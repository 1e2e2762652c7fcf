import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import type { PageRecord } from '../../src/data/site/types.js';
import { startWordPress, type Site } from './site.js';

// The posts are model-written. Whatever names Zanzibar must never be published.
const SECRET = 'The key to the clubhouse is under the Zanzibar flowerpot.';
const PAGE = { post_type: 'page' };
const PRODUCT = { post_type: 'product' };

type PluginRecord = PageRecord & { price?: string; sku: string[]; shelf?: string };

let site: Site;

const download = async (cookie = '', query = '') =>
  (await fetch(`${site.url}/?fuzzy-search-records=all${query}`, { headers: { cookie } })).text();
const records = async (query = ''): Promise<PluginRecord[]> => JSON.parse(await download('', query));
const titles = async () => (await records()).map(({ title }) => title).sort();
const recordOf = async (title: string) => (await records()).find((record) => record.title === title)!;

/** Publishes the secret, and checks that `lock` takes it away with no background work between. */
async function leavesAtOnce(lock: (id: number) => string, more = {}) {
  const id = site.save('Clubhouse', SECRET, more);
  assert.match(await download(), /Zanzibar/);
  site.php(lock(id));
  assert.doesNotMatch(await download(), /Zanzibar/);
}

/** Removes every post but one, and every setting of the stand-ins. */
function reset() {
  site.php(`foreach (get_posts(['post_type' => ['post', 'page', 'product'], 'post_status' => 'any,trash', 'numberposts' => -1, 'lang' => '']) as $post) wp_delete_post($post->ID, true);
    array_map('delete_option', ['club_type', 'restricted_ids', 'shop_launch', 'woocommerce_hide_out_of_stock_items']);
    update_option('blog_public', '1');
    wp_insert_post(['post_title' => 'Opening hours', 'post_content' => 'We open at nine on every day but Monday.', 'post_status' => 'publish', 'post_type' => 'page']);`);
}

before(async () => {
  site = await startWordPress();
  reset();
  site.php(`set_transient('fuzzy_search_records_1', ['page' => [['title' => 'Zanzibar']]], HOUR_IN_SECONDS);`);
  site.installPlugin();
});
afterEach(reset);
after(() => site?.stop());

test('an update discards the records that 0.3.0 kept, and the same address gives new ones', async () => {
  assert.deepEqual(await records(), [
    {
      title: 'Opening hours',
      url: site.php('echo get_permalink(get_pages()[0]);'),
      type: 'Pages',
      tags: [],
      heading: [''],
      text: ['We open at nine on every day but Monday.'],
      headingId: [''],
      lang: 'en-us',
      sku: [],
    },
  ]);
  assert.equal(
    site.php(`echo $wpdb->get_var("SELECT COUNT(*) FROM wp_options WHERE option_value LIKE '%Zanzibar%'");`),
    '0',
  );
});

test('a customer whose request sets off the reading publishes neither their address nor their price', async () => {
  site.save('Basket', '[cart]', PAGE);
  site.save('Delivery', '[cart]', PAGE);
  site.save('Saddle', 'Leather', PRODUCT);
  await download('address=12 Zanzibar Road; trade=1');
  assert.doesNotMatch(await download(), /Zanzibar/);
  assert.deepEqual(await titles(), ['Delivery', 'Opening hours', 'Saddle']);
  assert.equal((await recordOf('Saddle')).price, '£20.00');
});

test('a reader who has unlocked a post does not publish it through a page that lists posts', async () => {
  site.save('Locked', SECRET, { post_password: 'open' });
  const list = `<!-- wp:query {"query":{"postType":"post","perPage":5}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-content /--><!-- /wp:post-template --></div><!-- /wp:query -->`;
  site.save('News', `<p>All of our latest stories are here.</p>${list}`, PAGE);
  const cookie = site.php(`require_once 'wp-includes/class-phpass.php';
    echo 'wp-postpass_' . COOKIEHASH . '=' . urlencode((new PasswordHash(8, true))->HashPassword('open'));`);
  await download(cookie);
  assert.deepEqual((await recordOf('News')).text, ['All of our latest stories are here.']);
});

test('a post that is locked only on its own page, or by a redirect, is left out with its excerpt', async () => {
  site.save('Clubhouse', SECRET, { post_excerpt: 'Zanzibar', meta_input: { _members: 1 } });
  site.save('Zanzibar trip', SECRET, { meta_input: { _redirect: 1 } });
  assert.deepEqual(await titles(), ['Opening hours']);
});

test('an excerpt, a tag or a hidden block that the page does not show is not published', async () => {
  const answer = '<button aria-controls="a">Deposit</button><div id="a" hidden>Ten pounds</div>';
  const hidden = `<div hidden>${SECRET}</div><div style="display: none">${SECRET}</div><!-- ${SECRET} -->`;
  const id = site.save('Hire', answer + hidden.replaceAll('Zanzibar', 'blue'), { ...PAGE, post_excerpt: SECRET });
  site.php(`wp_set_object_terms(${id}, 'Zanzibar', 'post_tag');`);
  assert.doesNotMatch(await download(), /Zanzibar/);
  assert.deepEqual((await recordOf('Hire')).text, ['Deposit Ten pounds']);
});

test('a shop that has not opened publishes no product, and a closed site no records', async () => {
  site.php("update_option('shop_launch', 'shop');");
  site.save('Zanzibar tandem', 'Our new tandem is out in the spring.', PRODUCT);
  assert.deepEqual(await titles(), ['Opening hours']);
  site.php("update_option('shop_launch', 'site');");
  assert.match(await download(), /Opening in spring<\/h1><\/body><\/html>$/);
});

test('noindex leaves a page out, unless it is for one crawler or the whole site is kept from search engines', async () => {
  site.save('By tag', 'Thanks', { meta_input: { _noindex: 1 } });
  site.save('By header', 'Thanks', { meta_input: { _robots: 'noarchive, none' } });
  site.save('For others', 'Thanks', { meta_input: { _robots: 'max-image-preview: none, bingbot: noindex' } });
  assert.deepEqual(await titles(), ['For others', 'Opening hours']);
  site.php("update_option('blog_public', '0');");
  site.runCron();
  assert.deepEqual(await titles(), ['For others', 'Opening hours']);
});

const WAYS_TO_LOCK: Record<string, (id: number) => string> = {
  'is made private': (id) => `wp_update_post(['ID' => ${id}, 'post_status' => 'private']);`,
  'gets a password': (id) => `wp_update_post(['ID' => ${id}, 'post_password' => 'x']);`,
  'is deleted': (id) => `wp_delete_post(${id}, true);`,
  'is unpublished with no hook': (id) => `$wpdb->update($wpdb->posts, ['post_status' => 'draft'], ['ID' => ${id}]);`,
  'is locked without being saved': (id) => `update_post_meta(${id}, '_members', 1);`,
  'is named in a setting about access': (id) => `update_option('restricted_ids', [${id}]);`,
  'is locked with its type, by a setting of any name': () => "update_option('club_type', 'post');",
};
for (const [way, lock] of Object.entries(WAYS_TO_LOCK)) {
  test(`a post that ${way} leaves at once`, () => leavesAtOnce(lock));
}

test('a page whose parent is locked leaves at once', () => {
  const post_parent = site.save('Club', 'Welcome', PAGE);
  return leavesAtOnce(() => `update_post_meta(${post_parent}, '_members', 1);`, { ...PAGE, post_parent });
});

test('a post whose tag is locked leaves at once', () =>
  leavesAtOnce((id) => `update_term_meta(wp_get_post_tags(${id})[0]->term_id, 'level', 2);`, { tags_input: ['club'] }));

test('a post that turns private leaves the pages that quote it too', async () => {
  const id = site.save('Clubhouse', SECRET);
  site.save('Visiting', `Come by bike. [quote id=${id}]`, PAGE);
  assert.match((await recordOf('Visiting')).text[0], /Zanzibar/);
  site.php(`wp_update_post(['ID' => ${id}, 'post_status' => 'private']);`);
  assert.deepEqual((await recordOf('Visiting')).text, ['Come by bike.']);
});

test('a reply that was on its way when the post was locked is not kept', async () => {
  site.save('Clubhouse', `${SECRET} [lock_meanwhile]`);
  assert.doesNotMatch(await download(), /Zanzibar/);
  assert.deepEqual(await titles(), ['Opening hours']);
});

test('a page is read once, though reading it counts a view, and again after a day', async () => {
  const id = site.save('Clubhouse', SECRET);
  const views = () => site.php(`echo get_post(${id})->views;`);
  site.runCron();
  const afterFirst = views();
  await download();
  site.runCron();
  assert.equal(views(), afterFirst);
  site.php(`$wpdb->insert($wpdb->postmeta, ['post_id' => ${id}, 'meta_key' => '_members', 'meta_value' => 1]);
    $wpdb->query('UPDATE wp_fuzzy_search_pages SET due_at = due_at - ' . DAY_IN_SECONDS);`);
  assert.match(await download(), /Zanzibar/);
  site.runCron();
  assert.doesNotMatch(await download(), /Zanzibar/);
  assert.match(site.php("echo wp_next_scheduled('fuzzy_search_read');"), /^\d+$/);
});

test('a page whose reading broke off is read after the others', async () => {
  await download();
  const [older, newer] = [site.save('Older', 'Text'), site.save('Newer', 'Text')];
  const order = site.php(`FuzzySearch\\claim(${newer}); echo json_encode(FuzzySearch\\to_read(0));`);
  assert.deepEqual(JSON.parse(order), [older, newer]);
});

test('pages in every language are published with their language, whichever was asked in', async () => {
  site.save('Horaires', 'Nous ouvrons à neuf heures.', { meta_input: { _french: 1 } });
  for (const query of ['', '&french']) {
    const languages = (await records(query)).map(({ title, lang }) => `${title} ${lang}`);
    assert.deepEqual(languages, ['Opening hours en-us', 'Horaires fr-fr']);
  }
});

test('a product has its short description and SKU, and leaves when the shop hides what is sold out', async () => {
  const id = site.save('Saddle', 'Leather', { ...PRODUCT, post_excerpt: "It's soft", meta_input: { _sku: 'SD-12' } });
  site.php(`wp_set_object_terms(${id}, 'outofstock', 'product_visibility');`);
  const { text, sku } = await recordOf('Saddle');
  assert.deepEqual({ text, sku }, { text: ['It’s soft Leather'], sku: ['SD-12'] });
  site.php("update_option('woocommerce_hide_out_of_stock_items', 'yes');");
  assert.deepEqual(await titles(), ['Opening hours']);
});

test('no option or transient holds the text, which an object cache might refuse', async () => {
  site.save('Tour diary', 'Pedal on. '.repeat(5000));
  assert.equal((await recordOf('Tour diary')).text[0].length, 49_999);
  assert.equal(
    site.php(`echo $wpdb->get_var("SELECT COUNT(*) FROM wp_options WHERE option_value LIKE '%Pedal on%'");`),
    '0',
  );
});

test('the filter fuzzy_search_record still changes a record or leaves it out', async () => {
  site.save('Pump', 'Steel', { meta_input: { shelf: 'B4' } });
  site.save('Zanzibar', 'Steel', { meta_input: { _unsearched: 1 } });
  assert.deepEqual(await titles(), ['Opening hours', 'Pump']);
  assert.equal((await recordOf('Pump')).shelf, 'B4');
});

test('untidy HTML is read as a browser shows it', async () => {
  const html = `<ul><li hidden>Gone<li>One<li>T<b>wo</b></ul><script>document.write("</div><p>Code")</script></span>1 < 2<H2 ID=rates>Rates &amp; fees</H2>Low`;
  site.save('Untidy', `<!-- wp:html -->${html}<!-- /wp:html -->`);
  const { heading, text, headingId } = await recordOf('Untidy');
  assert.deepEqual(
    [heading, text, headingId],
    [
      ['', 'Rates & fees'],
      ['One Two 1 < 2', 'Low'],
      ['', 'rates'],
    ],
  );
});

test('turning the plugin off removes all that it kept', () => {
  site.php("require 'wp-admin/includes/plugin.php'; deactivate_plugins('fuzzy-search/fuzzy-search.php');");
  const kept = `[$wpdb->get_col("SHOW TABLES LIKE '%fuzzy%'"), $wpdb->get_col("SELECT option_name FROM wp_options WHERE CONCAT(option_name, option_value) LIKE '%fuzzy_search%'")]`;
  assert.equal(site.php(`echo json_encode(${kept});`), '[[],[]]');
});

test('the plugin raised no warning in PHP', () => assert.deepEqual(site.warnings(), []));
