import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createIndex } from '../../src/engine/index.js';
import { openFiles } from './support.js';

test('a pack of version 1 gives the hits of its records', async () => {
  const stored: { records: object[]; files: Record<string, string> } = JSON.parse(
    readFileSync(new URL('../stored/pack-1.json', import.meta.url), 'utf8'),
  );
  const pack = await openFiles(
    new Map(Object.entries(stored.files).map(([path, text]) => [path, Buffer.from(text, 'base64')])),
  );
  const whole = createIndex(stored.records, { synonyms: [['roll', 'bun']] });
  for (const query of ['sugar', 'creme fraiche', 'melon', 'sorbte', 'roll', 'bake', '2x4', 'sugar under $3']) {
    const result = await pack.search(query, { counts: ['kind'] });
    assert.ok(result.total, query);
    assert.deepEqual(result, whole.search(query, { counts: ['kind'] }), query);
  }
});
