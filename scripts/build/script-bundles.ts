import { build, rolldown, type InputOptions, type OutputChunk, type Plugin } from 'rolldown';
import { parseAst } from 'rolldown/parseAst';
import { ADDON_REGISTRY } from '../../src/bundles/addon-registry.ts';
import { LIT_INTERNALS, watchNames } from './internal-names.ts';
import { minified, smallest } from './minify.ts';
import { notePackages } from './notices.ts';
import { asUmd, writeScript } from './output.ts';
import { allAddons, fromRoot } from './paths.ts';
import { litTemplates } from './templates.ts';
import { workerCodeAsFunction } from './worker-code.ts';

const SHARED = 'virtual:shared-with-addons';
const REGISTRY = `(globalThis[${JSON.stringify(ADDON_REGISTRY)}] ??= {})`;
/** Too large, and too seldom used, for the one-file bundle. */
const NOT_IN_FULL = ['xlsx', 'semantic'];
/** Pure code is copied into the add-ons that use it: to share it would keep unused exports in the main script. */
const PURE = /\/src\/(engine|data|tuning)\//;

const BROWSER: InputOptions = {
  checks: { bundlerTimings: false },
  platform: 'browser',
  transform: { target: 'es2022' },
};

/** The module that each shared name comes from. */
type SharedNames = Map<string, string>;

const ADDONS_AS_SCRIPTS: Plugin = {
  name: 'addons-as-scripts',
  resolveId: (id, importer) =>
    importer && id.endsWith('/import-addon.js') ? fromRoot('src/bundles/import-addon.ts') : undefined,
};

const SMALL_CSS_TAG: Plugin = {
  name: 'small-css-tag',
  resolveId: (id) => (id === './css-tag.js' ? fromRoot('src/bundles/css-tag.ts') : undefined),
};

function sharing(names: SharedNames): Plugin {
  const imports = [...names].map(([name, id]) => `import { ${name} } from ${JSON.stringify(id)};`);
  return {
    name: 'shared-with-addons',
    resolveId: (id) => (id === SHARED ? `\0${SHARED}` : undefined),
    load: (id) =>
      id === `\0${SHARED}` ? `${imports.join('')} export default () => ({ ${[...names.keys()]} });` : undefined,
  };
}

/** Unminified code that declares `main`, the entry's exports. */
async function bundle(entry: string, plugins: Plugin[] = []): Promise<OutputChunk> {
  const { output } = await build({
    ...BROWSER,
    input: fromRoot(entry),
    plugins: [...plugins, notePackages],
    write: false,
    output: { format: 'iife', name: 'main', codeSplitting: false, esModule: false, generatedCode: { symbols: false } },
  });
  return output[0];
}

/** With `borrows`, the page uses the host's copy of the engine modules that both need. */
export function bundleMain(names: SharedNames, plugin: Plugin, { borrows = true } = {}): Promise<OutputChunk> {
  const own = [
    ADDONS_AS_SCRIPTS,
    SMALL_CSS_TAG,
    sharing(names),
    workerCodeAsFunction([plugin], borrows),
    litTemplates(),
  ];
  return bundle('src/bundles/sdk.ts', [...own, plugin]);
}

/** The main script's modules that add-ons must use rather than copy. */
async function sharedModules(): Promise<Set<string>> {
  const packages: string[] = [];
  // Packages count whole, for their index files leave no code in the bundle.
  const { modules } = await bundleMain(new Map(), {
    name: 'list-packages',
    moduleParsed: ({ id }) => void (id.includes('/node_modules/') && packages.push(id)),
  });
  const own = Object.keys(modules).filter((id) => modules[id].renderedLength && !/^\0/.test(id) && !PURE.test(id));
  return new Set([...packages, ...own]);
}

