import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createIndex } from '../../src/engine/index.js';
import { renameInSettings } from '../../src/tuning/named-columns.js';
import { tellApart } from '../../src/tuning/namesakes.js';
import { nameRecords } from '../../src/tuning/record-names.js';
import { withPin, withRule } from '../../src/tuning/rules.js';

const CAFES = [
  { name: 'Bean There', kind: 'Café', street: '1 Quay Road' },
  { name: 'Bean There', kind: 'Café', street: '9 Hill Lane' },
  { name: 'Leaf', kind: 'Tea room', street: '4 Mill Walk' },
];
const PAGE = { settings: {}, fields: ['name'], allFields: ['name', 'kind', 'street'] };

test('a new pin goes before the others for its query, however that was written', () => {
  assert.deepEqual(withPin({ Thé: [1, 2], sale: [3] }, 'the ', '2'), { sale: [3], the: ['2', 1] });
});

test('a rule joins the one for the same words, with the exact pins that would come before it', () => {
  const settings = { pins: { 'case phone': [5], sale: [6] }, rules: [{ when: 'phone case', pin: [1], hide: [2, 3] }] };
  assert.deepEqual(withRule(settings, { when: 'Case phone', pin: ['2'] }), {
    rules: [{ when: 'phone case', pin: ['2', 5, 1], hide: [3] }],
    pins: { sale: [6] },
  });
  assert.deepEqual(withRule(settings, { when: 'phone case', hide: [1] }), {
    rules: [{ when: 'phone case', hide: [2, 3, 1] }],
  });
});

test('one of two records with one name is named by another column, and earlier pins and rules still hold', () => {
  const before = { pins: { brew: ['Leaf'] }, rules: [{ when: 'bean', hide: ['Bean There'] }] };
  const { ids, settings } = nameRecords([1], CAFES, before, PAGE)!;
  const index = createIndex(CAFES, { fields: ['name'] });
  const found = (query) =>
    index.search(query, { ...settings, pins: withPin(settings.pins, 'coffee', ids[0]) }).hits.map((hit) => hit.index);
  assert.deepEqual(['coffee', 'brew', 'bean'].map(found), [[1], [2], []]);
  assert.equal(tellApart(CAFES[1], [CAFES[0]], PAGE.allFields), 'Street: 9 Hill Lane');
});

test('the copy of a record cannot be named', () => {
  assert.equal(nameRecords([1], [CAFES[0], CAFES[0]], {}, PAGE), undefined);
});

test('a rule’s filter follows a renamed column, and goes with one that is held back', () => {
  const rules = [{ when: 'sale', filters: { Cost: 1, Kind: 'Mug' } }];
  const renamed = renameInSettings({ rules }, (column) => ({ Kind: 'Type' })[column]);
  assert.deepEqual(renamed.rules, [{ when: 'sale', filters: { Type: 'Mug' } }]);
});
