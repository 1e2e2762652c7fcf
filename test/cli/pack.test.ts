import assert from 'node:assert/strict';
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { inflateSync } from 'node:zlib';
import { page } from '../data/pages.js';
import { openFiles, type Files } from '../pack/support.js';
import { runCli } from './support.js';

async function folderWith(t: TestContext, files: Record<string, string>) {
  const folder = await mkdtemp(join(tmpdir(), 'fuzzy-pack-'));
  t.after(() => rm(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
  const out = join(folder, 'search');
  async function packed(): Promise<Files> {
    const paths = ['index.json', ...(await readdir(join(out, 'pieces'))).map((name) => `pieces/${name}`)];
    return new Map(await Promise.all(paths.map(async (path) => [path, await readFile(join(out, path))] as const)));
  }
  const pack = (source: string, ...flags: string[]) => runCli(['pack', join(folder, source), '--out', out, ...flags]);
  return { out, packed, pack };
}

const allText = (files: Files): string =>
  [...files].map(([path, bytes]) => `${path.endsWith('.json') ? bytes : inflateSync(bytes)}`).join();

test("pack reads a built site's folder, and its hits lead to sections", async (t) => {
  const html = page('<main><h1>Bike hire</h1><h2 id="deposit">Deposit</h2><p>We hold a card.</p></main>');
  const { pack, packed } = await folderWith(t, { 'site/hire/index.html': html });
  const { code, out, err } = await pack('site', '--base', '/docs');
  assert.equal(code, 0, err);
  assert.match(out, /^Packed 1 record into \d+ files/);
  assert.match(err, /100 of 100/);
  const [hit] = (await (await openFiles(await packed())).search('depsit')).hits;
  assert.equal((hit.item as { url: string }).url, '/docs/hire/#deposit');
});

test('packing again with --allow leaves no trace of a hidden field, and keeps files that are not its own', async (t) => {
  const { out, pack, packed } = await folderWith(t, { 'staff.csv': 'Name,Secret\nAda,swordfish\nBo,hunter\n' });
  assert.match((await pack('staff.csv')).out, /Anyone can read these fields: Name, Secret\./);
  assert.match(allText(await packed()), /swordfish/);
  const others = ['notes.txt', 'pieces/notes.txt', 'pieces/abcdefghi.bin'].map((path) => join(out, path));
  for (const file of others) await writeFile(file, 'mine');

  assert.match((await pack('staff.csv', '--allow', 'name')).out, /these fields: Name\./);
  for (const file of others) {
    assert.equal(await readFile(file, 'utf8'), 'mine');
    await rm(file);
  }
  assert.doesNotMatch(allText(await packed()), /swordfish|secret/i);
});

test("pack leaves somebody else's index.json alone", async (t) => {
  const { out, pack } = await folderWith(t, { 'search/index.json': '["tea"]' });
  const { code, err } = await pack('search/index.json');
  assert.equal(code, 1);
  assert.match(err, /is not a packed index, and was left as it is/);
  assert.deepEqual(await readdir(out), ['index.json']);
  assert.equal(await readFile(join(out, 'index.json'), 'utf8'), '["tea"]');
});
