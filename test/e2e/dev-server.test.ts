import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { createServer } from 'vite';
import { launchBrowser, openPage } from './support/browser.js';
import { expectValue, typeAndFind, waitForText } from './support/search.js';
import { ROOT } from './support/site.js';

it('served from the source, the builder finds a mistyped film in the worker, and has the built script to give away', async (t) => {
  const server = await createServer({
    root: ROOT,
    logLevel: 'error',
    cacheDir: 'node_modules/.vite-demo',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  const browser = await launchBrowser();
  t.after(() => Promise.all([browser.close(), server.close()]));

  const { page, errors } = await openPage(browser);
  await page.evaluateOnNewDocument(`{
    window.sent = '';
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      sent += JSON.stringify(message);
      post.call(this, message, ...rest);
    };
  }`);
  await page.goto(server.resolvedUrls!.local[0]);
  await waitForText(page, 'fuzzy-results', 'The Dark Knight');
  await typeAndFind(page, 'jurasic prak', 'Jurassic Park');

  await expectValue(page, `sent.includes('jurasic prak')`, true);
  const script = await fetch(`${server.resolvedUrls!.local[0]}sdk/fuzzy-sdk.min.js`);
  assert.equal(await script.text(), readFileSync(`${ROOT}dist/fuzzy-sdk.min.js`, 'utf8'));
  assert.deepEqual(errors, []);
});
