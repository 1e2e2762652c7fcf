import { isFuzzyError, type FuzzyError } from '../../engine/errors.js';
import { decodeText } from '../decode.js';
import { isBusy, readBody } from '../fetch-source.js';
import { askedWait, retryWait } from '../services/request.js';
import { sleep } from '../services/sleep.js';
import { CRAWLER } from './directives.js';
import { Pace } from './pace.js';
import type { SiteOptions, Skipped } from './types.js';

const DEFAULT_TIMEOUT = 20_000;
const MAX_REDIRECTS = 10;
/** For a dropped connection or a time-out. A server that says it is busy gets the tries that services get. */
const MAX_TRIES = 2;
const IN_BROWSER = 'location' in globalThis;

export interface Fetched {
  /** After redirects. */
  url: string;
  headers: Headers;
  bytes: Uint8Array;
}

export interface PageRequest extends Pick<SiteOptions, 'signal' | 'timeout'> {
  /** Why a redirect may not go to this address, if it may not. */
  forbids?(url: string): string | undefined;
  /** Whether a reply of this `Content-Type` is worth downloading. */
  accepts?(type: string): boolean;
  /** Shared by the requests to one site. */
  pace?: Pace;
}

/** One address, with retries and a time-out. It rejects only when the caller gives up. */
export async function fetchPage(url: string, request: PageRequest): Promise<Fetched | Skipped> {
  const { signal, accepts, timeout = DEFAULT_TIMEOUT, pace = new Pace() } = request;
  // What only a member may see must not stay on the device, unless the whole site is behind a password.
  let credentials: RequestCredentials = 'omit';
  for (let tries = 1; ; tries++) {
    await pace.ready(signal);
    signal?.throwIfAborted();
    if (pace.isHalted) return { skipped: pace.haltReason, isPassing: true };
    const deadline = AbortSignal.timeout(timeout);
    try {
      const response = await follow(
        url,
        { credentials, signal: signal ? AbortSignal.any([deadline, signal]) : deadline },
        request,
      );
      if ('skipped' in response) return response;
      if (response.ok && accepts?.(response.headers.get('content-type') ?? '') !== false) {
        return { url: response.url || url, headers: response.headers, bytes: await readBody(response) };
      }
      await response.body?.cancel();
      if (response.ok) return { skipped: 'file' };
      if (IN_BROWSER && response.status === 401 && credentials === 'omit') {
        credentials = 'same-origin';
        continue;
      }
      pace.pause(askedWait(response) ?? 0);
      if (pace.isHalted) continue;
      const wait = retryWait(response, tries);
      if (wait === undefined)
        return { skipped: `error ${response.status}`, ...(isBusy(response) && { isPassing: true }) };
      await sleep(wait, signal);
    } catch (error) {
      signal?.throwIfAborted();
      if (isFuzzyError(error)) return { skipped: 'too large' };
      if (tries < MAX_TRIES) continue;
      const cause = IN_BROWSER
        ? 'no connection, or a redirect or rule (CORS) that keeps this page out'
        : 'no connection';
      return { skipped: deadline.aborted ? `no answer within ${timeout / 1000} seconds` : cause, isPassing: true };
    }
  }
}

/** A browser hides where a redirect leads, but can be told to follow none that leaves the page's own site. */
async function follow(url: string, init: RequestInit, { forbids }: PageRequest): Promise<Response | Skipped> {
  if (IN_BROWSER) {
    const mode = forbids && new URL(url).origin === location.origin ? 'same-origin' : 'cors';
    const response = await fetch(url, { ...init, mode, cache: 'no-cache' });
    const skipped = response.redirected && forbids?.(response.url);
    return skipped ? { skipped } : response;
  }
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { ...init, redirect: 'manual', headers: { 'user-agent': CRAWLER } });
    const target = response.status >= 300 && response.status < 400 && response.headers.get('location');
    if (!target) return response;
    await response.body?.cancel();
    url = new URL(target, url).href;
    const skipped = forbids?.(url);
    if (skipped) return { skipped };
  }
  return { skipped: 'redirects without end' };
}

/** A page's text, in the character set that its reply or its own head names. */
export function decodeHtml(bytes: Uint8Array, contentType = ''): string {
  const head = new TextDecoder().decode(bytes.subarray(0, 1024)).replace(/<!--[^]*?-->/g, '');
  const named = /charset=["']?([\w-]+)/i.exec(contentType) ?? /<meta\s[^>]*charset\s*=\s*["']?([\w-]+)/i.exec(head);
  // A byte order mark overrules both.
  const charset = bytes[0] === 0xef && bytes[1] === 0xbb ? 'utf-8' : named?.[1];
  const isUtf8 = bytes[0] < 0xfe && (!charset || /^utf/i.test(charset));
  const text = isUtf8 ? new TextDecoder().decode(bytes) : '';
  if (isUtf8 && (charset || !text.includes('\uFFFD'))) return text;
  try {
    return decodeText(bytes, charset);
  } catch (error) {
    if ((error as FuzzyError).code === 'bad-encoding') return decodeText(bytes);
    throw error;
  }
}
