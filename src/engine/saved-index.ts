import { FuzzyError } from './errors.js';
import { escapeToAscii } from './escape.js';
import { fieldTexts } from './fields.js';
import { SNAPSHOT_VERSION, type Snapshot } from './snapshot.js';
import type { WordIndex } from './words/word-index.js';

/**
 * The format, in 32-bit little-endian numbers: `MAGIC`, the version, a checksum of all that follows, the header's
 * length in bytes; then the header, as JSON; then each typed array of the header's list. All are padded to four bytes.
 */
const MAGIC = 0x78697a66;
const PREAMBLE_BYTES = 16;
const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Int32Array };
const RECORDS_IN_FINGERPRINT = 64;

interface Header {
  fields: string[];
  outline: string;
  fingerprint: number;
  words: string;
  forms: string;
  arrays: [name: string, type: keyof typeof ARRAY_TYPES, length: number][];
}

const padded = (bytes: number): number => (bytes + 3) & ~3;

function checksum(numbers: Int32Array | Uint8Array): number {
  let sum = numbers.length;
  for (let at = 0; at < numbers.length; at++) sum = (Math.imul(sum, 31) + numbers[at]) | 0;
  return sum;
}

/** Tells other records from those that were saved, by their number and an even sample: reading all would be slow. */
function fingerprintOf(records: readonly unknown[], fields: string[]): number {
  const stride = Math.ceil(records.length / RECORDS_IN_FINGERPRINT);
  const sample: unknown[] = [records.length];
  for (let at = 0; at < records.length; at += stride) sample.push(fields.map((name) => fieldTexts(records[at], name)));
  return checksum(new TextEncoder().encode(JSON.stringify(sample)));
}

export function toBytes(
  { fields, outline, words: { words, forms, ...arrays } }: Snapshot,
  records: readonly unknown[],
): Uint8Array {
  const header: Header = {
    fields,
    outline,
    fingerprint: fingerprintOf(records, fields),
    words,
    forms,
    arrays: Object.entries(arrays).map(([name, array]) => [name, array[Symbol.toStringTag], array.length]),
  };
  // JSON that is all ASCII decodes many times faster.
  const pieces = [new TextEncoder().encode(escapeToAscii(JSON.stringify(header))), ...Object.values(arrays)];
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + padded(piece.byteLength), PREAMBLE_BYTES));
  let at = PREAMBLE_BYTES;
  for (const piece of pieces) {
    bytes.set(new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength), at);
    at += padded(piece.byteLength);
  }
  const numbers = new Int32Array(bytes.buffer);
  numbers[3] = pieces[0].length;
  numbers.set([MAGIC, SNAPSHOT_VERSION, checksum(numbers.subarray(3))]);
  return bytes;
}

/** An index of another version is built afresh. An older one still tells its fields, and a newer one nothing. */
export function fromBytes(saved: Uint8Array | ArrayBuffer, records: readonly unknown[]): Partial<Snapshot> {
  // A copy, because typed arrays must be aligned and the caller may reuse the bytes.
  const { buffer, length } = ArrayBuffer.isView(saved) ? new Uint8Array(saved) : new Uint8Array(saved).slice();
  const numbers = new Int32Array(buffer, 0, length >> 2);
  if (numbers[0] !== MAGIC || length % 4 || numbers[2] !== checksum(numbers.subarray(3)) || !numbers[3]) {
    throw new FuzzyError('bad-index', 'This saved index is damaged, or is not one. Save it again.');
  }
  const version = numbers[1];
  if (version < 1 || version > SNAPSHOT_VERSION) return {};

  const header: Header = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, PREAMBLE_BYTES, numbers[3])));
  if (header.fingerprint !== fingerprintOf(records, header.fields)) {
    throw new FuzzyError('bad-index', 'This saved index is for other records. Save it again from these.');
  }
  const { fields, outline, words, forms } = header;
  if (version < SNAPSHOT_VERSION) return { fields };
  let at = PREAMBLE_BYTES + padded(numbers[3]);
  const arrays = header.arrays.map(([name, type, size]) => {
    const array = new ARRAY_TYPES[type](buffer, at, size);
    at += padded(array.byteLength);
    return [name, array];
  });
  // Put together as a built index is, so that the two share compiled code.
  return { fields, outline, words: Object.assign({}, { words, forms }, Object.fromEntries(arrays)) as WordIndex };
}
