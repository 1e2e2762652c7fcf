import { decodeHtml, type Fetched } from './fetch-page.js';
import { findSitemap, folderOf, leaving, openAddress, openSitemap, usualSitemaps, type Found } from './find-sitemap.js';
import { FILE_NAME, isPdf, resolveLinks } from './links.js';
import type { Pace } from './pace.js';
import { pageKey } from './page-records.js';
import { htmlReader } from './read-html.js';
import type { Listed } from './sitemap.js';
import type { Outcome, SiteOptions, Skipped } from './types.js';

export { findSitemap };

const MAX_SITEMAPS = 1000;
/** How WordPress, its SEO plugins and Ghost name their sitemaps of archives. */
const ARCHIVES =
  /sitemap[-=](taxonomies|users|tags|authors)\b|\/(category|post_tag|post_format|author|product_cat|product_tag)-sitemap/;

type Options = SiteOptions & { maxPages: number; pace: Pace };

export interface Listing {
  /** Where the pages are read, whatever the sitemap says. */
  origin: string;
  pace: Pace;
  pages: Listed[];
  skipped: [address: string, outcome: Outcome][];
  /** There are more pages than `maxPages`. */
  isCutShort: boolean;
  /** A sitemap could not be read just now. */
  hasGaps: boolean;
  /** No sitemap has all the pages. More are to be found in this folder, by their links. */
  folder?: string;
}

/** The pages of the sitemap at this address or, given a page's, those of its site. */
export async function listSite(address: URL, options: Options): Promise<Listing> {
  const first = await (options.followsLinks ? openAddress : findSitemap)(address, options);
  if (!('entries' in first)) return listFromPage(first, address, options);
  const lister = new Lister(new URL(first.url).origin, options);
  await lister.add(first);
  return lister.listing;
}

/** A crawler keeps to the folder that it was given, and falls back on links where no sitemap lists that folder. */
async function listFromPage(page: Fetched, given: URL, options: Options): Promise<Listing> {
  const { origin } = new URL(page.url);
  const root = `${origin}/`;
  // A home page that redirects to `/en/` still stands for the whole site.
  const folder = given.pathname === '/' ? root : folderOf(page.url);
  const lister = new Lister(origin, options, folder);
  const { listing } = lister;
  const others = (): Listed[] =>
    listing.pages.filter(({ address }) => pageKey(new URL(address)) !== pageKey(new URL(page.url)));
  const isListed = (): boolean =>
    lister.hasWholeSitemap && (listing.isCutShort || (folder === root ? listing.pages : others()).length > 0);

  async function guessIn(...folders: string[]): Promise<void> {
    for (const url of folders.flatMap(usualSitemaps)) if (!isListed()) await lister.guess(url);
  }
  if (folder !== root) await guessIn(folder);
  for (const url of isListed() ? [] : ((await options.robots?.(origin))?.sitemaps ?? [])) await lister.addDeclared(url);
  await guessIn(root, folderOf(page.url));
  if (isListed()) return listing;

  const isOnePage = folder !== root && lister.hasWholeSitemap && !leadsInto(folder, page);
  if (isOnePage) return listFromPage(page, new URL(root), options);
  return { ...listing, pages: [{ address: page.url, lastmod: '' }, ...others()].slice(0, options.maxPages), folder };
}

/** Tells a part of a site, such as `/docs/`, from one page of it, such as `/about/`. */
function leadsInto(folder: string, { bytes, url, headers }: Fetched): boolean {
  const outcome = htmlReader({}, true)(decodeHtml(bytes, headers.get('content-type') ?? ''));
  const isOther = (link: URL): boolean => link.href.startsWith(folder) && pageKey(link) !== pageKey(new URL(url));
  return resolveLinks(outcome, url).some((link) => isOther(link.url) && !link.url.search);
}

