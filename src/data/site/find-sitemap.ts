import { FuzzyError } from '../../engine/errors.js';
import { fetchPage, type Fetched, type PageRequest } from './fetch-page.js';
import { skippedFor } from './page-records.js';
import { parseSitemap, type Sitemap } from './sitemap.js';
import type { Skipped } from './types.js';

const USUAL_SITEMAPS = ['sitemap.xml', 'wp-sitemap.xml', 'sitemap_index.xml', 'sitemap-index.xml', '?sitemap=index'];

export interface Found extends Sitemap {
  url: string;
}

export const leaving =
  (origin: string) =>
  (url: string): string | undefined =>
    new URL(url).origin === origin ? undefined : 'foreign';

/** What is at the address that the maker gave: a sitemap, or a web page. */
export async function openAddress(address: URL, request: PageRequest): Promise<Found | Fetched> {
  const first = await fetchPage(address.href, request);
  if ('skipped' in first) throw unreadable(address, first);
  const sitemap = await parseSitemap(first.bytes);
  if (sitemap) return { ...sitemap, url: first.url };
  if (first.headers.get('content-type')?.includes('html')) return first;
  const { origin, pathname } = new URL(first.url);
  throw new FuzzyError(
    'not-data',
    `${origin}${pathname} is ${first.bytes.length ? 'not a sitemap' : 'empty'}. Give the address of the site or of its sitemap.`,
  );
}

export async function openSitemap(url: string, request: PageRequest): Promise<Found | Skipped> {
  const reply = await fetchPage(url, request);
  if ('skipped' in reply) return reply;
  try {
    const sitemap = await parseSitemap(reply.bytes);
    return sitemap ? { ...sitemap, url: reply.url } : { skipped: 'not a sitemap' };
  } catch (error) {
    return skippedFor(error);
  }
}

/** The folder that a page is in, or that it stands for, as `/docs` does. */
export function folderOf(page: string): string {
  const { origin, pathname } = new URL(page);
  return new URL('.', origin + pathname.replace(/\/[^/.]+$/, '$&/')).href;
}

export const usualSitemaps = (folder: string): string[] => USUAL_SITEMAPS.map((name) => folder + name);

/** The sitemap at this address or, given a page's, the first at the usual addresses of its site. */
export async function findSitemap(address: URL, request: PageRequest): Promise<Found> {
  const first = await openAddress(address, request);
  if ('entries' in first) return first;
  const { origin } = new URL(first.url);
  for (const url of new Set([folderOf(first.url), `${origin}/`].flatMap(usualSitemaps))) {
    const found = await openSitemap(url, { ...request, forbids: leaving(origin) });
    if ('entries' in found) return found;
  }
  throw new FuzzyError(
    'not-data',
    `${address.origin}${address.pathname} is a web page, and its site has no sitemap at the usual addresses. ` +
      'Turn the sitemap on in your site builder. If you meant a data file, it is probably not shared.',
  );
}

function unreadable({ origin, pathname }: URL, { skipped, isPassing }: Skipped): FuzzyError {
  const code = isPassing ? 'unreachable' : skipped === 'error 404' ? 'not-found' : 'http-error';
  return new FuzzyError(
    code,
    `Could not read ${origin}${pathname}: ${skipped}. Check the address, and that the site is public.`,
  );
}
