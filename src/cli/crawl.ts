import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { isPage } from '../data/site/is-page.js';
import { pageKey } from '../data/site/page-records.js';
import { readSite } from '../data/site/read-site.js';
import type { PageRecord, Robots, SiteOptions } from '../data/site/types.js';
import { FuzzyError } from '../engine/errors.js';
import { MAX_SOURCE_BYTES } from '../engine/limits.js';
import { numberFlag, textFlag, usageError, type Command, type Flags } from './command.js';
import { readFolder } from './crawl-folder.js';
import { isWebAddress } from './input.js';
import { progressBar } from './progress-bar.js';
import { readPdf } from './read-pdf.js';
import { fetchRobots } from './robots.js';
import { printable, warn } from './terminal.js';

const DEFAULT_OUTPUT = 'pages.json';
const FILE_VERSION = 1;
/** The default of `maxIndexRecords`. */
const MAX_IN_A_PAGE = 5000;

function positiveFlag(flags: Flags, name: string): number | undefined {
  const value = numberFlag(flags, name);
  if (value === undefined || (Number.isInteger(value) && value > 0 && value <= 1e6)) return value;
  throw usageError(`--${name} takes a whole number from 1 to 1000000, not ${value}.`);
}

export function siteOptions(flags: Flags): SiteOptions {
  const seconds = positiveFlag(flags, 'timeout');
  const timeout = seconds && seconds * 1000;
  let robots: Promise<Robots> | undefined;
  return {
    keep: textFlag(flags, 'keep'),
    ignore: textFlag(flags, 'ignore'),
    maxPages: positiveFlag(flags, 'max-pages'),
    timeout,
    followsLinks: true,
    robots: flags['ignore-robots'] ? undefined : (origin) => (robots ??= fetchRobots(origin, timeout)),
    readPdf: flags['skip-pdfs'] ? undefined : readPdf,
  };
}

/** Without the host, so that a file made from a preview serves the live site. */
const withBase = (url: string, base: string): string => url.replace(/^\w+:\/\/[^/]*\/+/, () => `${base}/`);

export function relocate(page: PageRecord, base: string): PageRecord {
  const isOwnImage = page.image?.startsWith(`${new URL(page.url).origin}/`);
  // One that is named from the site's root has the base's folder in it already.
  const image =
    isOwnImage && withBase(page.image!, base).replace(`${base}${base.replace(/^\w+:\/\/[^/]*/, '')}/`, `${base}/`);
  return { ...page, url: withBase(page.url, base), ...(image && { image }) };
}

/** What the file of an earlier crawl says of these pages. */
async function earlierPages(output: string, urls: string[]): Promise<PageRecord[]> {
  const keyOf = (url: string): string => pageKey(new URL(url, 'http://site.invalid'));
  const wanted = new Set(urls.map(keyOf));
  try {
    const { pages } = JSON.parse(await readFile(output, 'utf8')) as { pages: unknown[] };
    return pages.filter(isPage).filter(({ url }) => wanted.has(keyOf(url)));
  } catch {
    return [];
  }
}

/** Through a second file, so that a site or server that reads this one never meets half of it. */
async function save(output: string, text: string): Promise<void> {
  const draft = `${output}.${process.pid}.tmp`;
  try {
    await writeFile(draft, text);
    await rename(draft, output);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    const { code } = error as NodeJS.ErrnoException;
    throw new FuzzyError('cannot-write', `Could not write ${output} (${code}). Check the folder in --out.`);
  }
}

export const crawl: Command = {
  name: 'crawl',
  summary: "Save a site's pages as a file to search",
  operands: ['FOLDER_OR_URL'],
  flags: {
    out: { value: 'FILE', help: `Where to save them. Default: ${DEFAULT_OUTPUT}` },
    base: { value: 'URL', help: 'What to put before each link, such as /docs or https://example.com' },
    keep: { value: 'SELECTOR', help: 'The part of each page to search. Default: <main>, or else <body>' },
    ignore: { value: 'SELECTOR', help: 'Parts to leave out, beside menus and footers' },
    'max-pages': { value: 'N', help: 'Stop after this many. Default: 50000' },
    timeout: { value: 'SECONDS', help: 'How long to wait for one page. Default: 20' },
    'skip-pdfs': { help: 'Do not read the PDFs that pages link to' },
    'ignore-robots': { help: 'Read what robots.txt forbids, as on a preview of your own site' },
  },
  notes: [
    "FOLDER holds a built site. URL is the site's address or its sitemap's.",
    'Example: fuzzy-mini-sdk crawl public --out public/pages.json',
  ],

  async run([source], flags) {
    const output = textFlag(flags, 'out') ?? DEFAULT_OUTPUT;
    if (/\.html?$/i.test(output)) throw usageError('--out names a web page. Give a name like pages.json.');
    const base = textFlag(flags, 'base')?.replace(/\/$/, '') ?? '';
    const bar = progressBar(process.stderr);
    const options = { ...siteOptions(flags), progress: bar.update };
    const read = async (): ReturnType<typeof readSite> =>
      isWebAddress(source) ? readSite(source, options) : readFolder(source, options, base);
    const { records, warnings, lost } = await read().finally(bar.end);
    warnings.forEach(warn);

    const earlier = lost.length
      ? await earlierPages(
          output,
          lost.map((url) => withBase(url, base)),
        )
      : [];
    const pages = [...(records as PageRecord[]).map((page) => relocate(page, base)), ...earlier];
    const text = `{"version":${FILE_VERSION},"pages":[\n${pages.map((page) => JSON.stringify(page)).join(',\n')}\n]}\n`;
    await save(output, text);
    if (Buffer.byteLength(text) > MAX_SOURCE_BYTES)
      warn('The file is over the limit of 64 MB. Use "pack" instead, or search less of each page with --keep.');
    else if (pages.length > MAX_IN_A_PAGE) warn('That is a lot for a browser. Use "pack" instead.');
    const saved = `Saved ${pages.length.toLocaleString('en')} ${pages.length === 1 ? 'page' : 'pages'} in ${printable(output)}`;
    if (lost.length) {
      const kept = earlier.length ? ` The earlier file's text was kept for ${earlier.length}.` : '';
      throw new FuzzyError(
        'unreachable',
        `${saved}, but the site was busy or silent for ${lost.length} of its addresses.${kept} Crawl again later.`,
      );
    }
    console.log(`${saved}. Put it on your site, and give its address as the src of <fuzzy-search>.`);
  },
};
