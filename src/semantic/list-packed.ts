import type { Backend, Summary } from '../backends/backend.js';
import { DEFAULT_MAX_INDEX_RECORDS } from '../backends/local/protocol.js';
import type { Settings } from '../engine/types.js';

/** A packed index gives no records but by searching. This fetches all its rows, so the page's limit holds for it. */
export async function listPacked(backend: Backend, { count }: Summary, settings: Settings): Promise<unknown[]> {
  if (count > (settings.maxIndexRecords ?? DEFAULT_MAX_INDEX_RECORDS))
    throw new Error(
      `every visitor would fetch all ${count} packed records. Set max-index-records="${count}" to allow that`,
    );
  const everything = { showAll: true, filters: {}, within: {}, rules: [], minScore: 0, offset: 0, maxResults: count };
  const { hits } = await backend.search('', everything);
  // A site's pages in other languages are not listed, and keep their places.
  const records: unknown[] = [];
  for (const { index, item } of hits) records[index] = item;
  return Array.from(records, (record) => record ?? {});
}