/** Bundles one add-on, and notes in `names` what it takes from the main script. */
async function bundleAddon(name: string, file: string, shared: Set<string>, names: SharedNames): Promise<string> {
  const addon = await rolldown({
    ...BROWSER,
    input: file,
    external: (id, _, resolved) => resolved && shared.has(id),
    makeAbsoluteExternalsRelative: false,
    plugins: [ADDONS_AS_SCRIPTS, workerCodeAsFunction(), litTemplates(), notePackages],
  });
  const generate = async (format: 'es' | 'cjs'): Promise<string> =>
    (
      await addon.generate({
        format,
        exports: 'named',
        codeSplitting: false,
        paths: format === 'cjs' ? (id) => (shared.has(id) ? 'main' : id) : undefined,
      })
    ).output[0].code;

  for (const node of parseAst(await generate('es')).body) {
    if (node.type !== 'ImportDeclaration' && !(node.type === 'ExportNamedDeclaration' && node.source)) continue;
    const id = node.source!.value;
    for (const specifier of node.specifiers) {
      const original =
        specifier.type === 'ImportSpecifier'
          ? specifier.imported
          : specifier.type === 'ExportSpecifier' && specifier.local;
      if (!original || original.type !== 'Identifier')
        throw new Error(`The ${name} add-on must import from ${id} by name.`);
      const other = names.get(original.name) ?? id;
      // Lit's packages re-export one another.
      if (other !== id && !(other.includes('/node_modules/') && id.includes('/node_modules/'))) {
        throw new Error(`Add-ons import "${original.name}" from both ${other} and ${id}. Rename one.`);
      }
      names.set(original.name, other);
    }
  }
  const code = await generate('cjs');
  await addon.close();
  return `${REGISTRY}[${JSON.stringify(name)}] = (shared) => {
    'use strict';
    const require = () => shared, exports = {};
    ${code}
    return exports;
  };`;
}

export async function bundleAddons(): Promise<{ addons: Map<string, string>; names: SharedNames }> {
  const shared = await sharedModules();
  const names: SharedNames = new Map();
  const addons = new Map<string, string>();
  for (const [name, file] of allAddons()) {
    addons.set(name, await bundleAddon(name, file, shared, names));
  }
  return { addons, names };
}

/** Puts add-ons in the main bundle itself, where what they have in common is there only once. */
function buildingIn(addons: [name: string, file: string][]): Plugin {
  const entries = addons.map(([name, file]) => `${JSON.stringify(name)}: () => import(${JSON.stringify(file)})`);
  return {
    name: 'build-in-addons',
    transform: (code, id) => (id === `\0${SHARED}` ? `Object.assign(${REGISTRY}, { ${entries} }); ${code}` : undefined),
  };
}

const asSdk = ({ code }: OutputChunk): string => asUmd(code, 'FuzzySDK', 'fuzzy-mini-sdk', { keepFirst: true });
const asEngine = ({ code }: OutputChunk): string => asUmd(code, 'FuzzyEngine', 'fuzzy-mini-sdk/engine');

/** fuzzy-sdk.min.js, its add-on files, and the bundle that has them built in. */
export async function buildSdk(): Promise<void> {
  const { addons, names } = await bundleAddons();
  for (const [name, code] of addons) await writeScript(`fuzzy-sdk.${name}.js`, minified(code));

  const isUnshared = (name: string): boolean =>
    ![...addons.values()].some((code) => new RegExp(`\\b${name}\\b`).test(code));
  const litsOwn = LIT_INTERNALS.filter(isUnshared);
  const internal = watchNames();
  const main = await bundleMain(names, internal.plugin);
  await writeScript(
    'fuzzy-sdk.min.js',
    await smallest(asSdk(main), [...internal.names().filter(isUnshared), ...litsOwn]),
  );

  // Built-in add-ons need more of the engine than the host lends.
  const builtIn = buildingIn(allAddons().filter(([name]) => !NOT_IN_FULL.includes(name)));
  const full = await bundleMain(names, builtIn, { borrows: false });
  await writeScript('fuzzy-sdk.full.min.js', minified(asSdk(full)));
}

export async function buildEngine(): Promise<void> {
  await writeScript('fuzzy-engine.core.min.js', minified(asEngine(await bundle('src/bundles/engine.ts'))));
  const whole = minified(asEngine(await bundle('src/engine/index.ts')));
  for (const name of ['fuzzy-engine.min.js', 'fuzzy-engine.full.min.js']) await writeScript(name, whole);
}

export async function buildWorker(): Promise<void> {
  await writeScript('fuzzy-sdk.worker.js', minified((await bundle('src/bundles/worker.ts')).code));
}
