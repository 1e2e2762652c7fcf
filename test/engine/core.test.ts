import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createIndex } from '../../src/bundles/engine.js';
import { CHECKS } from '../../src/engine/settings.js';
import { WORD_CHECKS } from '../../src/engine/word-settings.js';

describe('the core engine', () => {
  const records = [
    {
      id: 'a1',
      Price: '$5',
      Added: 'Jan 5, 2026',
      Link: 'https://example.com/a',
      Notes: 'Blue',
      Product: 'Mug',
      Zip: 2134,
    },
  ];

  it('chooses the fields worth searching, the title first', () =>
    assert.deepEqual(createIndex(records).fields, ['Product', 'Notes', 'Zip']));

  it('names the whole engine for each setting that it lacks, unless that is off', () => {
    for (const name of Object.keys(CHECKS).filter((key) => !(key in WORD_CHECKS))) {
      assert.throws(() => createIndex(records, { [name]: 'x' }), { code: 'needs-full-engine' }, name);
    }
    assert.throws(() => createIndex(records).search('mug', { matching: 'letters' }), { code: 'needs-full-engine' });
    assert.equal(createIndex(records, { operators: false, letterCase: 'insensitive' }).search('mug').total, 1);
  });

  it('refuses a mistyped setting', () =>
    assert.throws(() => createIndex(records, { fuziness: 1 } as object), /Did you mean "fuzziness"/));
});
