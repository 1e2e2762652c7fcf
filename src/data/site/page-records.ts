import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import type { ParsedRecords } from '../types.js';
import { languageTag, primaryOf } from './languages.js';
import type { Outcome, PageContent, PageRecord } from './types.js';

const NAMED_PAGES = 3;
const REASONS: Record<string, string> = {
  noindex: 'marked noindex',
  redirect: 'only a redirect',
  duplicate: 'another page has the same canonical address',
  script:
    'nearly empty until JavaScript draws the page. Only text in the HTML is read, so pre-render it or search a data file',
  locked: 'behind a password',
  empty: 'no text',
  scan: 'a PDF of pictures, with no text to read',
  damaged: 'a damaged PDF',
  foreign: 'on another site',
  robots: 'forbidden by robots.txt',
  file: 'not a web page',
  archive: 'tag, category and author archives only repeat other pages',
};

interface Page extends PageContent {
  url: URL;
}

export const withoutIndexFile = (url: URL): URL =>
  new URL(url.href.replace(/#.*/, '').replace(/\/index\.html?(?=\?|$)/, '/'));

/** The same for `/page`, `/page/` and `/page/index.html`, on any host: a preview names its live site as canonical. */
export function pageKey(url: URL): string {
  const { pathname, search } = withoutIndexFile(url);
  return pathname.replace(/\/$/, '') + search;
}

/** A file's fault as the reason to leave it out. Any other error is thrown on. */
export function skippedFor(error: unknown): { skipped: string } {
  if (!isFuzzyError(error)) throw error;
  return { skipped: error.message.replace(/\.$/, '') };
}

/** A record for each page worth listing, and a note for each reason to leave one out. */
export function pageRecords(outcomes: Iterable<[address: string, outcome: Outcome]>): ParsedRecords {
  const skipped = new Map<string, string[]>();
  const skip = (reason: string, address: string): void => {
    if (!skipped.has(reason)) skipped.set(reason, []);
    skipped.get(reason)!.push(address);
  };
  const pages = new Map<string, Page>();
  for (const [address, outcome] of outcomes) {
    if ('skipped' in outcome) {
      skip(outcome.skipped, address);
      continue;
    }
    const page = { ...outcome, url: new URL(outcome.movedTo ?? address) };
    const key = pageKey(canonicalOf(page));
    const twin = pages.get(key);
    const isBetter = !twin || (pageKey(twin.url) !== key && pageKey(page.url) === key);
    if (isBetter) pages.set(key, page);
    if (twin && pageKey(twin.url) !== pageKey(page.url)) skip('duplicate', (isBetter ? twin : page).url.href);
  }

  const warnings = [...skipped].map(([reason, addresses]) => describeSkipped(reason, addresses));
  if (!pages.size) throw new FuzzyError('no-pages', ['No page could be searched.', ...warnings].join(' '));
  const all = [...pages.values()];
  const site = describeSite(all);
  return { records: all.map((page) => toRecord(page, site)), warnings };
}

function resolve(address: string | undefined, { url, base = '' }: Page): URL | undefined {
  const from = URL.canParse(base, url) ? new URL(base, url) : url;
  return address && URL.canParse(address, from) ? new URL(address, from) : undefined;
}

/** Some themes name the home page as every page's canonical address, which would leave a site of one page. */
function canonicalOf(page: Page): URL {
  const stated = resolve(page.canonical, page) ?? page.url;
  return pageKey(stated) || page.url.pathname === '/' ? stated : page.url;
}

/** What only a comparison of the pages tells. */
interface Site {
  isFrame(text: string): boolean;
  /** Of a heading, the end of a title, a description or a picture. */
  isSiteWide(text: string): boolean;
  /** The languages that it has in several regions or scripts. */
  varied: Set<string>;
}

const titleEnding = (title: string): string => / [|–—·•-] (?!.* [|–—·•-] ).*/.exec(title)?.[0] ?? '';

function describeSite(all: Page[]): Site {
  // A PDF has no frame, and many of them would hide that of the web pages.
  const pages = all.filter(({ url }) => !/\.pdf$/i.test(url.pathname));
  const primaries = [...new Set(pages.map(({ lang }) => languageTag(lang)))].map(primaryOf);
  return {
    isFrame: repeatedAmong(pages, ({ sections }) => sections.flatMap(({ suspects }) => suspects)),
    isSiteWide: repeatedAmong(pages, (page) => [
      page.heading,
      titleEnding(page.title),
      page.description ?? '',
      resolve(page.image, page)?.href ?? '',
    ]),
    varied: new Set(primaries.filter((primary, at) => primaries.indexOf(primary) < at)),
  };
}

/** Tells whether a text stands on most of the pages. */
function repeatedAmong(pages: Page[], textsOf: (page: Page) => string[]): (text: string) => boolean {
  const counts = new Map<string, number>();
  for (const page of pages) for (const text of new Set(textsOf(page))) counts.set(text, (counts.get(text) ?? 0) + 1);
  return (text) => (counts.get(text) ?? 0) > Math.max(pages.length / 2, 1);
}

function toRecord(page: Page, { isFrame, isSiteWide, varied }: Site): PageRecord {
  const canonical = canonicalOf(page);
  const url = withoutIndexFile(canonical.origin === page.url.origin ? canonical : page.url);
  const sections = page.sections
    .map(({ heading, id, blocks, suspects }) => {
      const dropped = new Set(suspects.filter(isFrame));
      const text = blocks.filter((block) => !dropped.has(block)).join(' ');
      return dropped.has(heading) ? { heading: '', id: '', text } : { heading, id, text };
    })
    .filter(({ heading, text }) => heading || text);
  const own = (text = ''): string => (isSiteWide(text) ? '' : text);
  const description = own(page.description);
  // Many are only the start of the page's text, cut short.
  const start = description.replace(/\s*(\[?…\]?|\.\.\.)$/, '');
  if (!sections.some(({ text }) => text.includes(start)) && description) {
    sections.unshift({ heading: '', id: '', text: description });
  }
  const ending = titleEnding(page.title);
  const title = ending && isSiteWide(ending) ? page.title.slice(0, -ending.length) : page.title;
  const image = own(resolve(page.image, page)?.href);
  const lang = languageTag(page.lang);
  return {
    title: own(page.heading) || title || page.heading || nameOf(url),
    url: url.href,
    ...(lang && { lang: varied.has(primaryOf(lang)) ? lang : primaryOf(lang) }),
    ...(/^https?:/.test(image) && { image }),
    heading: sections.map(({ heading }) => heading),
    text: sections.map(({ text }) => text),
    headingId: sections.map(({ id }) => id),
  };
}

/** For a page that has no title. */
function nameOf(url: URL): string {
  const path = pathOf(url.href);
  return /([^/]+)\.pdf(\?|$)/i.exec(path)?.[1].replace(/[-_]+/g, ' ') ?? path;
}

function pathOf(address: string): string {
  const path = address.replace(/^\w+:\/\/[^/]*/, '');
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

function describeSkipped(reason: string, addresses: string[]): string {
  const named = addresses.slice(0, NAMED_PAGES).map((address) => (reason === 'foreign' ? address : pathOf(address)));
  const more = addresses.length > NAMED_PAGES ? ` and ${addresses.length - NAMED_PAGES} more` : '';
  return `Left out ${named.join(', ')}${more}: ${REASONS[reason] ?? reason}.`;
}
