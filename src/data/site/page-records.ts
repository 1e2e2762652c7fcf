import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import type { ParsedRecords } from '../types.js';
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
  const isFrame = repeatedAmong(all, ({ sections }) => sections.flatMap(({ suspects }) => suspects));
  const isSiteName = repeatedAmong(all, ({ heading }) => [heading]);
  return { records: all.map((page) => toRecord(page, isFrame, isSiteName)), warnings };
}

/** Some themes name the home page as every page's canonical address, which would leave a site of one page. */
function canonicalOf({ url, canonical }: Page): URL {
  const stated = canonical && URL.canParse(canonical, url) ? new URL(canonical, url) : url;
  return pageKey(stated) || url.pathname === '/' ? stated : url;
}

/** Tells whether a text stands on most of the pages. */
function repeatedAmong(pages: Page[], textsOf: (page: Page) => string[]): (text: string) => boolean {
  const counts = new Map<string, number>();
  for (const page of pages) for (const text of new Set(textsOf(page))) counts.set(text, (counts.get(text) ?? 0) + 1);
  return (text) => (counts.get(text) ?? 0) > Math.max(pages.length / 2, 1);
}

function toRecord(page: Page, isFrame: (text: string) => boolean, isSiteName: (text: string) => boolean): PageRecord {
  const canonical = canonicalOf(page);
  const url = withoutIndexFile(canonical.origin === page.url.origin ? canonical : page.url);
  const sections = page.sections
    .map(({ heading, id, blocks, suspects }) => {
      const dropped = new Set(suspects.filter(isFrame));
      const text = blocks.filter((block) => !dropped.has(block)).join(' ');
      return dropped.has(heading) ? { heading: '', id: '', text } : { heading, id, text };
    })
    .filter(({ heading, text }) => heading || text);
  return {
    title: (isSiteName(page.heading) ? page.title : page.heading) || page.heading || page.title || pathOf(url.href),
    url: url.href,
    ...(page.lang && { lang: page.lang.trim().toLowerCase().split(/[-_]/)[0] }),
    heading: sections.map(({ heading }) => heading),
    text: sections.map(({ text }) => text),
    headingId: sections.map(({ id }) => id),
  };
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
