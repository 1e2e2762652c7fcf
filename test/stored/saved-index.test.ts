// The files here were written by earlier releases, and are never made again.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createIndex, loadIndex } from '../../src/engine/index.js';
import { createHandler } from '../../src/server/index.js';

for (const version of [1, 2, 3]) {
  const prebuilt = JSON.parse(readFileSync(new URL(`prebuilt-index-${version}.json`, import.meta.url), 'utf8'));
  const bytes = Buffer.from(prebuilt.index, 'base64');
  const { records } = prebuilt;

  test(`an index saved in format ${version} answers as it did, from the fields that it was saved with`, () => {
    assert.equal(bytes.readInt32LE(4), version);
    const index = loadIndex(bytes, records);
    assert.deepEqual(index.fields, ['name']);
    for (const query of ['red', 'creme brule', '咖啡']) {
      assert.equal(index.search(query).total, 1);
      assert.deepEqual(index.search(query), createIndex(records, { fields: ['name'] }).search(query));
    }
  });

  test(`an index saved in format ${version} is still refused for other records, or when damaged`, () => {
    assert.throws(() => loadIndex(bytes, records.toReversed()), /other records/);
    assert.throws(() => loadIndex(bytes.with(40, 0), records), /damaged/);
  });

  test(`a prebuilt file that holds a format ${version} index is served`, async () => {
    const response = await createHandler({ prebuilt }).fetch(
      new Request('http://localhost/fuzzy-search/results?q=shrit'),
    );
    const { hits } = await response.json();
    assert.deepEqual(hits[0].item, records[1]);
  });
}
