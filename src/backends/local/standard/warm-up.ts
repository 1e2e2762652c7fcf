import type { SearchIndex } from '../../../engine/search-index.js';

const KEYS = 300;
const KEYS_PER_RECORD = 10;
/** The first result, and the drawing of it, have the processor to themselves. */
const START_MS = 300;

let keys = 0;

/**
 * Types some of the records' titles, once in a worker's life, so that the engine is compiled by the time that a visitor
 * types. Each key is a task of its own, and so a real one waits for one at most.
 */
export async function warmUp(index: SearchIndex): Promise<void> {
  const [{ size, texts }] = index.store.segments;
  for (let wait = START_MS; keys < KEYS; wait = 0) {
    await new Promise((resume) => setTimeout(resume, wait));
    const record = Math.floor(keys / KEYS_PER_RECORD);
    const [title = ''] = texts(record % size, 0);
    // Every other one lacks a letter.
    index.search((title.slice(0, 3) + title.slice(3 + (record % 2))).slice(0, 1 + (keys++ % KEYS_PER_RECORD)));
  }
}
