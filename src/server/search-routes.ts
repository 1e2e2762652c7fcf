import { Hono, type Context, type MiddlewareHandler } from 'hono';
import { FuzzyError } from '../engine/errors.js';
import { findField } from '../engine/fields.js';
import type { SearchResult } from '../engine/types.js';
import { outcomeOf, readLogEntries } from '../tuning/query-log.js';
import type { ServerEnv } from './access.js';
import { analyticsOrRefuse } from './analytics.js';
import type { AppOptions } from './app.js';
import type { Asker } from './catalog.js';
import { limitBody, readBody } from './input.js';
import { MAX_SEARCH_BODY_BYTES } from './limits.js';
import { readQuery, readSearchInput, readSettings } from './search-request.js';

const READ = ['GET', 'POST'];

const askerOf = (c: Context<ServerEnv>): Asker => ({ signal: c.req.raw.signal, meter: c.var.meter });

/** What visitors and scripts may ask. */
export function searchRoutes({ catalog, analytics }: AppOptions, checkKey: MiddlewareHandler): Hono<ServerEnv> {
  const routes = new Hono<ServerEnv>();
  const checkSize = limitBody(MAX_SEARCH_BODY_BYTES);

  async function search(c: Context<ServerEnv>, asker: 'script' | 'page'): Promise<SearchResult> {
    const { query: given, ...input } = await readSearchInput(c);
    const settings = readSettings(input);
    const query = readQuery(given ?? (settings.showAll ? '' : undefined));
    const start = performance.now();
    const result = await catalog().search(query, settings, askerOf(c));
    // A further page of results is not a further search.
    if (analytics && query.trim() && !settings.offset) {
      const latency = performance.now() - start;
      const entry = { query, total: result.total, outcome: outcomeOf(result), time: Date.now(), latency };
      if (asker === 'page') analytics.addKeystroke(entry, c.get('client'));
      else analytics.addSearch(entry);
    }
    return result;
  }

  routes.on(READ, '/', checkKey, checkSize, async (c) => {
    const { hits, total } = await search(c, 'script');
    c.header('X-Total-Count', String(total));
    return c.json(hits);
  });

  routes.on(READ, '/results', checkKey, checkSize, async (c) => c.json(await search(c, 'page')));

  routes.on(READ, '/explain', checkKey, checkSize, async (c) => {
    const { query: given, index, ...input } = await readSearchInput(c);
    if (!/^\d+$/.test(typeof index === 'string' ? index : JSON.stringify(index))) {
      throw new FuzzyError('bad-request', 'Say which record to explain in "index": the "index" of a hit.');
    }
    return c.json(await catalog().explain(readQuery(given), Number(index), readSettings(input), askerOf(c)));
  });

  routes.on(READ, '/summary', checkKey, checkSize, async (c) => {
    // Trying a page's settings now shows their faults when it loads, not when a visitor types.
    const settings = readSettings(await readSearchInput(c));
    const summary = { ...(await catalog().summary()), takesToday: true };
    if (!settings.fields?.length) return c.json(summary);
    await catalog().search('', { fields: settings.fields, maxResults: 1 }, askerOf(c));
    return c.json({ ...summary, fields: settings.fields.map((name) => findField(name, summary.allFields) ?? name) });
  });

  routes.get('/settings', checkKey, async (c) => c.json({ version: 1, ...(await catalog().summary()).settings }));

  routes.post('/analytics', checkKey, checkSize, async (c) => {
    analyticsOrRefuse(analytics).addReport(readLogEntries(await readBody(c)), c.get('client'));
    return c.body(null, 204);
  });

  return routes;
}
