import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wantsExtras } from '../../src/engine/abilities/wants-extras.js';
import { createIndex } from '../../src/engine/index.js';
import { resolveSettings } from '../../src/engine/settings.js';
import { shapeRecords } from '../../src/engine/shaped-records.js';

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

const attributed = Array.from({ length: 4200 }, (_, at) => ({
  name: `Lamp ${at}`,
  [`note ${at}`]: { 7: 'Brass foot', 4150: 'A linen shade' }[at] ?? 'Bright enough',
  ...(at === 4150 && { 'late note': ['Boxed', 'Arrived dented'] }),
}));

test('each record is asked only for the fields that it has', () => {
  const [segment] = shapeRecords(attributed, resolveSettings({})).segments;
  assert.deepEqual(segment.fieldsOf!(7), [0, 8]);
});

test('among thousands of fields, a match names its own field and text', () => {
  const index = createIndex(attributed);
  const matchOf = (query, settings?) => index.search(query, settings).hits[0].matches[0];
  assert.deepEqual(matchOf('brass'), { field: 'note 7', text: 'Brass foot', ranges: [[0, 5]] });
  assert.deepEqual(matchOf('linen'), { field: 'note 4150', text: 'A linen shade', ranges: [[2, 7]] });
  assert.deepEqual(matchOf('dentd'), { field: 'late note', text: 'Arrived dented', ranges: [[8, 14]] });
  assert.equal(index.explain('dentd', 4150).words[0].match!.field, 'late note');
  assert.equal(matchOf('lnnshd', { matching: 'letters' }).field, 'note 4150');
});

test('among many fields, dotted, inherited and computed ones are found too', () => {
  class Lamp {
    get colour() {
      return 'Ochre';
    }
  }
  const records = [...attributed.slice(0, 120), { 'size.wide': 'Ample' }, { size: { wide: 'Narrow' } }, new Lamp()];
  const fields = [...Object.keys(Object.assign({}, ...attributed.slice(0, 120))), 'size.wide', 'colour', 'sale'];
  const index = createIndex(records, { fields, accessors: { sale: (item) => item === records[3] && 'Bargain' } });
  const found = ['ample', 'narrow', 'ochre', 'bargain'].map((query) => index.search(query).hits[0].index);
  assert.deepEqual(found, [120, 121, 122, 3]);
});
