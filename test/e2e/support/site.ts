import { readFile } from 'node:fs/promises';
import type { OutgoingHttpHeaders, RequestListener } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { serveOnLoopback } from '../../support/loopback.js';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

const TYPES: Record<string, string> = {
  '': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.csv': 'text/csv',
  '.svg': 'image/svg+xml',
};

export type Routes = Record<string, string | Uint8Array | RequestListener>;

/**
 * Serves `routes` on a free local port, and any other path from `folder`: by default the project, so the script is
 * at /dist/fuzzy-sdk.min.js. `routes` may be changed while it runs.
 */
export async function serveSite(
  routes: Routes = {},
  { headers = {}, folder = ROOT, delay = 0 }: { headers?: OutgoingHttpHeaders; folder?: string; delay?: number } = {},
) {
  const requests: string[] = [];
  const server = await serveOnLoopback(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost');
    requests.push(pathname);
    if (delay) await setTimeout(delay);
    const route = routes[pathname];
    if (typeof route === 'function') return route(request, response);

    const body = route ?? (await readFile(join(folder, pathname)).catch(() => undefined));
    const type = TYPES[extname(pathname)] ?? 'application/octet-stream';
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': type,
      'content-length': Buffer.byteLength(body ?? ''),
      'cache-control': 'no-store',
      ...headers,
    });
    response.end(body);
  });

  return {
    ...server,
    routes,
    /** The paths that were asked for, in order. */
    requests,
  };
}
