import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parseRecords } from '../../../src/data/index.js';
import { summarizeColumns } from '../../../src/engine/columns/summary.js';
import { readLook } from '../../../src/tuning/look/look.js';
import { proposeLook } from '../../../src/tuning/look/propose.js';

const example = (file: string) =>
  parseRecords(readFileSync(new URL(`../../../examples/${file}`, import.meta.url))).records;
const propose = (records: unknown[], roles: object) => proposeLook(summarizeColumns(records), roles, records);

describe('the look proposed for', () => {
  it('a product sheet is a grid with a price, filters and a sort', () => {
    const look = propose(example('shop/products.csv'), {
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
    const { layout, details } = propose(example('directory/trades.csv'), { title: 'Name', link: 'Website' });
    assert.deepEqual([layout, details], ['table', ['Trade', 'Area', 'Services', 'Phone', 'Email']]);
  });

  it('questions is an FAQ, whatever its columns are called', () => {
    const records = example('faq/questions.csv').map(({ Question, Topic, Answer }) => ({
      Group: Topic,
      Reply: Answer,
      Ask: Question,
    }));
    const { layout, title, description, filters } = propose(records, { title: 'Group' });
    assert.deepEqual([layout, title, description, filters], ['faq', 'Ask', 'Reply', ['Group']]);
  });

  it('prose is a list, with no filter on names, ids or an export’s bookkeeping', () => {
    const records = example('starter/places.csv').map((place, id) => ({
      ...place,
      id,
      taxStatus: id % 2 ? 'none' : 'taxable',
    }));
    const { layout, filters } = propose(records, { title: 'Name', description: 'Description' });
    assert.deepEqual([layout, filters.sort()], ['list', ['Area', 'Kind', 'Price']]);
  });

  it('events goes by their start, not by when they were changed, a picture or what all of them share', () => {
    const records = Array.from({ length: 300 }, (_, at) => ({
      title: `Concert ${at}`,
      changed: `2025-01-${10 + (at % 9)}`,
      start: `2026-03-${10 + (at % 7)}`,
      poster: `/img/${at % 2}.jpg`,
      country: 'Wales',
      // The first records alone would not show that it varies.
      venue: at < 250 ? 'Town hall' : 'Old mill',
    }));
    const { filters, sorts } = propose(records, { title: 'title', image: 'poster' });
    assert.deepEqual(
      [filters, sorts],
      [
        ['venue', 'start'],
        ['start', 'title'],
      ],
    );
  });

  it('places with positions offers the nearest', () => {
    const records = Array.from({ length: 9 }, (_, at) => ({
      name: `Shop ${at}`,
      lat: 51.5 + at / 99,
      lng: -3.1 - at / 99,
    }));
    assert.equal(propose(records, { title: 'name' }).near, true);
    assert.equal(propose(example('shop/products.csv'), { title: 'Name' }).near, undefined);
  });

  it('a few plain strings, or nothing, is a plain list', () => {
    for (const records of [['a', 'b'], []]) {
      const { layout, filters, sorts } = propose(records, {});
      assert.deepEqual([layout, filters, sorts], ['list', [], []]);
    }
  });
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
