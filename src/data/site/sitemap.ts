import type { Element } from 'domhandler';
import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import { decodeText } from '../decode.js';
import { readBody } from '../fetch-source.js';
import { childrenOf, childText } from '../markup.js';
import { WEB_PAGE } from '../read-plain.js';
import { parseXml } from '../xml/read-xml.js';

export interface Listed {
  address: string;
  lastmod: string;
}

export interface Sitemap {
  /** It lists other sitemaps, not pages. */
  isIndex: boolean;
  /** RSS or Atom, which may have only the latest pages. */
  isFeed?: boolean;
  entries: Listed[];
}

/** A sitemap in XML, as a feed or as lines of addresses, gzipped or not. Nothing if the file is of another kind. */
export async function parseSitemap(bytes: Uint8Array): Promise<Sitemap | undefined> {
  const text = decodeText(bytes[0] === 0x1f && bytes[1] === 0x8b ? await gunzip(bytes) : bytes).trim();
  if (/^https?:\S+$/.test(text.split('\n', 1)[0].trim())) {
    return { isIndex: false, entries: text.split(/\s+/).map((address) => ({ address, lastmod: '' })) };
  }
  if (WEB_PAGE.test(text) || !/^<[^]{0,2000}?(?<=<|<\w+:)(urlset|sitemapindex|rss|feed)\b/.test(text)) return undefined;
  const root = parseXml(text);
  if (/^(rss|feed)$/.test(root.name)) return { isIndex: false, isFeed: true, entries: feedEntries(root) };
  const prefix = /^.*:/.exec(root.name)?.[0] ?? '';
  const entries = childrenOf(root).map((entry) => ({
    address: childText(entry, `${prefix}loc`),
    lastmod: childText(entry, `${prefix}lastmod`),
  }));
  return { isIndex: root.name.endsWith('sitemapindex'), entries: entries.filter(({ address }) => address) };
}

function feedEntries(root: Element): Listed[] {
  const items = [...childrenOf(childrenOf(root, 'channel')[0], 'item'), ...childrenOf(root, 'entry')];
  const entries = items.map((item) => {
    const link = childrenOf(item, 'link').find(({ attribs }) => (attribs.rel ?? 'alternate') === 'alternate');
    return { address: link?.attribs.href ?? childText(item, 'link'), lastmod: childText(item, 'updated') };
  });
  return entries.filter(({ address }) => address);
}

/** `readBody` stops at the size limit, however well the file was packed. */
async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const chunks = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('gzip'));
  return readBody(new Response(chunks)).catch((error) => {
    throw isFuzzyError(error) ? error : new FuzzyError('bad-file', 'The gzipped sitemap is damaged. Make it again.');
  });
}

/** By its name, or by how the file begins. */
export function isSitemap(url: string, bytes?: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes?.subarray(0, 1024));
  return /sitemap[^/?#]*\.(xml|txt)(\.gz)?([?#]|$)/i.test(url) || /^\s*<[^]*(urlset|sitemapindex)/.test(start);
}
