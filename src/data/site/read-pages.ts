import { sleep } from '../services/sleep.js';
import { FuzzyError } from '../../engine/errors.js';
import { readDirectives } from './directives.js';
import { decodeHtml, fetchPage } from './fetch-page.js';
import { leaving } from './find-sitemap.js';
import { FILE_NAME, isPdf, PdfLinks, resolveLinks } from './links.js';
import type { Listing } from './list-pages.js';
import { pageKey, skippedFor } from './page-records.js';
import type { ReadHtml } from './read-html.js';
import type { Listed } from './sitemap.js';
import type { Memory, Outcome, Robots, SiteOptions } from './types.js';

const AT_ONCE = 4;
/** A page is read again after this long whatever its `lastmod`, which many sites never change. */
const FRESH_MS = 24 * 3_600_000;
/** After this many pages in a row that fail for a passing reason, the site is down, and asking on would not help it. */
const MAX_FAILURES = 12;

export type Job = Listing & SiteOptions & { maxPages: number; memory: Memory };

/** One page that cannot be read must not cost the site its search. */
export async function orSkipped(read: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  try {
    return await read();
  } catch (error) {
    return skippedFor(error);
  }
}

/** Reads into a job's memory the pages that it lacks, a few at a time, and adds those that their links lead to. */
export class PageReader {
  /** The pages that may do better later. */
  readonly failed = new Map<string, Outcome>();
  readonly pdfLinks = new PdfLinks();
  readonly #job: Job;
  readonly #readHtml: ReadHtml;
  readonly #robots?: Robots;
  readonly #queue: Listed[];
  readonly #seen: Set<string>;
  #started = 0;
  #done = 0;
  #failuresInRow = 0;

  constructor(job: Job, readHtml: ReadHtml, robots?: Robots) {
    this.#job = job;
    this.#readHtml = readHtml;
    this.#robots = robots;
    this.#seen = new Set(job.pages.map(({ address }) => pageKey(new URL(address))));
    this.#queue = job.pages.filter(({ address, lastmod }) => {
      const known = job.memory.get(address);
      return known?.lastmod !== lastmod || Date.now() - known.readAt > FRESH_MS;
    });
  }

  async readAll(): Promise<void> {
    const running = new Set<Promise<unknown>>();
    const atOnce = this.#robots?.delay ? 1 : AT_ONCE;
    do {
      while (running.size < atOnce && this.#started < this.#queue.length && this.#failuresInRow < MAX_FAILURES) {
        const reading: Promise<unknown> = this.#take(this.#queue[this.#started++]).then(() => running.delete(reading));
        running.add(reading);
      }
    } while (running.size && (await Promise.race(running)));

    if (this.#started < this.#queue.length) {
      const read = this.#done - this.failed.size;
      throw new FuzzyError(
        'unreachable',
        `${this.#job.origin} stopped answering after ${read} pages. Try again later.`,
      );
    }
  }

  async #take({ address, lastmod }: Listed): Promise<void> {
    const { links, ...outcome } = await this.#read(address);
    const isFailure = 'isPassing' in outcome;
    // Pages that a pause keeps back were never asked for.
    this.#failuresInRow = isFailure && !this.#job.pace.isHalted ? this.#failuresInRow + 1 : 0;
    if (isFailure) this.failed.set(address, outcome);
    else this.#job.memory.set(address, { outcome, lastmod, readAt: Date.now() });
    for (const { url, text } of resolveLinks({ links, base: outcome.base }, outcome.movedTo ?? address)) {
      if (this.#leadsOn(url, text, outcome)) this.#add(url);
    }
    this.#job.progress?.(++this.#done, this.#queue.length);
  }

  #leadsOn(url: URL, text: string, from: Outcome): boolean {
    const { origin, folder, readPdf } = this.#job;
    if (url.origin !== origin) return false;
    if (readPdf && this.pdfLinks.add(url, text, from)) return true;
    // Calendars and filters have endless addresses with a query.
    return !!folder && url.href.startsWith(folder) && !url.search && !FILE_NAME.test(url.pathname);
  }

  #add(url: URL): void {
    const job = this.#job;
    if (this.#seen.has(pageKey(url)) || (job.isCutShort ||= job.pages.length >= job.maxPages)) return;
    this.#seen.add(pageKey(url));
    for (const list of [job.pages, this.#queue]) list.push({ address: url.href.split('#')[0], lastmod: '' });
  }

  async #read(address: string): Promise<Outcome> {
    const { origin, signal, readPdf, pace } = this.#job;
    const forbids = (page: string): string | undefined =>
      leaving(origin)(page) ?? (this.#robots?.allows(page) === false ? 'robots' : undefined);
    const reason = forbids(address);
    if (reason) return { skipped: reason };
    if (this.#robots?.delay && !pace.isHalted) await sleep(this.#robots.delay, signal);

    const isPage = (type: string): boolean => type.includes('html') || (!type && !isPdf(new URL(address)));
    const accepts = (type: string): boolean =>
      isPage(type) || (!!readPdf && (type.includes('pdf') || isPdf(new URL(address))));
    const reply = await fetchPage(address, { ...this.#job, forbids, accepts });
    if ('skipped' in reply) return reply;
    const [type, robotsHeader] = ['content-type', 'x-robots-tag'].map((name) => reply.headers.get(name) ?? '');
    const outcome = await orSkipped(() => {
      if (isPage(type)) return this.#readHtml(decodeHtml(reply.bytes, type), robotsHeader);
      return readDirectives([robotsHeader]).isIndexed ? readPdf!(reply.bytes) : { skipped: 'noindex' };
    });
    return reply.url === address ? outcome : { ...outcome, movedTo: reply.url };
  }
}
