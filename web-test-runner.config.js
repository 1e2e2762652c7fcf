import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { removeViteLogging, vitePlugin } from '@remcovaes/web-test-runner-vite-plugin';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { tsImport } from 'tsx/esm/api';

const { launchOptions } = await tsImport('./scripts/browser.ts', import.meta.url);

const ALL = 'test/**/*.browser.test.ts';
/** Those that use nothing but tags and `FuzzySDK`. */
const OF_PAGES = ['test/{sdk,{elements,hub}/**/*}.browser.test.ts', '!**/subclass.*'];
const isBuilt = !!process.env.TEST_BUILT;

const builtScript = {
  name: 'built-script',
  enforce: 'pre',
  resolveId: (id, importer) =>
    /\/src\/(index|hub\/hub)\.js$/.test(id) && importer.includes('/test/')
      ? fileURLToPath(new URL('test/support/built-script.ts', import.meta.url))
      : undefined,
  // As they are, without Vite's changes.
  configureServer: ({ middlewares }) =>
    void middlewares.use('/dist', async ({ url }, response) =>
      response.setHeader('content-type', 'text/javascript').end(await readFile(`dist${url}`)),
    ),
};

export default {
  files: isBuilt ? OF_PAGES : ALL,
  browsers: [chromeLauncher({ puppeteer, launchOptions: await launchOptions() })],
  // Real key presses go to the one page that has focus.
  concurrency: 1,
  plugins: [
    vitePlugin({
      logLevel: 'warn',
      plugins: isBuilt ? [builtScript] : [],
      // A dependency found in the middle of a run would be bundled anew under the running tests.
      optimizeDeps: { entries: [ALL, 'src/addons/*.ts'], exclude: ['@web/test-runner-commands'] },
      cacheDir: 'node_modules/.vite-test',
      server: { port: 0, watch: null },
    }),
  ],
  // Warnings are Lit's notices, and the faults that tests provoke.
  filterBrowserLogs: (log) => removeViteLogging(log) && log.type !== 'warn',
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
};
