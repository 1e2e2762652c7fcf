import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { createIndex } from '../../../src/engine/index.js';
import type { QuerySettings, Settings } from '../../../src/engine/types.js';
import { createSemanticBackend } from '../../../src/semantic/index.js';
import { HELP_SITES } from '../help-sites.js';

/** Model-written. */
const SHOP = [
  { name: 'Velvet sofa', price: 900, rooms: 'Lounge, Study', shelf: 'Home > Seats' },
  { name: 'Small sofa', price: 250, rooms: 'Lounge, Garden', shelf: 'Home > Seats' },
  { name: 'Desk lamp', price: 30, rooms: 'Study, Bedroom', shelf: 'Home > Lights' },
  { name: 'Running shoes', price: 80, rooms: 'Garden, Hall', shelf: 'Sport > Shoes' },
  { name: 'Copper pipe 3/4 in. x 10 ft', price: 20, rooms: 'Garden, Hall', shelf: 'Home > Pipes' },
  { name: 'Copper tube 1/2 in. x 10 ft', price: 15, rooms: 'Garden, Hall', shelf: 'Home > Pipes' },
];

async function open(t: TestContext, data: object[], settings: Settings = {}) {
  const backend = createSemanticBackend({ model: 'small', report: assert.ifError });
  t.after(() => backend.dispose());
  await new Promise((changed) => backend.load({ data }, settings, { changed }));
  const find = async (query: string, asked?: QuerySettings) =>
    (await backend.search(query, asked)).hits.map(({ index }) => index);
  return { backend, find };
}

test('questions in other words than the help site’s mostly open the right answer, which words alone seldom do', async (t) => {
  for (const [name, { records, asked }] of Object.entries(HELP_SITES)) {
    const { find } = await open(t, records);
    const index = createIndex(records);
    let [byWords, byBoth] = [0, 0];
    for (const [query, answer] of asked) {
      byWords += +(index.search(query).hits[0]?.index === answer);
      byBoth += +((await find(query))[0] === answer);
    }
    assert.ok(byBoth > asked.length / 2 && byBoth > 2 * byWords, `${name}: ${byWords}, then ${byBoth}`);
  }
});

test('nonsense and an unrelated word find nothing', async (t) => {
  const { find } = await open(t, HELP_SITES.shop.records);
  for (const query of ['xqzvwk', 'refjkyuw', 'wqx zzkp vbnm qqj', 'volcano'])
    assert.deepEqual(await find(query), [], query);
});

test('each hit’s explanation adds up to its score, and names the words that were close', async (t) => {
  const { backend } = await open(t, HELP_SITES.shop.records);
  for (const query of ['smashed', 'my order was smashed']) {
    const { hits } = await backend.search(query);
    for (const hit of hits) {
      const { score, parts } = await backend.explain(query, hit.index);
      assert.equal(score, hit.score);
      assert.ok(Math.abs(parts.reduce((sum, { value }) => sum + value, 0) - score) < 1e-9);
    }
    const { match } = (await backend.explain(query, hits[0].index)).words.at(-1)!;
    assert.deepEqual([match?.rule, match?.text, match?.field], ['meaning', 'broken', 'question']);
  }
});

test('a hit that meaning lifted over another that has the same words is said to lead by meaning', async (t) => {
  const { backend } = await open(t, HELP_SITES.shop.records);
  const query = 'my order was smashed';
  const [first, ...others] = await Promise.all(
    (await backend.search(query)).hits.map(({ index }) => backend.explain(query, index)),
  );
  const partOf = ({ parts }, name) => parts.find((part) => part.name === name)?.value ?? 0;
  assert.ok(others.length);
  for (const other of others) {
    assert.equal(partOf(first, 'words'), partOf(other, 'words'));
    assert.ok(partOf(first, 'meaning') > partOf(other, 'meaning'));
  }
});

test('pages of a blended result join up to the whole', async (t) => {
  const { find } = await open(t, HELP_SITES.shop.records);
  const query = 'when will my parcel arrive';
  const whole = await find(query, { maxResults: 4 });
  assert.equal(whole.length, 4);
  assert.deepEqual(
    [...(await find(query, { maxResults: 2 })), ...(await find(query, { offset: 2, maxResults: 2 }))],
    whole,
  );
});

test('a product’s name keeps the order and scores that its words give', async (t) => {
  const { backend } = await open(t, SHOP, { fields: ['name'] });
  const query = 'copper pipe 1/2 in. 10 ft';
  assert.deepEqual(await backend.search(query), createIndex(SHOP, { fields: ['name'] }).search(query));
});

test('a price in the query holds for meanings too, and lists and paths are counted as the engine counts them', async (t) => {
  const { backend, find } = await open(t, SHOP, { fields: ['name'] });
  assert.deepEqual((await find('couch')).sort(), [0, 1]);
  assert.deepEqual(await find('couch under 300'), [1]);
  const countsFor = async (query: string) =>
    Object.values((await backend.search(query, { counts: ['rooms', 'shelf'] })).counts!).map((values) =>
      Object.fromEntries(values.map(({ value, count }) => [value, count])),
    );
  assert.deepEqual(await countsFor('couch'), await countsFor('sofa'));
});

test('a page or records in another language are searched by words', async (t) => {
  assert.deepEqual(await (await open(t, SHOP, { language: 'de' })).find('couch'), []);
  const german = [{ name: 'Sofa' }, { name: 'Gemütlicher Sessel aus weichem Leder' }, { name: 'Schreibtisch' }];
  assert.deepEqual(await (await open(t, german)).find('couch'), []);
});
