import { FuzzyError } from '../../engine/errors.js';

const AS_A_TABLE = 'Save its table as CSV or .xlsx.';
/** How files that hold no records begin, with each byte as a character. */
const KINDS: [start: RegExp, message: string][] = [
  [/^\{\\rtf/, `This is a rich text (RTF) document. ${AS_A_TABLE}`],
  [/^%PDF/, `This is a PDF document. ${AS_A_TABLE}`],
  [/^\xD0\xCF.\xE0/, `This is an old .xls or .doc file, or a workbook with a password. ${AS_A_TABLE}`],
  [
    /^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(hei|avi))/s,
    'This is a picture. Give a table, as CSV or .xlsx.',
  ],
  [/^\s*BEGIN:VCARD/i, 'These are vCard contacts. Export them as CSV.'],
];
const SNIFFED = 16;

/** Names a kind of file that makers bring by mistake. */
export function refuseOtherFile(data: Uint8Array | string): void {
  const start = typeof data === 'string' ? data.slice(0, SNIFFED) : String.fromCharCode(...data.subarray(0, SNIFFED));
  const kind = KINDS.find(([pattern]) => pattern.test(start));
  if (kind) throw new FuzzyError('bad-file', kind[1]);
}
