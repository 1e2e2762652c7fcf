import { readSiteContent } from '../../data/site/read-site.js';
import type { Memory } from '../../data/site/types.js';
import type { Content, FetchOptions } from '../../data/types.js';
import { VERSION } from '../../version.js';
import { read, write } from './store.js';

/** Each visitor downloads them all, so a larger site is better served by `crawl`. */
const MAX_PAGES = 300;
/** A visitor may open another page before the reading ends, so what has been read is kept every so many pages. */
const PAGES_PER_SAVE = 10;

/** Another release may read other records from the same pages. */
interface Kept {
  version: string;
  memory: Memory;
}

/** A site's pages for a browser, which fetches only those that it has not read lately. */
export async function readKeptSite(url: string, { cache = true, progress, signal }: FetchOptions): Promise<Content> {
  // A key that starts with the URL and a space is forgotten along with the source's copy.
  const key = `${url} pages`;
  const kept = cache ? ((await read(key)) as Kept | undefined) : undefined;
  const memory: Memory = kept?.version === VERSION && kept.memory instanceof Map ? kept.memory : new Map();
  return readSiteContent(url, {
    memory,
    signal,
    maxPages: MAX_PAGES,
    progress(done, total) {
      progress?.(done, total);
      const isDue = done % PAGES_PER_SAVE === 0 || done === total;
      if (cache && isDue) void write(key, { version: VERSION, memory } satisfies Kept);
    },
  });
}
