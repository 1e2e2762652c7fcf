import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readFile } from '../../builder/brought.js';
import { writeProjectFile } from '../../builder/projects/project-file.js';

/** As release 0.4.0 saves it. */
const PROJECT = readFileSync(new URL('../stored/project-1.json', import.meta.url), 'utf8');
const bring = (content: string | Uint8Array) => readFile(new File([content], 'mine.json'));

test('a saved project opens whole, however an editor saved it again', async () => {
  const { format, ...rest } = JSON.parse(PROJECT);
  const reordered = JSON.stringify({ ...rest, format }, null, 2);
  for (const content of [PROJECT, `\uFEFF${PROJECT}`, reordered, Buffer.from(`\uFEFF${PROJECT}`, 'utf16le')]) {
    const brought = await bring(content);
    assert.ok('saved' in brought);
    assert.deepEqual(JSON.parse(writeProjectFile(brought.saved)), { ...rest, format });
  }
});

test('a project that is cut short or of a later release is refused, and not searched as data', async () => {
  await assert.rejects(bring(PROJECT.slice(0, -30)), /damaged or cut short/);
  await assert.rejects(bring(PROJECT.replace(/"version": ?1/, '"version":2')), /newer builder/);
});

test('settings are told from data that has a version, and a fault in them is named', async () => {
  assert.ok('settings' in (await bring('{"fuzziness": 0.5, "version": 1,}')));
  assert.ok('data' in (await bring('{"version": 1, "items": [{"name": "Mug"}]}')));
  await assert.rejects(bring('{"version": 1, "fuzziness": "lots", "synonyms": [["a", "b"]]}'), /fuzziness/);
});
