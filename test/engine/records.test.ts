import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { detectFields } from '../../src/engine/columns/detect.js';
import { createIndex, loadIndex } from '../../src/engine/index.js';
import { find, holds, marksOf, phrase, record, records } from './support.js';

describe('values', () => {
  it('may be nested, listed, numeric or missing', () => {
    const list = [null, { by: [{ name: 'Ada' }, { name: 'Grace Hopper' }], year: 1952 }, { by: null }];
    const [hit] = createIndex(list, { fields: ['by.name', 'year'] }).search('hopper 1952').hits;
    assert.deepEqual(hit.matches, [
      { field: 'by.name', text: 'Grace Hopper', ranges: [[6, 12]] },
      { field: 'year', text: '1952', ranges: [[0, 4]] },
    ]);
  });

  it('are told apart after one with no words or with inner words', () => {
    const [hit] = createIndex([{ tags: ['--', 'iPhone', 'case'] }]).search('case phone').hits;
    assert.deepEqual(marksOf(hit), ['Phone', 'case']);
  });

  it('come from a literal key before a path', () => {
    assert.deepEqual(find([{ 'a.b': 'tea', a: { b: 'coffee' } }], 'coffee', { fields: ['a.b'] }), []);
  });

  it('come from accessors, for searching and filtering', () => {
    const accessors = { full: ({ first, last }) => `${first} ${last}`, size: ({ last }) => last.length };
    const people = ['King', 'Lovelace'].map((last) => ({ first: 'Ada', last }));
    assert.deepEqual(find(people, 'ada', { fields: ['full'], accessors, filters: { size: { min: 5 } } }), [people[1]]);
  });

  it('are split by a custom splitter', () => {
    const [hit] = createIndex(['a-b c|d e'], { splitWords: (text) => text.split('|') }).search('d e').hits;
    assert.deepEqual(marksOf(hit), ['d e']);
  });
});

describe('fields', () => {
  it('are detected without ids, links, dates, flags or amounts, the title first', () => {
    const row = (n) => ({
      _id: `r${n}`,
      ownerId: 'ada',
      note: 'Same note',
      Product: `Lamp ${n}`,
      photo: 'https://example.com/a',
      files: 'my lamp.jpg (https://example.com/b)',
      made: '2026-01-02T10:00:00Z',
      live: 'true',
      price: '$12',
      sku: `0041${n}`,
    });
    assert.deepEqual(createIndex([1, 2].map(row)).fields, ['Product', 'note', 'sku']);
  });

  it('leave out a file’s address that has a query or a fragment, in the main script too', () => {
    const records = [
      {
        name: 'Mug',
        a: 'all.svg#mug',
        b: 'mug.jpg?v=2',
        c: 'care.html#mugs',
        brand: 'Acme.gifts',
        email: 'ann.gif@example.com',
      },
    ];
    assert.deepEqual(createIndex(records).fields, ['name', 'brand', 'email']);
    assert.deepEqual(detectFields(records), ['name', 'brand', 'email']);
  });

  it('take the field that reads like a title where no name says so', () => {
    const list = ['Rye loaf', 'Bun'].map((dish, n) => ({ kind: 'bread', ref: `X-${n}`, dish }));
    assert.equal(createIndex(list).fields[0], 'dish');
  });

  it('match whatever their case or stray spaces', () => {
    assert.deepEqual(createIndex([{ ' Full Name': 'Ada' }], { fields: ['full name'] }).fields, [' Full Name']);
  });

  it('can be narrowed for one query', () => {
    assert.equal(createIndex([{ a: 'tea', b: 'pot' }]).search('tea', { fields: ['b'] }).total, 0);
  });
});

describe('bad input', () => {
  const cyclic = { name: 'x' };
  cyclic.self = cyclic;
  const faults = [
    ['an unknown field', () => createIndex([{ title: 'x' }], { fields: ['titel'] }), /Did you mean "title"/],
    ['an unknown weight', () => createIndex([{ title: 'x' }], { fieldWeights: { tags: 2 } }), /no field "tags"/],
    ['an unknown setting', () => createIndex([], { fuzzyness: 1 }), /"fuzzyness".*Did you mean "fuzziness"/],
    ['a value out of range', () => createIndex([]).search('', { fuzziness: 65 }), /from 0 to 1, not 65/],
    ['settings of a later version', () => createIndex([], { version: 2 }), /"version" must be 1/],
    ['records that are no list', () => createIndex('data.json'), /must be a list/],
    ['a long query', () => createIndex([]).search('a'.repeat(1025)), /1,024/],
    ['deep nesting', () => createIndex([cyclic]), /32 levels/],
  ];
  for (const [what, act, message] of faults)
    it(`names ${what}`, () => assert.throws(act, { name: 'FuzzyError', message }));

  it('answers the longest query allowed', () => assert.equal(createIndex(['a b']).search('a '.repeat(512)).total, 1));

  it('copes with a word that can be cut in countless ways', () => {
    assert.equal(createIndex(['a aa '.repeat(500)]).search('a'.repeat(1000)).total, 0);
  });

  it('reads the first 200 words of a query', () => {
    assert.equal(createIndex(['a']).search(`${'a '.repeat(200)}xyzzy`, { requiredWords: 'all' }).total, 1);
  });

  it('marks a word at most 100 times', () => {
    assert.equal(
      createIndex([{ tags: Array.from({ length: 5000 }, (_, at) => `tea ${at}`) }]).search('tea').hits[0].matches
        .length,
      100,
    );
  });

  it('leaves the records as they were after a change that fails', () => {
    const index = createIndex([{ name: 'tea' }], { fields: ['name'] });
    assert.throws(() => index.replaceAll([{ other: 'x' }]), /no field "name"/);
    assert.throws(() => index.add({ name: cyclic }), /32 levels/);
    assert.deepEqual([index.records.length, index.search('tea').total], [1, 1]);
  });
});

