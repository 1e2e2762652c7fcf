import { removeViteLogging, vitePlugin } from '@remcovaes/web-test-runner-vite-plugin';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { tsImport } from 'tsx/esm/api';

const { launchOptions } = await tsImport('./scripts/browser.ts', import.meta.url);

const files = 'test/**/*.browser.test.ts';
const isLitNotice = ({ args }) => String(args[0]).startsWith('Lit is in dev mode');

export default {
  files,
  browsers: [chromeLauncher({ puppeteer, launchOptions: await launchOptions() })],
  // Real key presses go to the one page that has focus.
  concurrency: 1,
  plugins: [
    vitePlugin({
      logLevel: 'warn',
      // A dependency found in the middle of a run would be bundled anew under the running tests.
      optimizeDeps: { entries: [files, 'src/addons/*.ts'], exclude: ['@web/test-runner-commands'] },
      cacheDir: 'node_modules/.vite-test',
      server: { port: 0, watch: null },
    }),
  ],
  filterBrowserLogs: (log) => removeViteLogging(log) && !isLitNotice(log),
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
};
