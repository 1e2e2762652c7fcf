import { FuzzyError, isFuzzyError } from '../engine/errors.js';
import { checkSize } from './decode.js';
import type { Content, FetchOptions } from './types.js';

/** Google Sheets, WordPress, Airtable, Bubble, a sitemap, or any source with a key. */
const SERVICE_URL =
  /\/spreadsheets\/[du]\/|\/wp(-json|\/v2)\/|\/rest\/v1\.|rest_route=|\/v0\/app|\/api\/1\.1\/obj\/|#key=|sitemap.*\.(xml|txt)/;
/** How a page of WordPress, Airtable, Bubble or Shopify records begins, or a sitemap. */
const SERVICE_REPLY =
  /"rendered":|"rec\w+",\s*"(createdTime|fields)"|"response": ?\{\s*"(cursor|results)"|"handle":.*"body_html":|<urlset|<sitemapindex/;
const SNIFFED_BYTES = 1024;

/** What is behind any URL: a file as it is, or all the pages of a service. */
export async function fetchSource(
  url: string,
  service: (firstReply?: Uint8Array) => Promise<Content>,
  options: FetchOptions = {},
): Promise<Content> {
  if (options.key || SERVICE_URL.test(url)) return service();
  const response = await connect(url, options);
  // Shopify's address is a common file name too, so only its reply tells. A store may be busy or locked.
  if ((isBusy(response) || response.status === 401) && url.includes('/products.json')) return service();
  const bytes = await readFile(url, response, options);
  return isServiceReply(bytes) ? service(bytes) : { bytes, warnings: [] };
}

export function isServiceReply(bytes: Uint8Array): boolean {
  return SERVICE_REPLY.test(new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES)));
}

/** An .xlsx file is a zip archive, which starts with "PK" and 3. */
export function isWorkbook(data: unknown): data is Uint8Array {
  return data instanceof Uint8Array && data[0] === 0x50 && data[2] === 3;
}

export function isBusy({ status }: Response): boolean {
  return status === 429 || status >= 500;
}

/** Fetches one file as it is. */
export async function fetchBytes(url: string, options: FetchOptions = {}): Promise<Uint8Array> {
  return readFile(url, await connect(url, options), options);
}

function connect(url: string, { signal }: FetchOptions): Promise<Response> {
  // Revalidating costs little, and a maker who has edited the file expects to see the change.
  return fetch(url, { signal, cache: 'no-cache' }).catch((error) => failToRead(url, error));
}

function readFile(url: string, response: Response, { progress }: FetchOptions): Promise<Uint8Array> {
  if (response.ok) return readBody(response, progress).catch((error) => failToRead(url, error));
  throw new FuzzyError(
    isBusy(response) ? 'unreachable' : response.status === 404 ? 'not-found' : 'http-error',
    `${withoutQuery(url)} gave error ${response.status}. Check the address.`,
  );
}

function failToRead(url: string, error: unknown): never {
  if (isFuzzyError(error)) throw error;
  throw new FuzzyError(
    'unreachable',
    `Could not read ${withoutQuery(url)}. Check the address and CORS. A file:// page needs inline data.`,
  );
}

/** A query may hold a key, which no message should show. */
function withoutQuery(url: string): string {
  return url.split(/[?#]/)[0];
}

/** Reads a reply, and stops as soon as it passes the size limit. */
export async function readBody(response: Response, progress?: FetchOptions['progress']): Promise<Uint8Array> {
  const total = Number(response.headers.get('content-length'));
  const body = response.body?.getReader();
  const chunks: BlobPart[] = [];
  try {
    for (let loaded = 0, chunk; (chunk = (await body?.read())?.value);) {
      chunks.push(chunk);
      checkSize(Math.max((loaded += chunk.length), total));
      // A compressed reply outgrows its stated length.
      progress?.(loaded, loaded > total ? 0 : total);
    }
  } catch (error) {
    await body?.cancel();
    throw error;
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