describe('changes', () => {
  it('go by id, or by the first field where there is none', () => {
    const index = createIndex(['tea', 'coffee', 'milk']);
    assert.equal(index.remove(['coffee', 'absent']), 1);
    index.add('cocoa');
    assert.deepEqual(index.records, ['tea', 'milk', 'cocoa']);
    assert.equal(index.search('cocoa').hits[0].index, 2);
  });

  it('fill an index that began empty', () => {
    const index = createIndex([]);
    index.add({ id: 1, name: 'tea' });
    assert.equal(index.search('tea').total, 1);
  });

  it('read only the changed record again', () => {
    let reads = 0;
    const accessors = { text: ({ name }) => (reads++, name) };
    const list = Array.from({ length: 500 }, (_, id) => ({ id, name: `item ${id}` }));
    const index = createIndex(list, { fields: ['text'], accessors });
    reads = 0;
    index.update({ id: 7, name: 'teapot' });
    assert.equal(index.search('teapot').hits[0].index, 7);
    assert.ok(reads < 10);
  });

  it('in any sequence equal a fresh build', () => {
    const change = fc.tuple(fc.constantFrom('add', 'update', 'remove'), fc.nat(70), record);
    const matching = fc.constantFrom('words', 'letters');
    const property = fc.property(records, fc.array(change), phrase, matching, (start, changes, query, matching) => {
      const settings = { fields: ['title', 'tags'], matching };
      let list = start.map((item, id) => ({ id, ...item }));
      const index = createIndex(list, settings);
      for (const [how, id, item] of changes) {
        const changed = { id, ...item };
        const at = list.findIndex((other) => other.id === id);
        index[how](how === 'remove' ? id : changed);
        if (how === 'remove') list = list.filter((other) => other.id !== id);
        else list = how === 'update' && at >= 0 ? list.with(at, changed) : [...list, changed];
        const fresh = createIndex(list, settings);
        assert.deepEqual(index.search(query), fresh.search(query));
        if (list.length) assert.deepEqual(index.explain(query, list.length - 1), fresh.explain(query, list.length - 1));
      }
    });
    holds(property, 120);
  });
});

describe('trees', () => {
  const tree = [{ name: 'Drinks', items: [{ name: 'Hot', items: [{ name: 'Coffee' }, { name: 'Tea' }] }] }];

  it('give each hit its path and depth, and no parent for its child', () => {
    const { hits } = createIndex(tree, { childrenField: 'items' }).search('tea');
    assert.deepEqual(
      hits.map(({ item, index, path, depth }) => [item.name, index, path, depth]),
      [['Tea', 3, [0, 0, 1], 2]],
    );
  });

  it('change at the top', () => {
    const index = createIndex(tree, { childrenField: 'items' });
    index.add({ name: 'Food', items: [{ name: 'Teacake' }] });
    index.remove('Drinks');
    assert.deepEqual(index.search('tea').hits[0].path, [0, 0]);
  });
});

describe('a saved index', () => {
  const list = ['Crème brûlée', 'Red shirt', '咖啡机'];
  const bytes = createIndex(list).save();

  it('answers as a built one, after changes too', () => {
    const property = fc.property(records, record, phrase, (start, added, query) => {
      const index = createIndex(start);
      index.add(added);
      assert.deepEqual(loadIndex(index.save(), index.records).search(query), index.search(query));
    });
    holds(property, 40);
  });

  it('loads from an unaligned buffer', () => {
    const shifted = Buffer.concat([Buffer.alloc(1), bytes]).subarray(1);
    assert.equal(loadIndex(shifted, list).search('shrit').total, 1);
  });

  it('is built afresh when it is of another version', () => {
    assert.equal(loadIndex(bytes.with(4, 99), list).search('咖啡').total, 1);
  });

  it('is refused for other records', () => assert.throws(() => loadIndex(bytes, list.toReversed()), /other records/));

  it('is refused when cut short or changed anywhere', () => {
    const place = fc.integer({ min: 8, max: bytes.length - 1 });
    const property = fc.property(place, fc.integer({ min: 1, max: 255 }), (at, flip) => {
      for (const damaged of [bytes.slice(0, at - 8), bytes.with(at, bytes[at] ^ flip)]) {
        assert.throws(() => loadIndex(damaged, list), { code: 'bad-index' });
      }
    });
    holds(property);
  });
});
