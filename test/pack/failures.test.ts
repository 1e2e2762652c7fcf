import assert from 'node:assert/strict';
import { test } from 'node:test';
import { INDEX_FILE } from '../../src/pack/format.js';
import { Typing } from '../../src/pack/read/typing.js';
import { writePack } from '../../src/pack/write/write-pack.js';
import { madeUpShop, openFiles, type Files, type Product } from './support.js';

const products = madeUpShop(600);
const packed = writePack(products);
const query = products[300].name;
const json = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

async function piecesOfQuery(): Promise<string[]> {
  const pack = await openFiles(packed);
  await pack.search(query, { counts: ['colour'], maxResults: 1 });
  return pack.asked;
}

const HARMS: [string, RegExp, (files: Files, path: string) => unknown][] = [
  ['missing', /is missing\. Upload/, (files, path) => files.delete(path)],
  ['cut off', /is cut off/, (files, path) => files.set(path, files.get(path)!.slice(0, -1))],
  [
    'another piece',
    /is another file/,
    (files, path) => files.set(path, files.get([...files.keys()].find((other) => other !== path)!)!),
  ],
];

for (const [harm, message, apply] of HARMS) {
  test(`a piece that is ${harm} is named in an error, and the search works once it is mended`, async () => {
    const paths = await piecesOfQuery();
    for (const path of [paths[0], paths[1], paths.at(-1)!]) {
      const files = new Map(packed);
      const pack = await openFiles(files);
      apply(files, path);
      const search = (): ReturnType<typeof pack.search> => pack.search(query, { counts: ['colour'], maxResults: 1 });
      await assert.rejects(search(), (error: Error) => message.test(error.message) && error.message.includes(path));
      files.set(path, packed.get(path)!);
      assert.equal((await search()).hits[0].index, 300);
    }
  });
}

test('a search carries on with the new folder when the old one is replaced under it', async () => {
  const files = new Map(packed);
  const pack = await openFiles(files);
  files.clear();
  for (const file of writePack([{ ...products[300], price: 1234 }, ...products.slice(0, 50)])) files.set(...file);
  assert.equal(((await pack.search(query)).hits[0].item as Product).price, 1234);
});

test('an index.json that is cut off, or of another version, is refused', async () => {
  const index = packed.get(INDEX_FILE)!;
  await assert.rejects(openFiles(new Map([[INDEX_FILE, index.slice(0, 200)]])), /is cut off/);
  const later = json({ ...JSON.parse(new TextDecoder().decode(index)), fuzzyPack: 2 });
  await assert.rejects(openFiles(new Map([[INDEX_FILE, later]])), /another release/);
});

test('a setting that a pack cannot follow is left out with a warning, and refused with a query', async () => {
  const pack = await openFiles(packed, { operators: true, fields: ['price'] });
  assert.match(pack.summary.warnings.join('\n'), /cannot follow "operators".*\n"price" was not packed/);
  assert.equal((await pack.search(query)).hits[0].index, 300);
  await assert.rejects(pack.search(query, { matching: 'letters' }), /cannot follow "matching"/);
  await assert.rejects(pack.search(query, { sort: 'prize' }), /Did you mean "price"/);
  await assert.rejects(pack.search(query, { sort: () => 0 }), /cannot follow "sort"/);
});

test('a piece is fetched once, however many searches want it', async () => {
  const pack = await openFiles(packed);
  await Promise.all([query, query, query.slice(0, -1)].map((typed) => pack.search(typed)));
  assert.deepEqual(pack.asked, [...new Set(pack.asked)]);
});

test('a search that the next key replaces fetches its words and no rows', async () => {
  const [pack, typing] = [await openFiles(packed), new Typing()];
  const replaced = typing.during(query, 1, (pace) => pack.search(query, {}, pace));
  typing.abandon(1);
  await assert.rejects(replaced, /replaced by a newer one/);
  const { words } = JSON.parse(new TextDecoder().decode(packed.get(INDEX_FILE))).contents;
  assert.ok(pack.asked.length > 0);
  for (const path of pack.asked)
    assert.ok(
      words.names.some((name: string) => path.includes(name)),
      path,
    );
});

test('while typing, only a long last word fetches the words that it leads to at once, and rows always wait', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const typing = new Typing();
  const fetched: string[] = [];
  const searches = ['t', 'tea', 'teap', 'teapot r'].map((typed, at) =>
    typing.during(typed, at + 1, async (pace) => {
      for (const wanted of ['words', 'rows'] as const)
        await pace!(wanted).then(() => fetched.push(`${typed}: ${wanted}`));
    }),
  );
  await new Promise(setImmediate);
  assert.deepEqual(fetched, ['teap: words']);
  t.mock.timers.tick(1000);
  await Promise.all(searches);
  assert.equal(fetched.length, 8);
});

test('a small edit changes few files', () => {
  const changedBy = (edited: Product[]): number =>
    [...writePack(edited).keys()].filter((path) => !packed.has(path)).length;
  assert.ok(packed.size > 40);
  assert.ok(changedBy(products.with(7, { ...products[7], price: 5 })) <= 4);
  assert.ok(changedBy([...products, { ...products[7], name: 'Teapot', about: 'Round' }]) <= 20);
});
