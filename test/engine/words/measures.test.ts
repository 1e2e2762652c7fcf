import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createIndex } from '../../../src/engine/index.js';
import { splitWithSigns } from '../../../src/engine/words/wordings/signs.js';
import { find, marks } from '../support.js';
import { itPutsFirst } from './first-hit.js';

describe('a unit, however it is written', () => {
  itPutsFirst([
    ['milk 2 litres', 'Milk 2L', 'Milk 2 pt', 'Milk 1L'],
    ['bottle 750ml', 'Bottle 750 milliliters', 'Bottle 750 g'],
    ['dumbbell 10 pounds', 'Dumbbell 10 lbs', 'Dumbbell 10 kg'],
    ['bulb 60 watts', 'Bulb 60W', 'Bulb 60 V'],
    ['paint 5 gallons', 'Paint 5-gal.', 'Paint 5 qt'],
    ['ladder 6 feet', "Ladder 6'", 'Ladder 6"', 'Ladder 6 m'],
    ["ladder 6'", 'Ladder 6 ft', 'Ladder 6 m'],
    ['monitor 27"', 'Monitor 27-inch', 'Monitor 27 cm'],
    ['monitor 27 inches', 'Monitor 27”', 'Monitor 27 cm'],
    ["pan 10''", 'Pan 10 in.', 'Pan 10 cm'],
  ]);

  it('is no unit without a number', () =>
    assert.deepEqual(find(['Kenny G'], 'kenny grams', { requiredWords: 'all' }), []));
});

describe('an amount in another unit', () => {
  itPutsFirst([
    ['water 1.5l', 'Water 1500 ml', 'Water 500 ml', 'Water 5 l'],
    ['water 500ml', 'Water 0,5 L', 'Water 5 L'],
    ['wine 75cl', 'Wine 750 ml', 'Wine 375 ml'],
    ['cable 200 cm', 'Cable 2 metres', 'Cable 20 cm'],
    ['butter 500 grams', 'Butter ½ kg', 'Butter 1 kg'],
    ['pipe 0.75 inch', 'Pipe 3/4"', 'Pipe 1/2"'],
    ['pipe 1.5 inch', 'Pipe 1-1/2 in.', 'Pipe 1 in.', 'Pipe 5 in.'],
    ['cola 2 l', 'Cola 2.0 L', 'Cola 1 L'],
    ['class 1 hour', 'Class 60 min', 'Class 30 min'],
    ['shelf 36 in', 'Shelf 3 ft', 'Shelf 6 ft'],
    ['coffee 1 kilo', 'Coffee 1,000 g', 'Coffee 100 g'],
  ]);

  it('is never one of another measure', () =>
    assert.deepEqual(find(['Oil 1 l', 'Oil 1 m'], 'oil 1000 g', { requiredWords: 'all' }), []));
  it('is marked', () => assert.deepEqual(marks('Rye 1 kg', '1000g'), ['1', 'kg']));
});

describe('dimensions and sizes', () => {
  itPutsFirst([
    ['frame 30 × 40', 'Frame 30x40', 'Frame 40x30', 'Frame 30x30'],
    ['frame 30*40', 'Frame 30 x 40 cm', 'Frame 40 x 30 cm'],
    ['rug 5 by 8', 'Rug 5x8', 'Rug 8x5'],
    ['stud 2x4', 'Stud 2 in. x 4 in. x 8 ft.', 'Stud 4 in. x 4 in. x 2 ft.', 'Stud 2 in. x 2 in. x 4 ft.'],
    ['hoodie large', 'Hoodie L', 'Hoodie S', 'Hoodie XL'],
    ['hoodie s', 'Hoodie, small', 'Hoodie, large'],
    ['extra large hoodie', 'Hoodie XL', 'Hoodie L'],
    ['hoodie xl', 'Hoodie X-Large', 'Hoodie Large'],
    ['xxl', 'Hoodie 2XL', 'Hoodie XL'],
    ['hoodie xxxl', 'Hoodie 3XL', 'Hoodie XXL', 'Hoodie XL'],
  ]);
});

describe('signs and short forms', () => {
  itPutsFirst([
    ['nova s12 plus', 'Nova S12+', 'Nova S12'],
    ['stream+', 'Stream Plus', 'Stream', 'Stream Max'],
    ['fish & chips', 'Fish and Chips', 'Fish Chips Sauce'],
    ['cs lewin', 'C.S. Lewin', 'Cass Lewin'],
    ['mount vernon avenue', 'Mt. Vernon Ave', 'Vernon Avenue'],
  ]);

  it('takes no quotation, decade, phone number or language for a sign', () => {
    for (const text of ['"Apollo 13" again', "the 1990's", "'Route 66'", '+44 20', 'C++', '1+1'])
      assert.doesNotMatch(splitWithSigns(text).join(' '), /(^| )[″′+]/, text);
  });

  it('still finds a record that leaves the sign out', () => {
    assert.equal(createIndex(['Pipe 1/2']).search('pipe 1/2"').partial, undefined);
  });
});
