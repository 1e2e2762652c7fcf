import { FuzzyError } from '../../engine/errors.js';
import { jsonContent } from '../json-content.js';
import type { Content } from '../types.js';
import { listSite } from './list-pages.js';
import { Pace } from './pace.js';
import { pageRecords } from './page-records.js';
import { htmlReader } from './read-html.js';
import { PageReader, type Job } from './read-pages.js';
import type { Memory, Outcome, SiteOptions, SiteRecords } from './types.js';

/** As many as one sitemap may list. */
const MAX_PAGES = 50_000;

/**
 * A record for each page of a site, given its sitemap or any of its pages. It reads no page of another origin.
 * `#keep=…&ignore=…` after the address stands for those options.
 */
export async function readSite(address: string, given: SiteOptions = {}): Promise<SiteRecords> {
  if (!URL.canParse(address))
    throw new FuzzyError('unreachable', 'The site is not a web address. It should start with https://.');
  const url = new URL(address);
  const fragment = new URLSearchParams(url.hash.slice(1).replaceAll('+', '%2B'));
  const selectors = {
    keep: given.keep ?? fragment.get('keep') ?? '',
    ignore: given.ignore ?? fragment.get('ignore') ?? '',
  };
  const options = { ...given, maxPages: given.maxPages ?? MAX_PAGES, memory: given.memory ?? (new Map() as Memory) };

  const readHtml = htmlReader(selectors, !!(given.followsLinks || given.readPdf));
  const job: Job = { ...options, ...(await listSite(url, { ...options, pace: new Pace() })) };
  const reader = new PageReader(job, readHtml, await job.robots?.(job.origin));
  await reader.readAll();

  // A page that fails for now keeps what it said before, and so do the pages of a sitemap that fails.
  const { memory, pages, skipped, hasGaps, isCutShort, maxPages } = job;
  const listed = new Set([...pages.map((page) => page.address), ...(hasGaps ? memory.keys() : [])]);
  for (const known of memory.keys()) if (!listed.has(known)) memory.delete(known);
  const outcomes = [...listed].map((page): [string, Outcome] => [
    page,
    reader.pdfLinks.describe(new URL(page), memory.get(page)?.outcome ?? reader.failed.get(page)!),
  ]);
  if (!outcomes.length && !skipped.length) {
    throw new FuzzyError('no-pages', 'The sitemap lists no pages. Publish the site, then try again.');
  }
  const all = [...outcomes, ...skipped];
  const { records, warnings } = pageRecords(all);
  if (isCutShort) {
    const fix = given.followsLinks
      ? 'Raise --max-pages.'
      : 'For all of them, make a file with the "crawl" command and give it as src.';
    warnings.unshift(
      `The site has more than ${maxPages.toLocaleString('en')} pages, and only that many were read. ${fix}`,
    );
  }
  return { records, warnings, lost: all.filter(([, outcome]) => 'isPassing' in outcome).map(([page]) => page) };
}

/** As JSON, which is parsed, hashed and cached like any other source. */
export async function readSiteContent(address: string, options: SiteOptions): Promise<Content> {
  const { records, warnings } = await readSite(address, options);
  return jsonContent(records, warnings);
}
