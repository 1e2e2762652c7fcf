import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import type { QuerySettings } from '../../../../src/engine/types.js';
import { packRecords } from '../../../../src/server/node/source/source.js';
import { Pool } from '../../../../src/server/node/threads/pool.js';
import { Replica } from '../../../../src/server/node/threads/replica.js';
import { inThisThread, type Thread } from '../../../../src/server/node/threads/thread.js';

const DEADLINE_MS = 1000;
const RECORDS = Array.from({ length: 2100 }, (_, id) => ({ id, Name: id ? 'Slow tea' : 'Cocoa', Kind: 'hot' }));
const SENTENCE = 'slow tea '.repeat(5);

/** A real pool, in whose threads a search for "slow" lasts until it is released. */
async function openPool(t: TestContext) {
  const held: (() => void)[] = [];
  const threads: { hasEnded: boolean }[] = [];
  const startReplica = (): Thread<Replica> => {
    const inner = inThisThread(new Replica());
    let last: Promise<unknown> = Promise.resolve();
    let end: (error: Error) => void;
    const ended = new Promise<never>((_, reject) => (end = reject));
    ended.catch(() => {});
    const thread: Thread<Replica> & { hasEnded: boolean } = {
      hasEnded: false,
      stop: () => ((thread.hasEnded = true), end(new Error('Stopped'))),
      call(name, ...args) {
        const isHeld = name === 'search' && `${args[0]}`.startsWith('slow');
        const answer = last
          .then(() => isHeld && new Promise<void>((release) => held.push(release)))
          .then(() => inner.call(name, ...args));
        last = answer.catch(() => {});
        return Promise.race([answer, ended]) as never;
      },
    };
    threads.push(thread);
    return thread;
  };
  const seed = { source: packRecords(RECORDS), changes: [], settings: {}, isWritable: true };
  const pool = await Pool.open(seed, { startReplica, deadlineMs: DEADLINE_MS, report: assert.ifError });
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const total = async (query: string, settings: QuerySettings = {}, signal = new AbortController().signal) =>
    (await pool.search(query, settings, { signal, meter: (task) => task() })).total;
  const releaseAll = async () => {
    for (await settle(); held.length; await settle()) held.shift()!();
  };
  return { pool, held, threads, total, releaseAll };
}

const COSTLY: [string, string, QuerySettings][] = [
  ['sentences', SENTENCE, { requiredWords: 'any' }],
  ['sorts of many matches', 'slow', { sort: 'Name' }],
  ['searches with operators', 'slow', { operators: true }],
];
for (const [kind, query, settings] of COSTLY) {
  test(`${kind} take turns in one thread, while cheap searches are answered in the other`, async (t) => {
    const { held, total, releaseAll } = await openPool(t);
    const costly = [1, 2, 3].map(() => total(query, settings));
    assert.deepEqual([await total('cocoa'), await total('cocoa', { counts: ['Kind'] })], [1, 1]);
    assert.equal(held.length, 1);
    await releaseAll();
    assert.deepEqual(await Promise.all(costly), [2099, 2099, 2099]);
  });
}

test('a search that looked cheap but is slow does not hold up the others', async (t) => {
  const { total, releaseAll } = await openPool(t);
  const slow = total('slow');
  assert.equal(await total('cocoa'), 1);
  await releaseAll();
  await slow;
});

test('a search is given up at its deadline, running or waiting, and one whose asker has gone is never run', async (t) => {
  const { held, total } = await openPool(t);
  const late = [total(SENTENCE), total(SENTENCE)].map((answer) => assert.rejects(answer, { code: 'too-slow' }));
  await settle();
  t.mock.timers.tick(DEADLINE_MS);
  await Promise.all(late);
  const leaving = new AbortController();
  const left = total(SENTENCE, {}, leaving.signal);
  leaving.abort();
  held.shift()!();
  await assert.rejects(left, { code: 'aborted' });
  await settle();
  assert.equal(held.length, 0);
});

test('a thread that is stuck is replaced by one that has every write', async (t) => {
  const { pool, threads, total } = await openPool(t);
  const stuck = assert.rejects(total(SENTENCE), { code: 'too-slow' });
  await settle();
  const write = { upsert: [['0', { id: 0, Name: 'Cider', Kind: 'cold' }] as [string, object]], idField: 'id' };
  await pool.apply(write, (await pool.plan(write)).summary!);
  t.mock.timers.tick(3 * DEADLINE_MS);
  await stuck;
  assert.deepEqual(
    threads.map(({ hasEnded }) => hasEnded),
    [false, true, false],
  );
  assert.deepEqual([await total('cider', { operators: true }), await total('cocoa', { operators: true })], [1, 0]);
});

test('a pool that is replaced first answers what it had taken', async (t) => {
  const { pool, threads, total, releaseAll } = await openPool(t);
  const taken = [total('slow', { sort: 'Name' }), total('slow', { sort: 'Name' })];
  pool.retire();
  await releaseAll();
  assert.deepEqual(await Promise.all(taken), [2099, 2099]);
  assert.ok(threads.every(({ hasEnded }) => hasEnded));
});

test('only a write that is large or changes the fields needs a new index', async (t) => {
  const { pool } = await openPool(t);
  const needsIndex = async (records: { id: number }[]) =>
    !(await pool.plan({ upsert: records.map((record) => [`${record.id}`, record]), idField: 'id' })).summary;
  const writes = [RECORDS.slice(0, 50), RECORDS.slice(0, 200), [{ ...RECORDS[9], Origin: 'Fujian' }]];
  assert.deepEqual(await Promise.all(writes.map(needsIndex)), [false, true, true]);
});
