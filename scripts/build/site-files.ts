import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { zipSync } from 'fflate';
import type { Plugin } from 'vite';
import { allAddons, fromRoot } from './paths.ts';

export const BUILDER_FILE = 'dist/fuzzy-builder.html';

/** The site's copy of dist/, which embed code may point at. */
const BUILT = 'sdk/';
const TYPES: Record<string, string> = { '.js': 'text/javascript', '.json': 'application/json', '.csv': 'text/csv' };

/** Three of the columns, best-known films first. */
function films(): string {
  const file = fromRoot('node_modules/vega-datasets/data/movies.json');
  const all: Record<string, string | number | null>[] = JSON.parse(readFileSync(file, 'utf8'));
  const records = all
    .filter((film) => film.Title)
    .sort((a, b) => Number(b['IMDB Votes']) - Number(a['IMDB Votes']))
    .map((film) => ({ Title: `${film.Title}`, Director: film.Director ?? '', Genre: film['Major Genre'] ?? '' }));
  return JSON.stringify(records);
}

const FROM_SOURCE = new Map<string, () => string | Buffer>([
  ['samples/films.json', films],
  ['samples/places.csv', () => readFileSync(fromRoot('examples/starter/places.csv'))],
  [`${BUILT}LICENSE`, () => readFileSync(fromRoot('LICENSE'))],
]);

/** What makers' folders are made from, and what the manual's recipes call the folder `fuzzy`. */
function scriptsZip(): Buffer {
  const scripts = ['min', 'full.min', ...allAddons().map(([name]) => name)].map((name) => `fuzzy-sdk.${name}.js`);
  const built = [...scripts, 'fuzzy-engine.min.js', 'NOTICES.txt'].map((name) => [
    name,
    readFileSync(fromRoot(`dist/${name}`)),
  ]);
  const LICENSE = readFileSync(fromRoot('LICENSE'));
  const _headers = Buffer.from('/*\n  Access-Control-Allow-Origin: *\n');
  return Buffer.from(zipSync({ ...Object.fromEntries(built), LICENSE, _headers }));
}

function builtFiles(): Map<string, () => Buffer> {
  const files = readdirSync(fromRoot('dist'), { withFileTypes: true }).filter((entry) => entry.isFile());
  const all = new Map<string, () => Buffer>(
    files.map(({ name }) => [BUILT + name, () => readFileSync(fromRoot(`dist/${name}`))]),
  );
  return all.set(`${BUILT}fuzzy.zip`, scriptsZip);
}

/** The files that the builder reads: the samples and the zips. */
export function filesOfBuilder(): [path: string, content: string | Buffer][] {
  const read = [...FROM_SOURCE, ...builtFiles()].filter(([path]) => !path.startsWith(BUILT) || path.endsWith('.zip'));
  return read.map(([path, content]) => [path, content()]);
}

/** A fresh clone has no dist/. */
async function buildIfMissing(): Promise<void> {
  if (existsSync(fromRoot(BUILDER_FILE))) return;
  const targets = ['sdk', 'engine', 'notices', 'starter', 'wordpress', 'builder'];
  const build = ['--import', 'tsx', 'scripts/build.ts', ...targets];
  await promisify(execFile)(process.execPath, build, { cwd: fromRoot('') });
}

/** Gives index.html its samples and the built scripts: served as they are by `npm start`, and copied into site/. */
export function siteFiles(): Plugin {
  let building: Promise<void> | undefined;
  return {
    name: 'site-files',
    configureServer({ middlewares, config }) {
      middlewares.use(async (request, response, next) => {
        const path = request.url!.split('?')[0].slice(1);
        if (!FROM_SOURCE.has(path) && !path.startsWith(BUILT)) return next();
        // The first sample starts the build, so that it is done by the time anyone publishes.
        building ??= buildIfMissing().catch((error: Error) => config.logger.error(error.message));
        if (!FROM_SOURCE.has(path)) await building;
        const read = FROM_SOURCE.get(path) ?? (existsSync(fromRoot('dist')) ? builtFiles().get(path) : undefined);
        response.writeHead(read ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
        response.end(read?.());
      });
    },
    generateBundle() {
      for (const [fileName, read] of [...FROM_SOURCE, ...builtFiles()]) {
        this.emitFile({ type: 'asset', fileName, source: read() });
      }
    },
  };
}
