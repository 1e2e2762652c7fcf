import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withSections } from '../../src/data/site/sections.js';
import type { PageRecord } from '../../src/data/site/types.js';
import { createIndex } from '../../src/engine/index.js';
import type { QuerySettings } from '../../src/engine/types.js';
import { anchorsOf } from '../../src/pack/read/watch.js';
import { editDistance } from '../../src/engine/distance.js';
import { writePack } from '../../src/pack/write/write-pack.js';
import { madeUpShop, openFiles } from './support.js';

const SEED = 25;
const WORDS = (
  'the of no not without free sugar Sugar sugarless water melon watermelon Watermelons ice cream icecream iPhone phone ' +
  "café cafe knife knives lord rings third 3rd 2 kg 2000 g 2x4 & <b>bold</b> d'or sofa couch Чехов 東京タワー under cheapest vegan"
).split(' ');

const text = (most: number): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...WORDS), { maxLength: most, size: 'max' }).map((words) => words.join(' '));

const product = fc.record({
  name: text(4),
  about: text(90),
  tags: fc.array(text(2), { maxLength: 2 }),
  maker: fc.record({ town: fc.constantFrom('Oslo', 'Lima', '') }),
  price: fc.nat(40).map((amount) => `$${amount}`),
  vegan: fc.constantFrom('yes', 'no'),
});

