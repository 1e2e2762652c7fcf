import type { WatchedLine } from '../connection.js';
import type { Request } from '../protocol.js';

/** No search has the number 0, so this only asks for a sign of life. */
const PING: Request = [0, 0, 'dispose', []];

/** A worker that the browser ends fires no event, so it counts as dead after this many seconds of silence. */
let patience = 8;

export function watch(worker: Worker, { isClosed, isAwaited, close, fail }: WatchedLine): void {
  let hasSpoken = false;
  /** Counted in ticks, so that time for which the page itself stood still is not held against the worker. */
  let silence = 0;
  worker.addEventListener('message', () => {
    hasSpoken = true;
    silence = 0;
  });
  const ticks = setInterval(() => {
    if (isClosed()) return clearInterval(ticks);
    if (!isAwaited()) return;
    worker.postMessage(PING);
    if (++silence < patience) return;
    // It may only have been slow, so the next gets longer. One that never started would not start again.
    patience *= 2;
    if (hasSpoken) close();
    else fail();
  }, 1000);
}
