import { decodeText } from '../data/decode.js';
import { FuzzyError } from '../engine/errors.js';
import type { SynonymRule } from '../engine/types.js';
import { isUrl } from './open.js';
import type { PageSettings } from './options.js';
import { readSynonyms } from '../tuning/synonym-file.js';

/** A file, given by its URL or as its own text. */
async function readFile(source: string): Promise<Uint8Array> {
  const response = isUrl(source) ? await fetch(source).catch(() => {}) : new Response(source);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  throw new FuzzyError(
    response ? 'not-found' : 'unreachable',
    `${source} could not be read. Check the address, and that its site allows this one (CORS).`,
  );
}

export async function readConfig(source: string, warnings: string[]): Promise<PageSettings> {
  const text = decodeText(await readFile(source), undefined, warnings);
  try {
    return JSON.parse(text);
  } catch {
    throw new FuzzyError('bad-setting', 'The config is not valid JSON. Check its quotes and commas.');
  }
}

export async function readSynonymSource(source: string, warnings: string[]): Promise<SynonymRule[]> {
  const read = readSynonyms(await readFile(source));
  warnings.push(...read.warnings);
  return read.synonyms;
}
