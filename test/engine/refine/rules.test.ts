import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createIndex } from '../../../src/engine/index.js';
import german from '../../../src/engine/languages/de.js';
import { WhenReader } from '../../../src/engine/refine/when.js';
import type { SearchRule } from '../../../src/engine/types.js';

const SHOP = [
  { id: 1, name: 'iPhone case', kind: 'Cases', price: 12 },
  { id: 2, name: 'Leather iPhone case', kind: 'Cases', price: 40 },
  { id: 3, name: 'iPhone charger', kind: 'Power', price: 25 },
  { id: 4, name: 'Screen cloth', kind: 'Care', price: 3 },
  { id: 5, name: 'Glass vase', kind: 'Home', price: 18 },
  { id: 6, name: 'Pencil case', kind: 'Home', price: 6 },
];

const ruled = (...rules: SearchRule[]) => createIndex(SHOP, { rules });
const ids = (index, query: string, settings = {}): number[] =>
  index.search(query, settings).hits.map(({ item }) => item.id);
const applies = (when: string, query: string): boolean => !!ruled({ when, goTo: '/' }).search(query).goTo;

test('a rule is for queries that have its words, in any order or form, typos forgiven', () => {
  const meeting = ['iphone case', 'iPhone Cases', 'case for my iphone', 'iphnoe csae', 'iphonecase', 'i phone cases'];
  assert.deepEqual(
    meeting.filter((query) => !applies('iphone case', query)),
    [],
  );
  assert.deepEqual(
    ['iphone', 'case', 'iphone charger', ''].filter((query) => applies('iphone case', query)),
    [],
  );
  assert.deepEqual(
    ['return', 'retruns', 'how do returns work'].filter((query) => !applies('returns', query)),
    [],
  );
  assert.ok(applies('2 seats', 'two seat sofa') && applies('返品', '商品を返品したい') && applies('%', '10%'));
  assert.ok(new WhenReader(german).testFor('Hüllen', 0.65, () => [])('hülle'));
});

test('another word is no typo: one that the records have or begin with, an everyday one, or a number', () => {
  const pairs = [
    ['case', 'vase'],
    ['case', 'vas'],
    ['kelp', 'help'],
    ['iphone 150', 'iphone 140'],
    ['%', 'case'],
  ];
  assert.deepEqual(
    pairs.filter(([when, query]) => applies(when, query)),
    [],
  );
  assert.equal(ruled({ when: 'returns', goTo: '/' }).search('retruns', { fuzziness: 0 }).goTo, undefined);
});

test('a pin comes first, is counted and is explained; the more particular rule leads', () => {
  const index = ruled({ when: 'case', pin: [2] }, { when: 'iphone case', pin: [4] });
  const { hits, total } = index.search('iphone cases', { requiredWords: 'all' });
  assert.deepEqual(
    hits.map(({ item, pinned }) => [item.id, pinned]),
    [
      [4, true],
      [2, true],
      [1, undefined],
    ],
  );
  assert.equal(total, 3);
  assert.equal(index.explain('iphone cases', 3).pinned, true);
  assert.deepEqual(ids(index, 'cases', { pins: { cases: [6] } }), [6, 2, 1]);
});

test('a hidden record is in no list, total or count, even where it is pinned, and Why says so', () => {
  const index = ruled({ when: 'case', hide: [1], pin: [1] }, { hide: ['5'] });
  const { hits, total, counts } = index.search('case', { counts: ['kind'] });
  assert.deepEqual([hits.map(({ item }) => item.id).sort(), total], [[2, 6], 2]);
  assert.deepEqual(
    counts!.kind.map(({ count }) => count),
    [1, 1],
  );
  const { matched, reason } = index.explain('case', 0);
  assert.deepEqual([matched, reason], [false, 'rules']);
  assert.deepEqual(ids(index, '', { showAll: true }), [1, 2, 3, 4, 6]);
  assert.deepEqual(ids(index, 'case under 20'), [6]);
});

test("a rule's filters hold beside the visitor's, and a wrong one is told of at once", () => {
  const index = ruled({ when: 'iphone', filters: { kind: 'Cases' } });
  assert.deepEqual(ids(index, 'iphone'), [1, 2]);
  assert.deepEqual(ids(index, 'iphone', { filters: { price: { min: 20 } } }), [2]);
  assert.equal(index.explain('iphone', 2).reason, 'rules');
  assert.throws(() => ruled({ when: 'a', filters: { knid: 'Cases' } }), {
    setting: 'rules',
    message: /no field "knid"/,
  });
  assert.throws(() => ruled({ when: 'a', pins: [1] } as never), /"rules" must be like/);
});

test('a page is offered apart from the hits, with or without any', () => {
  const result = ruled({ when: 'returns', goTo: ' /returns ', label: 'Send it back' }).search('returns');
  assert.deepEqual(result, { hits: [], total: 0, goTo: { url: '/returns', label: 'Send it back' } });
});

test('rules follow records that are added and removed', () => {
  const index = ruled({ when: 'case', pin: [7], hide: [6] });
  index.remove(1);
  index.add({ id: 7, name: 'Gift card', kind: 'Gifts', price: 10 });
  assert.deepEqual(ids(index, 'case'), [7, 2]);
});
