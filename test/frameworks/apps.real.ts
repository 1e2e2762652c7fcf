// The example apps, each installed with the packed package. `npm run test:frameworks` runs this; it needs a registry.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test, type TestContext } from 'node:test';
import { promisify } from 'node:util';
import type { Browser, Page } from 'puppeteer-core';
import { launchBrowser, openPage } from '../e2e/support/browser.js';
import { typeAndFind, usedWorker, waitForText, WORKER_SPY } from '../e2e/support/search.js';
import { ROOT, serveSite } from '../e2e/support/site.js';

/** Retool's component libraries are on React 18, so that recipe is checked here against Retool's own typings. */
const REACT_18 = [
  'react@18.3.1',
  'react-dom@18.3.1',
  '@types/react@18.3.33',
  '@types/react-dom@18.3.7',
  '@tryretool/custom-component-support@1.9.0',
];

const APPS = [
  // Retool's typings have a fault of their own. Ours are checked in the React 19 app.
  {
    name: 'React 18',
    folder: 'react',
    packages: REACT_18,
    extras: ['retool/library-component.tsx'],
    flags: ['--skipLibCheck'],
  },
  { name: 'React 19', folder: 'react' },
  { name: 'Vue', folder: 'vue' },
  { name: 'Svelte', folder: 'svelte', flags: ['--output', 'machine'] },
];

const run = (cwd: string, command: string, ...args: string[]) => promisify(execFile)(command, args, { cwd });

let work: string;
let tarball: string;
let browser: Browser;

