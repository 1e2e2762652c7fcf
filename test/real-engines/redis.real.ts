import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, describe, it } from 'node:test';
import { exportRecords } from '../../src/backends/adapters/export.js';
import type { Settings } from '../../src/engine/types.js';
import { PRODUCTS, SETTINGS } from '../backends/contract/catalogue.js';
import { installRedis } from './install.js';
import { freePorts, startProcess, withRetries } from './process.js';

describe('an export, in a real Redis', () => {
  const redis = installRedis();
  let port: number;
  let server: ReturnType<typeof startProcess>;

  /** It throws if any command of a piped file is refused. */
  const cli = (args: string[], input?: string) =>
    execFileSync(redis.cli, ['-h', '127.0.0.1', '-p', `${port}`, ...args], { input, env: redis.env, stdio: 'pipe' });
  const ask = (...command: string[]) => JSON.parse(`${cli(['-2', '--json', ...command])}`);

  async function load(index: string, records: unknown[], settings?: Settings) {
    cli(['--pipe'], [...exportRecords('redis', records, { index, settings }).files].map(({ text }) => text).join(''));
    await server.waitUntil(async () => /^indexing\n0$/m.test(`${cli(['FT.INFO', index])}`));
  }

  function find(index: string, query: string, ...more: string[]) {
    const reply: unknown[] = ask('FT.SEARCH', index, query, 'RETURN', '1', 'record', ...more);
    return reply.filter(Array.isArray).map(([, record]) => JSON.parse(record));
  }
  const names = (query: string, ...more: string[]) => find('shop', query, ...more).map(({ Name }) => Name);

  before(async () => {
    await withRetries(async () => {
      [port] = await freePorts(1);
      const options = ['--bind', '127.0.0.1', '--port', `${port}`, '--loadmodule', redis.module];
      server = startProcess(redis.server, () => options, redis.env);
      await server.waitUntil(async () => ask('PING') === 'PONG');
    });
    await load('shop', PRODUCTS, SETTINGS);
  });
  after(() => server?.stop());

  it('finds mistyped words and synonyms, and gives each record back whole', () => {
    assert.deepEqual([names('%leathr%'), names('couch')], [['Leather sofa'], ['Leather sofa']]);
    assert.deepEqual(find('shop', 'puzzle'), [PRODUCTS.find(({ Name }) => Name === 'Puzzle box')]);
  });

  it('finds a word with or without its accents', () => {
    for (const query of ['creme', 'crème', 'cafe mug']) assert.match(`${names(query)}`, /^😀 Café crème/, query);
  });

  it('answers a sentence, as words with bars between them, by its rare words', () => {
    assert.equal(names('do|you|have|a|spare|hose|for|my|garden', 'SCORER', 'BM25')[0], 'Garden hose');
  });

  it('filters by values and by bounds, and sorts', async () => {
    assert.deepEqual(names('@value_Kind:{clothes}', 'SORTBY', 'number_Price', 'DESC'), ['Blue shirt', 'Red shirt']);
    assert.deepEqual(names('@number_Price:[19.99 25]').sort(), ['Garden hose', 'Water bottle']);
    await load('dishes', [{ Tags: 'vegan, spicy' }, { Tags: 'spicy' }, { Tags: 'vegan' }]);
    assert.equal(find('dishes', '@value_Tags:{spicy}').length, 2);
  });

  it('replaces an earlier export whole, and leaves other keys alone', async () => {
    await load('fruit', [{ name: 'apple', note: 'sour' }, { name: 'pear' }, { name: 'plum' }]);
    ask('HSET', 'fruit:basket', 'owner', 'me');
    await load('fruit', [{ name: 'quince' }, { name: 'fig', note: 'ripe' }], { synonyms: [['membrillo', 'quince']] });
    assert.deepEqual([find('fruit', 'apple|pear|plum|sour'), find('fruit', 'membrillo')], [[], [{ name: 'quince' }]]);
    assert.deepEqual(ask('KEYS', 'fruit:*').sort(), ['fruit:0', 'fruit:1', 'fruit:basket']);
  });
});
