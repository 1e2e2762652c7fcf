// Builds dist/. `npm run build -- sdk node` builds only the named targets;
// `--if-changed` does nothing if the last whole build still stands.
import { rm } from 'node:fs/promises';
import { isBuilt, recordBuild } from './build/last-build.ts';
import { writeNotices } from './build/notices.ts';
import { fromRoot } from './build/paths.ts';

const TARGETS: Record<string, () => Promise<void>> = {
  sdk: async () => (await import('./build/script-bundles.ts')).buildSdk(),
  worker: async () => (await import('./build/script-bundles.ts')).buildWorker(),
  engine: async () => (await import('./build/script-bundles.ts')).buildEngine(),
  esm: async () => (await import('./build/modules.ts')).buildEsm(),
  node: async () => (await import('./build/modules.ts')).buildNode(),
  types: async () => (await import('./build/declarations.ts')).buildTypes(),
  // These use what the targets above have made.
  notices: async () => writeNotices(),
  starter: async () => (await import('./build/starter.ts')).buildStarter(),
  wordpress: async () => (await import('./build/wordpress.ts')).buildPlugin(),
  builder: async () => (await import('./build/builder-file.ts')).buildBuilderFile(),
};

const named = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const unknown = named.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown) throw new Error(`There is no target "${unknown}". The targets are ${Object.keys(TARGETS).join(', ')}.`);

async function build(names: string[]): Promise<void> {
  for (const name of names) {
    const start = performance.now();
    await TARGETS[name]();
    // On stderr, for `npm pack --json` passes a build's output on as its own.
    console.error(`Built ${name} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  }
}

async function buildAll(): Promise<void> {
  await rm(fromRoot('dist'), { recursive: true, force: true });
  await build(Object.keys(TARGETS));
}

if (process.argv.includes('--if-changed') && isBuilt(fromRoot(''))) console.error('dist/ is up to date');
else if (named.length) await build(named);
else await recordBuild(fromRoot(''), buildAll);
