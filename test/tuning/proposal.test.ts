import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createLocalBackend } from '../../src/backends/index.js';
import { parseRecords } from '../../src/data/index.js';
import { readDials } from '../../src/tuning/dials.js';
import { Lab } from '../../src/tuning/lab.js';
import { propose } from '../../src/tuning/proposal.js';

const { records } = parseRecords(readFileSync(new URL('../../examples/starter/places.csv', import.meta.url)));
const backend = createLocalBackend();
const summary = await backend.load({ data: records }, {});
const search = { backend, summary, settings: {}, ready: async () => search };
const page = { settings: {}, fields: summary.fields, allFields: summary.allFields };
const lab = new Lab({ search, page, hasServer: false, titleOf: ({ Name }) => Name } as never, createLocalBackend);

/** Each query with the record to star: by its name, or by its place in the results. */
const TRIES: Record<string, string | number>[] = [
  { coffee: 'Egg Coffee Balcony', tea: 'The Crooked Kettle', curry: 'Khao Soi Corner' },
  { pizza: 3, noodles: 4, vegan: 5 },
  { bakery: 3, harbour: 9, grill: 2 },
  { 'ice cream': 2, dumplings: 6, wine: 5 },
  { fish: 7, soup: 3, bread: 8 },
  { chicken: 2, italian: 5, bar: 10 },
  { cheese: 4, rice: 6, 'bubble tea': 2 },
];

async function markOf([query, wanted]: [string, string | number]) {
  const { hits } = await lab.search(query, { maxResults: 100 });
  return lab.markOf(
    query,
    hits.find(({ item }, at) => (item as { Name: string }).Name === wanted || at + 1 === wanted)!,
  );
}

async function lostNames(settings) {
  const lost = [];
  for (const { Name } of records as { Name: string }[]) {
    const [first] = (await lab.search(Name, { ...settings, maxResults: 1 })).hits;
    if ((first.item as { Name: string }).Name !== Name) lost.push(Name);
  }
  return lost;
}

test('in seven tries all three marks come first, and every place is still found by its name', async () => {
  const lostAnyway = await lostNames({});
  for (const wishes of TRIES) {
    const marks = await Promise.all(Object.entries(wishes).map(markOf));
    const dials = readDials({}, page.fields);
    const { settings, changes, after } = await propose(lab, {
      marks,
      draft: {},
      dials,
      signal: new AbortController().signal,
    });
    assert.deepEqual(after, [1, 1, 1]);
    assert.deepEqual(await Promise.all(marks.map((mark) => lab.rank(mark, settings))), after);
    if (changes.length) assert.deepEqual(await lostNames(settings), lostAnyway);
  }
});

test('weights under which names stop finding their records are noticed, as is a typo no longer forgiven', async () => {
  const keepsNames = await lab.guardNames({}, new AbortController().signal);
  assert.equal(await keepsNames({ fieldWeights: { Name: 0.5, Description: 5 } }), false);
  assert.equal(await keepsNames({ fuzziness: 0 }), false);
  assert.equal(await keepsNames({ fuzziness: 0.7 }), true);
});

test('a term is unknown unless a record has its words side by side', async () => {
  assert.deepEqual(await lab.unknownTerms(['bubble tea', 'soda pop', 'turbot charcoal'], {}), [
    'soda pop',
    'turbot charcoal',
  ]);
});

test('where the backend gives no records, as a packed index does, marks are still ranked and pinned', async () => {
  const packed = { ...search, backend: { ...backend, records: async () => [] }, ready: async () => packed };
  const bare = new Lab({ search: packed, page, titleOf: ({ Name }) => Name } as never, assert.fail);
  const mark = await markOf(['pizza', 2]);
  assert.equal(await bare.rank(mark, { ...(await bare.pin(mark, {})), fields: page.fields.slice(0, -1) }), 1);
});
