/**
 * How words in each script's everyday letters look in its Windows code page, with each byte as a character. The
 * earlier wins a tie, since Korean's bytes are all Chinese letters too. Latin's accents stand alone, and fit none.
 */
const WORDS: [encoding: string, word: RegExp][] = [
  ['EUC-KR', /([\xA1-\xA3\xB0-\xC8][\xA1-\xFE]){2,}/g],
  ['GBK', /([\xA1-\xA3\xB0-\xD7][\xA1-\xFE]){2,}/g],
  ['Big5', /([\xA1\xA4-\xC6][\x40-\x7E\xA1-\xFE]){2,}/g],
  ['Shift_JIS', /([\x81-\x83\x88-\x98][\x40-\xFC]){2,}/g],
  ['Windows-1251', /[\xC0-\xFF][\xB8\xE0-\xFF]{2,}/g],
  ['Windows-1256', /[\xC1-\xED]{3,}/g],
];
const SAMPLE_BYTES = 8192;
const LEAST_SHARE = 0.7;

const beyondAscii = (text: string): number => text.replace(/[^\x80-\xFF]/g, '').length;

/** The code page of a file in another script than Latin, if its bytes show one. */
export function guessCodePage(bytes: Uint8Array): string | undefined {
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const sample = String.fromCharCode(...bytes.subarray(start, start + SAMPLE_BYTES));
  const fits = WORDS.map(([, word]) => beyondAscii(sample.match(word)?.join('') ?? ''));
  const best = Math.max(...fits);
  return best > beyondAscii(sample) * LEAST_SHARE ? WORDS[fits.indexOf(best)][0] : undefined;
}