const mistakes = [
  (typed: string): string => typed,
  (typed: string, at: number): string => typed.slice(0, at + 1),
  (typed: string, at: number): string => typed.slice(0, at) + typed.slice(at + 1),
  (typed: string, at: number): string =>
    typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2),
  (typed: string): string => typed.replace(' ', ''),
  (typed: string): string => `"${typed}"`,
  (typed: string): string => `${typed} under $20`,
];
const mistyped = (typed: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.tuple(typed, fc.constantFrom(...mistakes), fc.nat(9)).map(([query, mistake, at]) => mistake(query, at));

const overrides: fc.Arbitrary<QuerySettings> = fc.record(
  {
    synonyms: fc.constant([['sofa', 'ice cream']]),
    fieldWeights: fc.constant({ about: 3 }),
    fuzziness: fc.constantFrom(0, 1),
    filters: fc.constantFrom<QuerySettings['filters']>({ price: { max: 20 } }, { 'maker.town': 'Oslo' }),
    counts: fc.constant(['vegan', 'tags']),
    sort: fc.constantFrom('-price', 'name'),
    boost: fc.constant('price'),
    offset: fc.constant(3),
    showAll: fc.constant(true),
    describe: fc.constant(true),
    letterCase: fc.constant('smart' as const),
    requiredWords: fc.constantFrom('all' as const, 'any' as const),
  },
  { requiredKeys: [] },
);

test('a pack gives the results and the explanations of the whole index', async () => {
  const searches = fc.array(fc.tuple(mistyped(text(4)), overrides), { minLength: 8, maxLength: 8 });
  const records = fc.array(product, { minLength: 5, maxLength: 140, size: 'max' });
  const property = fc.asyncProperty(records, searches, async (products, asked) => {
    const settings = { fields: ['name', 'about', 'tags'] };
    const [whole, pack] = [createIndex(products, settings), await openFiles(writePack(products, settings))];
    for (const [query, own] of asked) {
      const same = (a: unknown, b: unknown): void => assert.deepEqual(structuredClone(a), structuredClone(b), query);
      same(await pack.search(query, own), whole.search(query, own));
      same(await pack.explain(query, 2, own), whole.explain(query, 2, own));
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 6, endOnFailure: true });
});

test('a pack of many pieces finds what the whole index finds, from a few of them', async () => {
  const products = madeUpShop(2500);
  const [whole, files] = [createIndex(products), writePack(products)];
  const names = fc.constantFrom(...products.map(({ name }) => name.toLowerCase()));
  const property = fc.asyncProperty(
    mistyped(names).filter((query) => /^\S{3,}( \S{3,})*$/.test(query)),
    async (query) => {
      const pack = await openFiles(files);
      const [found, wanted] = [await pack.search(query, { maxResults: 3 }), whole.search(query, { maxResults: 3 })];
      assert.deepEqual(found, wanted);
      assert.ok(pack.asked.length < files.size / 3, `${pack.asked.length} of ${files.size} files`);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 15, endOnFailure: true });
});

test('a pack follows rules as the whole index does', async () => {
  const products = madeUpShop(2500);
  const query = products[0].name;
  const [first, second] = createIndex(products)
    .search(query)
    .hits.map(({ item }) => item.name);
  const settings = { idField: 'name', rules: [{ when: query, hide: [first], pin: [products[2000].name], goTo: '/a' }] };
  const found = await (await openFiles(writePack(products))).search(query, settings);
  assert.deepEqual(found, createIndex(products).search(query, settings));
  assert.deepEqual(
    found.hits.slice(0, 2).map(({ item }) => item.name),
    [products[2000].name, second],
  );
});

test('a word within the typos of a query has one of its anchors', () => {
  const letters = (minLength: number): fc.Arbitrary<string> =>
    fc.string({ unit: fc.constantFrom(...'abc'), minLength, maxLength: 8 });
  const property = fc.property(letters(3), letters(1), (typed, word) => {
    const typos = editDistance(typed, word);
    return anchorsOf(typed, typos).some((anchor) => ` ${word}`.includes(anchor));
  });
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});

test('a long page is shown at its best section, and only that part of it is fetched', async () => {
  const filler = madeUpShop(400).map(({ about }) => about);
  const pages = ['Kettles', 'Toasters'].map((title, page): PageRecord => {
    const text = Array.from({ length: 40 }, (_, at) => (at ? filler.slice(10 * at, 10 * at + 10).join(' ') : ''));
    text[31 + page] += ' To descale the element, boil vinegar.';
    const heading = text.map((_, at) => (at % 5 ? `Step ${at}` : ''));
    return { title, url: `/${page}`, heading, text, headingId: text.map((_, at) => `s${at}`) };
  });
  const [whole, files] = [createIndex(pages), writePack(pages)];
  for (const query of ['descale vinegar', 'descael', 'kettles', 'toasters element']) {
    const pack = await openFiles(files);
    assert.deepEqual(await pack.search(query), withSections(whole.search(query)), query);
    const rows = pack.asked.filter((path) =>
      JSON.parse(new TextDecoder().decode(files.get('index.json'))).contents.rows.names.some((name: string) =>
        path.includes(name),
      ),
    );
    assert.ok(rows.length >= 1 && rows.length <= 2);
  }
});

test('of a very long section, only the slice with the words is fetched', async () => {
  const sentences = madeUpShop(900).map(({ about }) => `${about}.`);
  sentences[100] += ' Vinegar alone.';
  sentences[700] += ' Descale with vinegar.';
  const page = {
    title: 'Log',
    url: '/log',
    heading: ['', 'All', 'End'],
    text: ['', sentences.join(' '), 'Farewell'],
    headingId: ['', 'all', 'end'],
  };
  const pack = await openFiles(writePack([page]));
  const shownFor = async (query: string) => {
    const [{ item, matches }] = (await pack.search(query)).hits;
    const marked = matches.flatMap(({ text, ranges }) => ranges.map((range) => text.slice(...range)));
    return { ...(item as { url: string; text: string }), marked };
  };
  const { url, text, marked } = await shownFor('descale vinegar');
  assert.deepEqual([url, marked], ['/log#all', ['Descale', 'vinegar']]);
  assert.ok(text.length < page.text[1].length / 5);
  assert.ok((await shownFor('log')).text.startsWith(sentences[0]));
  assert.equal((await shownFor('farewell')).url, '/log#end');
});

test('records that are plain text, and pins by id, work as in the whole index', async () => {
  const plain = ['green tea', 'black tea', 'coffee'];
  assert.deepEqual(await (await openFiles(writePack(plain))).search('tee'), createIndex(plain).search('tee'));
  const products = madeUpShop(150).map((item, at) => ({ ID: `p${at}`, ...item }));
  const pins = { gift: ['p149', 'p7'] };
  const pinned = await (await openFiles(writePack(products), { pins })).search('gift');
  assert.deepEqual(
    pinned.hits.slice(0, 2).map(({ index }) => index),
    [149, 7],
  );
  assert.deepEqual(pinned, createIndex(products, { pins }).search('gift'));
});

test('a phrase may have a word in it that was not fetched', async () => {
  const boards = ['Stud 2 inch x 4 inch', 'Stud 4 x 8, 2 pack'];
  assert.deepEqual(await (await openFiles(writePack(boards))).search('2x4'), createIndex(boards).search('2x4'));
});

test('a visitor searches the pages of their own language', async () => {
  const page = (lang: string, title: string): PageRecord => ({
    title,
    url: `/${lang}/tea`,
    lang,
    heading: [''],
    text: ['matcha'],
    headingId: [''],
  });
  const files = writePack([page('en', 'Tea'), page('de', 'Tee')]);
  const titlesIn = async (language: string): Promise<string[]> =>
    (await (await openFiles(files, { language })).search('matcha')).hits.map(({ item }) => (item as PageRecord).title);
  assert.deepEqual(await titlesIn('de-AT'), ['Tee']);
  assert.deepEqual(await titlesIn('fr'), ['Tea', 'Tee']);
});
