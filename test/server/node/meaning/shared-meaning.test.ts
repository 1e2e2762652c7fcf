import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { appendFile, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { fakeEmbed, FURNITURE } from '../../../semantic/fake-embed.js';
import { runServe } from '../../serve-process.js';
import { ADMIN_KEY, AS_ADMIN, clientOf, tempFolder } from '../../support.js';

/** A model that notes each text in a file, and fails on "poison". */
const modelModule = (log: string, change = '') => `
  import { appendFileSync } from 'node:fs';
  export default (texts) => {
    if (texts.includes('poison couch')) throw new Error('no such luck');
    appendFileSync(${JSON.stringify(log)}, texts.join('\\n') + '\\n');
    return (${fakeEmbed})(texts)${change};
  };`;

async function prepare(t: TestContext) {
  const folder = await tempFolder(t);
  const [source, model, log] = ['shop.json', 'model.mjs', 'log'].map((name) => join(folder, name));
  await writeFile(source, JSON.stringify(FURNITURE.map((record, id) => ({ id, ...record, secret: 'refrigerator' }))));
  await writeFile(model, modelModule(log));

  async function serve(semantic: string, ...flags: string[]) {
    await writeFile(log, '');
    const server = await runServe([source, '--semantic', semantic, ...flags], { FUZZY_ADMIN_KEY: ADMIN_KEY });
    t.after(() => server.stop());
    const ask = clientOf(server.origin);
    return {
      ...server,
      find: async (query: string) => (await ask('/fuzzy-search', { query })).json.map(({ item }) => item.name),
      write: (record: object) => ask('/fuzzy-search/records', record, { headers: AS_ADMIN }),
      remove: (id: number) => ask(`/fuzzy-search/records/${id}`, undefined, { method: 'DELETE', headers: AS_ADMIN }),
    };
  }
  /** The records' names that the model has been given since the last time. */
  async function embedded() {
    const texts = (await readFile(log, 'utf8')).split('\n').filter((text) => /^[A-Z]\w+ \w+$/.test(text));
    await writeFile(log, '');
    return texts;
  }
  return { serve, embedded, model, log, vectors: `${source}.state/vectors.bin` };
}

test('with the table, writes are searched by meaning at once, and hidden fields mean nothing', async (t) => {
  const { serve, vectors } = await prepare(t);
  const { find, write, remove } = await serve('small', '--allow', 'id,name');
  assert.deepEqual(await find('fridge'), []);
  await write({ id: 9, name: 'Tall refrigerator' });
  await remove(0);
  assert.deepEqual([await find('fridge'), await find('carpet')], [['Tall refrigerator'], ['Red rug']]);
  assert.equal(existsSync(vectors), false);
});

test('a model embeds each text once, across writes, restarts and a torn file, until it is another model', async (t) => {
  const { serve, embedded, model, log, vectors } = await prepare(t);
  const first = await serve(model, '--fields', 'name');
  assert.equal((await embedded()).length, FURNITURE.length);
  await first.write({ id: 3, name: 'Night light' });
  assert.deepEqual(await embedded(), ['Night light']);
  const { size } = await stat(vectors);
  assert.deepEqual(await first.find('lamp'), ['Night light']);
  assert.deepEqual(await first.find('poison couch'), ['Couch cover']);
  assert.equal((await stat(vectors)).size, size, 'queries are not kept');
  await first.stop();
  assert.match(first.output(), /no such luck/);

  await appendFile(vectors, 'torn');
  const second = await serve(model, '--fields', 'name');
  assert.deepEqual([await embedded(), await second.find('lamp')], [[], ['Night light']]);
  assert.ok((await stat(vectors)).size < size, 'the replaced record is forgotten');
  await second.stop();

  await writeFile(model, modelModule(log, '.map((vector) => vector.reverse())'));
  await serve(model, '--fields', 'name');
  assert.equal((await embedded()).length, FURNITURE.length);
});

test('a model that cannot be run stops the start, with the fix', async (t) => {
  const { serve, model } = await prepare(t);
  await assert.rejects(serve(`${model}.missing.js`), /could not be run .* Give --semantic "small"/);
});
