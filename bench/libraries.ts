import { buildSync } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { minify_sync } from 'terser';
import { benchPath } from './files.js';

export interface Library {
  label: string;
  /** Too slow to replay every keystroke; it keeps nothing between queries, so a random sample is fair. */
  slow?: true;
  /** Also runs on the sets for letter matching. */
  letters?: true;
  /** Another set-up of a library, which runs only on the sets that name it. */
  variant?: true;
  /** The entry whose size counts, where that is not the file in libraries/. */
  sizeOf?: string;
}

/** By the name of the file in libraries/ that sets each up. */
export const LIBRARIES: Record<string, Library> = {
  ours: { label: 'fuzzy-mini-sdk', letters: true, sizeOf: '../src/engine/index.ts' },
  'ours-core': { label: 'the core engine', variant: true, sizeOf: '../src/bundles/engine.ts' },
  'ours-standard': { label: 'the standard script', variant: true },
  'ours-idle': { label: 'the standard script, after idling', variant: true },
  'ours-refined': { label: 'with counts and sort', variant: true },
  flexsearch: { label: 'FlexSearch' },
  m31: { label: 'm31' },
  minisearch: { label: 'MiniSearch' },
  ufuzzy: { label: 'uFuzzy' },
  fuzzysort: { label: 'fuzzysort', letters: true },
  orama: { label: 'Orama', slow: true },
  microfuzz: { label: 'microfuzz', slow: true },
  fzf: { label: 'fzf', slow: true, letters: true },
  'fuzzaldrin-plus': { label: 'fuzzaldrin-plus', slow: true, letters: true },
  fuzzy: { label: 'fuzzy', slow: true },
  fuzzify: { label: 'fuzzify', slow: true },
  fuse: { label: 'Fuse.js', slow: true },
  'fuse-tokens': { label: 'Fuse.js tokens', slow: true },
};

function bundled(entry: string, minify: boolean): string {
  const options = { bundle: true, format: 'esm', legalComments: 'none', logLevel: 'silent', write: false } as const;
  return buildSync({ ...options, entryPoints: [benchPath(entry)], minify }).outputFiles[0].text;
}

export const gzipKbOf = (name: string): number =>
  gzipSync(bundled(LIBRARIES[name].sizeOf ?? `libraries/${name}.ts`, true), { level: 9 }).length / 1024;

/**
 * Bundles a library as a page would, constants inlined, but keeps its functions and their names for profiles. `folder`
 * is another commit's bench/. Returns the file.
 */
export function bundleLibrary(name: string, folder = ''): string {
  const entry = `${folder}libraries/${name}.ts`;
  const file = benchPath(`${folder}.cache/${name}.mjs`);
  const compress = { passes: 2, inline: false, reduce_funcs: false, keep_fnames: true };
  const { code } = minify_sync(bundled(entry, false), {
    module: true,
    mangle: false,
    compress,
    format: { beautify: true },
  });
  mkdirSync(benchPath(`${folder}.cache`), { recursive: true });
  writeFileSync(file, code!);
  return file;
}
