import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createIndex } from '../../src/engine/index.js';
import { tellApart } from '../../src/tuning/namesakes.js';
import { pinRecord, withPin } from '../../src/tuning/pins.js';

const CAFES = [
  { name: 'Bean There', kind: 'Café', street: '1 Quay Road' },
  { name: 'Bean There', kind: 'Café', street: '9 Hill Lane' },
  { name: 'Leaf', kind: 'Tea room', street: '4 Mill Walk' },
];
const PAGE = { settings: {}, fields: ['name'], allFields: ['name', 'kind', 'street'] };

test('a new pin goes before the others for its query, however that was written', () => {
  assert.deepEqual(withPin({ Thé: [1, 2], sale: [3] }, 'the ', '2'), { sale: [3], the: ['2', 1] });
});

test('the second of two records with one name is pinned by another column, and earlier pins still hold', () => {
  const settings = pinRecord('coffee', 1, CAFES, { pins: { brew: ['Leaf'] } }, PAGE);
  const index = createIndex(CAFES, { fields: ['name'] });
  const first = (query) => index.search(query, settings).hits[0].index;
  assert.deepEqual([first('coffee'), first('brew')], [1, 2]);
  assert.equal(tellApart(CAFES[1], [CAFES[0]], PAGE.allFields), 'Street: 9 Hill Lane');
});

test('the copy of a record cannot be pinned', () => {
  assert.equal(pinRecord('coffee', 1, [CAFES[0], CAFES[0]], {}, PAGE), undefined);
});
