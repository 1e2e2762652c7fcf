import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isSame, merge } from '../../src/tuning/merge.js';

test('both sides’ additions to a list and removals from it are kept', () => {
  assert.deepEqual(merge([['a'], ['b']], [['b'], ['c']], [['a'], ['d']]), [['c'], ['d']]);
  assert.deepEqual(merge({}, { synonyms: ['a'] }, { synonyms: ['b'] }), { synonyms: ['b', 'a'] });
  assert.deepEqual(merge({ synonyms: ['a'] }, {}, { synonyms: ['a', 'b'] }), { synonyms: ['b'] });
});

test('changes to different settings are joined, and mine wins for the same one', () => {
  assert.deepEqual(merge({ a: 1, b: 1, c: 1 }, { a: 2, b: 1, c: 2 }, { a: 1, b: 3, c: 3 }), { a: 2, b: 3, c: 2 });
});

test('a field that one side never saw keeps its place, and goes when that side resets the fields', () => {
  const [seen, kept] = [{ fields: ['name', 'tags'] }, { fields: ['name', 'notes', 'tags'] }];
  assert.deepEqual(merge(seen, { fields: ['name', 'tags', 'kind'] }, kept).fields, ['name', 'notes', 'tags', 'kind']);
  assert.deepEqual(merge(seen, {}, kept), {});
});

test('the order of keys makes no difference, and that of a list does', () => {
  assert.ok(isSame({ a: 1, b: [{ c: 1, d: 2 }], e: undefined }, { b: [{ d: 2, c: 1 }], a: 1 }));
  assert.ok(!isSame([1, 2], [2, 1]));
});
