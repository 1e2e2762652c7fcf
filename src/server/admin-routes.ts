import { Hono, type MiddlewareHandler } from 'hono';
import { FuzzyError } from '../engine/errors.js';
import { checkSettings } from '../engine/settings.js';
import type { Settings } from '../engine/types.js';
import type { ServerEnv } from './access.js';
import { analyticsOrRefuse } from './analytics.js';
import type { AppOptions } from './app.js';
import { isInput, limitBody, parseJson, readBody, YES, type Input } from './input.js';
import { MAX_ADMIN_BODY_BYTES } from './limits.js';

/** Each change is on disk and searchable by the time that it resolves. */
export interface Editor {
  /** Resolves to the number of records that were written. */
  upsert(records: Input[]): Promise<number>;
  /** Resolves to the number of records that had these ids. */
  delete(ids: string[]): Promise<number>;
  /** With no settings, goes back to those that the server was started with. */
  publish(settings?: Settings): Promise<void>;
}

/** In a form, a list comes as JSON text. */
function listOf(value: unknown, name: string): unknown[] {
  return [typeof value === 'string' && /^\s*\[/.test(value) ? parseJson(value, `"${name}"`) : value].flat();
}

function readRecords(body: unknown): Input[] {
  const isEnvelope = isInput(body) && Object.keys(body).join() === 'records';
  const records = listOf(isEnvelope ? body.records : body, 'records');
  if (records.every(isInput)) return records;
  throw new FuzzyError('bad-request', 'Send a record, such as { "id": 7, "name": "Tea" }, or a list of records.');
}

function readIds(body: unknown): string[] {
  const ids = listOf(isInput(body) ? (body.ids ?? body.id) : body, 'ids');
  if (ids.every((id) => typeof id === 'string' || typeof id === 'number')) return ids.map(String);
  throw new FuzzyError('bad-request', 'Say which records to delete: { "ids": [7, 8] }.');
}

/** What only the holder of the admin key may do. Writes also take POST, for tools that send nothing else. */
export function adminRoutes(options: AppOptions, checkKey: MiddlewareHandler): Hono<ServerEnv> {
  const { catalog, editor, source, analytics } = options;
  const routes = new Hono<ServerEnv>();
  const checkSize = limitBody(MAX_ADMIN_BODY_BYTES);
  const edit = (): Editor => {
    if (editor) return editor;
    throw new FuzzyError('read-only', 'This server only searches.');
  };
  const publish = async (settings?: Settings): Promise<Settings> => {
    await edit().publish(settings);
    return { version: 1, ...(await catalog().summary()).settings };
  };

  routes.on(['PUT', 'POST'], '/records', checkKey, checkSize, async (c) =>
    c.json({ upserted: await edit().upsert(readRecords(await readBody(c))) }),
  );
  routes.post('/records/delete', checkKey, checkSize, async (c) =>
    c.json({ deleted: await edit().delete(readIds(await readBody(c))) }),
  );
  routes.delete('/records/:id', checkKey, async (c) => c.json({ deleted: await edit().delete([c.req.param('id')]) }));

  routes.on(['PUT', 'POST'], '/settings', checkKey, checkSize, async (c) =>
    // Read as JSON only: an empty body would pass for an empty form, and wipe the settings.
    c.json(await publish(checkSettings(parseJson(await c.req.text(), 'The body')))),
  );
  routes.delete('/settings', checkKey, async (c) => c.json(await publish()));

  routes.post('/reload', checkKey, checkSize, async (c) => {
    const body = await readBody(c);
    const allowShrink = (isInput(body) ? body.allowShrink : undefined) ?? c.req.query('allowShrink');
    await source?.reload(YES.test(String(allowShrink)));
    return c.json({ count: (await catalog().summary()).count });
  });

  routes.get('/analytics', checkKey, (c) => c.json(analyticsOrRefuse(analytics).summary()));
  return routes;
}
