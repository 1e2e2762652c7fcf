import assert from 'node:assert/strict';
import { test } from 'node:test';
import { internalNames } from '../../scripts/build/internal-names.js';
import { fromRoot } from '../../scripts/build/paths.js';

const namesIn = (files: Record<string, string>) =>
  internalNames(new Map(Object.entries(files).map(([file, code]) => [fromRoot(`src/${file}.ts`), code])));

const PLAN = { 'engine/plan': 'const plan = { bound: 1 }; const { bound } = plan;' };

test('a property that never leaves the engine may be shortened', () => {
  assert.deepEqual(namesIn(PLAN), ['bound']);
});

test('a name of the language is kept, and one that only the DOM has is not', () => {
  const code = 'list.findLast(a).at(0); map.size; Math.imul; bytes.byteOffset; match.groups; plan.required;';
  assert.deepEqual(namesIn({ 'engine/plan': code }), ['required']);
});

test('any mention outside it keeps the name', () => {
  const mentions = {
    'engine/types': 'interface Hit { bound: number }',
    'engine/other': 'const has = "bound" in plan;',
    'hub/read': 'plan.bound;',
    'hub/destructure': 'const { bound: limit } = plan;',
    'hub/literal': 'send({ bound });',
    'elements/template': 'html`<a .bound=${1}></a>`;',
  };
  for (const [file, code] of Object.entries(mentions)) assert.deepEqual(namesIn({ ...PLAN, [file]: code }), [], file);
});
