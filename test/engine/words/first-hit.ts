import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createIndex } from '../../../src/engine/index.js';

/** Each row is a query, the text that must come first as a full match, and its rivals, which stand before it in the data. */
export function itPutsFirst(rows: string[][], settings = {}) {
  for (const [query, wanted, ...rivals] of rows) {
    it(`puts ${wanted} first for ${query}`, () => {
      const { hits, partial } = createIndex([...rivals, wanted], settings).search(query);
      assert.deepEqual([hits[0]?.item, partial], [wanted, undefined]);
    });
  }
}
