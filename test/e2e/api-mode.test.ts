import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, test, type TestContext } from 'node:test';
import type { Browser } from 'puppeteer-core';
import { runServe } from '../server/serve-process.js';
import { DRINKS, tempFolder } from '../server/support.js';
import { launchBrowser, openPage } from './support/browser.js';
import { findAndExplain, typeAndFind, waitForText } from './support/search.js';
import { serveSite } from './support/site.js';

let browser: Browser;
before(async () => void (browser = await launchBrowser()));
after(() => browser.close());

/** A real server, and its printed snippet pasted into a page on another origin. */
async function pasteSnippet(t: TestContext, args: string[] = [], env = {}, moreTags = '') {
  const file = join(await tempFolder(t), 'drinks.json');
  await writeFile(file, JSON.stringify(DRINKS));
  const server = await runServe([file, ...args], env);
  t.after(() => server.stop('SIGKILL'));
  const site = await serveSite({ '/': `<!doctype html>${server.snippet}${moreTags}` });
  t.after(site.close);
  const { page, errors, close } = await openPage(browser, site.url);
  t.after(close);
  return { server, page, errors };
}

test('the printed snippet searches, highlights and explains, with a key that needs escaping', async (t) => {
  const { page, errors } = await pasteSnippet(t, [], { FUZZY_SEARCH_KEY: 'a"b<&' }, '<fuzzy-why></fuzzy-why>');
  await findAndExplain(page, 'watre', 'Still water', 'typo');
  const mark = await page.$('fuzzy-results >>> mark');
  assert.equal(await mark!.evaluate((element) => element.textContent), 'water');
  assert.deepEqual(errors, []);
});

test("hits equal client mode's", async (t) => {
  const { page } = await pasteSnippet(t);
  const [client, api] = await page.evaluate(async (data) => {
    const endpoint = document.querySelector('fuzzy-search')!.getAttribute('endpoint');
    const settings = { fields: ['Notes', 'Name'], synonyms: [['boba', 'bubble tea']], fuzziness: 0.8 };
    const searches = [
      await FuzzySDK.init({ index: 'client', data, ...settings }),
      await FuzzySDK.init({ index: 'api', mode: 'api', endpoint, ...settings }),
    ];
    const answers = [[], []];
    for (const query of ['watre', 'boba', 'creme roast', 'te']) {
      for (const at of [0, 1]) answers[at].push(await searches[at].query(query));
    }
    return answers;
  }, DRINKS);
  assert.ok(client.every((hits) => hits.length));
  assert.deepEqual(api, client);
});

test('the page says when the server has stopped, and recovers when it is back', async (t) => {
  const { server, page } = await pasteSnippet(t);
  await typeAndFind(page, 'green', 'Green tea');
  await server.stop();
  await page.keyboard.type(' te');
  await waitForText(page, 'body', 'Search is not available right now.');

  const file = join(await tempFolder(t), 'again.json');
  await writeFile(file, '[{"Name": "Green tea, restocked"}]');
  const again = await runServe([file, '--port', new URL(server.origin).port]);
  t.after(() => again.stop('SIGKILL'));
  await typeAndFind(page, 'green tea', 'restocked');
});

test('a page on a site that is not listed tells its maker, and not its visitors, how to list it', async (t) => {
  const { page } = await pasteSnippet(
    t,
    ['--cors', 'https://shop.example'],
    {},
    '<fuzzy-tuning-panel></fuzzy-tuning-panel>',
  );
  await waitForText(page, 'fuzzy-search', 'Search is not available right now.');
  await waitForText(page, 'fuzzy-tuning-panel', 'does not answer pages on');
});

test("the server's own address is a page to try the search on", async (t) => {
  const { server, page } = await pasteSnippet(t, ['--cors', 'https://shop.example']);
  await page.goto(server.origin);
  await typeAndFind(page, 'tapoica', 'Bubble tea');
});
