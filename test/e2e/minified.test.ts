import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import * as source from '../../src/engine/index.js';
import { launchBrowser, openPage } from './support/browser.js';
import { ROOT, serveSite } from './support/site.js';

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');
const FILMS = JSON.parse(read('node_modules/vega-datasets/data/movies.json')).slice(0, 1000);
const BASE = { fields: ['Title', 'Director', 'Major Genre'], synonyms: [['film', 'movie']], stopwords: ['of'] };
const QUERIES = [
  't',
  'jurasic prk',
  'starwars',
  'god father',
  'lotr',
  'film',
  'dogs of',
  'spielberg zzzz',
  'ÉT',
  'rass',
];
const WORD_SETTINGS = [{}, { fuzziness: 1, fieldWeights: { Director: 5 } }, { requiredWords: 'any', offset: 2 }];
const FULL_SETTINGS = [
  { matching: 'letters', letterCase: 'smart' },
  { operators: true, minScore: 0.1 },
  { filters: { 'IMDB Rating': { min: 6 } }, counts: ['Major Genre'], sort: '-Title', tieBreak: 'Director' },
];

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

function answers(index: source.Index, allSettings: object[] = [...WORD_SETTINGS, ...FULL_SETTINGS]) {
  return plain(
    allSettings.flatMap((settings) =>
      [...QUERIES, '^star !wars | "the end"'].map((query) => {
        const result = index.search(query, settings as source.Settings);
        return [result, index.explain(query, result.hits[0]?.index ?? 0, settings as source.Settings)];
      }),
    ),
  );
}

const engineScript = (file = 'fuzzy-engine.min.js'): typeof source =>
  runInNewContext(`${read(`dist/${file}`)};FuzzyEngine`, { TextEncoder, TextDecoder });

test('the core engine script gives the hits of the source, and refuses a setting that it cannot follow', () => {
  const [core, whole] = [engineScript('fuzzy-engine.core.min.js'), source].map((engine) =>
    engine.createIndex(FILMS, BASE),
  );
  for (const settings of WORD_SETTINGS) {
    for (const query of QUERIES) {
      // It weighs words more simply, so its scores differ a little.
      const [found, expected] = [core, whole].map((index) => {
        const { hits, ...result } = index.search(query, settings);
        return plain({ ...result, hits: hits.map((hit) => ({ ...hit, score: 0 })) });
      });
      assert.deepEqual(found, expected, query);
    }
  }
  assert.throws(() => core.search('star', { sort: 'Title' }), /fuzzy-engine\.min\.js/);
});

test('the full engine script has the exports of the source, and gives its answers', () => {
  const built = engineScript();
  assert.deepEqual(Object.keys(built).sort(), Object.keys(source).sort());
  const [actual, expected] = [built, source].map((engine) => {
    const index = engine.createIndex(FILMS, BASE);
    index.add({ Title: 'Star Dogs' });
    index.remove('Jaws');
    return answers(index);
  });
  assert.deepEqual(actual, expected);
});

test('an index saved by either loads in the other', () => {
  const built = engineScript();
  const expected = answers(source.createIndex(FILMS, BASE));
  assert.deepEqual(answers(source.loadIndex(built.createIndex(FILMS, BASE).save(), FILMS, BASE)), expected);
  assert.deepEqual(answers(built.loadIndex(source.createIndex(FILMS, BASE).save(), FILMS, BASE)), expected);
});

test('the main script gives the hits that the source gives', async (t) => {
  const site = await serveSite({ '/': '<script src="/dist/fuzzy-sdk.min.js"></script>' });
  const browser = await launchBrowser();
  t.after(() => (site.close(), browser.close()));
  const { page } = await openPage(browser, site.url);
  await page.evaluate(`FuzzySDK.init(${JSON.stringify({ data: FILMS, fields: BASE.fields })}).then(() => {})`);

  const index = source.createIndex(FILMS, { fields: BASE.fields });
  for (const settings of [...WORD_SETTINGS, BASE] as source.Settings[]) {
    for (const query of QUERIES) {
      const hits = await page.evaluate(`FuzzySDK.query(...${JSON.stringify([query, settings])})`);
      assert.deepEqual(plain(hits), plain(index.search(query, settings).hits), query);
    }
  }
});

test('every script is plain ASCII, so that no page can misread it', () => {
  for (const file of readdirSync(join(ROOT, 'dist')).filter((name) => name.endsWith('.js'))) {
    assert.doesNotMatch(read(`dist/${file}`), /[\x80-\uffff]/, file);
  }
});
