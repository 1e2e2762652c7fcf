import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { compileAssembly } from '../../../scripts/build/assembly.js';
import { segmentOf } from '../../../src/engine/records.js';
import { explain } from '../../../src/engine/abilities/explain.js';
import { ABILITIES } from '../../../src/engine/abilities/index.js';
import { buildCorpus } from '../../../src/engine/letters/corpus.js';
import { LetterMatcher } from '../../../src/engine/letters/index.js';
import { createScorer } from '../../../src/engine/letters/score.js';
import { useKernel } from '../../../src/engine/letters/simd/kernel.js';
import { SCAN_BYTES } from '../../../src/engine/letters/simd/scan-bytes.js';
import { makeRequest } from '../../../src/engine/request.js';
import { resolveSettings } from '../../../src/engine/settings.js';
import { SearchIndex } from '../../../src/engine/search-index.js';
import { holds } from '../support.js';

const textOf = (letters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength, size: 'max' });
const corpusFrom = (texts) => buildCorpus(segmentOf(texts, ['']));

const PATHS = Array.from({ length: 3000 }, (_, at) => `src/part-${at % 41}/SomeLongName${at.toString(36)}.test.ts`);

it('the inlined kernel is what its source compiles to; if not, run "npm run kernel"', async () => {
  const bytes = await compileAssembly('src/engine/letters/simd/scan.assembly.ts');
  assert.equal(SCAN_BYTES, Buffer.from(bytes).toString('base64'));
});

it('the kernel and TypeScript keep the same records, with the same bounds', () => {
  const fields = ['path', 'others'];
  const folder = fc.constantFrom('', 'ab/', 'Cd-ef/abcdefabcdefabcdefabcdefabcdef1/');
  const path = fc.tuple(folder, textOf('aaabbbcccddeeffAB1-./é水', 90)).map((parts) => parts.join(''));
  const records = fc.array(fc.record({ path, others: fc.array(path, { maxLength: 2 }) }));
  const query = fc.oneof(textOf('aabbccdefB1./ z水', 12), textOf('abcdef', 35));
  const settings = fc.record({
    letterSpread: fc.constantFrom('strict', 'lenient'),
    letterCase: fc.constantFrom('insensitive', 'sensitive'),
    preferEnd: fc.boolean(),
    fields: fc.constantFrom(fields, ['others']),
    exactFields: fc.constantFrom([], ['path']),
  });
  const property = fc.property(records, query, settings, fc.nat(1), (list, typed, chosen, typos) => {
    const segment = segmentOf(list, fields);
    const request = makeRequest(typed, resolveSettings(chosen), fields);
    const [plain, simd] = [buildCorpus(segment), buildCorpus(segment)];
    assert.ok(useKernel(simd, fields.length));
    const [expected, actual] = [plain, simd].map((corpus) =>
      createScorer(segment, corpus, request, typos).sift(Int32Array.from(list.keys())),
    );
    assert.deepEqual(actual.records, expected.records);
    assert.ok(actual.points.every((points, at) => Math.abs(points - expected.points[at]) < 1e-11));
  });
  holds(property, 1000);
});

it('an alphabet too large for the kernel stays with TypeScript', () => {
  const corpus = corpusFrom(Array.from({ length: 9000 }, (_, at) => String.fromCharCode(0x4e00 + at)));
  assert.equal(useKernel(corpus, 1), false);
  assert.equal(corpus.sift, undefined);
});

it('the kernel takes long lists, and leaves short ones', () => {
  const usesKernel = (texts) => {
    const segment = segmentOf(texts, ['']);
    new LetterMatcher([segment]);
    return !!segment.letters.sift;
  };
  const names = Array.from({ length: 20_000 }, (_, at) => `name${at}`);
  assert.deepEqual([PATHS, PATHS.slice(0, 200), names].map(usesKernel), [true, false, true]);
});

it('a long list is answered and explained the same with the kernel as without', () => {
  const [simd, plain] = [0, 1].map(() => new SearchIndex(PATHS, { matching: 'letters' }, ABILITIES));
  assert.ok(simd.store.segments[0].letters.sift);
  plain.store.segments[0].letters.sift = undefined;
  for (const query of ['s', 'sln', 'sln2b', 'p7 nmae1', 'part-40/somelongname14.test', 'zzzzzz']) {
    assert.deepEqual(simd.search(query), plain.search(query));
    assert.deepEqual(explain(simd, query, 40), explain(plain, query, 40));
  }
});
