import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FuzzyError } from '../../src/engine/errors.js';
import { patiently } from '../../src/tuning/pacing.js';

const refuse = (code: string) => Promise.reject(new FuzzyError(code, ''));

test('a rate limit is waited out, until the maker cancels, and any other refusal is passed on', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  let tries = 0;
  assert.equal(await patiently(async () => (++tries < 3 ? refuse('rate-limited') : tries), signal, 1), 3);
  await assert.rejects(
    patiently(() => refuse('bad-key'), signal, 1),
    { code: 'bad-key' },
  );
  await assert.rejects(
    patiently(() => (controller.abort(), refuse('rate-limited')), signal, 1),
    { name: 'AbortError' },
  );
});
