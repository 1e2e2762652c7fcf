import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createIndex } from '../../src/engine/index.js';
import { en } from '../../src/languages/why/en.js';
import { WHY_LANGUAGES } from '../../src/languages/why/index.js';
import { describeBelow, describeMatch, describeOrder, partLabel } from '../../src/tuning/why/sentences.js';

const plain = (sentence) => sentence.map((piece) => piece.quoted ?? piece).join('');
const say = (explanation) => describeMatch(explanation, en).map(plain);
const why = (query, title, settings) => say(createIndex([{ title }], settings).explain(query, 0));

const SENTENCES = [
  ['shirt', 'Red shirt', '“shirt” appears as typed in Title.'],
  ['shrit', 'Red shirt', '“shrit” is one typo from “shirt” in Title.'],
  ['chuculate', 'Chocolate', '“chuculate” is two typos from “Chocolate” in Title.'],
  ['shi', 'Red shirt', '“shi” is the start of “shirt” in Title.'],
  ['berries', 'Berry pie', '“berries” is another form of “Berry” in Title.'],
  ['melon', 'Watermelon', '“melon” is part of “Watermelon” in Title.'],
  ['starwars', 'Star Wars', '“starwars” is “Star Wars” in Title, spaced differently.'],
  ['lotr', 'Lord of the Rings', '“lotr” is short for “Lord of the Rings” in Title.'],
  ['zzzz', 'Red shirt', '“zzzz” was not found.'],
];

for (const [query, title, sentence] of SENTENCES) {
  test(`the engine’s explanation reads: ${sentence}`, () => assert.deepEqual(why(query, title), [sentence]));
}

test('a synonym is named, and several that led to one record are said to be merged', () => {
  const synonyms = [['boba', 'bubble tea', 'pearl milk']];
  assert.deepEqual(why('boba', 'Bubble tea', { synonyms }), [
    '“boba” matched “Bubble tea” in Title through your synonyms.',
  ]);
  assert.match(why('boba', 'Bubble tea with pearl milk', { synonyms })[1], /\(Bubble tea, pearl milk\).*merged/);
});

test('a near miss, a stop word, a filter and a pin each have their say', () => {
  assert.deepEqual(why('shrit', 'Red shirt', { fuzziness: 0 }), [
    '“shrit” was not found. The closest word is “shirt” in Title.',
  ]);
  assert.match(why('the shirt', 'Red shirt', { stopwords: ['the'] })[0], /“the” is a common word/);
  assert.equal(why('shirt', 'Red shirt', { filters: { title: 'Cap' } }).at(-1), en.filters);
  assert.equal(why('sale', 'Red shirt', { pins: { sale: ['Red shirt'] } })[0], en.pinned);
});

test('plain strings have no field to name, and braces in them stay text', () => {
  assert.deepEqual(say(createIndex(['Red shirt']).explain('shirt', 0)), ['“shirt” appears as typed.']);
  assert.deepEqual(say({ words: [{ word: '{where} $&' }] }), ['“{where} $&” was not found.']);
});

test('other backends are reported with no more than they reveal', () => {
  const matches = [{ field: 'Name', text: 'Still water', ranges: [[6, 11]] }];
  assert.deepEqual(say({ matched: true, words: [], hosted: { engine: 'Typesense', matches } }), [
    'Typesense matched “water” in Name.',
  ]);
  assert.deepEqual(say({ matched: false, words: [], hosted: { engine: 'Typesense', matches: [] } }), [
    'Typesense does not say why.',
  ]);
  const by = (rule) => say({ words: [{ word: 'couch', match: { rule, text: 'Sofa', field: '', synonyms: [] } }] });
  assert.deepEqual(by('meaning'), ['“couch” is similar in meaning to “Sofa”.']);
  assert.deepEqual(by('phonetic'), ['“couch” matched “Sofa”.']);
  assert.equal(partLabel('geo_distance', en), 'Geo distance');
});

test('the reason for standing above the next result is the part that decided it', () => {
  const order = (query, records, isSorted = false) => {
    const index = createIndex(records, { fields: ['title', 'notes'] });
    const [first, second] = index.search(query).hits.map((hit) => index.explain(query, hit.index));
    return plain(describeOrder(first, { ...second, title: 'B' }, isSorted, en));
  };
  const pair = (a, b) => [
    { title: a, notes: 'x' },
    { title: b, notes: 'x' },
  ];
  assert.equal(
    order('tea', [
      { title: 'tea', notes: 'x' },
      { title: 'x', notes: 'tea' },
    ]),
    `It stands above “B” because ${en.becauseField}.`,
  );
  assert.match(order('shirt', pair('shirt', 'short')), /as they were typed/);
  assert.match(order('tea', pair('tea', 'tea')), /matches as well as “B”/);
  assert.match(order('tea', pair('tea', 'tea pot'), true), /not in order of best match/);
});

