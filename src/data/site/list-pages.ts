import { FuzzyError } from '../../engine/errors.js';
import { fetchPage, type Fetched } from './fetch-page.js';
import { pageKey, skippedFor } from './page-records.js';
import { parseSitemap, type Listed, type Sitemap } from './sitemap.js';
import type { Outcome, SiteOptions } from './types.js';

const MAX_SITEMAPS = 1000;
const USUAL_SITEMAPS = ['sitemap.xml', 'wp-sitemap.xml', 'sitemap_index.xml', 'sitemap-index.xml', '?sitemap=index'];
/** How WordPress, its SEO plugins and Ghost name their sitemaps of archives. */
const ARCHIVES =
  /sitemap[-=](taxonomies|users|tags|authors)\b|\/(category|post_tag|post_format|author|product_cat|product_tag)-sitemap/;
export const NOT_A_PAGE = /\.(pdf|jpe?g|png|gif|webp|avif|svg|zip|mp[34]|docx?|xlsx?|pptx?|css|js|json|xml|kml)$/i;

export interface Listing {
  /** Where the pages are read, whatever the sitemap says. */
  origin: string;
  pages: Listed[];
  skipped: [address: string, outcome: Outcome][];
  /** There are more pages than `maxPages`. */
  isCutShort: boolean;
  /** A sitemap of the index could not be read just now. */
  hasGaps: boolean;
}

interface Found extends Sitemap {
  url: string;
  /** The site has no sitemap, so this lists only the page to start from. Pages are to be found in this folder. */
  folder?: string;
}

/** The sitemap at this address or, given a page's, that of its site. */
export async function findSitemap(address: URL, options: SiteOptions): Promise<Found> {
  const first = await fetchPage(address.href, options);
  if ('skipped' in first) throw unreadable(address, first.skipped, first.isPassing);
  const sitemap = await parseSitemap(first.bytes);
  if (sitemap) return { ...sitemap, url: first.url };

  const { origin, pathname } = new URL(first.url);
  if (!first.headers.get('content-type')?.includes('html')) {
    throw new FuzzyError(
      'not-data',
      `${origin}${pathname} is ${first.bytes.length ? 'not a sitemap' : 'empty'}. Give the address of the site or of its sitemap.`,
    );
  }
  const declared = (await options.robots?.(origin))?.sitemaps.filter((url) => URL.canParse(url)) ?? [];
  if (declared.length) {
    return { isIndex: true, entries: declared.map((url) => ({ address: url, lastmod: '' })), url: first.url };
  }
  const folder = origin + pathname.replace(/\/[^/.]+$/, '$&/');
  for (const url of new Set(
    [folder, origin].flatMap((base) => USUAL_SITEMAPS.map((name) => new URL(name, base).href)),
  )) {
    const reply = await fetchPage(url, { ...options, forbids: leaving(origin) });
    const usual = 'bytes' in reply && (await parseSitemap(reply.bytes));
    if (usual) return { ...usual, url: reply.url };
  }
  if (options.followsLinks) {
    return {
      isIndex: false,
      entries: [{ address: first.url, lastmod: '' }],
      url: first.url,
      folder: new URL('.', folder).href,
    };
  }
  throw new FuzzyError(
    'not-data',
    `${address.origin}${address.pathname} is a web page, and its site has no sitemap at the usual addresses. ` +
      'Turn the sitemap on in your site builder. If you meant a data file, it is probably not shared.',
  );
}

export const leaving =
  (origin: string) =>
  (url: string): string | undefined =>
    new URL(url).origin === origin ? undefined : 'foreign';

function unreadable({ origin, pathname }: URL, cause: string, isPassing = false): FuzzyError {
  const code = isPassing ? 'unreachable' : cause === 'error 404' ? 'not-found' : 'http-error';
  return new FuzzyError(
    code,
    `Could not read ${origin}${pathname}: ${cause}. Check the address, and that the site is public.`,
  );
}

/** The pages that a sitemap lists, through any sitemaps that it lists. */
export async function listPages(top: Found, options: SiteOptions & { maxPages: number }): Promise<Listing> {
  const { origin } = new URL(top.url);
  const listing: Listing = { origin, pages: [], skipped: [], isCutShort: false, hasGaps: false };
  const seen = new Set<string>();
  const liveOrigin = soleOrigin(top);
  let sitemapCount = 0;

  async function open(url: string): Promise<void> {
    const reply = await fetchPage(url, { ...options, forbids: leaving(origin) });
    const outcome = 'bytes' in reply ? await readListed(reply) : reply;
    if ('entries' in outcome) await add(outcome);
    else listing.skipped.push([url, outcome]);
    listing.hasGaps ||= 'isPassing' in outcome;
  }

  async function add({ isIndex, entries, url: base }: Found): Promise<void> {
    for (const { address, lastmod } of entries) {
      const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
      if (!url || !/^http/.test(url.protocol) || ![origin, liveOrigin].includes(url.origin)) {
        listing.skipped.push([address, { skipped: 'foreign' }]);
        continue;
      }
      const own = origin + url.pathname + url.search;
      if (seen.has(pageKey(url))) continue;
      seen.add(pageKey(url));
      if (isIndex ? ARCHIVES.test(own) : NOT_A_PAGE.test(url.pathname)) {
        listing.skipped.push([own, { skipped: isIndex ? 'archive' : 'file' }]);
      } else if (listing.pages.length >= options.maxPages || (isIndex && ++sitemapCount > MAX_SITEMAPS)) {
        listing.isCutShort = true;
        return;
      } else if (isIndex) await open(own);
      else listing.pages.push({ address: own, lastmod });
    }
  }

  await add(top);
  return listing;
}

async function readListed({ bytes, url }: Fetched): Promise<Found | { skipped: string }> {
  try {
    const sitemap = await parseSitemap(bytes);
    return sitemap ? { ...sitemap, url } : { skipped: 'not a sitemap' };
  } catch (error) {
    return skippedFor(error);
  }
}

/** A preview's sitemap lists the live site's addresses, and `www.` or `https` may differ too. Their paths still hold. */
function soleOrigin({ entries, url }: Found): string | undefined {
  const origins = new Set(
    entries.filter(({ address }) => URL.canParse(address, url)).map(({ address }) => new URL(address, url).origin),
  );
  return origins.size === 1 ? [...origins][0] : undefined;
}
