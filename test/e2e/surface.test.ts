import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { ADDON_REGISTRY } from '../../src/loader/registry.js';
import { ROOT } from './support/site.js';
import { surfaceOf } from './support/surface.js';

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

test('every file, export, attribute, event, part and flag of each release is still there', async () => {
  const released = ['0.2.0', '0.3.0'].flatMap((release) =>
    Object.entries<string[]>(JSON.parse(read(`test/stored/surface-${release}.json`))),
  );
  const current = await surfaceOf(ROOT);
  const lost = released.flatMap(([kind, names]) =>
    names.filter((name) => !current[kind]?.includes(name)).map((name) => `${kind}: ${name}`),
  );
  assert.deepEqual(lost, []);
});

test('each add-on file of a release brings the add-ons that now do its work', () => {
  const brings = {
    engine: 'engine',
    xlsx: 'xlsx',
    semantic: 'semantic',
    files: 'files formats services settings-file',
    'views,popups,page,log': 'display mount page-source popup rows shortcut telemetry url-param',
    why: 'why why-popover',
    tuning: 'tuning panel assistant',
    hosted: 'hosted adapters',
  };
  for (const [addon, files] of Object.entries(brings)) {
    for (const file of files.split(' ')) {
      const page = {};
      runInNewContext(read(`dist/fuzzy-sdk.${file}.js`), page);
      assert.deepEqual(Object.keys(page[ADDON_REGISTRY]), addon.split(','), file);
    }
  }
});

test('fuzzy-engine.min.js still matches letters', () => {
  const { createIndex } = runInNewContext(`${read('dist/fuzzy-engine.min.js')};FuzzyEngine`);
  assert.equal(
    createIndex(['src/main.ts', 'README'], { matching: 'letters' }).search('smt').hits[0].item,
    'src/main.ts',
  );
});
