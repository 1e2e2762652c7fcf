import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parseRecords } from '../../src/data/index.js';
import { readBytes } from '../../src/data/read-source.js';
import { isFuzzyError } from '../../src/engine/errors.js';
import { utf8, workbook } from './support.js';

const RUNS = { seed: 20240115, numRuns: 1000 };
const PIECES = [
  ...',;\t|"\n\r []{}:\\<a1é\0\uFEFF',
  '""',
  'sep=',
  'null',
  '"data"',
  '```',
  'Collection ID',
  '__proto__',
];

async function givesRecordsOrClearError(bytes: Uint8Array): Promise<void> {
  try {
    assert.ok(Array.isArray((await readBytes(bytes)).records));
  } catch (error) {
    if (!isFuzzyError(error)) throw error;
    assert.match(error.message, /^[A-Z].{20,}/);
  }
}

/** The sample with a few bytes overwritten, and perhaps cut short. */
function damaged(sample: Uint8Array) {
  const edits = fc.array(fc.tuple(fc.nat(sample.length - 1), fc.nat(255)), { maxLength: 4 });
  return fc.tuple(edits, fc.nat(sample.length * 3)).map(([edits, length]) => {
    const bytes = sample.slice(0, length);
    for (const [at, byte] of edits) bytes[at] = byte;
    return bytes;
  });
}

describe('any input gives records or a clear error', () => {
  const inputs = {
    'random bytes': fc.uint8Array({ maxLength: 60 }),
    'a jumble of CSV and JSON punctuation': fc
      .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
      .map((pieces) => utf8(pieces.join(''))),
    'any JSON value': fc.jsonValue().map((value) => utf8(JSON.stringify(value))),
    'JSON with the keys that mean something': fc
      .anything({ key: fc.constantFrom('data', 'rows', 'columns', 'error', 'id', 'rendered', 'toString'), maxDepth: 3 })
      .map((value) => utf8(JSON.stringify([value]).slice(1, -1))),
    'a damaged CSV file': damaged(utf8('Title\nsku,name\n1,"Café, ""x""\ny"\n2,Cap\n')),
    'a damaged service reply': damaged(utf8('{"records":[{"id":"rec1","fields":{"a":[{"url":"x"}]}}]}')),
    'a damaged calendar': damaged(
      utf8(
        'BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Fair\nGEO:1;2\nDTSTART:20260314T100000Z\nRRULE:FREQ=YEARLY;COUNT=2\nEND:VEVENT\nEND:VCALENDAR',
      ),
    ),
    'a damaged workbook': damaged(
      workbook({
        Menu: [
          ['name', 'day'],
          ['Cap', { serial: 45306 }],
        ],
      }),
    ),
  };
  for (const [name, input] of Object.entries(inputs)) {
    it(name, () => fc.assert(fc.asyncProperty(input, givesRecordsOrClearError), RUNS));
  }
});

describe('a long run of the same few characters', () => {
  // At this length, work that grew with the square of it would take minutes.
  for (const start of ['', '[', 'a,b\n', 'Collection ID\n<p']) {
    it(`is read to its end after ${JSON.stringify(start)}`, async () => {
      for (const run of ['"', ' ', '\n', '[', '] ', '<a', '"a" ', '\n```']) {
        await givesRecordsOrClearError(utf8(`${start}${run.repeat(300_000 / run.length)}x`));
      }
    });
  }
});

describe("a long run of a platform's marks", () => {
  it('is read to its end', async () => {
    for (const run of ['<!-- wp:a ', '<!-- wp:a -->', '[a_b ', '[private]', '[/a]', '[a-', '<!-- wp:a']) {
      await givesRecordsOrClearError(
        utf8(`post_type,post_status,post_content\npost,publish,${run.repeat(300_000 / run.length)}`),
      );
    }
    await givesRecordsOrClearError(utf8(`post_type,post_status,post_content\npost,publish,[${'a'.repeat(300_000)}`));
  });
});

describe('a table that a spreadsheet wrote', () => {
  it('is read back cell for cell', () => {
    const cell = fc
      .array(fc.constantFrom(...'ab1é,;|\t"\n '), { maxLength: 6 })
      .map((letters) => `x${letters.join('')}y`);
    const table = fc
      .integer({ min: 2, max: 5 })
      .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1 }));
    const property = fc.property(
      table,
      fc.constantFrom(...',;\t|'),
      fc.constantFrom('\n', '\r\n'),
      (rows, delimiter, lineEnd) => {
        const header = rows[0].map((_, column) => `field${column}`);
        const quote = (text: string) =>
          /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
        const text = [header, ...rows].map((row) => row.map(quote).join(delimiter)).join(lineEnd);
        assert.deepEqual(parseRecords(utf8(text)).records.map(Object.values), rows);
      },
    );
    fc.assert(property, RUNS);
  });
});
