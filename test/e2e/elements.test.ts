import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import type { Browser, Page } from 'puppeteer-core';
import { isFirefox, launchBrowser, siteForTest } from './support/browser.js';
import { find, typeQuery } from './support/search.js';
import type { Routes } from './support/site.js';

const SCRIPT = '<!doctype html><meta charset="utf-8"><script src="/dist/fuzzy-sdk.min.js"></script>';
const FILES = {
  '/shop.csv': 'name,url\nRed shirt,/away\nBubble tea,/away\n',
  '/cars.csv': 'name,year\nRed car,1999\n',
  '/synonyms.json': '[["boba", "bubble tea"]]',
  '/away': '<!doctype html><p id="away">Away</p>',
};
const tags = (search = '', results = '', row = '') =>
  `<fuzzy-search src="/shop.csv" ${search}></fuzzy-search><fuzzy-results ${results}>${row}</fuzzy-results>`;
const missing: Routes[string] = (_request, response) => response.writeHead(404).end();

const textOf = async (page: Page, selector: string) =>
  (await find(page, selector)).evaluate((element) => element.textContent!.trim());
const firstTitle = (page: Page) => textOf(page, 'fuzzy-results >>> [part=title]');

describe('the built elements', () => {
  let browser: Browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  async function visit(t, body: string, { routes = {}, headers = {}, path = '/' } = {}) {
    const { site, page } = await siteForTest(t, browser, { ...FILES, '/': SCRIPT + body, ...routes }, { headers });
    await page.goto(site.url + path);
    const scripts = () => site.requests.filter((request) => request.endsWith('.js'));
    return { page, scripts };
  }

  for (const attribute of ['', 'url-param="q"']) {
    it(`show the results again after Back ${attribute ? 'with' : 'without'} a URL parameter`, async (t) => {
      // Firefox restores no form field of a page that is served as no-store.
      const { page } = await visit(t, tags(attribute), { headers: { 'cache-control': 'max-age=0' } });
      await typeQuery(page, 'shrit');
      await find(page, 'fuzzy-results >>> [part=correction]');
      if (attribute) await page.waitForFunction(() => location.search === '?q=shrit');
      // An unload listener keeps the page out of the back-forward cache, which would restore it whole.
      await page.evaluate(`window.firstVisit = true; addEventListener('unload', () => {})`);
      await page.keyboard.press('ArrowDown');
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      await find(page, '#away');
      await page.goBack();
      assert.equal(await firstTitle(page), 'Red shirt');
      assert.equal(await page.evaluate('window.firstVisit'), undefined);
    });
  }

  it('search for the query in a shared link, and keep its other parameters', async (t) => {
    const { page } = await visit(t, tags('url-param="q"'), { path: '/?a=1&q=bubble+tea#top' });
    assert.equal(await firstTitle(page), 'Bubble tea');
    await page.click('fuzzy-search >>> [part=clear]');
    await page.waitForFunction(() => location.search + location.hash === '?a=1#top');
  });

  it('fetch no add-on for a plain file of synonyms', async (t) => {
    const { page, scripts } = await visit(t, tags('synonyms="/synonyms.json"'));
    await page.evaluate(`document.querySelector('fuzzy-search').value = 'boba'`);
    assert.equal(await firstTitle(page), 'Bubble tea');
    assert.deepEqual(scripts(), ['/dist/fuzzy-sdk.min.js']);
  });

  it('break no rule of a strict policy with Trusted Types, with every add-on of theirs in use', async (t) => {
    const watch = `addEventListener('securitypolicyviolation', (event) => (window.broken ??= []).push(event.effectiveDirective));`;
    const body = `<script src="/watch.js"></script>${tags('shortcut="/" url-param="q"', 'popup', '<template><b>{{name}}</b></template>')}`;
    const policy = "default-src 'self'; worker-src blob:; require-trusted-types-for 'script'";
    const { page } = await visit(t, body, {
      routes: { '/watch.js': watch },
      headers: { 'content-security-policy': policy },
    });
    await find(page, 'fuzzy-search >>> kbd');
    await page.keyboard.type('/shrit');
    await find(page, 'fuzzy-results >>> :popover-open [part=correction]');
    assert.equal(await textOf(page, 'fuzzy-results b'), 'Red shirt');
    await page.click('fuzzy-results >>> [part=why]');
    const card = await find(page, 'fuzzy-results >>> [part=explanation]');
    await find(page, 'fuzzy-results >>> fuzzy-why >>> [part=sentences]');
    assert.equal(await card.evaluate((element) => getComputedStyle(element).padding), '16px');
    assert.equal(await page.evaluate('window.broken'), undefined);
  });

  it("share one hub when the script is loaded twice, whichever copy's FuzzySDK is used", async (t) => {
    const { page } = await visit(t, `${tags()}<script src="/dist/fuzzy-sdk.min.js"></script>`);
    await typeQuery(page, 'shrit');
    assert.equal(await firstTitle(page), 'Red shirt');
    assert.equal(await page.evaluate('FuzzySDK.query("bubbel").then((hits) => hits[0].item.name)'), 'Bubble tea');
  });

  it('read inline data that follows a script in the head, and fill a container that is yet to be parsed', async (t) => {
    const init = `<script>FuzzySDK.init({ container: '#late', index: 'late', data: ['plum'], ui: { showAll: true } })</script>`;
    const inline = '<fuzzy-search value="fig"><script type="application/json">["fig"]</script></fuzzy-search>';
    const { page } = await visit(t, `${init}${inline}<fuzzy-results></fuzzy-results><div id="late"></div>`);
    assert.equal(await textOf(page, 'body > fuzzy-results >>> [part=title]'), 'fig');
    assert.equal(await textOf(page, '#late fuzzy-results >>> [part=title]'), 'plum');
  });

  it('fill each data-fuzzy-search div with a search of its own, and copy no handler from it', async (t) => {
    const div = (id: string) =>
      `<div id="${id}" data-fuzzy-search data-source="/${id}.csv" data-value="red" data-hide-why data-onclick="x()"></div>`;
    const { page } = await visit(t, div('shop') + div('cars'));
    assert.equal(await textOf(page, '#shop fuzzy-results >>> [part=title]'), 'Red shirt');
    assert.equal(await textOf(page, '#cars fuzzy-results >>> [part=title]'), 'Red car');
    assert.equal((await page.$$('fuzzy-results[hide-why]')).length, 2);
    assert.equal(await page.$('[onclick]'), null);
  });

  it('fall back to English when a language file is missing', async (t) => {
    const { page, scripts } = await visit(t, `<div lang="fr">${tags()}</div>`, {
      routes: { '/dist/fuzzy-sdk.fr.js': missing },
    });
    await typeQuery(page, 'shirt');
    await firstTitle(page);
    assert.equal(await textOf(page, 'fuzzy-results >>> [part=status]'), '1 result');
    assert.equal(scripts().filter((script) => script.endsWith('.fr.js')).length, 1);
    assert.equal(await page.$('fuzzy-search >>> [part=error]'), null);
  });

  it('name a missing add-on, and carry on with built-in rows', async (t) => {
    const { page } = await visit(t, tags('', '', '<template>{{name}}</template>'), {
      routes: { '/dist/fuzzy-sdk.views.js': missing },
    });
    await typeQuery(page, 'shirt');
    assert.equal(await firstTitle(page), 'Red shirt');
    assert.match(await textOf(page, 'fuzzy-search >>> [part=error]'), /fuzzy-sdk\.views\.js/);
  });

  it('keep still for reduced motion, and mark matches in forced colours', { skip: isFirefox }, async (t) => {
    const { page } = await visit(t, tags('value="shirt"'));
    const features = [
      { name: 'prefers-reduced-motion', value: 'reduce' },
      { name: 'forced-colors', value: 'active' },
    ];
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
    const style = async (selector: string, property: string) =>
      (await find(page, selector)).evaluate((element, name) => getComputedStyle(element)[name], property);
    assert.equal(await style('fuzzy-search >>> [part=progress]', 'animationName'), 'none');
    assert.equal(await style('fuzzy-results >>> mark', 'backgroundColor'), 'rgb(255, 255, 0)');
  });
});
