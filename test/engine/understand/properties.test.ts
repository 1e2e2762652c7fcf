import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createIndex } from '../../../src/engine/index.js';

const PIECES =
  '1 12 2026 0 1,200 $ € - – / : . , ( ) > " \' k m kg h pm Jan S x yes free under between and to cheapest today not in stock tea Leeds'.split(
    ' ',
  );
const text = fc.array(fc.constantFrom(...PIECES, ' ', ' ', ' '), { maxLength: 7 }).map((pieces) => pieces.join(''));
const phrase = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(' '));
const cell = fc.oneof(
  { arbitrary: text, weight: 5 },
  fc.constantFrom(null, true, 0, 1.125, [], ['a', 2], '$5', '2099-01-01'),
);
const record = fc.record({
  Name: phrase,
  Price: cell,
  Date: cell,
  'In stock': cell,
  Size: cell,
  City: phrase,
  lat: cell,
  lng: cell,
});

test('whatever the cells and the query, a count is what ticking it gives, and each hit is explained as a match', () => {
  const property = fc.property(
    fc.array(record, { minLength: 1, maxLength: 6 }),
    fc.oneof(phrase, text),
    (records, query) => {
      const index = createIndex(records, { showAll: true, requiredWords: 'all' });
      const { hits, total, counts, columns } = index.search(query, { counts: ['Size'], describe: true });
      assert.equal(hits.length, total);
      assert.deepEqual(JSON.parse(JSON.stringify(columns)), columns);
      for (const hit of hits) assert.ok(index.explain(query, hit.index).matched);
      for (const { value, count } of counts!.Size.filter((counted) => counted.value)) {
        assert.equal(index.search(query, { filters: { Size: value } }).total, count);
      }
      for (const sort of ['Price', '-Date']) assert.equal(index.search('', { sort }).total, records.length);
    },
  );
  fc.assert(property, { seed: 24, numRuns: 150 });
});
