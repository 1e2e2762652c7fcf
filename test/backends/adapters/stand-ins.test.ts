import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { createHostedBackend, pushRecords } from '../../../src/backends/adapters/index.js';
import { PATIENCE, servesAsHostedEngine } from '../contract/hosted.js';
import { Refusal } from './stand-ins/server.js';
import { ENGINES, REFUSED_WORD, startStandIn, type StandIn } from './stand-ins/index.js';

for (const engine of ENGINES) {
  describe(`a stand-in for ${engine}`, () => {
    let standIn: StandIn;
    before(async () => (standIn = await startStandIn(engine)));
    after(() => standIn.close());
    const access = (index: string, key = standIn.adminKey) => ({
      endpoint: standIn.endpoint(index),
      key,
      timeout: PATIENCE,
    });

    servesAsHostedEngine(engine, () => standIn);

    it('names a record that was refused inside a reply of 200, and swaps nothing in', async () => {
      await pushRecords(engine, ['apple'], access('picky'));
      const before = await standIn.listIndexes();
      await assert.rejects(pushRecords(engine, ['pear', REFUSED_WORD], access('picky')), {
        code: 'records-refused',
        message: /Record 2: Not welcome\.\nSearches of "picky" are as they were/,
      });
      assert.equal((await createHostedBackend(engine, access('picky')).search('apple')).total, 1);
      assert.deepEqual(await standIn.listIndexes(), before);
    });

    it('swaps nothing in when records that were confirmed are missing', async (t) => {
      const route = Object.keys(standIn.routes).find((pattern) =>
        /^GET .*(collections.\*|stats|count)$/.test(pattern),
      )!;
      const original = standIn.routes[route];
      t.after(() => (standIn.routes[route] = original));
      standIn.routes[route] = (...args) => ({ ...original(...args), num_documents: 2, numberOfDocuments: 2, count: 2 });
      await assert.rejects(pushRecords(engine, ['apple', 'pear'], access('lossy')), /holds 1 of 2 records/);
      await assert.rejects(createHostedBackend(engine, access('lossy')).search('apple'), { code: 'not-found' });
    });

    it('says that a key is wrong without repeating it', async () => {
      const refused = { code: 'unauthorized', message: /^\w+ refused the key\. (?![^]*:key)/ };
      await assert.rejects(createHostedBackend(engine, access('picky', 'wrong:key')).search('apple'), refused);
      await assert.rejects(pushRecords(engine, ['pear'], access('picky', standIn.searchKey)), refused);
    });
  });
}

it('a push to Meilisearch needs no sight of the swap’s task, which a key for some indexes lacks', async (t) => {
  const { routes, endpoint, adminKey: key, listIndexes, settle, close } = await startStandIn('meilisearch');
  t.after(close);
  const { 'POST /swap-indexes': swap, 'POST /indexes/*/search': search } = routes;
  routes['POST /swap-indexes'] = (body) => ({ ...swap(body), taskUid: 9999 });
  // The swap is carried out only after the first look at the index.
  routes['POST /indexes/*/search'] = (...args) => (queueMicrotask(settle!), search(...args));
  const access = { endpoint: endpoint('scoped'), key };
  for (const fruit of ['apple', 'apple', 'pear']) {
    assert.deepEqual((await pushRecords('meilisearch', [fruit], access)).warnings, []);
    assert.equal((await createHostedBackend('meilisearch', access).search(fruit)).total, 1);
  }
  assert.deepEqual(await listIndexes(), ['scoped']);
});

it('a push to a serverless Elasticsearch leaves out the settings that it refuses', async (t) => {
  const { routes, endpoint, adminKey: key, close } = await startStandIn('opensearch');
  t.after(close);
  const create = routes['PUT /*'];
  routes['PUT /*'] = (body, name) => {
    const refused = Object.keys(body.settings).filter((setting) => setting !== 'analysis');
    if (!refused.length) return create(body, name);
    throw new Refusal(
      400,
      `Settings [index.${refused.join(',index.')}] are not available when running in serverless mode`,
    );
  };
  const { count } = await pushRecords('elasticsearch', Array(9500).fill('pear'), { endpoint: endpoint('fruit'), key });
  assert.equal(count, 9500);
});
