import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkSize } from '../data/decode.js';
import { decodeHtml } from '../data/site/fetch-page.js';
import { pageRecords } from '../data/site/page-records.js';
import { htmlReader } from '../data/site/read-html.js';
import { orSkipped } from '../data/site/read-site.js';
import type { Outcome, SiteOptions } from '../data/site/types.js';
import type { ParsedRecords } from '../data/types.js';
import { FuzzyError } from '../engine/errors.js';
import { parseRobots } from './robots.js';

/** Pages need an address to be compared by. Nothing is ever asked of it. */
const ORIGIN = 'http://folder.invalid';
const NOT_PUBLISHED = /^(\.|node_modules$|404(\.html)?$)/;

/** The paths of the pages below `folder`. A link to a folder is not followed, since it may lead in a circle. */
function pagePaths(folder: string, path = ''): string[] {
  return readdirSync(join(folder, path), { withFileTypes: true })
    .filter(({ name }) => !NOT_PUBLISHED.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const inner = `${path}/${entry.name}`;
      return entry.isDirectory() ? pagePaths(folder, inner) : /\.html?$/i.test(inner) ? [inner] : [];
    });
}

function readBytes(file: string): Uint8Array {
  try {
    checkSize(statSync(file).size);
    return readFileSync(file);
  } catch (error) {
    throw new FuzzyError('not-found', `the file could not be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** The records of a built site, as `readSite` would give them once it is online. */
export function readFolder(folder: string, options: SiteOptions): ParsedRecords {
  const readHtml = htmlReader(options);
  const all = listOrFail(folder);
  const paths = all.slice(0, options.maxPages);
  const robotsFile = join(folder, 'robots.txt');
  const hasRobots = options.robots && statSync(robotsFile, { throwIfNoEntry: false })?.isFile();
  const robots = parseRobots(ORIGIN, hasRobots ? readFileSync(robotsFile, 'utf8') : '');

  const { records, warnings } = pageRecords(
    paths.map((path, at): [string, Outcome] => {
      const url = new URL(ORIGIN + path.replace(/[%?#\\]/g, encodeURIComponent)).href;
      const outcome = robots.allows(url)
        ? orSkipped(() => readHtml(decodeHtml(readBytes(join(folder, path)))))
        : { skipped: 'robots' };
      options.progress?.(at + 1, paths.length);
      return [url, outcome];
    }),
  );
  if (paths.length < all.length)
    warnings.unshift(`Only ${paths.length} of ${all.length} pages were read. Raise --max-pages.`);
  return { records, warnings };
}

function listOrFail(folder: string): string[] {
  let paths: string[];
  try {
    paths = pagePaths(folder);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'there is no such folder' : code === 'ENOTDIR' ? 'it is a file' : code;
    throw new FuzzyError(
      'not-found',
      `Could not read ${folder}: ${cause}. Give a built site's folder, or an address with https://.`,
    );
  }
  if (paths.length) return paths;
  throw new FuzzyError('no-pages', `${folder} has no .html files. Give the folder that your site is built into.`);
}
