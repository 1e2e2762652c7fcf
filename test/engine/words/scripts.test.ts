import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { STANDARD } from '../../../src/engine/abilities/standard.js';
import { wantsExtras } from '../../../src/engine/abilities/wants-extras.js';
import { createIndex } from '../../../src/engine/index.js';
import { SearchIndex } from '../../../src/engine/search-index.js';

describe('other scripts than Latin', () => {
  const latin = ['Philips', 'Schmidt', 'Müller', 'Resistor, ten Ω', 'Moskva', '咖啡机'].map((name) => ({ name }));

  it('change no hit of a Latin query among Latin records', () => {
    const [standard, whole] = [new SearchIndex(latin, {}, STANDARD), createIndex(latin)];
    for (const query of ['fillipz', 'shmitt', 'mueller', 'mosqwa', '咖啡']) {
      assert.equal(whole.search(query).total, 1, query);
      assert.deepEqual(standard.search(query), whole.search(query));
    }
  });

  it('are asked for by a single record that has one', () => {
    assert.equal(wantsExtras(latin), false);
    for (const name of ['Москва', 'Αθήνα', 'שלום', 'كتاب', 'हिंदी']) assert.ok(wantsExtras([...latin, { name }]), name);
  });
});
