import { build, type OutputChunk, type Plugin } from 'rolldown';
import { ADDON_REGISTRY } from '../../src/bundles/addon-registry.ts';
import { Lender, PURE, virtualModule } from './borrowing.ts';
import { PAGE_INTERNALS, watchNames } from './internal-names.ts';
import { minified, shortener, smallest } from './minify.ts';
import { notePackages } from './notices.ts';
import { asUmd, writeScript } from './output.ts';
import { allAddons, FORMER_NAMES, fromRoot } from './paths.ts';
import { litTemplates } from './templates.ts';
import { HOST, workerCodeAsFunction } from './worker-code.ts';

const SHARED = 'virtual:shared-with-addons';
const REGISTRY = `(globalThis[${JSON.stringify(ADDON_REGISTRY)}] ??= {})`;
const LIT = fromRoot('src/bundles/lit.ts');
/** Too large, and too seldom used, for the one-file bundle. */
const NOT_IN_FULL = ['xlsx', 'semantic'];
/** Few visitors fetch these, so they copy the helpers that they need from the host, and spare every visitor the lending. */
const SELF_CONTAINED = ['tuning', 'hosted', 'semantic'];

const STAND_INS: Plugin = {
  name: 'stand-ins',
  resolveId(id, importer) {
    if (id === 'lit') return LIT;
    if (importer && id.endsWith('/import-addon.js')) return fromRoot('src/bundles/import-addon.ts');
  },
  // Only what is imported from Lit is wanted.
  transform: { filter: { id: /\/(lit-html|reactive-element)\// }, handler: () => ({ moduleSideEffects: false }) },
};

/** A second lit-html could not make its Trusted Types policy. So each add-on brings it, and the first one's is used. */
const ONE_LIT_HTML: Plugin = {
  name: 'one-lit-html',
  async load(id) {
    if (!id.endsWith('/lit-html/lit-html.js')) return;
    const { code, exports } = await bundle(id);
    return `const lit = ${REGISTRY}['lit-html'] ??= (() => { ${code}; return main; })(); export const { ${exports} } = lit;`;
  },
};

/** Unminified code that declares `main`, the entry's exports. */
async function bundle(input: string, plugins: Plugin[] = []): Promise<OutputChunk> {
  const { output } = await build({
    checks: { bundlerTimings: false },
    platform: 'browser',
    transform: { target: 'es2022' },
    input,
    plugins: [...plugins, notePackages],
    write: false,
    output: { format: 'iife', name: 'main', codeSplitting: false, esModule: false, generatedCode: { symbols: false } },
  });
  return output[0];
}

/** The host lends to the worker's add-ons and to the page, and the page lends to its own add-ons. */
export interface Lenders {
  host: Lender;
  page: Lender;
}

/** With `borrows`, the page uses the host's copy of the code that both need. */
async function bundlePage({ host, page }: Lenders, plugins: Plugin[], borrows = true): Promise<OutputChunk> {
  return bundle(fromRoot('src/bundles/sdk.ts'), [
    STAND_INS,
    virtualModule(
      SHARED,
      () => `${page.declaration} import lent from 'lent-by-host'; export default () => [lent, lend()];`,
    ),
    virtualModule('lent-by-host', () => `import host from ${JSON.stringify(HOST)}; export default host();`),
    workerCodeAsFunction(host, plugins),
    ...(borrows ? [host.plugin(`import lent from 'lent-by-host';`)] : []),
    litTemplates(),
    ...plugins,
  ]);
}

export async function bundleMain(lenders: Lenders, plugin: Plugin, borrows = true): Promise<string> {
  // The host is part of the page, so what the page borrows must be known first.
  if (borrows) lenders.host.settle((await bundlePage(lenders, [])).code);
  return lenders.host.settle((await bundlePage(lenders, [plugin], borrows)).code);
}

/** What each module of ours in a bundle has to lend. */
async function offersOf(bundleWith: (plugin: Plugin) => Promise<OutputChunk>): Promise<Map<string, string[]>> {
  const exports = new Map<string, string[]>();
  const { modules } = await bundleWith({
    name: 'note-exports',
    moduleParsed: (module) => void exports.set(module.id, module.exports),
  });
  return new Map(
    Object.keys(modules)
      .filter(
        (id) => id.startsWith(fromRoot('src/')) && id.endsWith('.ts') && id !== HOST && modules[id].renderedLength,
      )
      .map((id) => {
        // A number costs less to copy than to lend.
        const isNumber = (name: string): boolean => new RegExp(`const ${name} = -?[\\d.]`).test(modules[id].code!);
        const names = PURE.test(id) ? modules[id].renderedExports.filter((name) => !isNumber(name)) : exports.get(id)!;
        return [id, names.filter((name) => /^\w+$/.test(name) && name !== 'default')];
      }),
  );
}

/** `plugin` sees the engine add-on's files. */
export async function bundleAddons(plugin?: Plugin): Promise<{ addons: Map<string, string>; lenders: Lenders }> {
  const host = new Lender(await offersOf((each) => bundle(HOST, [each])));
  const page = new Lender(new Map());
  for (const [id, names] of await offersOf((each) => bundlePage({ host, page }, [each], false))) {
    // What the page needs of a module that the host has too goes into the host, to be there only once.
    const lender = host.offered.has(id) ? host : page;
    lender.offered.set(id, [...new Set([...(lender.offered.get(id) ?? []), ...names])]);
  }

  const addons = new Map<string, string>();
  for (const [name, file] of allAddons()) {
    const { code } = await bundle(file, [
      STAND_INS,
      ONE_LIT_HTML,
      workerCodeAsFunction(host, plugin && name === 'engine' ? [plugin] : []),
      ...(SELF_CONTAINED.includes(name) ? [] : [host.plugin('const lent = fromHost;')]),
      page.plugin('const lent = fromPage;'),
      litTemplates(),
    ]);
    const start = `(lists) => { 'use strict'; const [fromHost, fromPage] = lists; ${page.settle(host.settle(code))}\nreturn main; }`;
    addons.set(name, `${REGISTRY}[${JSON.stringify(name)}] ??= ${start};`);
  }
  return { addons, lenders: { host, page } };
}

/** Puts add-ons in the main bundle itself, where what they have in common is there only once. */
function buildingIn(addons: [name: string, file: string][]): Plugin {
  const entries = addons.map(([name, file]) => `${JSON.stringify(name)}: () => import(${JSON.stringify(file)})`);
  return {
    name: 'build-in-addons',
    transform: (code, id) => (id === `\0${SHARED}` ? `Object.assign(${REGISTRY}, { ${entries} }); ${code}` : undefined),
  };
}

const asSdk = (code: string): string => asUmd(code, 'FuzzySDK', 'fuzzy-mini-sdk', { keepFirst: true });
const asEngine = ({ code }: OutputChunk): string => asUmd(code, 'FuzzyEngine', 'fuzzy-mini-sdk/engine');

/** fuzzy-sdk.min.js, its add-on files, and the bundle that has them built in. */
export async function buildSdk(): Promise<void> {
  const internal = watchNames();
  const { addons, lenders } = await bundleAddons(internal.plugin);
  const main = asSdk(await bundleMain(lenders, internal.plugin));

  // An engine name stays if another add-on has one like it, which may be another thing's.
  const others = [...addons].flatMap(([name, code]) => (name === 'engine' ? [] : minified(code))).join();
  const known = new Set(others.match(/[\w$]+(?=[:(])|(?<=\.)[\w$]+/g));
  const names = internal.names().filter((name) => !known.has(name));
  const shorten = shortener(main, [...names, ...PAGE_INTERNALS]);
  await writeScript('fuzzy-sdk.min.js', await smallest(main, shorten));
  for (const [name, code] of addons) {
    const script = minified(await shorten(code));
    for (const file of [name, ...(FORMER_NAMES[name] ?? [])]) await writeScript(`fuzzy-sdk.${file}.js`, script);
  }

  // Built-in add-ons need more of the engine than the host lends.
  const builtIn = buildingIn(allAddons().filter(([name]) => !NOT_IN_FULL.includes(name)));
  const full = await bundleMain(lenders, builtIn, false);
  await writeScript('fuzzy-sdk.full.min.js', minified(await shorten(asSdk(full))));
}

export async function buildEngine(): Promise<void> {
  await writeScript('fuzzy-engine.core.min.js', minified(asEngine(await bundle(fromRoot('src/bundles/engine.ts')))));
  const whole = minified(asEngine(await bundle(fromRoot('src/engine/index.ts'))));
  for (const name of ['fuzzy-engine.min.js', 'fuzzy-engine.full.min.js']) await writeScript(name, whole);
}

export async function buildWorker(): Promise<void> {
  await writeScript('fuzzy-sdk.worker.js', minified((await bundle(fromRoot('src/bundles/worker.ts'))).code));
}
