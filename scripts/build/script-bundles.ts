import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'rolldown';
import { ADDON_REGISTRY, registration } from '../../src/loader/registry.ts';
import { bundle, type BundleOptions } from './bundle.ts';
import { allAddons, FORMER_NAMES, fromRoot } from './paths.ts';
import { CHECK_SHARED, sharedModules } from './shared-modules.ts';

type Wrapper = NonNullable<BundleOptions['wrapper']>;

/**
 * UMD, but the global is always set: a page that happens to have a module loader still wants its tags. A second copy
 * of a script that defines tags does not run. The function has a name so that a worker can be made of its text.
 */
const umd = (global: string, amdName: string, assign: '=' | '??='): Wrapper => [
  `(() => { const api = globalThis.${global} ${assign} (function fuzzyScript() { 'use strict';`,
  `return main; })();
    if (typeof module === 'object') module.exports = api;
    else if (typeof define === 'function' && define.amd) define('${amdName}', () => api);
  })();`,
];

const SDK = umd('FuzzySDK', 'fuzzy-mini-sdk', '??=');
const ENGINE = umd('FuzzyEngine', 'fuzzy-mini-sdk/engine', '=');

export const addonWrapper = (name: string): Wrapper =>
  registration(name, "(shared) => { 'use strict'; \0 return main; }").split('\0') as Wrapper;

/** A second lit-html could not make its Trusted Types policy. So each add-on brings it, and the first one's is used. */
const ONE_LIT_HTML: Plugin = {
  name: 'one-lit-html',
  async load(id) {
    if (!id.endsWith('/lit-html/lit-html.js')) return;
    const names = Object.keys(await import(createRequire(id).resolve('lit-html')));
    const once = `(globalThis["${ADDON_REGISTRY}"]['lit-html'] ??= (() => { ${await bundle(id)}; return main; })())`;
    return `export const { ${names} } = ${once};`;
  },
};

/** The standard script with its add-ons, and the lite script. */
export async function buildSdk(): Promise<void> {
  await bundle(fromRoot('src/bundles/sdk.ts'), 'fuzzy-sdk.min.js', { wrapper: SDK });
  await bundle(fromRoot('src/bundles/lite.ts'), 'fuzzy-sdk.lite.min.js', { wrapper: SDK });
  await bundle(fromRoot('src/bundles/full.ts'), 'fuzzy-sdk.full.min.js', { wrapper: SDK });
  const addons = new Map<string, string>();
  for (const [name, source] of allAddons()) {
    const code = await bundle(source, `fuzzy-sdk.${name}.js`, {
      wrapper: addonWrapper(name),
      external: sharedModules(),
      plugins: [ONE_LIT_HTML, CHECK_SHARED],
      output: { globals: () => 'shared', externalLiveBindings: false },
    });
    addons.set(name, code.replace(/^\/\/# sourceMappingURL.*/m, ''));
  }
  for (const [former, names] of Object.entries(FORMER_NAMES))
    writeFileSync(fromRoot(`dist/fuzzy-sdk.${former}.js`), names.map((name) => addons.get(name)).join(''));
}

export async function buildEngine(): Promise<void> {
  await bundle(fromRoot('src/bundles/engine.ts'), 'fuzzy-engine.core.min.js', { wrapper: ENGINE });
  await bundle(fromRoot('src/engine/index.ts'), 'fuzzy-engine.min.js', { wrapper: ENGINE });
  copyFileSync(fromRoot('dist/fuzzy-engine.min.js'), fromRoot('dist/fuzzy-engine.full.min.js'));
}

export async function buildWorker(): Promise<void> {
  await bundle(fromRoot('src/bundles/worker.ts'), 'fuzzy-sdk.worker.js');
}
