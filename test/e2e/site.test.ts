import assert from 'node:assert/strict';
import { after, before, it, type TestContext } from 'node:test';
import type { Browser, Page } from 'puppeteer-core';
import { page as html, sitemap } from '../data/pages.js';
import { runServe } from '../server/serve-process.js';
import { tempFolder } from '../server/support.js';
import { launchBrowser, siteForTest } from './support/browser.js';
import { click, expectValue, find, typeAndFind, typeQuery, waitForText } from './support/search.js';
import { serveSite } from './support/site.js';

let browser: Browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

const tags = (attributes: string) =>
  `<script src="/dist/fuzzy-sdk.min.js"></script><fuzzy-search ${attributes}></fuzzy-search><fuzzy-results></fuzzy-results>`;
const PAGES = {
  '/hire': html(
    '<main><h1>Bike hire</h1><p>Pay a deposit.</p><h2 id="deposit">Deposit</h2><p>We hold a card.</p></main>',
  ),
  '/repairs': html('<main><h1>Repairs</h1><p>Punctures while you wait.</p></main>'),
  '/de/miete': html('<main><h1>Radverleih</h1><p>Deposit heisst Kaution.</p></main>').replace('"en"', '"de"'),
};
const LINKS = `[...document.querySelector('fuzzy-results').shadowRoot.querySelectorAll('a')].map((a) => a.pathname + a.hash.replace(/#?:~:.*/, '')).sort()`;

async function visit(test: TestContext, attributes = 'src="/sitemap.xml"') {
  const { site, page } = await siteForTest(test, browser, { ...PAGES, '/': html(tags(attributes)) });
  site.routes['/sitemap.xml'] = sitemap(Object.keys(PAGES).map((path) => site.url + path));
  await page.goto(site.url);
  return { site, page, readPages: () => site.requests.filter((path) => path in PAGES).sort() };
}

const storedKeys = (page: Page) =>
  page.evaluate(`new Promise((resolve) => {
    const opening = indexedDB.open('fuzzy-mini-sdk');
    opening.onupgradeneeded = () => (opening.transaction.abort(), resolve([]));
    opening.onsuccess = () => {
      const keys = opening.result.transaction('cache').objectStore('cache').getAllKeys();
      keys.onsuccess = () => resolve(keys.result);
    };
  })`) as Promise<string[]>;

it('reads the site only once the box is used, lets early typing wait, and links to the section', async (test) => {
  const { site, page } = await visit(test);
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  site.routes['/repairs'] = (_, response) => void held.then(() => response.end(PAGES['/repairs']));
  await find(page, 'fuzzy-search >>> input');
  await page.waitForNetworkIdle();
  assert.deepEqual(
    site.requests.filter((path) => /sitemap|files/.test(path)),
    [],
  );

  await typeQuery(page, 'depsoit');
  await find(page, 'fuzzy-search >>> [role=progressbar][aria-valuenow="67"]');
  release();
  await waitForText(page, 'fuzzy-results', 'We hold a card.');
  await find(page, 'fuzzy-results >>> [part~=result]', 'Deposit');
  await expectValue(page, LINKS, ['/hire#deposit']);
});

it('keeps the pages for the whole site, and reads again only one that changed', async (test) => {
  const { site, page, readPages } = await visit(test);
  await typeAndFind(page, 'punctures', 'Repairs');
  while (!(await storedKeys(page)).includes(`${site.url}/sitemap.xml`));

  site.routes['/shop/other'] = site.routes['/'];
  site.routes['/repairs'] = PAGES['/repairs'].replace('Punctures', 'Brakes');
  site.routes['/sitemap.xml'] = `${site.routes['/sitemap.xml']}`.replace(
    'repairs</loc>',
    '$&<lastmod>2026-05-01</lastmod>',
  );
  site.requests.length = 0;
  await page.goto(`${site.url}/shop/other`);
  await typeAndFind(page, 'brakes', 'while you wait');
  assert.deepEqual(readPages(), ['/repairs']);
});

it('searches every language when asked, and keeps nothing with no-cache', async (test) => {
  const { page } = await visit(test, 'src="/sitemap.xml" language="all" no-cache');
  await typeQuery(page, 'deposit');
  await expectValue(page, LINKS, ['/de/miete', '/hire#deposit']);
  assert.deepEqual(await storedKeys(page), []);
});

it('follows no redirect to another site, and names the page', async (test) => {
  const other = await serveSite();
  test.after(other.close);
  const { site, page } = await visit(test);
  site.routes['/repairs'] = (_, response) => response.writeHead(302, { location: `${other.url}/x` }).end();
  await typeAndFind(page, 'card', 'Bike hire');
  await waitForText(page, 'fuzzy-search', 'Left out /repairs');
  assert.deepEqual(other.requests, []);
});

it('links to sections from a crawled file too', async (test) => {
  const { site, page } = await visit(test, 'src="/pages.json"');
  const hire = {
    title: 'Bike hire',
    url: '/hire',
    heading: ['', 'Deposit'],
    text: ['Ride.', 'A card.'],
    headingId: ['', 'deposit'],
  };
  site.routes['/pages.json'] = JSON.stringify({ version: 1, pages: [hire] });
  await page.reload();
  await typeQuery(page, 'card');
  await expectValue(page, LINKS, ['/hire#deposit']);
});

it('opens a page at the best passage, marked, and at its section once that text is gone', async (test) => {
  const { site, page } = await visit(test);
  const filler = '<p>The lane is narrow, and so on.</p>'.repeat(30);
  const repairs = (last: string) =>
    html(`<main><h1>Repairs</h1><h2 id="visit">Visit</h2><p>Parking is behind.</p>${filler}<p>${last}</p></main>`);
  site.routes['/repairs'] = repairs('A parking permit costs 5.');
  for (const target of ['A parking permit costs 5.', 'Visit']) {
    await typeAndFind(page, 'parking permit', 'A parking permit costs');
    if (target === 'Visit') site.routes['/repairs'] = repairs('It is free now.');
    await Promise.all([page.waitForNavigation(), click(page, 'fuzzy-results >>> a')]);
    await expectValue(page, `document.querySelector(':target')?.textContent`, target);
    await page.goto(site.url);
  }
});

it('is served from its sitemap, in the language that the box names', async (test) => {
  const { site, page } = await visit(test);
  const server = await runServe([`${site.url}/sitemap.xml`], {}, await tempFolder(test));
  test.after(() => server.stop());
  site.routes['/'] = html(tags(`endpoint="${server.origin}/fuzzy-search" language="en"`));
  await page.reload();
  await typeQuery(page, 'deposit');
  await expectValue(page, LINKS, ['/hire#deposit']);
});
