import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createIndex } from '../../../src/engine/index.js';
import { find, marks } from '../support.js';

const many = (count, text) => Array.from({ length: count }, (_, at) => text(at));
const flags = (result) => result.hits.map((hit) => [hit.item.title ?? hit.item, !!hit.partial]);

describe('evidence', () => {
  it('counts a rare word above a common one', () => {
    const records = [...many(4, (at) => `Garden thing ${at}`), 'Long steel hedge trimmer'];
    assert.equal(find(records, 'garden trimmer')[0], 'Long steel hedge trimmer');
  });

  it('counts a mention more in a text that is short for its field', () => {
    const records = [{ body: `oak ${'and so on '.repeat(30)}` }, { body: 'oak and so on' }];
    assert.deepEqual(find(records, 'oak'), records.toReversed());
  });

  it('takes no account of a field that is not searched', () => {
    const records = many(8, (at) => ({ title: at ? 'blue cup' : 'red pot', notes: 'red red' }));
    const scores = (index, settings) => index.search('red cup', settings).hits.map(({ score }) => score);
    assert.deepEqual(
      scores(createIndex(records, { fields: ['title', 'notes'] }), { fields: ['title'] }),
      scores(createIndex(records, { fields: ['title'] })),
    );
  });

  it('scores an exact title 1 among any records', () => {
    const titles = [
      'The Lord of the Rings',
      'New York, New York',
      'Salt & Pepper',
      'Pipe 1/2" 2.5m',
      '咖啡机',
      'Crème',
    ];
    const index = createIndex([...titles, 'New York', 'Lord Rings', 'the the of']);
    for (const title of titles) {
      const [first, second] = index.search(title).hits;
      assert.deepEqual([first.item, first.score, second?.score === 1], [title, 1, false]);
    }
  });
});

describe('full and partial answers', () => {
  it('takes a record that lacks only common words for a full answer, even beside many that have them all', () => {
    const wordy = many(12, (at) => ({ title: `Topic ${at}`, body: 'How do I pay, and do I get a refund? Ask us.' }));
    const result = createIndex([...wordy, { title: 'Refunds', body: 'Within a week.' }]).search(
      'how do i get a refund',
    );
    assert.deepEqual([result.total, result.hits.some((hit) => hit.partial)], [13, false]);
    assert.ok(find([...wordy, { title: 'Refunds' }], 'how do i get a refund', { maxResults: 13 }).some((r) => !r.body));
  });

  it('lists records that lack a key word after the full ones, under 0.3', () => {
    const result = createIndex(['Blue shirt', 'Red hat', 'Shirt, long, in dark red', 'Sock']).search('red shirt');
    assert.deepEqual(flags(result), [
      ['Shirt, long, in dark red', false],
      ['Blue shirt', true],
      ['Red hat', true],
    ]);
    assert.deepEqual([result.partial, result.hits.map(({ score }) => score < 0.3)], [undefined, [false, true, true]]);
  });

  it('adds them only up to ten results, and none beside ten full answers', () => {
    const others = [...many(30, (at) => `Red hat ${at}`), ...many(30, (at) => `Blue shirt ${at}`), ...many(40, String)];
    const totals = [2, 10, 15].map(
      (full) => createIndex([...others, ...many(full, () => 'Red shirt')]).search('red shirt').total,
    );
    assert.deepEqual(totals, [10, 10, 15]);
  });

  it('keeps them last under a sort', () => {
    const records = [
      { title: 'Red hat', price: 1 },
      { title: 'Red shirt', price: 9 },
      { title: 'Blue shirt', price: 2 },
    ];
    const result = createIndex(records).search('red shirt', { sort: 'price' });
    assert.deepEqual(
      result.hits.map((hit) => hit.item.price),
      [9, 1, 2],
    );
  });

  it('gives for a filter just what its count promised', () => {
    const records = many(60, (at) => ({ title: `${at % 5 ? 'Blue' : 'Red'} shirt`, brand: at < 15 ? 'A' : 'B' }));
    const index = createIndex(records, { fields: ['title'] });
    for (const { value, count } of index.search('red shirt', { counts: ['brand'] }).counts.brand) {
      assert.equal(index.search('red shirt', { filters: { brand: value } }).total, count);
    }
  });

  it('does so for a long query too, and asks it of the filtered records only when none of its hits is among them', () => {
    const records = many(40, (at) => ({
      title: `Hand made oak garden ${at ? 'bench' : 'zebra bench'} ${'very '.repeat(at)}`,
      brand: at > 30 ? 'C' : at % 9 ? 'A' : 'B',
    }));
    const index = createIndex([...records, ...many(99, () => ({ title: 'Sock', brand: 'D' }))], { fields: ['title'] });
    const query = 'hand made oak garden zebra bench';
    const counts = index.search(query, { counts: ['brand'] }).counts.brand;
    assert.deepEqual(
      counts.map(({ value }) => value),
      ['A', 'B'],
    );
    for (const { value, count } of counts)
      assert.equal(index.search(query, { filters: { brand: value } }).total, count);
    assert.equal(index.search(query, { filters: { brand: 'C' } }).total, 9);
  });

  it("lets a question's best answer pass a long text that has all its words by chance", () => {
    const filler = 'We met at noon and spoke of this and that. '.repeat(9);
    const records = [
      { title: 'Minutes', body: `${filler} cancel ${filler} gym ${filler} membership ${filler} quickly` },
      { title: 'Cancel a gym membership', body: 'Write to us.' },
      ...many(5, (at) => ({ title: `Other ${at}`, body: 'Nothing here.' })),
    ];
    const result = createIndex(records).search('how can I quickly cancel my gym membership?');
    assert.deepEqual(flags(result), [
      ['Cancel a gym membership', false],
      ['Minutes', false],
    ]);
  });

  it('lists the records of a word that nearly all have, when the other words are in none', () => {
    const index = createIndex([...many(30, () => 'Slow tea'), 'Cake']);
    assert.deepEqual(
      [index.search('slow zebra').total, index.search('slow cake', { requiredWords: 'any' }).total],
      [30, 31],
    );
  });

  it('finds nothing by common words alone', () => {
    assert.deepEqual(find(['How do I pay?', 'Where is it?'], 'how do i xyzzy'), []);
  });

  it('answers a pasted paragraph of 1,024 characters', () => {
    const words = many(
      400,
      (at) => `w${'aeiou'[at % 5]}${at.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}n`,
    );
    const records = many(20, (at) => words.slice(at * 20, at * 20 + 20).join(' '));
    const paragraph = `${records[7]} ${'and so the long story went on '.repeat(40)}`.slice(0, 1024);
    assert.equal(createIndex(records).search(paragraph).hits[0].index, 7);
  });
});

