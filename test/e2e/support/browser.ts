import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import type { TestContext } from 'node:test';
import type { Browser, LaunchOptions, PuppeteerNode } from 'puppeteer-core';
import { launchOptions } from '../../../scripts/browser.js';
import { serveSite, type Routes } from './site.js';
import { WAIT_MS } from './search.js';

export { isFirefox } from '../../../scripts/browser.js';

/** Its many modules load quicker this way than by `import`, and every test file loads them. */
const puppeteer: PuppeteerNode = createRequire(import.meta.url)('puppeteer-core');

interface PageOptions {
  /** Exceptions that the page is built to provoke. */
  expected?: RegExp;
  closed?: () => void;
}

type SiteOptions = Pick<PageOptions, 'expected'> & { headers?: Record<string, string> };

/** Chromium, or Firefox when TEST_BROWSER=firefox. Close it in `after`. */
export async function launchBrowser(options?: LaunchOptions): Promise<Browser> {
  return puppeteer.launch({ ...(await launchOptions()), ...options });
}

/** A page with storage of its own. `errors` collects its uncaught exceptions. */
export async function openPage(browser: Browser, url?: string) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.setDefaultTimeout(WAIT_MS);
  if (url) await page.goto(url);
  return { page, errors, close: () => context.close() };
}

/** A blank page that closes with the test, and fails it on an uncaught exception. */
export async function pageForTest(t: TestContext, browser: Browser, { expected, closed }: PageOptions = {}) {
  const { page, errors, close } = await openPage(browser);
  t.after(async () => {
    await close();
    closed?.();
    assert.deepEqual(
      errors.filter((error) => !expected?.test(error)),
      [],
    );
  });
  return page;
}

/** The same, with a site for it to visit. The site outlives the page, whose last requests would otherwise fail. */
export async function siteForTest(
  t: TestContext,
  browser: Browser,
  routes: Routes,
  { headers, expected }: SiteOptions = {},
) {
  const site = await serveSite(routes, { headers });
  return { site, page: await pageForTest(t, browser, { expected, closed: site.close }) };
}
