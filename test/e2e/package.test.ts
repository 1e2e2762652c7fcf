import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { cp, readdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import ts from 'typescript';
import { BUILD_RECORD } from '../../scripts/build/last-build.js';
import { copyProject, installInNewApp, itSearches, run, runModule, searchInPage } from './support/package.js';
import { ROOT } from './support/site.js';

describe('installed from a tarball', () => {
  let app: string;
  let tarball: string;
  before(async () => {
    const project = await copyProject('packed');
    await symlink(join(ROOT, 'node_modules'), join(project, 'node_modules'), 'junction');
    // With these, packing need not build again. The install from git starts without them.
    for (const built of ['dist', BUILD_RECORD].filter((path) => existsSync(join(ROOT, path)))) {
      await cp(join(ROOT, built), join(project, built), { recursive: true });
    }
    tarball = join(project, JSON.parse(await run(project, 'npm', 'pack', '--json'))[0].filename);
    app = await installInNewApp('from-tarball', tarball);
  });

  /** As an app's own bundler would, with the option that breaks workers made from a function's text. */
  async function bundle(contents: string) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: app },
      bundle: true,
      splitting: true,
      keepNames: true,
      minify: true,
      format: 'esm',
      outdir: '/app',
      write: false,
    });
    return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  }

  itSearches(() => app);

  test('it brings only Lit with it', async () => {
    const installed = (await readdir(join(app, 'node_modules'))).filter((name) => !/^(\.|@?lit|@types)/.test(name));
    assert.deepEqual(installed, ['fuzzy-mini-sdk']);
  });

  test('every entry that needs no peer can be imported on a server', async () => {
    const { exports } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'));
    const entries = Object.keys(exports).filter((entry) => exports[entry].default && entry !== './react');
    const imports = entries.map((entry) => `await import('fuzzy-mini-sdk${entry.slice(1)}')`);
    const counts = await runModule(app, `console.log([${imports}].map((all) => Object.keys(all).length).join())`);
    assert.match(counts, /^([1-9]\d*,?)+$/);
  });

  test('bundled by an app, it searches in the worker, and its add-ons load', async (t) => {
    const files = await bundle(`import { FuzzySDK } from 'fuzzy-mini-sdk'; window.sdk = FuzzySDK;`);
    const page = await searchInPage(t, app, '<script type="module" src="stdin.js"></script>', files);
    const count = `sdk.query('vertigo', { filters: { year: { min: 1950 } } }).then((hits) => hits.length)`;
    assert.equal(await page.evaluate(count), 1);
    assert.equal(
      await page.evaluate(`lastWorker.terminate(); lastWorker.dispatchEvent(new Event('error')); ${count}`),
      1,
    );
  });

  test('importing one element does not bring the others', async () => {
    const tags = ['search', 'results', 'filter', 'sort', 'dialog', 'why', 'tuning-panel'];
    for (const tag of tags) {
      const registry = `globalThis.customElements = { get() {}, define: (name) => console.log(name) };`;
      const defined = await runModule(app, `${registry} await import('fuzzy-mini-sdk/elements/${tag}')`);
      assert.equal(defined, `fuzzy-${tag}`);
    }
  });

  test('an app that imports only the hook gets the engine, and no element', async () => {
    const { outputFiles } = await build({
      stdin: { contents: `export { useFuzzySearch } from 'fuzzy-mini-sdk/react';`, resolveDir: app },
      bundle: true,
      format: 'esm',
      external: ['react'],
      write: false,
    });
    assert.match(outputFiles[0].text, /function createIndex/);
    assert.doesNotMatch(outputFiles[0].text, /customElements|fuzzy-results|adoptedStyleSheets/);
  });

  test('its types compile in an app that has only the package', async () => {
    const source = `
      import { FuzzySDK, FuzzySearch } from 'fuzzy-mini-sdk';
      import { createIndex } from 'fuzzy-mini-sdk/engine';
      export const title: string = createIndex([{ title: 'a' }]).search('a').hits[0].item.title;
      import { css, html } from 'lit';
      export class Hinted extends FuzzySearch {
        static override styles = [FuzzySearch.styles, css\`p { margin: 0 }\`];
        override render() { return html\`\${super.render()}<p></p>\`; }
      }
      export const score: number = (await FuzzySDK.query('a'))[0].score;`;
    await writeFile(join(app, 'app.ts'), source);
    await run(app, join(ROOT, 'node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'app.ts');
  });

  test("its types are found by the older resolution that Retool's template uses", async () => {
    const { exports } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'));
    const options = { moduleResolution: ts.ModuleResolutionKind.Node10 };
    for (const [path, { types }] of Object.entries<{ types?: string }>(exports).filter(([, entry]) => entry.types)) {
      const { resolvedModule } = ts.resolveModuleName(
        `fuzzy-mini-sdk${path.slice(1)}`,
        join(app, 'app.ts'),
        options,
        ts.sys,
      );
      assert.ok(resolvedModule?.resolvedFileName.endsWith(types!.slice(1)), path);
    }
  });

  test('publint finds no fault', () => run(ROOT, 'node_modules/.bin/publint', 'run', tarball, '--strict'));

  test('its types resolve as its code does', () =>
    run(ROOT, 'node_modules/.bin/attw', tarball, '--profile', 'esm-only'));
});

for (const file of ['fuzzy-engine.min.js', 'fuzzy-engine.full.min.js']) {
  test(`${file} runs in a sandbox that has nothing but JavaScript`, async () => {
    const script = await readFile(join(ROOT, 'dist', file), 'utf8');
    for (const [query, settings] of [
      ['vertgo', '{}'],
      ['vtg', '{ matching: "letters", letterSpread: "lenient" }'],
    ]) {
      const search = `FuzzyEngine.createIndex(['Casablanca', 'Vertigo'], ${settings}).search('${query}').hits[0].item`;
      assert.equal(runInNewContext(`${script};${search}`), 'Vertigo');
    }
  });
}
