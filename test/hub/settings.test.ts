import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readPlainFile } from '../../src/hub/settings.js';
import { readSynonyms, writeSynonyms } from '../../src/tuning/synonym-file.js';

test('the main script reads the synonym file that the panel writes', () => {
  const rules = [['sofa', 'couch', 'settee'], { from: ['tv'], to: ['télévision', 'flat screen'] }];
  assert.deepEqual(readPlainFile(writeSynonyms(rules).slice(1), 'synonyms'), rules);
});

test('the main script leaves any less plain file to the add-on', () => {
  const files = [
    'From,To\ntv,television',
    'Term,Synonyms,Notes\na,b,c',
    'sofa;couch',
    '1,000,thousand',
    '# Ours\na,b',
    'a -> b,c',
    'sofa',
  ];
  for (const text of files) assert.equal(readPlainFile(text, 'synonyms'), undefined, text);
});

test('a plain file reads the same with the add-on and without', () => {
  for (const text of [
    'sofa,couch\r\n\r\n"bubble tea", boba,\r\n',
    'tv => television\nçay,茶',
    '{"boba": ["bubble tea"]}',
  ]) {
    assert.deepEqual(readPlainFile(text, 'synonyms'), readSynonyms(text).synonyms, text);
  }
});
