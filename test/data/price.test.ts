import assert from 'node:assert/strict';
import { it } from 'node:test';
import { judgeRoles } from '../../src/data/judge-roles.js';
import { detectRoles } from '../../src/data/roles.js';

const priceOf = (find: typeof detectRoles, ...records: object[]) =>
  find(records, ['Name'], Object.keys(records[0])).price;

it('the price is a field so named that holds amounts', () => {
  for (const find of [detectRoles, judgeRoles]) {
    assert.equal(priceOf(find, { Name: 'Mug', 'Compare at price': '9', 'Variant Price': '7' }), 'Variant Price');
    assert.equal(priceOf(find, { Name: 'Becher', Preis: '7,50 €' }), 'Preis');
    assert.equal(priceOf(find, { Name: 'Café', Price: '$$' }), undefined);
  }
});

it('of an export’s several prices, it is the one that most records have', () => {
  const mug = { Name: 'Mug', 'Date sale price starts': '2026-01-05', 'Sale price': '5', 'Regular price': '7' };
  const jug = { ...mug, Name: 'Jug', 'Sale price': '' };
  assert.equal(priceOf(judgeRoles, mug, jug), 'Regular price');
});
