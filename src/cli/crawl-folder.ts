import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isPdf, PdfLinks, resolveLinks } from '../data/site/links.js';
import { pageRecords } from '../data/site/page-records.js';
import { orSkipped } from '../data/site/read-pages.js';
import type { Outcome, SiteOptions, SiteRecords } from '../data/site/types.js';
import { FuzzyError } from '../engine/errors.js';
import { readBytes, readPageFiles } from './page-files.js';
import { parseRobots } from './robots.js';

/** Pages need an address to be compared by. Nothing is ever asked of it. */
const ORIGIN = 'http://folder.invalid';
const NOT_PUBLISHED = /^(\.|node_modules$|404(\.html)?$)/;
const FORBIDDEN: Outcome = { skipped: 'robots' };

/** The paths of the pages and PDFs below `folder`. A link to a folder is not followed, since it may lead in a circle. */
function pagePaths(folder: string, path = ''): string[] {
  return readdirSync(join(folder, path), { withFileTypes: true })
    .filter(({ name }) => !NOT_PUBLISHED.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const inner = `${path}/${entry.name}`;
      return entry.isDirectory() ? pagePaths(folder, inner) : /\.(html?|pdf)$/i.test(inner) ? [inner] : [];
    });
}

const addressOf = (path: string): URL => new URL(ORIGIN + path.replace(/[%?#\\]/g, encodeURIComponent));

/** The records of a built site, as `readSite` would give them once it is online at `base`. */
export async function readFolder(folder: string, options: SiteOptions, base = ''): Promise<SiteRecords> {
  const { keep, ignore, readPdf, maxPages, progress } = options;
  const files = listOrFail(folder);
  const all = files.filter((path) => !isPdf(addressOf(path)));
  const robotsFile = join(folder, 'robots.txt');
  const hasRobots = options.robots && statSync(robotsFile, { throwIfNoEntry: false })?.isFile();
  const robots = parseRobots(ORIGIN, hasRobots ? readFileSync(robotsFile, 'utf8') : '');

  const outcomes: [string, Outcome][] = [];
  const pdfLinks = new PdfLinks();
  let paths = all.slice(0, maxPages);
  function add(path: string, { links, ...outcome }: Outcome): void {
    const url = addressOf(path);
    for (const link of resolveLinks({ links, base: outcome.base }, url.href)) {
      pdfLinks.add(inFolder(link.url, base), link.text, outcome);
    }
    outcomes.push([url.href, pdfLinks.describe(url, outcome)]);
  }

  const isAllowed = (path: string): boolean => robots.allows(addressOf(path).href);
  const allowed = paths.filter(isAllowed);
  const pages = await readPageFiles(
    allowed.map((path) => join(folder, path)),
    { keep, ignore, withPdfLinks: !!readPdf },
    (done) => progress?.(done, allowed.length),
  );
  const byPath = new Map(allowed.map((path, at) => [path, pages[at]]));
  for (const path of paths) add(path, byPath.get(path) ?? FORBIDDEN);
  // A PDF that no page links to may not be meant for visitors.
  all.push(...files.filter((path) => pdfLinks.has(addressOf(path))));
  paths = all.slice(0, maxPages);
  for (const path of paths.slice(outcomes.length)) {
    add(path, isAllowed(path) ? await orSkipped(() => readPdf!(readBytes(join(folder, path)))) : FORBIDDEN);
    progress?.(outcomes.length, paths.length);
  }

  const { records, warnings } = pageRecords(outcomes);
  if (paths.length < all.length)
    warnings.unshift(`Only ${paths.length} of ${all.length} pages were read. Raise --max-pages.`);
  return { records, warnings, lost: [] };
}

/** A link may name a file of the folder by its address online. One to another site names none. */
function inFolder(url: URL, base: string): URL {
  const online = new URL(`${base}/`, ORIGIN);
  if (![ORIGIN, online.origin].includes(url.origin)) return new URL(ORIGIN);
  const isOnline = url.pathname.startsWith(online.pathname);
  return new URL(ORIGIN + url.pathname.slice(isOnline ? online.pathname.length - 1 : 0));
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
  if (paths.some((path) => /\.html?$/i.test(path))) return paths;
  throw new FuzzyError('no-pages', `${folder} has no .html files. Give the folder that your site is built into.`);
}
