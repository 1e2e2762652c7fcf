import { FuzzyError } from '../../engine/errors.js';
import { jsonContent } from '../json-content.js';
import { sleep } from '../services/sleep.js';
import type { Content, ParsedRecords } from '../types.js';
import { decodeHtml, fetchPage } from './fetch-page.js';
import { findSitemap, leaving, listPages, NOT_A_PAGE, type Listing } from './list-pages.js';
import { pageKey, pageRecords, skippedFor } from './page-records.js';
import { htmlReader } from './read-html.js';
import type { Memory, Outcome, SiteOptions } from './types.js';

/** As many as one sitemap may list. */
const MAX_PAGES = 50_000;
const AT_ONCE = 4;
/** A page is read again after this long whatever its `lastmod`, which many sites never change. */
const FRESH_MS = 24 * 3_600_000;
/** After this many pages in a row that fail for a passing reason, the site is down, and asking on would not help it. */
const MAX_FAILURES = 12;

type Job = Listing & SiteOptions & { maxPages: number; memory: Memory };

/**
 * A record for each page of a site, given its sitemap or any of its pages. It never leaves the sitemap's origin.
 * `#keep=…&ignore=…` after the address stands for those options.
 */
export async function readSite(address: string, given: SiteOptions = {}): Promise<ParsedRecords> {
  if (!URL.canParse(address))
    throw new FuzzyError('unreachable', 'The site is not a web address. It should start with https://.');
  const url = new URL(address);
  const fragment = new URLSearchParams(url.hash.slice(1).replaceAll('+', '%2B'));
  const selectors = {
    keep: given.keep ?? fragment.get('keep') ?? '',
    ignore: given.ignore ?? fragment.get('ignore') ?? '',
  };
  const options = { ...given, maxPages: given.maxPages ?? MAX_PAGES, memory: given.memory ?? (new Map() as Memory) };

  const sitemap = await findSitemap(url, options);
  const readHtml = htmlReader(selectors, !!sitemap.folder);
  const job: Job = { ...options, ...(await listPages(sitemap, options)) };
  const failed = await readPages(job, readHtml, sitemap.folder);

  // A page that fails for now keeps what it said before, and so do the pages of a sitemap that fails.
  const { memory, pages, skipped, hasGaps, isCutShort, maxPages } = job;
  const listed = new Set([...pages.map((page) => page.address), ...(hasGaps ? memory.keys() : [])]);
  for (const known of memory.keys()) if (!listed.has(known)) memory.delete(known);
  const outcomes = [...listed].map((page): [string, Outcome] => [page, memory.get(page)?.outcome ?? failed.get(page)!]);
  if (!outcomes.length && !skipped.length) {
    throw new FuzzyError('no-pages', 'The sitemap lists no pages. Publish the site, then try again.');
  }
  const { records, warnings } = pageRecords([...outcomes, ...skipped]);
  if (isCutShort) {
    const fix = given.followsLinks
      ? 'Raise --max-pages.'
      : 'For all of them, make a file with the "crawl" command and give it as src.';
    warnings.unshift(
      `The site has more than ${maxPages.toLocaleString('en')} pages, and only that many were read. ${fix}`,
    );
  }
  return { records, warnings };
}

/** As JSON, which is parsed, hashed and cached like any other source. */
export async function readSiteContent(address: string, options: SiteOptions): Promise<Content> {
  const { records, warnings } = await readSite(address, options);
  return jsonContent(records, warnings);
}

/** Reads into the job's memory the pages that it lacks, a few at a time. Gives those that may do better later. */
async function readPages(
  job: Job,
  readHtml: (html: string) => Outcome,
  folder?: string,
): Promise<Map<string, Outcome>> {
  const { origin, pages, memory, signal } = job;
  const robots = await job.robots?.(origin);
  const forbids = (page: string): string | undefined =>
    leaving(origin)(page) ?? (robots?.allows(page) === false ? 'robots' : undefined);

  async function readPage(page: string): Promise<Outcome> {
    const reason = forbids(page);
    if (reason) return { skipped: reason };
    if (robots?.delay) await sleep(robots.delay, signal);
    const reply = await fetchPage(page, { ...job, forbids });
    if ('skipped' in reply) return reply;
    const type = reply.headers.get('content-type') ?? 'html';
    if (!type.includes('html')) return { skipped: 'file' };
    if (/noindex|^none/i.test(reply.headers.get('x-robots-tag') ?? '')) return { skipped: 'noindex' };
    const outcome = orSkipped(() => readHtml(decodeHtml(reply.bytes, type)));
    return reply.url === page ? outcome : { ...outcome, movedTo: reply.url };
  }

  const queue = pages.filter(({ address, lastmod }) => {
    const known = memory.get(address);
    return known?.lastmod !== lastmod || Date.now() - known.readAt > FRESH_MS;
  });
  const seen = new Set(folder ? pages.map(({ address }) => pageKey(new URL(address))) : []);
  /** Addresses with a query are not followed: calendars and filters have endless ones. */
  function follow(links: string[], from: string): void {
    for (const url of links.filter((link) => URL.canParse(link, from)).map((link) => new URL(link, from))) {
      if (!url.href.startsWith(folder!) || url.search || NOT_A_PAGE.test(url.pathname) || seen.has(pageKey(url)))
        continue;
      if ((job.isCutShort ||= pages.length >= job.maxPages)) return;
      seen.add(pageKey(url));
      for (const list of [pages, queue]) list.push({ address: origin + url.pathname, lastmod: '' });
    }
  }

  const failed = new Map<string, Outcome>();
  let [next, done, failuresInRow] = [0, 0, 0];
  async function work(): Promise<void> {
    while (next < queue.length && failuresInRow < MAX_FAILURES) {
      const { address, lastmod } = queue[next++];
      const outcome = await readPage(address);
      failuresInRow = 'isPassing' in outcome ? failuresInRow + 1 : 0;
      if (failuresInRow) failed.set(address, outcome);
      else memory.set(address, { outcome, lastmod, readAt: Date.now() });
      if ('links' in outcome) follow(outcome.links!.splice(0), outcome.movedTo ?? address);
      job.progress?.(++done, queue.length);
      // The first page's links give the other workers something to do.
      if (folder && done === 1) return;
    }
  }
  while (next < queue.length && failuresInRow < MAX_FAILURES) {
    await Promise.all(Array.from({ length: robots?.delay ? 1 : AT_ONCE }, work));
  }
  if (next < queue.length)
    throw new FuzzyError(
      'unreachable',
      `${origin} stopped answering after ${done - failed.size} pages. Try again later.`,
    );
  return failed;
}

/** One page that cannot be read must not cost the site its search. */
export function orSkipped(read: () => Outcome): Outcome {
  try {
    return read();
  } catch (error) {
    return skippedFor(error);
  }
}
