import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pack } from '../../../scripts/meaning/pack.js';
import { seeded } from '../../../scripts/meaning/random.js';
import packed from '../../../src/semantic/table/en.json';
import { DIMENSIONS } from '../../../src/semantic/table/format.js';
import { piecesOf } from '../../../src/semantic/table/pieces.js';
import { Table } from '../../../src/semantic/table/table.js';
import { addTo, similarity, toUnitLength } from '../../../src/semantic/vectors.js';

const english = new Table(packed);
const likeness = (a: string, b: string) => similarity(english.wordOf(a).direction, english.wordOf(b).direction);

test('a word is read as itself, its stem or the halves of a compound', () => {
  const known = new Set(['ship', 'shipping', 'berry', 'bake', 'blue', 'knife']);
  const words = ['shipping', 'shipped', 'baking', 'knives', 'blueberries', 'qzxvk'];
  assert.deepEqual(
    words.map((word) => piecesOf(word, known).join('+')),
    ['shipping', 'ship', 'bake', 'knife', 'blue+berry', ''],
  );
});

test('a packed table gives back each piece, a common one or one with a parent more exactly', () => {
  const random = seeded(5);
  const vector = () =>
    toUnitLength(Float32Array.from({ length: DIMENSIONS }, () => random() + random() + random() - 1.5));
  const first = vector();
  const directions = {
    zebra: first,
    apple: vector(),
    apply: vector(),
    zebu: toUnitLength(addTo(vector(), first, 1.5)),
  };
  const pieces = Object.values(directions).map((direction, at) => ({ direction, weight: 0.2 + at / 2 }));
  const table = new Table(pack(Object.keys(directions), pieces, 2));
  Object.keys(directions).forEach((word, at) => {
    const { direction, weight } = table.wordOf(word);
    assert.ok(similarity(direction, pieces[at].direction) > [0.92, 0.92, 0.75, 0.88][at], word);
    assert.ok(Math.abs(weight / pieces[at].weight - 1) < 0.05, word);
  });
});

test('words of like meaning are close, others are not, and small words weigh little', () => {
  for (const [a, b] of [
    ['couch', 'Sofas'],
    ['smashed', 'broken'],
    ['abroad', 'overseas'],
  ])
    assert.ok(likeness(a, b) > 0.6, a);
  for (const [a, b] of [
    ['banana', 'sofa'],
    ['qzxvk', 'qzxvj'],
  ])
    assert.ok(likeness(a, b) < 0.3, a);
  assert.ok(english.wordOf('refund').weight > 3 * english.wordOf('the').weight);
  assert.ok(likeness('Quillo', 'quillo') > 0.999);
});
