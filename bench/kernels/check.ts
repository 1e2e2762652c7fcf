// Holds the typo kernel to its TypeScript twin, before any timing. The scan's own test is in test/engine/letters.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { eachNearStart } from '../../src/engine/words/typos.js';
import { buildVocabulary } from '../../src/engine/words/vocabulary.js';
import { createLookUp } from './simd-typos.js';

const textOf = (letters: string, minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: 'max' });

export function checkTypos(module: WebAssembly.Module): void {
  const words = fc.uniqueArray(textOf('aaabbcд', 1, 18), { minLength: 1, maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(words, textOf('aaabbc', 4, 15), fc.integer({ min: 1, max: 3 }), (all, typed, budget) => {
      const [vocabulary] = buildVocabulary(all);
      const isNear = all.map(() => false);
      eachNearStart(vocabulary, typed, budget, (starting) => isNear.fill(true, ...starting));
      const expected = [...isNear.keys()].filter((id) => isNear[id]);
      assert.deepEqual([...createLookUp(module, vocabulary)(typed, budget)], expected);
    }),
    { seed: 7, numRuns: 1000 },
  );
}
