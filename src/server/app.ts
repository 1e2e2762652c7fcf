import { Hono, type Context } from 'hono';
import { FuzzyError } from '../engine/errors.js';
import { allowSites, limitRate, requireAdminKey, requireSearchKey, type ServerEnv } from './access.js';
import { adminRoutes, type Editor } from './admin-routes.js';
import type { Analytics } from './analytics.js';
import type { Catalog } from './catalog.js';
import { answerWithError, type ErrorReporter } from './errors.js';
import { DEFAULT_RATE_LIMIT } from './limits.js';
import { describeApi } from './openapi.js';
import { searchRoutes } from './search-routes.js';

export const SEARCH_PATH = '/fuzzy-search';

export interface LiveSource {
  /** `problem` is given where the source could be read but looked broken. Anyone may see it. */
  health(): { status: 'ok' | 'stale'; problem?: string };
  /** Reads the source now, and rejects if the last good data is still served. */
  reload(allowShrink: boolean): Promise<void>;
}

export interface AppOptions {
  /** Asked for with each request, as a reload replaces it. */
  catalog(): Catalog;
  source?: LiveSource;
  editor?: Editor;
  analytics?: Analytics;
  searchKey?: string;
  adminKey?: string;
  cors?: readonly string[];
  rateLimit?: number;
  clientOf(c: Context): string | undefined;
  report: ErrorReporter;
}

export function createApp(options: AppOptions): Hono<ServerEnv> {
  const app = new Hono<ServerEnv>({ strict: false });
  app.use(allowSites(options.cors), (c, next) => {
    c.set('client', options.clientOf(c));
    c.header('X-Content-Type-Options', 'nosniff');
    return next();
  });
  app.use(`${SEARCH_PATH}/*`, limitRate(options.rateLimit ?? DEFAULT_RATE_LIMIT));

  // Some hosts pass on only what lies under the search address.
  app.on('GET', ['/health', `${SEARCH_PATH}/health`], async (c) => {
    const { count } = await options.catalog().summary();
    return c.json({ status: 'ok', count, ...options.source?.health() });
  });
  app.on('GET', ['/openapi.json', `${SEARCH_PATH}/openapi.json`], (c) => c.json(describeApi(!!options.searchKey)));
  app.route(SEARCH_PATH, searchRoutes(options, requireSearchKey(options.searchKey)));
  app.route(SEARCH_PATH, adminRoutes(options, requireAdminKey(options.adminKey)));

  app.onError((error, c) => answerWithError(c, error, options.report));
  app.notFound((c) => {
    const routes = app.routes.filter(({ path, method }) => path === c.req.path && method !== 'ALL');
    if (!routes.length) {
      throw new FuzzyError('not-found', `There is nothing at this address. The search address ends in ${SEARCH_PATH}.`);
    }
    const methods = [...new Set(routes.map(({ method }) => method))].join(', ');
    c.header('Allow', methods);
    throw new FuzzyError('method-not-allowed', `This address takes only ${methods}.`);
  });
  return app;
}
