import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createIndex } from '../../src/engine/index.js';
import { launchBrowser, siteForTest } from './support/browser.js';

const PATHS = Array.from({ length: 3000 }, (_, at) => `lib/area-${at % 37}/AnotherLongName${at.toString(36)}.js`);
const QUERY = 'a7 alnmae1';
const PAGE = '<!doctype html><script src="/dist/fuzzy-sdk.full.min.js"></script><script src="/count.js"></script>';
const COUNT_KERNELS = `window.kernels = 0;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Real, args) => (kernels++, new Real(...args)) });`;

const browser = await launchBrowser();
after(() => browser.close());

// With no worker the search runs in the page, where its kernels can be counted.
const CASES = {
  'allows WebAssembly': ["worker-src 'none'; script-src 'self' 'wasm-unsafe-eval'", 1],
  'forbids WebAssembly': ["worker-src 'none'; script-src 'self'", 0],
  'has a worker': ['worker-src blob:', 0],
  'has a worker and forbids WebAssembly': ["worker-src blob:; script-src 'self'", 0],
} as const;

for (const [name, [policy, kernelsInPage]] of Object.entries(CASES)) {
  test(`a long list of paths gives the same hits on a page that ${name}`, async (t) => {
    const routes = { '/': PAGE, '/count.js': COUNT_KERNELS, '/paths.json': JSON.stringify(PATHS) };
    const { site, page } = await siteForTest(t, browser, routes, { headers: { 'content-security-policy': policy } });
    await page.goto(site.url);
    const hits = await page.evaluate(
      `FuzzySDK.init({ data: '/paths.json', matching: 'letters' }).then((search) => search.query('${QUERY}'))`,
    );
    const expected = createIndex(PATHS, { matching: 'letters' }).search(QUERY).hits;
    assert.ok(expected.length);
    assert.deepEqual(hits, expected);
    assert.equal(await page.evaluate('kernels'), kernelsInPage);
  });
}
