import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createIndex } from '../../src/engine/index.js';
import { autoTune } from '../../src/tuning/auto-tuner.js';
import { dialChanges, dialSettings, readDials } from '../../src/tuning/dials.js';
import { DINING } from './dining.js';

const index = createIndex(DINING);

function rank([query, name], dials) {
  return index.search(query, dialSettings(dials)).hits.findIndex(({ item }) => item.name === name) + 1 || undefined;
}

function task(settings, marks) {
  return { marks, dials: readDials(settings, index.fields), usualFields: index.fields, rank, isHarmless: () => true };
}

test('tuning mends bad settings, for the marks and for a query that it was not given', async () => {
  const bad = task({ fuzziness: 0, fields: ['name'] }, [
    ['falafle', 'Falafel House'],
    ['brisket', 'Smoke Yard'],
  ]);
  const { dials, before, after } = await autoTune(bad);
  assert.deepEqual(
    [before, after],
    [
      [undefined, undefined],
      [1, 1],
    ],
  );
  const unseen = ['tortilas', 'Taco Estrella'];
  assert.deepEqual([rank(unseen, bad.dials), rank(unseen, dials)], [undefined, 1]);
});

test('settings that already satisfy every mark are left alone', async () => {
  const good = task({ fuzziness: 0.5, substring: false }, [['sakura', 'Sakura Counter']]);
  assert.deepEqual(dialChanges(good.dials, (await autoTune(good)).dials), []);
});

test('a mark that no settings can satisfy changes nothing', async () => {
  const hopeless = task({ fuzziness: 0.5 }, [['boba', 'Pearl & Leaf']]);
  const { dials, after } = await autoTune(hopeless);
  assert.deepEqual([dialChanges(hopeless.dials, dials), after], [[], [undefined]]);
});

test('no mark is lowered, even to put two others first', async () => {
  const ranks = (dials) => (dials.substring ? [1, 2, 2] : [2, 1, 1]);
  const { after } = await autoTune({ ...task({}, [0, 1, 2]), rank: (mark, dials) => ranks(dials)[mark] });
  assert.deepEqual(after, [1, 2, 2]);
});

test('dials that harm other searches, or only bring a mark closer, are not proposed', async () => {
  const harmful = task({ fuzziness: 0 }, [['falafle', 'Falafel House']]);
  assert.deepEqual((await autoTune({ ...harmful, isHarmless: () => false })).after, [undefined]);
  const closer = { ...task({}, [0]), rank: (_, dials) => (dials.substring ? 5 : 2) };
  assert.deepEqual(dialChanges(closer.dials, (await autoTune(closer)).dials), []);
});

test('the tuner gives the page turns while it works, and stops when told to', async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  const slowRank = () => {
    for (const end = performance.now() + 3; performance.now() < end;);
    return undefined;
  };
  const tuning = autoTune({ ...task({}, [['a', 'b']]), rank: slowRank, signal: controller.signal });
  await assert.rejects(tuning, { name: 'AbortError' });
});
