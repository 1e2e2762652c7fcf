import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createIndex } from '../../src/engine/index.js';
import { marksOf } from './support.js';

// Model-written cases, each after a fault that search libraries are known for.
const cases = ['matching', 'wording', 'query'].flatMap((name) =>
  JSON.parse(readFileSync(new URL(`${name}-cases.json`, import.meta.url), 'utf8')),
);

describe('known faults of search libraries', () => {
  for (const { kind, records, fields, options, query, first, absent = [], marked, whole } of cases) {
    it(`avoids: ${kind}`, () => {
      const { hits, partial } = createIndex(records, { fields, ...options }).search(query);
      assert.equal(hits[0]?.index ?? null, first);
      assert.deepEqual(
        hits.filter((hit) => absent.includes(hit.index)),
        [],
      );
      if (whole) assert.equal(partial, undefined);
      if (marked) assert.equal(marksOf(hits[0])[0].normalize(), marked.normalize());
    });
  }
});