/** Gathers the pages that sitemaps list, through any sitemaps that they list. */
class Lister {
  readonly listing: Listing;
  /** Some sitemap was more than a feed. */
  hasWholeSitemap = false;
  readonly #options: Options;
  readonly #within: string;
  readonly #seenPages = new Set<string>();
  readonly #seenSitemaps = new Set<string>();

  constructor(origin: string, options: Options, within = origin) {
    this.listing = { origin, pace: options.pace, pages: [], skipped: [], isCutShort: false, hasGaps: false };
    this.#options = options;
    this.#within = within;
  }

  /** It is no fault if there is none. */
  async guess(url: string): Promise<void> {
    const failure = await this.#open(url);
    if (failure?.isPassing) this.#skip(url, failure);
  }

  /** robots.txt may name one on any host. A preview's names that of the live site, so the site's own copy comes first. */
  async addDeclared(address: string): Promise<void> {
    const { origin } = this.listing;
    if (!URL.canParse(address, origin)) return;
    const url = new URL(address, origin);
    let failure = await this.#open(origin + url.pathname + url.search);
    if (failure && url.origin !== origin && /^http/.test(url.protocol)) failure = await this.#open(url.href);
    // A host that is gone for good must not fail every crawl.
    if (failure) this.#skip(url.href, url.origin === origin ? failure : { skipped: failure.skipped });
  }

  async add(sitemap: Found): Promise<void> {
    const { isIndex, isFeed, entries, url: base } = sitemap;
    const { listing } = this;
    const host = new URL(base).origin;
    const allowed = [listing.origin, host, soleOrigin(sitemap)];
    this.hasWholeSitemap ||= !isIndex && !isFeed && entries.length > 0;
    for (const { address, lastmod } of entries) {
      const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
      if (listing.isCutShort) return;
      if (!url || !/^http/.test(url.protocol) || !allowed.includes(url.origin)) {
        this.#skip(address, { skipped: 'foreign' });
      } else if (isIndex) {
        await this.#addSitemap((url.origin === host ? host : listing.origin) + url.pathname + url.search);
      } else {
        this.#addPage(new URL(listing.origin + url.pathname + url.search), lastmod);
      }
    }
  }

  #addPage(url: URL, lastmod: string): void {
    const { listing } = this;
    if (this.#seenPages.has(pageKey(url)) || !`${url.href}/`.startsWith(this.#within)) return;
    this.#seenPages.add(pageKey(url));
    if (FILE_NAME.test(url.pathname) && !(this.#options.readPdf && isPdf(url)))
      this.#skip(url.href, { skipped: 'file' });
    else if (listing.pages.length >= this.#options.maxPages) listing.isCutShort = true;
    else listing.pages.push({ address: url.href, lastmod });
  }

  async #addSitemap(url: string): Promise<void> {
    if (this.listing.pages.length >= this.#options.maxPages || this.#seenSitemaps.size > MAX_SITEMAPS) {
      this.listing.isCutShort ||= !ARCHIVES.test(url);
      return;
    }
    const failure = await this.#open(url);
    if (failure) this.#skip(url, failure);
  }

  async #open(url: string): Promise<Skipped | undefined> {
    if (this.#seenSitemaps.has(url)) return undefined;
    this.#seenSitemaps.add(url);
    if (ARCHIVES.test(url)) return { skipped: 'archive' };
    const found = await openSitemap(url, { ...this.#options, forbids: leaving(new URL(url).origin) });
    return 'entries' in found ? void (await this.add(found)) : found;
  }

  #skip(address: string, outcome: Skipped): void {
    this.listing.skipped.push([address, outcome]);
    this.listing.hasGaps ||= !!outcome.isPassing;
  }
}

/** A preview's sitemap lists the live site's addresses, and `www.` or `https` may differ too. Their paths still hold. */
function soleOrigin({ entries, url }: Found): string | undefined {
  const origins = new Set(
    entries.filter(({ address }) => URL.canParse(address, url)).map(({ address }) => new URL(address, url).origin),
  );
  return origins.size === 1 ? [...origins][0] : undefined;
}
