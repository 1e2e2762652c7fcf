import assert from 'node:assert/strict';
import type { RequestListener } from 'node:http';
import { after, before, it, type TestContext } from 'node:test';
import type { Browser } from 'puppeteer-core';
import { launchBrowser, siteForTest } from './support/browser.js';
import { expectValue, find, typeAndFind, typeQuery, waitForText } from './support/search.js';
import type { Routes } from './support/site.js';

const SCRIPT = '<!doctype html><script src="/dist/fuzzy-sdk.min.js"></script>';
const FRUIT = '<ul id="list"><li>Pineapple tart</li> <li style="color:red">Pear</li> <li>Apple</li></ul>';

let browser: Browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function visit(test: TestContext, route: Routes[string], path = '/') {
  const { site, page } = await siteForTest(test, browser, { '/': typeof route === 'string' ? SCRIPT + route : route });
  await page.goto(site.url + path);
  const type = (query: string) => typeQuery(page, query);

  /** Waits until these are the texts of the matching elements that can be seen, in order. */
  function expectShown(selector: string, texts: string[]) {
    const shown = `[...document.querySelectorAll('${selector}')].filter((e) => e.checkVisibility()).map((e) => e.textContent)`;
    return expectValue(page, shown, texts);
  }

  return { page, site, type, expectShown, html: () => page.$eval('#list', (list) => list.outerHTML) };
}

it('filters and reorders a list in place, and gives back the same page when cleared', async (test) => {
  const { type, expectShown, html } = await visit(test, `<fuzzy-search from="#list"></fuzzy-search>${FRUIT}`);
  await type('apple');
  await expectShown('li', ['Apple', 'Pineapple tart']);
  await type('zebra');
  await expectShown('li', []);
  await type('');
  await expectShown('li', ['Pineapple tart', 'Pear', 'Apple']);
  assert.equal(await html(), FRUIT);
});

it('says so under the box while nothing in the list matches', async (test) => {
  const { page, type, expectShown } = await visit(test, `<fuzzy-search from="#list"></fuzzy-search>${FRUIT}`);
  await type('zebra');
  await find(page, 'fuzzy-search >>> p[part=note]', 'No results for “zebra”');
  await type('pear');
  await expectShown('li', ['Pear']);
  await find(page, 'fuzzy-search >>> p[part=note]', '1 result');
});

it('filters without reordering under keep-order', async (test) => {
  const { type, expectShown } = await visit(test, `<fuzzy-search from="#list" keep-order></fuzzy-search>${FRUIT}`);
  await type('apple');
  await expectShown('li', ['Pineapple tart', 'Apple']);
});

it('shows every match in place, and hides whole grid cells whatever their CSS', async (test) => {
  const names = Array.from({ length: 15 }, (_, at) => `Cap ${at + 10}`);
  const cells = [...names, 'Hat'].map((name) => `<div class="cell"><div class="card">${name}</div></div>`);
  const style = '<style>#list .cell { display: flex !important }</style>';
  const { type, expectShown } = await visit(
    test,
    `${style}<fuzzy-search from=".card"></fuzzy-search><div id="list">${cells.join('')}</div>`,
  );
  await type('cap');
  await expectShown('.cell', names);
});

it('filters a table’s rows by the named column, and keeps its header', async (test) => {
  const table =
    '<table><tr><th>Name</th><th>Town</th></tr><tr><td>Lyon</td><td>Köln</td></tr><tr><td>Ann</td><td>Lyon</td></tr></table>';
  const { type, expectShown } = await visit(test, `<fuzzy-search from="table" fields="town"></fuzzy-search>${table}`);
  await type('lyon');
  await expectShown('tr', ['NameTown', 'AnnLyon']);
});

it('leaves the page alone when there is a results tag, unless in-place is set', async (test) => {
  const { page, type, expectShown, html } = await visit(
    test,
    `<fuzzy-search from="#list"></fuzzy-search><fuzzy-results></fuzzy-results>${FRUIT}`,
  );
  await typeAndFind(page, 'paer', 'Pear');
  assert.equal(await html(), FRUIT);
  await page.evaluate(`document.querySelector('fuzzy-search').toggleAttribute('in-place')`);
  await type('pear');
  await expectShown('#list li', ['Pear']);
});

