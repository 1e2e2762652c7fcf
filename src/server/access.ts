import type { Context, MiddlewareHandler } from 'hono';
import { cors } from 'hono/cors';
import { timingSafeEqual } from 'hono/utils/buffer';
import { FuzzyError } from '../engine/errors.js';
import type { Asker } from './catalog.js';
import { ADMIN_KEY_TRIES, WORK_LIMIT_MS } from './limits.js';
import { RateLimiter } from './rate-limiter.js';

export interface ServerEnv {
  Variables: {
    /** Who is asking. A client with no address is not rate-limited. */
    client: string | undefined;
    meter: Asker['meter'];
  };
}

type Guard = MiddlewareHandler<ServerEnv>;

const PREFLIGHT_CACHE_SECONDS = 7200;

function originOf(site: string): string {
  // The origin of a local file or a sandboxed frame.
  if (site === 'null') return site;
  const address = site.includes('://') ? site : `https://${site}`;
  if (!site.includes('*') && URL.canParse(address) && /^https?:/i.test(address)) return new URL(address).origin;
  throw new FuzzyError('bad-option', `"${site}" is not a site's address. Write it like https://example.com.`);
}

/**
 * Every page may read the reply, so that a page which is not on the list can show why it was refused.
 * No route relies on cookies, so that gives nothing away.
 */
export function allowSites(sites: readonly string[] = ['*']): Guard {
  const origins = sites.includes('*') ? undefined : sites.map(originOf);
  const addHeaders = cors({
    allowMethods: ['GET', 'POST', 'PUT', 'DELETE'],
    allowHeaders: ['Authorization', 'Content-Type'],
    exposeHeaders: ['X-Total-Count', 'Retry-After'],
    maxAge: PREFLIGHT_CACHE_SECONDS,
  });
  return (c, next) =>
    addHeaders(c, () => {
      const origin = c.req.header('origin');
      if (!origins || !origin || origins.includes(origin) || origin.endsWith(`//${new URL(c.req.url).host}`)) {
        return next();
      }
      throw new FuzzyError(
        'origin-not-allowed',
        `The search server does not answer pages on ${origin}. Add that address to its "cors" list.`,
      );
    });
}

function refuseIfSpent(c: Context<ServerEnv>, limiter: RateLimiter, client: string, what: string): void {
  const seconds = limiter.wait(client);
  if (!seconds) return;
  c.header('Retry-After', String(seconds));
  throw new FuzzyError('rate-limited', `Too many ${what}. Try again in ${seconds} s.`);
}

export function limitRate(perMinute: number): Guard {
  const requests = new RateLimiter(perMinute);
  const work = new RateLimiter(WORK_LIMIT_MS);
  return (c, next) => {
    const client = c.get('client');
    if (!perMinute || !client) {
      c.set('meter', (task) => task());
      return next();
    }
    refuseIfSpent(c, requests, client, 'requests');
    requests.spend(client);
    c.set('meter', (task) => {
      // Checked as the work starts, so that searches sent together cannot all slip through.
      refuseIfSpent(c, work, client, 'heavy searches');
      const start = performance.now();
      const charge = (): void => work.spend(client, performance.now() - start);
      let result;
      try {
        return (result = task());
      } finally {
        if (result instanceof Promise) result.then(charge, charge);
        else charge();
      }
    });
    return next();
  };
}

const bearerOf = (c: Context): string | undefined => c.req.header('authorization')?.replace(/^bearer\s+/i, '');

function wrongKey(c: Context, message: string): FuzzyError {
  c.header('WWW-Authenticate', 'Bearer');
  return new FuzzyError('bad-key', message);
}

export function requireSearchKey(searchKey: string | undefined): Guard {
  return async (c, next) => {
    if (searchKey && !(await timingSafeEqual(searchKey, c.req.query('key') ?? bearerOf(c) ?? ''))) {
      throw wrongKey(
        c,
        'The search key is missing or wrong. Give it in the search-key attribute, or as "Authorization: Bearer KEY".',
      );
    }
    await next();
  };
}

/** The admin key is never read from the address, which proxies write to their logs. */
export function requireAdminKey(adminKey: string | undefined): Guard {
  const wrongTries = new RateLimiter(ADMIN_KEY_TRIES);
  return async (c, next) => {
    if (!adminKey) {
      throw new FuzzyError(
        'read-only',
        'This server has no admin key, so it only searches. Start "fuzzy-mini-sdk serve" with FUZZY_ADMIN_KEY set.',
      );
    }
    const isRight = await timingSafeEqual(adminKey, bearerOf(c) ?? '');
    // Nothing is awaited between checking and spending, so guesses sent together are all counted.
    const client = c.get('client') ?? '';
    refuseIfSpent(c, wrongTries, client, 'wrong admin keys');
    if (!isRight) {
      wrongTries.spend(client);
      throw wrongKey(c, 'The admin key is missing or wrong.');
    }
    await next();
  };
}