test('a question is explained by its rare word, with the common ones in one line', () => {
  const records = ['Refunds', 'How do I pay?', 'How do I sign in?'].map((title) => ({ title }));
  const explanation = createIndex(records).explain('how do i get refunds', 0);
  assert.deepEqual(describeMatch(explanation, en).map(plain), [
    '“refunds” appears as typed in Title.',
    '“Refunds” is rare here, so it counts for more.',
    'Common words count for little: how, do, i, get.',
  ]);
});

test('every translation has every message, with the same placeholders', () => {
  const shape = (table) => Object.entries(table).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]);
  for (const table of WHY_LANGUAGES.values()) assert.deepEqual(shape(table), shape(en));
});

test('what a query wants to be without, and what it quotes, is told', () => {
  const last = (query, title) => why(query, title).at(-2);
  assert.equal(
    why('pizza no ham', 'Ham pizza').at(-1),
    'It has “Ham” in Title, which you asked to be without, so it comes last.',
  );
  assert.equal(why('pizza no ham', 'Pizza').at(-1), 'It does not mention “ham”, which you asked to be without.');
  assert.equal(why('pizza no ham', 'Ham-free pizza').at(-1), 'It is without “ham”, as asked.');
  assert.match(
    why('dress without sleeves', 'Sleeveless dress').at(-1),
    /“without sleeves” is another way to write “Sleeveless”/,
  );
  assert.match(why('ham', 'Ham-free pizza')[0], /in the opposite sense/);
  assert.match(last('"red wine"', 'Wine, red'), /not in the phrase that you quoted/);
  assert.match(why('9 inch', 'Tin 9"').at(-1), /^“9 inch” is another way to write “9 ″”/);
  assert.deepEqual(why('1000 g', 'Rye 1 kg'), ['“1000 g” is another way to write “1 kg” in Title.']);
});

test('what was understood of a query is told, and an unmet condition stands in for “a filter”', () => {
  const told = (kind, text, met) =>
    say({ words: [], understood: [{ kind, text, field: 'price', met }], reason: met ? undefined : 'filters' });
  assert.deepEqual(told('limit', 'under $5', true), ['“under $5” was read as a condition on Price, which it meets.']);
  assert.deepEqual(told('limit', 'under $5', false), [
    '“under $5” was read as a condition on Price, which it does not meet.',
  ]);
  assert.deepEqual(told('order', 'cheapest', true), ['“cheapest” was read as a wish to sort by Price.']);
  assert.match(told('place', 'Leeds', true)[0], /nearest come first/);
});

test('only a word that is rarer than the others is called rare', () => {
  const titles = ['Smoked paprika', ...Array.from({ length: 40 }, (_, at) => (at < 20 ? `Tinned ${at}` : `Jar ${at}`))];
  const index = createIndex([...titles, 'Tinned quinces']);
  const rare = (query, at) => index.explain(query, at).words.flatMap(({ word, rare }) => (rare ? word : []));
  assert.deepEqual([rare('smoked paprika', 0), rare('tinned quinces', 41)], [[], ['quinces']]);
});

test('a lower hit is told what the one above it has more', () => {
  const index = createIndex(['Red shirt', 'Blue shirt']);
  const [first, second] = [0, 1].map((at) => index.explain('red shirt', at));
  const below = (isSorted) => describeBelow(second, { ...first, title: 'Red shirt' }, isSorted, en).map(plain);
  assert.deepEqual(below(false), [
    '“Red shirt” stands above it because it has more of the words.',
    '“Red shirt” also has red.',
  ]);
  assert.deepEqual(below(true), []);
});

test('two hits that have one word alike are not told apart by its rarity, spelling or field', () => {
  for (let extra = 1; extra < 30; extra += 4) {
    const records = [4, 4 + extra].map((length) => ({ title: 'Van', notes: `${'hot '.repeat(length)}curry` }));
    const index = createIndex(records, { fields: ['title', 'notes'] });
    const [first, second] = [0, 1].map((at) => index.explain('curry', at));
    assert.match(
      plain(describeOrder(first, { ...second, title: 'B' }, false, en)),
      /more about|earlier|more of its text/,
    );
  }
});
