import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { VERSION } from '../../src/version.ts';
import { allAddons, fromRoot } from './paths.ts';

export const PLUGIN_ZIP = 'dist/fuzzy-search-wordpress.zip';

/** Zips the plugin with the script and its add-ons. WordPress installs the one folder at the top. */
export function buildPlugin(): void {
  const files = new Map([['LICENSE', readFileSync(fromRoot('LICENSE'))]]);
  for (const name of readdirSync(fromRoot('wordpress'), { recursive: true, encoding: 'utf8' })) {
    const path = fromRoot(`wordpress/${name}`);
    if (!statSync(path).isFile()) continue;
    files.set(name.replaceAll('\\', '/'), Buffer.from(readFileSync(path, 'utf8').replaceAll('{{version}}', VERSION)));
  }
  for (const name of ['NOTICES.txt', 'fuzzy-sdk.min.js', ...allAddons().map(([addon]) => `fuzzy-sdk.${addon}.js`)]) {
    files.set(`sdk/${VERSION}/${name}`, readFileSync(fromRoot(`dist/${name}`)));
  }
  writeFileSync(fromRoot(PLUGIN_ZIP), zipSync({ 'fuzzy-search': Object.fromEntries(files) }, { level: 9 }));
}
