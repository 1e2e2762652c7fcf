import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { ADDON_REGISTRY } from '../../src/bundles/addon-registry.js';
import { ROOT } from './support/site.js';
import { surfaceOf } from './support/surface.js';

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

test('every file, export, attribute, event, part and flag of release 0.2.0 is still there', async () => {
  const released: Record<string, string[]> = JSON.parse(read('test/stored/surface-0.2.0.json'));
  const current = await surfaceOf(ROOT);
  const lost = Object.entries(released).flatMap(([kind, names]) =>
    names.filter((name) => !current[kind]?.includes(name)).map((name) => `${kind}: ${name}`),
  );
  assert.deepEqual(lost, []);
});

test('each add-on file of release 0.2.0 brings the add-on that now does its work', () => {
  const brings = {
    engine: 'engine',
    xlsx: 'xlsx',
    semantic: 'semantic',
    files: 'formats services settings-file',
    display: 'mount page-source popup rows shortcut telemetry url-param',
    why: 'why why-popover',
    tuning: 'panel assistant',
    hosted: 'adapters',
  };
  for (const [addon, files] of Object.entries(brings)) {
    for (const file of files.split(' ')) {
      const page = {};
      runInNewContext(read(`dist/fuzzy-sdk.${file}.js`), page);
      assert.deepEqual(Object.keys(page[ADDON_REGISTRY]), [addon], file);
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