it('follows items that are added, edited and removed during a search', async (test) => {
  const { page, type, expectShown } = await visit(test, `<fuzzy-search from="#list li"></fuzzy-search>${FRUIT}`);
  await type('apple');
  await expectShown('li', ['Apple', 'Pineapple tart']);
  await page.evaluate(`
    const item = (text) => [...list.children].find((li) => li.textContent === text);
    list.insertAdjacentHTML('beforeend', '<li>Plum</li><li>Apple pie</li>');
    item('Pear').firstChild.data = 'Apple and pear cake';
    item('Apple').remove();`);
  await expectShown('li', ['Apple pie', 'Apple and pear cake', 'Pineapple tart']);
  await type('');
  await expectShown('li', ['Pineapple tart', 'Apple and pear cake', 'Plum', 'Apple pie']);
});

it('reports a selector that matches nothing, and recovers when the list arrives', async (test) => {
  const { page, type, expectShown } = await visit(test, '<fuzzy-search from="#list"></fuzzy-search>');
  await waitForText(page, 'fuzzy-search', 'Nothing on the page matches from="#list"');
  await type('pear');
  await page.evaluate((list) => document.body.insertAdjacentHTML('beforeend', list), FRUIT);
  await expectShown('li', ['Pear']);
  assert.equal(await page.$('fuzzy-search >>> [part=error]'), null);
});

it('restores the page when the search box is removed', async (test) => {
  const { page, type, expectShown, html } = await visit(test, `<fuzzy-search from="#list"></fuzzy-search>${FRUIT}`);
  await type('apple');
  await expectShown('li', ['Apple', 'Pineapple tart']);
  await page.evaluate(`document.querySelector('fuzzy-search').remove()`);
  await expectShown('li', ['Pineapple tart', 'Pear', 'Apple']);
  assert.equal(await html(), FRUIT);
});

const PAGES = [['Apple jam', 'Bread'], ['Cheese', 'Apple pie'], ['Apple tea']];

/** A Webflow collection of three pages, below another list. */
const collection =
  (from: string, brokenPage?: number): RequestListener =>
  (request, response) => {
    const page = Number(/a1b2_page=(\d)/.exec(request.url!)?.[1] ?? 1);
    const link = (to: number, name: string) =>
      PAGES[to - 1] ? `<a class="w-pagination-${name}" href="?a1b2_page=${to}">${name}</a>` : '';
    const items = PAGES[page - 1].map(
      (name) => `<div class="w-dyn-item" style="opacity:0"><a class="card" href="/${name}"><h3>${name}</h3></a></div>`,
    );
    response.writeHead(page === brokenPage ? 500 : 200, {
      'content-type': 'text/html',
      'content-security-policy': "require-trusted-types-for 'script'",
    });
    response.end(`${SCRIPT}<fuzzy-search from="${from}"></fuzzy-search>
      <div class="w-dyn-list"><div class="w-dyn-items"><div class="w-dyn-item">Apple news</div></div></div>
      <div id="list" class="w-dyn-list"><div class="w-dyn-items">${items.join('')}</div>
      <div class="w-pagination-wrapper">${link(page - 1, 'previous')}${link(page + 1, 'next')}</div></div>`);
  };

for (const [from, path] of [
  ['#list', '/'],
  ['.card', '/?a1b2_page=2'],
]) {
  it(`searches every page of a Webflow collection, from="${from}" at ${path}`, async (test) => {
    const { page, site, type, expectShown, html } = await visit(test, collection(from), path);
    const original = await html();
    await type('apple');
    await expectShown('#list a', ['Apple jam', 'Apple pie', 'Apple tea']);
    assert.equal(await page.$eval('#list .w-dyn-item:has([href$=tea])', (item) => getComputedStyle(item).opacity), '1');
    await type('');
    await expectShown('#list h3', PAGES[path === '/' ? 0 : 1]);
    assert.equal(await html(), original);
    assert.equal(site.requests.filter((asked) => asked === '/').length, PAGES.length);
  });
}

it('warns when a page of the collection cannot be read, and searches the rest', async (test) => {
  const { page, type, expectShown } = await visit(test, collection('#list', 3));
  await waitForText(page, 'fuzzy-search', 'Some pages of the collection could not be read');
  await type('apple');
  await expectShown('#list h3', ['Apple jam', 'Apple pie']);
});
