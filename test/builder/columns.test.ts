import assert from 'node:assert/strict';
import { test } from 'node:test';
import { privateReason } from '../../builder/columns/private.js';
import { withColumns } from '../../builder/columns/readable.js';
import { startingColumns } from '../../builder/columns/ticks.js';

const ticksOf = (records: unknown[], draft = {}) =>
  startingColumns({ name: '', records, warnings: [], settings: {}, examples: [] }, { draft }).ticks;

test('costs, suppliers, notes, downloads, secrets and personal details look private, however they are named', () => {
  const names = `Cost per item|unit_cost|variants.costPrice|Margin %|Wholesale|Einkaufspreis|Prix d'achat|原価|Supplier SKU
    Lieferant|Notes|Purchase note|Internal comments|Bemerkungen|Observaciones|備考|Download 1 URL|download_link|API key
    Password|Date of birth|Salary|Customer email|Last modified by`;
  for (const name of names.split(/\||\n */)) assert.ok(privateReason(name, []), name);
  assert.ok(privateReason('File', [{ File: 'https://example.com/uploads/woocommerce_uploads/2026/guide.pdf' }]));
  assert.ok(privateReason('Account', [{ Account: 'DE89 3704 0044 0532 0130 00' }]));
});

test('names that only sound private do not', () => {
  const names =
    'Price|Costume|Notebook size|Tasting notes|Shipping cost|Vendor|Email|Internal storage|International|Downloads';
  for (const name of names.split('|')) assert.equal(privateReason(name, []), undefined, name);
});

test('a column starts ticked if the search uses it and it does not look private', () => {
  const records = ['Mug', 'Bowl'].map((Name, at) => ({
    Name,
    Description: `A fine ${Name} that is thrown by hand and lasts for many years`,
    Price: `£${at + 5}`,
    Notes: `Reorder the ${Name}`,
    Sold: 40 + at,
  }));
  assert.deepEqual(ticksOf(records), { Name: true, Description: true, Price: true, Notes: false, Sold: false });
  assert.equal(ticksOf(records, { boost: 'sold' }).Sold, true);
  assert.equal(ticksOf(records, { fields: ['Name', 'Notes'] }).Notes, false);
});

test('the title starts ticked whatever it is called, and so does plain text', () => {
  assert.deepEqual(ticksOf([{ Supplier: 'Marsh Kilns' }, { Supplier: 'Hollin' }]), { Supplier: true });
  assert.deepEqual(ticksOf(['Mug', 'Bowl']), { '': true });
});

test('a column is held back at any depth, and inside lists', () => {
  const records = [
    { name: 'Mug', 'a.b': 1, tags: [], variants: [{ sku: 'M1', cost: 4 }, { cost: 5 }], supplier: { name: 'Hollin' } },
    { supplier: { name: 'Marsh' } },
  ];
  assert.deepEqual(withColumns(records, ['name', 'a.b', 'tags', 'variants.sku']), [
    { name: 'Mug', 'a.b': 1, tags: [], variants: [{ sku: 'M1' }] },
    {},
  ]);
});
