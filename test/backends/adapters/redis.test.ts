import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { exportRecords } from '../../../src/backends/adapters/export.js';
import { PRODUCTS, SETTINGS } from '../contract/catalogue.js';

/** Reads the wire format as Redis does: by byte lengths alone. */
function readCommands(bytes: Buffer): string[][] {
  let at = 0;
  const readLength = (sign: string) => {
    const line = bytes.toString('latin1', at, bytes.indexOf('\r\n', at));
    assert.equal(line[0], sign);
    at += line.length + 2;
    return Number(line.slice(1));
  };
  const readArgument = () => {
    const length = readLength('$');
    return bytes.toString('utf8', at, (at += length + 2) - 2);
  };
  const commands = [];
  while (at < bytes.length) commands.push(Array.from({ length: readLength('*') }, readArgument));
  return commands;
}

describe('an export for Redis', () => {
  const settings = { ...SETTINGS, fieldWeights: { Name: 3.5 } };
  const { files, differences } = exportRecords('redis', PRODUCTS, { index: 'shop', settings });
  const [, create, ...rest] = readCommands(Buffer.from([...files].map(({ text }) => text).join('')));

  it('creates the index with its stop words, weights and kinds of field', () => {
    const text = create.join(' ');
    assert.match(text, /^FT\.CREATE shop ON HASH PREFIX 1 shop: STOPWORDS 2 the please SCHEMA /);
    assert.match(text, /text_Name TEXT WEIGHT 3\.5 text_Notes TEXT WEIGHT 1 .*value_Kind TAG .*number_Price NUMERIC/);
  });

  it('stores each record whole in one command, whatever its text holds', () => {
    const stored = rest.slice(1).map(([name, key, , , , record]) => [name, key, JSON.parse(record)]);
    assert.deepEqual(
      stored,
      PRODUCTS.map((record, position) => ['HSET', `shop:${position}`, record]),
    );
  });

  it('moves the synonyms that Redis has, and lists the others', () => {
    assert.deepEqual(rest[0], ['FT.SYNUPDATE', 'shop', 'pair0', 'couch', 'sofa']);
    assert.match(differences.join('\n'), /"boba" will not find "bubble tea"[^]*"tv" will not find "television"/);
  });
});
