import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createIndex } from '../../../src/engine/index.js';

const USUAL = ['1.234', '$5', 'Free', '01/02/2026', 'vegan', 'spicy, vegan', '', 7, '12.50', '2026-03-04', ['a', 8]];
/** Each of these changes how some of the usual cells read. */
const TELLING = ['4,50', '€3', '31/01/2026', '01/31/2026', 'vegan, spicy', 'spicy', 'a; b'];

test('after any changes, filters, counts and sorts equal those of a fresh index', () => {
  const cell = fc.oneof({ arbitrary: fc.constantFrom(...USUAL), weight: 3 }, fc.constantFrom(...TELLING));
  const change = fc.tuple(fc.oneof(fc.nat(12), fc.nat(220)), fc.option(cell, { freq: 4 }), fc.boolean());
  const cells = fc.array(cell, { minLength: 1, maxLength: 4 });
  const property = fc.property(cells, fc.array(change, { maxLength: 12 }), (first, changes) => {
    const cellOf = (id: number) => (id < first.length ? first[id] : USUAL[id % 2 ? 0 : 3]);
    const records = new Map(Array.from({ length: 200 }, (_, id) => [id, { id, name: 'tea', cell: cellOf(id) }]));
    const index = createIndex([...records.values()], { fields: ['name'] });
    const ask = (from: typeof index) =>
      [{ sort: '-cell' }, { filters: { cell: { min: 0, max: 5 } } }, { filters: { cell: 'vegan' } }].map((settings) =>
        from.search('', { showAll: true, counts: ['cell'], maxResults: 20, ...settings }),
      );
    ask(index);
    for (const [id, cell, isAsked] of changes) {
      if (cell === null) index.remove(records.delete(id) ? id : []);
      else index.update(records.set(id, { id, name: 'tea', cell }).get(id)!);
      if (isAsked) assert.deepEqual(ask(index), ask(createIndex([...records.values()], { fields: ['name'] })));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 120 });
});

test('a change to a price or a known brand does not have the field read again', () => {
  let reads = 0;
  const records = Array.from({ length: 500 }, (_, id) => ({
    id,
    name: 'tea',
    brand: `Brand ${id % 3}`,
    price: `${id}`,
  }));
  const accessors = {
    maker: (record: { brand: string }) => (reads++, record.brand),
    cost: (record: { price: string }) => (reads++, record.price),
  };
  const index = createIndex(records, { fields: ['name'], accessors });
  const ask = () => index.search('tea', { counts: ['maker'], filters: { cost: { min: 900 } } }).counts;
  ask();
  reads = 0;
  index.update([200, 999].map((id) => ({ id, name: 'tea', brand: 'Brand 1', price: '900.50' })));
  index.remove(300);
  assert.deepEqual(ask(), { maker: [{ value: 'Brand 1', count: 2 }] });
  assert.ok(reads < 20, `${reads} reads`);
});