before(async () => {
  work = await mkdtemp(join(tmpdir(), 'fuzzy-frameworks-'));
  // Without its scripts, for packing would run the whole build again.
  const manifest = { ...JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8')), scripts: {} };
  const copy = join(work, 'package');
  const included = manifest.files.filter((file: string) => !file.startsWith('!'));
  for (const file of included) await cp(join(ROOT, file), join(copy, file), { recursive: true });
  await writeFile(join(copy, 'package.json'), JSON.stringify(manifest));
  tarball = join(copy, JSON.parse((await run(copy, 'npm', 'pack', '--json')).stdout)[0].filename);
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  await rm(work, { recursive: true });
});

const install = (folder: string, ...packages: string[]) =>
  run(
    folder,
    'npm',
    'install',
    '--prefer-offline',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    tarball,
    ...packages,
  );

const click = (page: Page, text: string) => page.locator(`button::-p-text(${text})`).click();

for (const { name, folder, packages = [], extras = [], flags = [] } of APPS) {
  describe(`the ${name} app`, () => {
    let app: string;
    let additions: string[];

    before(async () => {
      const examples = join(work, name);
      await cp(join(ROOT, 'examples'), examples, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
      app = join(examples, 'frameworks', folder);
      const added = join(ROOT, 'test/frameworks/additions', folder);
      additions = await readdir(added);
      await cp(added, app, { recursive: true });
      for (const file of extras) await cp(join(examples, file), join(app, file.replace('/', '-')));
      await install(app, ...packages);
      await run(app, 'npm', 'run', 'build');
    });

    const addition = (name: string) => additions.find((file) => file.startsWith(name))!;

    async function openApp(t: TestContext, built = 'dist') {
      const site = await serveSite({}, { folder: join(app, built) });
      t.after(site.close);
      const { page, errors, close } = await openPage(browser);
      t.after(close);
      await page.evaluateOnNewDocument(WORKER_SPY);
      await page.evaluateOnNewDocument(`addEventListener('fuzzy-error', ({ detail }) => reportError(detail.message))`);
      await page.goto(`${site.url}/index.html`);
      return { page, errors };
    }

    test('type-checks, and each planted mistake is caught', async () => {
      const file = addition('Mistakes');
      const lines = (await readFile(join(app, file), 'utf8')).split('\n');
      const planted = lines.flatMap((line, at) => (/wrong[A-Z]/.test(line) ? `${file}:${at + 1}` : []));
      const { stdout } = await run(app, 'npm', 'run', 'check', '--', ...flags).catch((failure) => failure);
      const reported = [...stdout.matchAll(/([^\s"]+)(?:\(|" )(\d+)[,:]\d+/g)].map(
        ([, path, line]) => `${path}:${line}`,
      );
      assert.deepEqual(reported, planted, stdout);
    });

    test('renders on a server with no warning, and comes to life in the browser', async (t) => {
      await run(app, 'npm', 'run', 'build', '--', '--ssr', addition('render'), '--outDir', 'server');
      const { stdout, stderr } = await run(app, process.execPath, 'server/render.js');
      assert.match(stdout, /<fuzzy-search.*<fuzzy-results/s);
      assert.equal(stderr, '');

      const script = `<script type="module" src="${addition('hydrate')}"></script>`;
      await writeFile(join(app, 'index.html'), `<!doctype html><main>${stdout.trim()}</main>${script}`);
      await run(app, 'npm', 'run', 'build', '--', '--outDir', 'hydrated');
      const { page, errors } = await openApp(t, 'hydrated');
      await typeAndFind(page, 'falafle', 'Falafel wrap · $8');
      assert.deepEqual(errors, []);
    });

    test('searches its data in the worker, draws its own rows and hears a choice', async (t) => {
      const { page, errors } = await openApp(t);
      await typeAndFind(page, 'falafle', 'Falafel wrap · $8');
      assert.ok(await page.$eval('[slot=hit-2]', (row) => row.checkVisibility()));
      assert.ok(await usedWorker(page));
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await waitForText(page, 'output', 'You chose Falafel wrap');
      assert.deepEqual(errors, []);
    });

    test('answers the same query again when its data changes', async (t) => {
      const { page } = await openApp(t);
      await typeAndFind(page, 'soup', 'Lentil soup · $7');
      await click(page, 'Add the special');
      await waitForText(page, 'fuzzy-results', 'Pumpkin soup · $9');
    });

    test('leaves nothing behind when unmounted, and starts afresh when mounted again', async (t) => {
      const { page, errors } = await openApp(t);
      await typeAndFind(page, 'ramne', 'Miso ramen · $13');
      await click(page, 'Show or hide');
      await page.waitForSelector('fuzzy-search', { hidden: true });
      const held = `(({ members, backend }) => [members.size, !!backend])(window[Symbol.for('fuzzy-mini-sdk.hub')]())`;
      assert.deepEqual(await page.evaluate(held), [0, false]);
      await click(page, 'Show or hide');
      assert.equal(await page.$eval('fuzzy-search', (box) => box.value), '');
      await typeAndFind(page, 'creme', 'Crème brûlée · $6');
      assert.deepEqual(errors, []);
    });

    if (folder !== 'react') return;
    test('filters a list with the hook', async (t) => {
      const { page } = await openApp(t);
      await page.locator('main > input').fill('margarita');
      await page.waitForSelector('li:only-child mark::-p-text(Margherita)');
    });
  });
}

test('VS Code’s HTML service completes tags, attributes and values from the editor data', async () => {
  const editor = join(work, 'editor');
  await mkdir(editor);
  await writeFile(join(editor, 'package.json'), '{}');
  await install(editor, 'vscode-html-languageservice@5.6.2');
  const require = createRequire(join(editor, 'package.json'));
  const { getLanguageService, newHTMLDataProvider, TextDocument } = require('vscode-html-languageservice');
  const provider = newHTMLDataProvider('fuzzy', require('fuzzy-mini-sdk/dist/html-data.json'));
  const service = getLanguageService({ customDataProviders: [provider], useDefaultDataProvider: false });

  function offeredAfter(text: string): string[] {
    const page = TextDocument.create('page.html', 'html', 1, text);
    const { items } = service.doComplete(page, page.positionAt(text.length), service.parseHTMLDocument(page));
    return items.map(({ textEdit }) => textEdit.newText);
  }
  assert.ok(offeredAfter('<p><fuzzy-').includes('fuzzy-tuning-panel'));
  assert.ok(offeredAfter('<fuzzy-results ').includes('title-field="$1"'));
  assert.ok(offeredAfter('<fuzzy-results ').includes('popup'));
  assert.deepEqual(offeredAfter('<fuzzy-search matching='), ['"words"', '"letters"']);
});
