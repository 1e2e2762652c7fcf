import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { sampleFields } from '../../src/engine/fields.js';
import { createIndex } from '../../src/engine/index.js';
import { Sampler } from '../../src/engine/sampler.js';
import { spliced } from '../../src/engine/splice.js';

const cell = fc.constantFrom('', 'tea', 'iced tea', 7, null, ['a', 'b'], [], { inner: 'x' });
const record = fc.record({ a: cell, b: cell, rare: fc.option(cell, { freq: 2 }) }, { requiredKeys: [] });

test("after any change, the sample holds every field's first values", () => {
  const records = fc.sample(record, { seed: 1, numRuns: 600 });
  const position = fc.nat(records.length - 1);
  const changes = [fc.array(fc.tuple(position, record)), fc.array(position), fc.array(record)] as const;
  const property = fc.property(...changes, (replace, remove, append) => {
    const splice = { replace: new Map(replace), remove: new Set(remove), append };
    const next = spliced(records, splice);
    const kept = records.map((item, at) => splice.replace.get(at) ?? item).filter((_, at) => !remove.includes(at));
    assert.deepEqual(next, [...kept, ...append]);
    const sampler = new Sampler(records);
    const sample = sampler.pick(records, splice);
    sampler.follow(splice);
    assert.deepEqual(sampler.pick(next, { replace: new Map(), remove: new Set(), append: [] }), sample);
    assert.deepEqual([...sampleFields(sample, 100)], [...sampleFields(next, 100)]);
  });
  fc.assert(property, { seed: 7, numRuns: 30 });
});

test('a change reads few of the other records, and the index still ranks as a fresh one', () => {
  const read = new Set<number>();
  const names = ['green tea', 'iced tea', 'soda water', 'cocoa with cream'];
  const make = (id: number, name: string) =>
    new Proxy({ id, name }, { get: (own, key) => (read.add(id), Reflect.get(own, key)) });
  const expected = new Map(Array.from({ length: 3000 }, (_, id) => [id, make(id, names[id % 4])]));
  const index = createIndex([...expected.values()]);
  index.remove(-1);
  index.search('tea');

  const steps = fc.tuple(fc.nat(3300), fc.option(fc.constantFrom(...names, 'mint tea'), { freq: 3 }));
  for (const [step, [id, name]] of fc.sample(steps, { seed: 3, numRuns: 120 }).entries()) {
    read.clear();
    if (name) index.update(expected.set(id, make(id, name)).get(id)!);
    else assert.equal(index.remove(id), +expected.delete(id));
    index.search('tea');
    assert.ok(read.size < 300, `${read.size} were read`);
    if (step % 20 !== 19) continue;
    const fresh = createIndex([...expected.values()]);
    for (const query of ['tea', 'mint tea', 'cocao']) {
      assert.deepEqual(index.search(query, { maxResults: 40 }), fresh.search(query, { maxResults: 40 }));
    }
  }
});
