import { FuzzyError } from '../../engine/errors.js';
import { checkSize, decodeText } from '../decode.js';
import { parseLenientJson } from '../formats/lenient-json.js';
import { jsonContent } from '../json-content.js';
import type { Content, FetchOptions } from '../types.js';
import { airtable } from './airtable.js';
import { bubble } from './bubble.js';
import { isSheet, readSheet } from './google-sheets.js';
import { request, type Sender } from './request.js';
import type { Item, Page, Service } from './service.js';
import { shopify } from './shopify.js';
import { sleep } from './sleep.js';
import { wordpressCom } from './wordpress-com.js';
import { wordpress } from './wordpress.js';

const SERVICES: Service[] = [wordpressCom, wordpress, airtable, bubble, shopify];
const UNKNOWN: Sender = { name: 'The source', accessAdvice: 'Check the address, and the key if it needs one.' };
const MAYBE_SHOPIFY: Sender = { ...UNKNOWN, accessAdvice: `Is it on Shopify? ${shopify.accessAdvice}` };
/** WordPress removes unreadable posts after paging, so some pages are empty. This many in a row are a fault. */
const MAX_EMPTY_PAGES = 50;

/**
 * All the pages of a service as one JSON list, or a Google Sheet as CSV. A reply of no known service is returned as
 * it came. The key is `options.key`, or else follows `#key=` in the address.
 */
export async function readService(address: string, options: FetchOptions, firstReply?: Uint8Array): Promise<Content> {
  const url = parseAddress(address);
  if (isSheet(url)) return readSheet(url, options);
  options = { ...options, key: checkKey(options.key || /^#key=(.*)/.exec(url.hash)?.[1]) };

  const addressed = SERVICES.find((known) => known.address?.test(url.href));
  if (addressed) return readPages(url, addressed, options);

  const sender = url.pathname.endsWith('/products.json') && !options.key ? MAYBE_SHOPIFY : UNKNOWN;
  const bytes = firstReply ?? (await request(url, sender, options)).bytes;
  const service = serviceOf(parseReply(bytes));
  if (!service) return { bytes, warnings: [] };
  let hasPaged = false;
  const progress = (loaded: number, total: number): void => {
    hasPaged = true;
    options.progress?.(loaded, total);
  };
  return readPages(url, service, { ...options, progress }).catch((error: FuzzyError) => {
    // An address that answers as it stands, but refuses paging, is a saved copy behind a signed link.
    if (hasPaged || error.code !== 'http-error') throw error;
    return readSavedReply(bytes, true);
  });
}

/** A service's reply that was saved to a file gives the records that the service would. */
export function readSavedReply(bytes: Uint8Array, mayHaveMore = false): Content {
  const reply = parseReply(bytes);
  const service = serviceOf(reply);
  if (!service) return { bytes, warnings: [] };
  const page = service.page(reply, new URLSearchParams(), new Headers());
  const records = page.items.map((item) => service.toRecord(item));
  return asContent(records, service, mayHaveMore || promisesMore(service, page));
}

function serviceOf(reply: unknown): Service | undefined {
  return SERVICES.find((known) => known.recognises(reply));
}

function promisesMore(service: Service, page: Page): boolean {
  return Boolean(page.next) && !service.endsWithEmptyPage;
}

async function readPages(url: URL, service: Service, { progress, ...options }: FetchOptions): Promise<Content> {
  const query = url.searchParams;
  // By id, since a record that is added meanwhile pushes another onto the next page as well.
  const records = new Map<unknown, Item>();
  let size = 0;
  let emptyPages = 0;

  service.start(query);
  for (;;) {
    const asked = Date.now();
    const { bytes, headers } = await request(url, service, options);
    checkSize((size += bytes.length));
    const reply = parseReply(bytes);
    if (!(service.accepts ?? service.recognises)(reply)) {
      const advice = /^\s*</.test(decodeText(bytes)) && service.pageAdvice?.(url);
      if (advice) throw new FuzzyError('not-data', `${service.name} gave a web page, not data. ${advice}`);
      if (!records.size) return { bytes, warnings: [] };
      throw new FuzzyError('bad-data', `${service.name} broke off after ${records.size} records. Try again later.`);
    }

    const page = service.page(reply, query, headers);
    const before = records.size;
    for (const item of page.items)
      records.set(item.id ?? item._id ?? item.ID ?? JSON.stringify(item), service.toRecord(item, url));
    progress?.(records.size, page.total ?? 0);

    // A saved copy, or a proxy that drops the query, answers every request with the same page.
    emptyPages = page.items.length ? 0 : emptyPages + 1;
    const isStuck = emptyPages ? emptyPages > MAX_EMPTY_PAGES : records.size === before;
    const isCapped = records.size >= (service.maxRecords ?? Infinity);
    if (!page.next || isStuck || isCapped) {
      return asContent([...records.values()], service, isCapped || promisesMore(service, page));
    }
    for (const [name, value] of Object.entries(page.next)) query.set(name, value);
    await sleep(Math.max(asked + (service.interval ?? 0) - Date.now(), 0), options.signal);
  }
}

function parseAddress(address: string): URL {
  try {
    return new URL(address, globalThis.location?.href);
  } catch {
    throw new FuzzyError('unreachable', 'The source is not a web address. It should start with https://.');
  }
}

function checkKey(key?: string): string | undefined {
  key = key?.trim();
  if (key && /[^!-~]/.test(key)) {
    throw new FuzzyError('bad-key', "The source's key holds a space or an unusual character. Copy it again.");
  }
  return key;
}

/** What is not JSON is left for the file parser, which reads it or says why it cannot. */
function parseReply(bytes: Uint8Array): unknown {
  try {
    return parseLenientJson(decodeText(bytes));
  } catch {
    return undefined;
  }
}

function asContent(records: Item[], service: Service, isCutShort: boolean): Content {
  const note = isCutShort
    ? `${service.name} gave only the first ${records.length} records. If there are more, search a full export.`
    : service.note?.(records);
  return jsonContent(records, note ? [note] : []);
}
