import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLocalBackend } from '../../../src/backends/index.js';

/** Records that count how often their text is read, which indexing does for each and a query for none but hits. */
function countingRecords() {
  const counter = { reads: 0 };
  const data = Array.from({ length: 6000 }, (_, i) => ({
    get title() {
      if (i === 3999) counter.reads++;
      return `film ${i}`;
    },
    director: 'someone',
  }));
  return { data, counter };
}

test('only a change to the indexing settings builds the index again', async () => {
  const { data, counter } = countingRecords();
  const backend = createLocalBackend();
  await backend.load({ data }, { fields: ['title'], maxIndexRecords: 6000 });
  const readsFor = async (settings: object) => {
    counter.reads = 0;
    await backend.load(undefined, { ...settings, maxIndexRecords: 6000 });
    return counter.reads;
  };
  const tuned = await readsFor({ fields: ['title'], fuzziness: 0.2, fieldWeights: { title: 3 } });
  assert.ok((await readsFor({ fields: ['title', 'director'] })) > tuned);
});

test('client mode works where there is no worker and no store', async () => {
  const backend = createLocalBackend();
  await backend.load({ url: 'data:text/csv,title%0AVertigo' }, {});
  assert.deepEqual((await backend.search('vertgo')).hits[0].item, { title: 'Vertigo' });
});
