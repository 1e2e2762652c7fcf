import { isFuzzyError } from '../engine/errors.js';

/** Short enough to leave the page time to draw each frame. */
const SLICE_MS = 10;

/** A function to await inside a long loop. It gives the page a turn now and then, and throws once `signal` aborts. */
export function createPacer(signal?: AbortSignal): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart > SLICE_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceStart = performance.now();
    }
    signal?.throwIfAborted();
  };
}

const RATE_LIMIT_PAUSE_MS = 3000;

/** Asks a server, and waits out its rate limit, which hundreds of searches in a row may reach. */
export async function patiently<T>(
  ask: () => Promise<T>,
  signal: AbortSignal,
  pause = RATE_LIMIT_PAUSE_MS,
): Promise<T> {
  for (;;) {
    signal.throwIfAborted();
    try {
      return await ask();
    } catch (error) {
      if (!isFuzzyError(error) || error.code !== 'rate-limited') throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}
