import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createIndex } from '../../src/engine/index.js';
import { readDials } from '../../src/tuning/dials.js';
import { applyFix, workingFixes, type Fix } from '../../src/tuning/fixes.js';
import { DINING } from './dining.js';

const index = createIndex(DINING);

async function fixesFor(query, title, settings = {}, isHarmless: (fix: Fix) => Promise<boolean> = async () => true) {
  const at = DINING.findIndex(({ name }) => name === title);
  const dials = readDials(settings, index.fields);
  const inquiry = {
    wish: { query, title, id: `${DINING[at].id}` },
    dials,
    pin: { pins: { [query]: [DINING[at].id] } },
    explanation: index.explain(query, at, settings),
    anywhere: index.explain(query, at, { ...settings, fields: index.fields }),
  };
  const rankWith = async (fix) =>
    index.search(query, { ...settings, ...applyFix(fix, settings, dials) }).hits.findIndex((hit) => hit.index === at) +
      1 || undefined;
  return (await workingFixes(inquiry, 10, { rankWith, isHarmless })).map(({ fix }) => fix);
}

test('a word in a field that is not searched is fixed by searching it', async () => {
  const [fix] = await fixesFor('brisket', 'Smoke Yard', { fields: ['name'] });
  assert.deepEqual(fix, { kind: 'fields', fields: ['description'] });
});

test('a typo is fixed by the lowest preset that forgives it', async () => {
  const [fix] = await fixesFor('falafle', 'Falafel House', { fuzziness: 0 });
  assert.deepEqual(fix, { kind: 'tolerance', fuzziness: 0.35 });
});

test('the inside of a word is fixed by looking there', async () => {
  assert.deepEqual(
    (await fixesFor('public', 'Pizza Republic', { substring: false, fuzziness: 0 })).filter(
      ({ kind }) => kind === 'substring',
    ),
    [{ kind: 'substring' }],
  );
});

test('a common word that the record lacks is fixed by making it a stop word', async () => {
  const fixes = await fixesFor('sushi for', 'Sakura Counter', { requiredWords: 'all' });
  assert.deepEqual(fixes[0], { kind: 'stopwords', words: ['for'] });
});

test('an unrelated word is fixed by a synonym or a pin, and by nothing that was tried in vain', async () => {
  assert.deepEqual(await fixesFor('boba', 'Pearl & Leaf', { substring: false }), [
    { kind: 'pin', settings: { pins: { boba: [1] } } },
    { kind: 'synonym', from: 'boba', to: 'Pearl & Leaf' },
  ]);
});

test('the fix for several words changes no search for one of them', async () => {
  const [fix, ...others] = await fixesFor('cheap pizza', 'Pizza Republic', { requiredWords: 'all' });
  assert.deepEqual([fix.kind, others], ['pin', []]);
});

test('a fix that harms other searches is not offered', async () => {
  const fixes = await fixesFor('brisket', 'Smoke Yard', { fields: ['name'] }, async ({ kind }) => kind !== 'fields');
  assert.equal(fixes[0].kind, 'pin');
});
