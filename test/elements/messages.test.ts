import assert from 'node:assert/strict';
import { it } from 'node:test';
import { english } from '../../src/languages/en.js';

it('counts results in English, with commas between thousands', () => {
  assert.deepEqual([1, 999, 1234567].map(english.count), ['1 result', '999 results', '1,234,567 results']);
});
