import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Flags } from '../../src/cli/command.js';
import { sourceWarnings } from '../../src/cli/serve-warnings.js';

const TABLE = 'https://airtable.example/v0/appTea/Drinks';
const warnings = (source: string, flags: Flags, count = 1) =>
  sourceWarnings(source, flags, { count, fields: [], allFields: ['Name', 'Cost'], roles: {}, warnings: [] }).join('\n');

test("a refresh that would use up Airtable's free calls is warned of, with one that would not", () => {
  assert.equal(warnings(TABLE, {}, 100), '');
  assert.match(warnings(TABLE, {}, 250), /2,160 calls a month.*--refresh 3h/);
  for (const refresh of ['3h', 'never']) assert.equal(warnings(TABLE, { refresh }, 250), '');
});

test('any key, in a flag or in the address, is warned of until the public fields are named', () => {
  assert.match(warnings(TABLE, { 'source-key': 'secret' }), /Name, Cost.*--allow/);
  assert.match(warnings(`${TABLE}#key=secret`, {}), /Name, Cost.*--allow/);
  assert.equal(warnings(`${TABLE}#key=secret`, { allow: 'Name' }), '');
  assert.equal(warnings('drinks.csv', { 'source-key': 'secret' }), '');
});
