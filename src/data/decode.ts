import { FuzzyError } from '../engine/errors.js';
import { MAX_SOURCE_BYTES } from '../engine/limits.js';
import { guessCodePage } from './code-pages.js';

/** Text may be padded with zero bytes, but only a binary file has other control codes beside them. */
// eslint-disable-next-line no-control-regex
const BINARY = /^%PDF|\0[\x01-\x08]|[\x01-\x08]\0/;
/** What a decoder puts for bytes that it cannot read, and what it can read beyond ASCII. */
const DAMAGE = /\uFFFD/g;
const NON_ASCII = /[\x80-\uFFFC]/g;
/** Some pairs of a Chinese file's bytes happen to be UTF-8: at most this many for each that is not. */
const SOUND_BY_CHANCE = 2;

export function checkSize(size: number): void {
  if (size > MAX_SOURCE_BYTES) {
    throw new FuzzyError('too-large', 'The data is over 64 MB. Shorten it.');
  }
}

export const withPlainLineEnds = (text: string): string => text.replace(/\r(\r?\n)?/g, '\n');

/** Text from a file however it was saved, with no byte-order mark and with `\n` for every line end. */
export function decodeText(input: Uint8Array | string, encoding?: string, warnings: string[] = []): string {
  checkSize(input.length);
  const text = typeof input === 'string' ? input : decodeBytes(input, encoding, warnings);
  if (BINARY.test(text)) throw new FuzzyError('bad-file', 'The file is not text. Save it as CSV, JSON or .xlsx.');
  return withPlainLineEnds(text.replace(/^\uFEFF+|\0/g, ''));
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined, warnings: string[]): string {
  const known = markedEncoding(bytes) || encoding || declaredEncoding(bytes);
  const text = decode(bytes, known || 'UTF-8');
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  const damage = count(DAMAGE);
  if (!damage) return text;

  // One stray byte does not make a UTF-8 file something else.
  const sound = count(NON_ASCII);
  const codePage = sound < damage * SOUND_BY_CHANCE ? guessCodePage(bytes) : undefined;
  const guess = known || codePage || (sound < damage ? 'Windows-1252' : 'UTF-8');
  warnings.push(`The file was read as ${guess}. If letters look wrong, set "encoding" or save it as UTF-8.`);
  return decode(bytes, guess);
}

/** From the byte-order mark, or from the zero byte that UTF-16 gives a Latin letter. */
function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb) return 'UTF-8';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'UTF-16LE';
  if (second === 0xff || first === 0) return 'UTF-16BE';
}

/** What an XML file says of itself. An editor that saves it anew leaves that line alone, so valid UTF-8 wins. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const name = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(decode(bytes.subarray(0, 100), 'UTF-8'))?.[1];
  return name && decode(bytes, 'UTF-8').includes('\uFFFD') ? name : undefined;
}

function decode(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and so loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new FuzzyError('bad-encoding', `There is no encoding "${encoding}". Give one like Windows-1252.`);
  }
}
