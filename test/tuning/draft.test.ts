import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareHits } from '../../src/tuning/comparison.js';
import { draftFromFile, readSettingsFile, trimDraft, writeSettingsFile } from '../../src/tuning/draft.js';
import { History } from '../../src/tuning/history.js';

const page = {
  settings: { fuzziness: 0.5, stopwords: ['the'], fields: ['NAME', 'tags'] },
  fields: ['name', 'tags'],
  allFields: ['name', 'tags', 'notes'],
};

test('a draft holds only what differs from the page', () => {
  const same = {
    fuzziness: 0.5,
    prefixBoost: true,
    synonyms: [],
    fields: page.fields,
    fieldWeights: { name: 2, tags: 1 },
  };
  assert.deepEqual(trimDraft(same, page), {});
  assert.deepEqual(trimDraft({ ...same, stopwords: [] }, page), { stopwords: [] });
});

test('settings are saved with a version, and load again however the file was saved', () => {
  const file = writeSettingsFile({ fuzziness: 0.9, synonyms: [['café', 'bar']], stopwords: [], sort: () => 0 });
  const expected = { version: 1, fuzziness: 0.9, synonyms: [['café', 'bar']] };
  for (const saved of [
    file,
    `// ours\n${file}`,
    Buffer.from(`\uFEFF${file}`),
    Buffer.from(`\uFEFF${file}`, 'utf16le'),
  ]) {
    assert.deepEqual(readSettingsFile(saved).draft, expected);
  }
});

test('a file that is not settings is refused with the cause', () => {
  const causes = {
    'a,b': /not a settings file/,
    '{"version": 2}': /newer version/,
    '{"fuzzyness": 1}': /fuzziness/,
    '{"a": ': /JSON/,
  };
  for (const [file, message] of Object.entries(causes))
    assert.throws(() => readSettingsFile(file), { name: 'FuzzyError', message });
  assert.throws(() => draftFromFile({ fields: ['nmae'] }, page, page.fields), /no field "nmae"/);
});

test('loading a file resets what the page set and the file does not', () => {
  assert.deepEqual(draftFromFile({ version: 1, substring: false }, page, page.fields), {
    fuzziness: 0.65,
    substring: false,
    stopwords: [],
  });
});

test('one gesture is one step to undo, and a new change ends redo', () => {
  const history = new History(0);
  for (const value of [1, 2, 3]) history.push(value, 'drag');
  history.endGesture();
  history.push(4, 'drag');
  history.undo();
  history.undo();
  assert.deepEqual([history.current, history.canUndo], [0, false]);
  history.redo();
  assert.equal(history.current, 3);
  history.push(5);
  assert.equal(history.canRedo, false);
});

test('a comparison tells which hits rose, fell, came in and dropped out', () => {
  const hits = (...indexes) => indexes.map((index) => ({ index }));
  assert.deepEqual(compareHits(hits(1, 2, 3, 4), hits(3, 2, 9, 1)), { moves: [2, 0, undefined, -3], dropped: hits(4) });
});
