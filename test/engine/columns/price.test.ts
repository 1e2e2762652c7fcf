import assert from 'node:assert/strict';
import { it } from 'node:test';
import { detectRoles } from '../../../src/engine/columns/roles.js';

const priceOf = (...records: object[]) => detectRoles(records, ['Name']).price;

it('the price is a field so named that holds amounts', () => {
  assert.equal(priceOf({ Name: 'Mug', 'Compare at price': '9', 'Variant Price': '7' }), 'Variant Price');
  assert.equal(priceOf({ Name: 'Becher', Preis: '7,50 €' }), 'Preis');
  assert.equal(priceOf({ Name: 'Café', Price: '$$' }), undefined);
});

it('of an export’s several prices, it is the one that most records have', () => {
  const mug = { Name: 'Mug', 'Date sale price starts': '2026-01-05', 'Sale price': '5', 'Regular price': '7' };
  const jug = { ...mug, Name: 'Jug', 'Sale price': '' };
  assert.equal(priceOf(mug, jug), 'Regular price');
});
