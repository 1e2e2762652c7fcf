import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wantsExtras } from '../../src/engine/abilities/wants-extras.js';
import { createIndex } from '../../src/engine/index.js';

const reviewed = Array.from({ length: 5000 }, (_, at) => ({
  name: `Lamp ${at}`,
  reviews: { [`r${at}`]: { text: at === 4700 ? 'Arrived dented' : 'Bright enough' } },
}));

test('keys that each record has of its own are searched as one field', () => {
  const index = createIndex(reviewed);
  assert.deepEqual(index.fields, ['name', 'reviews']);
  assert.equal(index.search('dentd').hits[0].index, 4700);
  assert.ok(wantsExtras(reviewed));
});

test('a wide table inside one key keeps its fields', () => {
  const columns = Array.from({ length: 120 }, (_, at) => [`note ${at}`, 'Some words']);
  const records = ['Tea', 'Jam'].map((name) => ({ fields: { name, ...Object.fromEntries(columns) } }));
  assert.equal(createIndex(records).fields.length, 121);
});
