import { FuzzyError } from '../../engine/errors.js';
import type { ReadFile } from './pieces.js';

/** In milliseconds. The largest piece takes a few seconds on a slow link. */
const PATIENCE = 30_000;
/** Some hosts, such as S3, say "forbidden" of a file that is not there. */
const NOT_THERE = [403, 404, 410];

/** Reads the files beside an index.json. A piece never changes, so the browser's copy will do however old it is. */
export const filesBeside =
  (url: string, mayKeep = true): ReadFile =>
  async (path, isFresh) => {
    const cache = !mayKeep ? 'no-store' : isFresh ? 'reload' : 'force-cache';
    const address = new URL(path, url);
    try {
      const response = await fetch(address, { cache, signal: AbortSignal.timeout(PATIENCE) });
      if (response.ok) return new Uint8Array(await response.arrayBuffer());
      // The browser may have kept a failure too.
      if (!isFresh || NOT_THERE.includes(response.status)) return undefined;
    } catch {
      // Reported below.
    }
    throw new FuzzyError('unreachable', `Could not fetch ${address}. Check the connection and the host.`);
  };
