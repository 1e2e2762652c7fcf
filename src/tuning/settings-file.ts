import { decodeText } from '../data/decode.js';
import { FuzzyError } from '../engine/errors.js';
import { readSynonyms } from './synonym-file.js';

/** A `config` or `synonyms` file, however it was saved. */
export function readSettingsFile(bytes: Uint8Array, name: 'config' | 'synonyms', warnings: string[]): unknown {
  if (name === 'synonyms') {
    const read = readSynonyms(bytes);
    warnings.push(...read.warnings);
    return read.synonyms;
  }
  const text = decodeText(bytes, undefined, warnings);
  try {
    return JSON.parse(text);
  } catch {
    throw new FuzzyError('bad-setting', 'The config is not valid JSON. Check its quotes and commas.');
  }
}
