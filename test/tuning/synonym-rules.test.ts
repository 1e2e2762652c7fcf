import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readSides, writeTerms } from '../../src/tuning/synonym-rules.js';

test('quotes keep a term whole, and an inch mark is no quote', () => {
  assert.deepEqual(readSides('"fish, chips", chippy => haddock'), [['fish, chips', 'chippy'], ['haddock']]);
  assert.deepEqual(readSides('12" pizza, 14" pizza'), [['12" pizza', '14" pizza']]);
});

test('any rule survives being put in the editor and saved', () => {
  const piece = fc.constantFrom(...'a é 茶 " , ; | = => -> → > 7 000'.split(' '), ' ');
  const term = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
  const terms = fc.uniqueArray(term, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(terms, terms, (from, to) => {
      assert.deepEqual(readSides(`${writeTerms(from)} => ${writeTerms(to)}`), [from, to]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
