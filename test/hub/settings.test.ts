import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readPlainFile } from '../../src/hub/settings.js';
import { readSynonyms, writeSynonyms } from '../../src/tuning/synonym-file.js';
import { distinctRules, distinctTerms, sidesOf } from '../../src/tuning/synonym-rules.js';

/** Repeats change nothing for the engine, and only the closer reading drops them. */
const meaning = (rules) =>
  distinctRules(
    rules
      .map(sidesOf)
      .map(({ from, to }) => (from.length ? { from: distinctTerms(from), to: distinctTerms(to) } : distinctTerms(to)))
      .filter((rule) => rule.length !== 1),
  );

test('the main script reads the synonym file that the panel writes', () => {
  const rules = [['sofa', 'couch', 'settee'], { from: ['tv'], to: ['télévision', 'flat screen'] }];
  assert.deepEqual(readPlainFile(writeSynonyms(rules).slice(1), 'synonyms'), rules);
});

test('whatever file the main script takes for plain, it reads as the add-on would', () => {
  const cells = ['sofa', 'bubble tea', 'café', '"tv"', '1,000', '4', 'Word', 'Synonym', 'from', 'to', 'also finds', ''];
  const odd = ['a => b,c', 'a -> b', 'a;b', '# note', "'=x", '#N/A', 'Keyword', 'Query', 'Alternatives', '"x, y",z'];
  const row = fc.array(fc.constantFrom(...cells, ...cells, ...odd), { minLength: 1, maxLength: 4 });
  let plain = 0;
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 3 }), (rows) => {
      const text = rows.join('\r\n');
      const read = readPlainFile(text, 'synonyms');
      if (read) plain++;
      if (read) assert.deepEqual(meaning(read), meaning(readSynonyms(text).synonyms), text);
    }),
    { seed: 1, numRuns: 5000 },
  );
  assert.ok(plain > 100);
});
