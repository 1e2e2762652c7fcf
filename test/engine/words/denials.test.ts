import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ABILITIES } from '../../../src/engine/abilities/index.js';
import { createIndex } from '../../../src/engine/index.js';
import { SearchIndex } from '../../../src/engine/search-index.js';
import { find } from '../support.js';
import { itPutsFirst } from './first-hit.js';
import { PLAIN_WAY } from './plain-way.js';

describe('a query that wants to be without something', () => {
  itPutsFirst([
    ['pizza without olives', 'Stone-baked pizza with tomato and basil', 'Olive pizza', 'Pizza with olives'],
    ['pizza without black olives', 'Pizza with ham and basil', 'Pizza with black olives'],
    ['pizza without olives or onions', 'Pizza with ham and basil', 'Onion pizza', 'Olive pizza'],
    ['pizza without olives with ham', 'Pizza with ham and basil', 'Pizza with basil', 'Pizza with olives and ham'],
    ['is there a large pizza without olives', 'Large pizza with ham and basil', 'Large pizza with olives'],
    ['cake no nuts', 'Nut-free cake', 'Cake with nuts', 'Plain cake'],
    ['nut-free cake', 'Plain sponge cake', 'Nut cake'],
    ['no sugar cola', 'Cola without added sugar', 'Sugar cola'],
    ['dress without sleeves', 'Sleeveless dress', 'Dress with sleeves', 'Red dress'],
    ['gluten free bread', 'Bread without gluten', 'Gluten bread, free delivery'],
    ['non alcoholic beer', 'Beer, non-alcoholic', 'Alcoholic beer'],
    ['men without women marlow', 'Men Without Women, a novel in three parts by Marlow', 'Men by Tess'],
  ]);

  it('still lists what has it, last', () => {
    assert.deepEqual(find(['Pizza with olives', 'Ham pizza', 'Pizza, no olives'], 'pizza without olives'), [
      'Pizza, no olives',
      'Ham pizza',
      'Pizza with olives',
    ]);
  });

  it('takes a sentence that is asked of long answers to be about the thing', () => {
    const filler = 'Write to us and we will tell you more. '.repeat(5);
    const records = ['Return labels', 'Return a gift: the receipt'].map((title) => ({ title, body: filler }));
    assert.equal(find(records, 'can I return it without a receipt', { fields: ['title', 'body'] })[0], records[1]);
  });

  it('takes a long pasted text to be about the record that shares most of it', () => {
    const records = [
      'Oak garden bench, folding, seats three, brass fittings, oiled finish, green cushion',
      'Oak bench',
    ];
    const pasted = 'oak garden bench folding seats three brass fittings oiled finish without cushion';
    const [{ item, score }] = createIndex(records).search(pasted).hits;
    const [unwished] = createIndex(records).search(pasted.replace('without ', '')).hits;
    assert.equal(item, records[0]);
    assert.ok(score > unwished.score / 2, `${score} against ${unwished.score}`);
  });

  it('is explained by parts that add up to the score', () => {
    const index = createIndex(['Pizza with olives', 'Ham pizza']);
    const { score, parts } = index.explain('pizza without olives', 0);
    assert.equal(score, index.search('pizza without olives').hits[1].score);
    assert.ok(Math.abs(parts.reduce((sum, { value }) => sum + value, 0) - score) < 1e-9);
  });
});

describe('a query that wants the thing', () => {
  itPutsFirst([
    ['alcoholic', 'Dry and lightly alcoholic cider', 'Non-alcoholic cider'],
    ['caffeine coffee', 'Strong dark coffee with extra caffeine', 'Caffeine-free coffee'],
    ['dairy milk', 'Whole dairy milk from the farm', 'Dairy-free milk'],
    ['pizza olives', 'Pizza with ham and olives', 'Pizza, no olives'],
    ['shoes', 'Shoes, free shipping', 'Shoes and socks and laces'],
  ]);
});

describe('a phrase in quotes', () => {
  const records = ['Wine, red', 'Red hat and wine', 'A long note that at last comes to red wine and ends'];

  it('comes first, with the other records after it', () => {
    for (const query of ['"red wine"', '“red wine”', '„red wine“', '«red wine»', '"red win', '"red wines"'])
      assert.deepEqual([find(records, query)[0], find(records, query).length], [records[2], 3], query);
  });

  it('changes nothing where no record has it', () => {
    assert.deepEqual(find(records, '"hat red"'), find(records, 'hat red'));
  });
});

it('is pruned to the same answers as when every record is scored', () => {
  const pieces = ['oak', 'no', 'pine', 'without', 'free', 'oaks', 'with', '2 m'];
  const records = Array.from({ length: 1024 }, (_, at) =>
    [0, 3, 6, 7].map((bits) => pieces[(at >> bits) & 7]).join(' '),
  );
  const [pruned, plain] = [ABILITIES, PLAIN_WAY].map((abilities) => new SearchIndex(records, {}, abilities));
  for (const query of ['o', 'oak', 'pine oak', 'pine without oak', 'no oak', 'oak free', '"oak pine"', 'oak 200cm'])
    assert.deepEqual(pruned.search(query), plain.search(query), query);
});
