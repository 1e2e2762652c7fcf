import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parseRecords } from '../../../src/data/index.js';
import { inReadingOrder, kindOf } from '../../../src/tuning/look/field-kinds.js';
import { readLook } from '../../../src/tuning/look/look.js';
import { proposeLook } from '../../../src/tuning/look/propose.js';

const example = (file: string) =>
  parseRecords(readFileSync(new URL(`../../../examples/${file}`, import.meta.url))).records;
const kind = (field: string, ...texts: string[]) =>
  kindOf(
    field,
    texts.map((value) => ({ value, count: 1 })),
  );

describe('the look proposed for', () => {
  it('a product sheet is a grid with a price, filters and a sort', () => {
    const look = proposeLook(example('shop/products.csv'), {
      title: 'Name',
      image: 'Picture',
      description: 'Description',
    });
    assert.deepEqual(
      [look.layout, look.details, look.filters, look.sorts],
      [
        'grid',
        ['Price', 'Category'],
        ['Category', 'Price', 'Glaze', 'Features', 'In stock'],
        ['Price', 'Added', 'Name'],
      ],
    );
  });

  it('short cells is a table that keeps the contacts', () => {
    const { layout, details } = proposeLook(example('directory/trades.csv'), { title: 'Name', link: 'Website' });
    assert.deepEqual([layout, details], ['table', ['Trade', 'Area', 'Services', 'Phone', 'Email']]);
  });

  it('questions is an FAQ, whatever its columns are called', () => {
    const records = example('faq/questions.csv').map(({ Question, Topic, Answer }) => ({
      Group: Topic,
      Reply: Answer,
      Ask: Question,
    }));
    const { layout, title, description, filters } = proposeLook(records, { title: 'Group' });
    assert.deepEqual([layout, title, description, filters], ['faq', 'Ask', 'Reply', ['Group']]);
  });

  it('prose is a list, with no filter on names, ids or an export’s bookkeeping', () => {
    const records = example('starter/places.csv').map((place, id) => ({
      ...place,
      id,
      taxStatus: id % 2 ? 'none' : 'taxable',
    }));
    const { layout, filters } = proposeLook(records, { title: 'Name', description: 'Description' });
    assert.deepEqual([layout, filters.sort()], ['list', ['Area', 'Kind', 'Price']]);
  });

  it('a few plain strings, or nothing, is a plain list', () => {
    for (const records of [['a', 'b'], []]) {
      const { layout, filters, sorts } = proposeLook(records, {});
      assert.deepEqual([layout, filters, sorts], ['list', [], []]);
    }
  });
});

describe('a field’s kind', () => {
  it('is a range for amounts and dates, even with a few words among them', () => {
    assert.equal(kind('Price', '$1', '$2', '$3', '$4', 'On request'), 'number');
    assert.equal(kind('Weight', '2 kg', '5 kg'), 'number');
    assert.equal(kind('When', '1 Feb 2026', '2026-03-01'), 'date');
  });

  it('is a list of values for digits that are no amounts', () => {
    assert.equal(kind('Zip', '97201', '10001'), 'values');
    assert.equal(kind('Branch', '007', '012'), 'values');
    assert.equal(kind('Street', '5 Mill Lane', '7 Quay Street'), 'values');
    assert.equal(kind('Weight', '2 kg', '500 g'), 'values');
  });

  it('is a flag for yes and no', () =>
    assert.deepEqual(
      [kind('a', 'TRUE', 'false'), kind('a', 'checked'), kind('a', '1', '0')],
      ['flag', 'flag', 'flag'],
    ));
});

it('sizes are listed from small to large, and other values by the alphabet', () => {
  assert.deepEqual(inReadingOrder(['L', 'XS', 'M']), ['XS', 'M', 'L']);
  assert.deepEqual(inReadingOrder(['Size 10', 'Size 8', 'apple']), ['apple', 'Size 8', 'Size 10']);
});

it('a stored look loses what is no name or no colour, and a damaged one is none', () => {
  const stored = {
    place: 'page',
    layout: 'grid',
    title: 'Gone',
    filters: ['Kind', 'Gone', 7],
    accent: 'red;background:url(x)',
  };
  const { title, filters, sorts, accent } = readLook(stored)!;
  assert.deepEqual([title, filters, sorts, accent], ['Gone', ['Kind', 'Gone'], [], undefined]);
  assert.equal(readLook({ layout: 'cards' }), undefined);
});
