import type { FetchOptions, ParsedRecords } from '../types.js';

/** One page of a site. The three lists run side by side, with an entry for each section. */
export interface PageRecord {
  title: string;
  url: string;
  /** With its region or script only where the site has the language in several. */
  lang?: string;
  image?: string;
  heading: string[];
  text: string[];
  headingId: string[];
}

export interface Section {
  heading: string;
  id: string;
  /** Its paragraphs, cells and list items. */
  blocks: string[];
  /** Those of its blocks, and its heading, that look like part of a menu or footer. */
  suspects: string[];
}

export interface Link {
  href: string;
  text: string;
}

/** Where a page is, and where it leads. One that is left out may still lead to others. */
export interface Ways {
  /** Where it was found, if its address redirects. */
  movedTo?: string;
  /** Its `<base href>`. */
  base?: string;
  /** Only where they were asked for. */
  links?: Link[];
}

/** What one page says, before it is compared with the others. */
export interface PageContent extends Ways {
  /** Its first `<h1>`. */
  heading: string;
  /** Its `<title>`. */
  title: string;
  canonical?: string;
  description?: string;
  image?: string;
  lang?: string;
  sections: Section[];
}

export interface Skipped extends Ways {
  /** A key of `REASONS`, or a cause in words. */
  skipped: string;
  /** Another try may do better. */
  isPassing?: true;
}

export type Outcome = PageContent | Skipped;

export interface SiteRecords extends ParsedRecords {
  /** The pages and sitemaps that could not be read just now. */
  lost: string[];
}

/** CSS selectors for the parts of each page to search, and for parts of those to leave out. */
export interface Selectors {
  keep?: string;
  ignore?: string;
}

/** The pages that were read before, by address. Reading updates it, and skips those that are still fresh. */
export type Memory = Map<string, { outcome: Outcome; lastmod: string; readAt: number }>;

/** What a site's robots.txt asks of crawlers. */
export interface Robots {
  allows(url: string): boolean;
  /** Between two requests, in milliseconds. */
  delay: number;
  sitemaps: string[];
}

export interface SiteOptions extends Selectors, Omit<FetchOptions, 'key'> {
  maxPages?: number;
  /** For one request, in milliseconds. */
  timeout?: number;
  memory?: Memory;
  /** Where a site has no sitemap, find its pages by their links. */
  followsLinks?: boolean;
  /** With this, the PDFs that pages link to are read too. */
  readPdf?(bytes: Uint8Array): Promise<Outcome>;
  /** For a crawler. A visitor's browser is none, and a site's preview address often forbids them all. */
  robots?(origin: string): Promise<Robots>;
}