describe('marks', () => {
  it('leave out the common words of a sentence', () => {
    assert.deepEqual(marks('The oven and the hob', 'is the oven safe for my pots'), ['oven']);
  });

  it('cover a name that was typed whole', () => {
    assert.deepEqual(marks('The Old Mill', 'the old mill'), ['The', 'Old', 'Mill']);
  });
});

describe('few records', () => {
  const faq = [
    'How long does delivery take?',
    'When will I get my refund?',
    'Is it safe in the oven?',
    'Can it go in the dishwasher?',
    'Post it back',
  ];

  it('lean on how common a word is in the language', () => {
    assert.equal(find(faq, 'how long do refunds take')[0], faq[1]);
    assert.equal(find(faq, 'dishwasher safe')[0], faq[3]);
  });

  it('take a longer word for the rarer, in a language with no table', () => {
    assert.equal(find(['Hur gör jag', 'Lösenord och konto'], 'hur lösenord')[0], 'Lösenord och konto');
  });

  it('take no real word for a typo of another', () => {
    assert.deepEqual([find(faq, 'cost'), find(faq, 'psot')], [[], ['Post it back']]);
  });
});

describe('boost', () => {
  const records = [
    { title: 'Phone case', sold: '12' },
    { title: 'Phone 15 Pro 256 GB black', sold: '5,000' },
    { title: 'Phone', sold: '' },
    { title: 'Phone charger', sold: '40' },
    { title: 'Kettle', sold: '9,000' },
  ];
  const index = createIndex(records, { fields: ['title'], boost: 'sold' });

  it('lifts a best seller above its accessories, but not above an exact title', () => {
    assert.deepEqual(
      index.search('phone').hits.map((hit) => hit.index),
      [2, 1, 3, 0],
    );
    assert.equal(index.search('phone', { boost: '' }).hits.at(-1).index, 1);
  });

  it('leaves a partial match under the full ones', () => {
    const { hits } = index.search('phone case');
    assert.ok(hits[0].index === 0 && hits.slice(1).every((hit) => hit.partial && hit.score < 0.3));
  });

  it('is a part of the explanation, in both ways of matching', () => {
    for (const matching of ['words', 'letters'] as const) {
      const { score, parts } = index.explain('phon', 1, { matching });
      assert.equal(score, index.search('phon', { matching }).hits.find((hit) => hit.index === 1).score);
      assert.ok(parts.find(({ name }) => name === 'boost').value > 0);
      assert.ok(Math.abs(parts.reduce((sum, { value }) => sum + value, 0) - score) < 1e-9);
    }
  });

  it('names a field that is not there', () => assert.throws(() => createIndex(records, { boost: 'sodl' }), /"sold"/));
});
