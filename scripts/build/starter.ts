import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { zipSync } from 'fflate';
import { fromRoot } from './paths.ts';

const FOLDER = 'examples/starter';
const ENTRIES = '<!-- The build puts places.csv here. -->';

/** Zips the starter with the script that it needs. The files stand at the top, where hosts look for index.html. */
export function buildStarter(): void {
  const own = readdirSync(fromRoot(FOLDER)).map((name) => `${FOLDER}/${name}`);
  const files = [...own, 'dist/fuzzy-sdk.full.min.js', 'dist/NOTICES.txt', 'LICENSE'];
  const entries = Object.fromEntries(files.map((file) => [basename(file), readFileSync(fromRoot(file))]));
  // A page that is opened from the disk may read no file.
  entries['index.html'] = Buffer.from(
    `${entries['index.html']}`.replace(ENTRIES, () => `${entries['places.csv']}`.trim()),
  );
  writeFileSync(fromRoot('dist/fuzzy-starter.zip'), zipSync(entries, { level: 9 }));
}
