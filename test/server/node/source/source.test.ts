import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBytes } from '../../../../src/data/read-source.js';
import { endingOf } from '../../../../src/server/node/source/ending.js';
import { checkIsWhole, packRecords, unpackRecords } from '../../../../src/server/node/source/source.js';

const rows = (count: number) => Array.from({ length: count }, (_, id) => `${id},Tea ${id},"Hot, or iced",Café`);
const csv = (lines: string[], lineEnd = '\n') => ['id,Name,Notes,Place', ...lines, ''].join(lineEnd);

async function read(text: string, encoding: BufferEncoding = 'utf8') {
  const bytes = Buffer.from(text, encoding);
  return packRecords((await readBytes(bytes)).records, endingOf(bytes));
}

const isRefused = async (text: string, last: string, encoding?: BufferEncoding) => {
  const good = await read(last, encoding);
  return read(text, encoding)
    .then((next) => checkIsWhole(next, good))
    .then(
      () => false,
      (error) => error.name === 'FuzzyError',
    );
};

test('packed records come back as they were', () => {
  for (const records of [[], ['a\nb', null, { deep: ['\ud83d', 1.5] }], rows(2500)]) {
    assert.deepEqual(unpackRecords(packRecords(records)), records);
  }
});

for (const [lineEnd, encoding] of [
  ['\n', 'utf8'],
  ['\r\n', 'latin1'],
  ['\r\n', 'utf16le'],
] as const) {
  test(`a ${encoding} file that is cut anywhere inside its last rows but one is refused`, async () => {
    const whole = csv(rows(40), lineEnd);
    for (let end = whole.indexOf('37,'); end < whole.indexOf('39,'); end++) {
      const text = whole.slice(0, end);
      assert.equal(await isRefused(text, whole, encoding), !/[\r\n]$/.test(text), JSON.stringify(text.slice(-30)));
    }
  });
}

test('a file that has grown is refused only if its last row is short', async () => {
  const last = csv(rows(5));
  assert.equal(await isRefused(`${csv(rows(9))}9,Te`, last), true);
  assert.equal(await isRefused(csv(rows(9)).trimEnd(), last), false);
  assert.equal(await isRefused(`${csv([...rows(9), '9,Tea'])}10,Tea`, last), false);
});

test('a short last row that was served before is served again', async () => {
  const text = `${csv(rows(9))}9,Tea`;
  assert.equal(await isRefused(text, text), false);
});

test('losing over a quarter of the records is refused, unless they are only a few', async () => {
  const cases = [
    [100, 75, false],
    [100, 74, true],
    [6, 2, false],
    [6, 1, true],
    [1, 0, true],
    [0, 0, false],
  ] as const;
  for (const [before, after, expected] of cases) {
    assert.equal(await isRefused(csv(rows(after)), csv(rows(before))), expected, `${before} to ${after}`);
  }
});
