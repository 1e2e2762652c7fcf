import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { after, before, test, type TestContext } from 'node:test';
import type { Browser } from 'puppeteer-core';
import { fakeEmbed, FURNITURE } from '../semantic/fake-embed.js';
import { HELP_SITES } from '../semantic/help-sites.js';
import { runServe } from '../server/serve-process.js';
import { clientOf, tempFolder } from '../server/support.js';
import { launchBrowser, openPage } from './support/browser.js';
import { findAndExplain, typeAndFind, typeQuery, waitForText } from './support/search.js';
import { ROOT, serveSite } from './support/site.js';

let browser: Browser;
before(async () => void (browser = await launchBrowser()));
after(() => browser.close());

/** A module that fails on the page's thread, and tells the site of each time that it embeds the sofa. */
const embedModule = (change = '') => `
  export default async (texts) => {
    if (typeof document === 'object') throw new Error('on the main thread');
    if (texts.includes('Velvet sofa')) await fetch(new URL('/embedded', import.meta.url));
    return (${fakeEmbed})(texts)${change};
  };`;

async function visit(t: TestContext, attributes: string, script = '') {
  const site = await serveSite({
    '/': `<!doctype html><script src="/dist/fuzzy-sdk.min.js"></script>
      <fuzzy-search src="/furniture.json" fields="name" ${attributes}></fuzzy-search>
      <fuzzy-results></fuzzy-results><fuzzy-why></fuzzy-why><script>${script}</script>`,
    '/furniture.json': JSON.stringify(FURNITURE),
    '/embed.js': embedModule(),
    '/embedded': '',
  });
  t.after(site.close);
  const { page, close } = await openPage(browser, site.url);
  t.after(close);
  return { site, page };
}

const TABLE = '/dist/fuzzy-sdk.meaning-en.js';

const helpPage = (script: string) => `<!doctype html><html lang="en"><script src="${script}"></script>
  <fuzzy-search semantic="small"><script type="application/json">${JSON.stringify(HELP_SITES.shop.records)}</script></fuzzy-search>
  <fuzzy-results></fuzzy-results><fuzzy-why></fuzzy-why>`;

test('the table comes from another origin while words already answer, explains its hits, and is kept', async (t) => {
  let send!: () => void;
  const sent = new Promise<void>((resolve) => (send = resolve));
  const scripts = await serveSite({
    [TABLE]: (_, response) => void sent.then(async () => response.end(await readFile(join(ROOT, TABLE)))),
  });
  const site = await serveSite({ '/': helpPage(`${scripts.url}/dist/fuzzy-sdk.min.js`) });
  const { page, close } = await openPage(browser);
  t.after(() => close().then(site.close).then(scripts.close));
  await page.goto(site.url, { waitUntil: 'domcontentloaded' });
  await typeAndFind(page, 'postage', 'How much is postage?');
  await typeQuery(page, '');
  send();
  await findAndExplain(page, 'smashed', 'arrives broken', 'in meaning to “broken”');

  scripts.requests.length = 0;
  await page.reload();
  await typeAndFind(page, 'smashed', 'arrives broken');
  assert.ok(!scripts.requests.includes(TABLE));
});

test('a page opened from a file gets the same hits from the table as the server does', async (t) => {
  const folder = await tempFolder(t);
  await writeFile(join(folder, 'index.html'), helpPage(pathToFileURL(join(ROOT, 'dist/fuzzy-sdk.min.js')).href));
  await writeFile(join(folder, 'help.json'), JSON.stringify(HELP_SITES.shop.records));
  const server = await runServe([join(folder, 'help.json'), '--semantic', 'small']);
  t.after(() => server.stop());
  assert.match(server.output(), /Meaning +from the small table/);
  const { page, close } = await openPage(browser, pathToFileURL(join(folder, 'index.html')).href);
  t.after(close);
  await typeAndFind(page, 'smashed', 'arrives broken');
  for (const [query] of HELP_SITES.shop.asked.slice(0, 12)) {
    const inPage = await page.evaluate((text) => FuzzySDK.query(text), query);
    assert.deepEqual(inPage, (await clientOf(server.origin)('/fuzzy-search', { query })).json, query);
  }
});

test('vectors are computed in a worker, kept between visits, and redone for another model', async (t) => {
  const { site, page } = await visit(t, 'semantic="/embed.js"');
  const timesEmbedded = async () => {
    await typeAndFind(page, 'couch', 'Velvet sofa');
    return site.requests.filter((path) => path === '/embedded').length;
  };
  assert.equal(await timesEmbedded(), 1);
  await page.reload();
  assert.equal(await timesEmbedded(), 1);
  site.routes['/embed.js'] = embedModule('.map((vector) => vector.reverse())');
  await page.reload();
  assert.equal(await timesEmbedded(), 2);
});

test('with the page\'s own embed function, a hit is explained as "similar in meaning"', async (t) => {
  const { page } = await visit(t, '', `document.querySelector('fuzzy-search').embed = ${fakeEmbed};`);
  await findAndExplain(page, 'light', 'Desk lamp', 'imilar in meaning');
});

test('a model that does not load is reported, and words are still found', async (t) => {
  const { page } = await visit(t, 'semantic="/missing.js"');
  await waitForText(page, 'body', 'Search by meaning is off');
  await typeAndFind(page, 'couch', 'cover');
});
