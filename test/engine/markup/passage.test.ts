import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bestPassage } from '../../../src/engine/markup/passage.js';
import type { Range } from '../../../src/engine/types.js';

/** The text from the best passage's first match to its last, where the matches are the words in capitals. */
function passageOf(text: string, length = 30) {
  const ranges = [...text.matchAll(/[A-Z]+/g)].map(({ 0: word, index }): Range => [index, index + word.length]);
  const passage = bestPassage(text, ranges, length);
  return text.slice(passage[0]?.[0], passage.at(-1)?.[1] ?? 0);
}
const far = ' and so on'.repeat(5);

it('prefers different words to one word repeated', () =>
  assert.equal(passageOf(`CAR CARS CAR${far} CAR with PERMIT`), 'CAR with PERMIT'));
it('prefers the same words closer together', () =>
  assert.equal(passageOf(`CAR has a PERMIT${far} PERMIT CAR`), 'PERMIT CAR'));
it('is the first of equal passages', () => assert.equal(passageOf(`CAR${far} BUS`), 'CAR'));
it('has a match that is longer than the passage, and nothing where none matched', () =>
  assert.deepEqual([passageOf('a PERMIT', 3), passageOf('none')], ['PERMIT', '']));
