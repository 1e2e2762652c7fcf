import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { compileAssembly } from '../../../scripts/build/assembly.js';
import { segmentOf } from '../../../src/engine/records.js';
import { ABILITIES } from '../../../src/engine/abilities/index.js';
import { buildCorpus } from '../../../src/engine/letters/corpus.js';
import { LetterMatcher } from '../../../src/engine/letters/index.js';
import { patternsOf } from '../../../src/engine/letters/pattern.js';
import { slipsNeeded } from '../../../src/engine/letters/scan.js';
import { useKernel } from '../../../src/engine/letters/simd/kernel.js';
import { SCAN_BYTES } from '../../../src/engine/letters/simd/scan-bytes.js';
import { makeRequest } from '../../../src/engine/request.js';
import { resolveSettings } from '../../../src/engine/settings.js';
import { SearchIndex } from '../../../src/engine/search-index.js';
import { holds } from '../support.js';

const textOf = (letters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength, size: 'max' });
const corpusFrom = (texts) => buildCorpus(segmentOf(texts, ['']));
const patternsFor = (corpus, query, settings = {}, slips = 1) =>
  patternsOf(makeRequest(query, resolveSettings(settings), ['']), corpus, slips);
const slipsIn = ({ cells, texts, slipsNeeded: scan = slipsNeeded }, patterns) =>
  texts.map((text) => patterns.map((pattern) => scan(cells, text, pattern)));

const PATHS = Array.from({ length: 3000 }, (_, at) => `src/part-${at % 41}/SomeLongName${at.toString(36)}.test.ts`);

it('the inlined kernel is what its source compiles to; if not, run "npm run kernel"', async () => {
  const bytes = await compileAssembly('src/engine/letters/simd/scan.assembly.ts');
  assert.equal(SCAN_BYTES, Buffer.from(bytes).toString('base64'));
});

it('the kernel and the TypeScript scan need the same slips for every text', () => {
  const folder = fc.constantFrom('', 'ab/', 'Cd-ef/abcdefabcdefabcdefabcdefabcdef1/');
  const path = fc.tuple(folder, textOf('aaabbbcccddeeffAB1-./é水', 90)).map((parts) => parts.join(''));
  const query = fc.oneof(textOf('aabbccdefB1./ z水', 12), textOf('abcdef', 35));
  const settings = fc.record({
    letterSpread: fc.constantFrom('strict', 'lenient'),
    letterCase: fc.constantFrom('insensitive', 'sensitive'),
  });
  const property = fc.property(fc.array(path), query, settings, fc.nat(1), (texts, typed, chosen, slips) => {
    const [plain, simd] = [corpusFrom(texts), corpusFrom(texts)];
    assert.ok(useKernel(simd));
    const [expected, actual] = [plain, simd].map((each) => slipsIn(each, patternsFor(each, typed, chosen, slips)));
    assert.deepEqual(actual, expected);
  });
  holds(property, 1000);
});

it('patterns that outnumber the places for them in the kernel still match', () => {
  const [plain, simd] = [corpusFrom(PATHS.slice(0, 3)), corpusFrom(PATHS.slice(0, 3))];
  useKernel(simd);
  const many = (corpus) => PATHS.slice(0, 1100).flatMap((_, at) => patternsFor(corpus, `name${at % 7}`, {}, at % 2));
  assert.deepEqual(slipsIn(simd, many(simd)), slipsIn(plain, many(plain)));
});

it('an alphabet too large for the kernel stays with TypeScript', () => {
  const corpus = corpusFrom(Array.from({ length: 9000 }, (_, at) => String.fromCharCode(0x4e00 + at)));
  assert.equal(useKernel(corpus), false);
  assert.equal(corpus.slipsNeeded, undefined);
});

it('the kernel takes long lists of paths, and leaves short lists and short names', () => {
  const usesKernel = (texts) => {
    const segment = segmentOf(texts, ['']);
    new LetterMatcher([segment]);
    return !!segment.letters.slipsNeeded;
  };
  const names = Array.from({ length: 20_000 }, (_, at) => `name${at}`);
  assert.deepEqual([PATHS, PATHS.slice(0, 200), names].map(usesKernel), [true, false, false]);
});

it('a long list is answered and explained the same with the kernel as without', () => {
  const [simd, plain] = [0, 1].map(() => new SearchIndex(PATHS, { matching: 'letters' }, ABILITIES));
  assert.ok(simd.store.segments[0].letters.slipsNeeded);
  plain.store.segments[0].letters.slipsNeeded = undefined;
  for (const query of ['s', 'sln', 'sln2b', 'p7 nmae1', 'part-40/somelongname14.test', 'zzzzzz']) {
    assert.deepEqual(simd.search(query), plain.search(query));
    assert.deepEqual(ABILITIES.explain(simd, query, 40), ABILITIES.explain(plain, query, 40));
  }
});
