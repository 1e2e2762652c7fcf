import { createReadStream } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { checkSize, decodeText } from '../data/decode.js';
import { fetchBytes } from '../data/fetch-source.js';
import { isObject, parseJson } from '../data/json.js';
import { readBytes, readSource } from '../data/read-source.js';
import { FuzzyError, isFuzzyError } from '../engine/errors.js';
import { textsOf } from '../engine/fields.js';
import { checkSettings } from '../engine/settings.js';
import type { Settings, SynonymRule } from '../engine/types.js';
import { readSynonyms } from '../tuning/synonym-file.js';
import { listFlag, numberFlag, textFlag, type Flag, type Flags } from './command.js';
import { fetchRobots } from './robots.js';
import { warn } from './terminal.js';

/** The flags that `loadRecords` reads. */
export const SOURCE_FLAGS: Record<string, Flag> = {
  encoding: { value: 'NAME', help: "The file's character set, such as shift_jis. Default: detected" },
  'source-key': { value: 'KEY', help: 'The key of an Airtable or Bubble URL. Safer: set FUZZY_SOURCE_KEY' },
};

/** The flags that `loadSettings` reads. */
export const SETTINGS_FLAGS: Record<string, Flag> = {
  config: { value: 'FILE', help: 'Settings as JSON: a file, a URL or the JSON itself. Other flags override it' },
  fields: { value: 'A,B', help: 'The fields to search. Default: detected' },
  fuzziness: { value: 'N', help: 'From 0 (no typos) to 1 (most lenient). Default: 0.65' },
  synonyms: { value: 'FILE', help: 'Synonyms as CSV or JSON: a file or a URL' },
  'max-results': { value: 'N', help: 'How many hits to give. Default: 10' },
};

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file. Check the name and the folder',
  EISDIR: 'it is a folder. Name a file in it',
  EACCES: 'you do not have permission to read it',
};

export function isWebAddress(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

/** The records of a file, a URL, or standard input (`-`). Warnings go to standard error. */
export async function loadRecords(
  source: string,
  flags: Flags,
  inspect?: (bytes: Uint8Array) => void,
): Promise<unknown[]> {
  const encoding = textFlag(flags, 'encoding');
  const key = textFlag(flags, 'source-key') ?? process.env.FUZZY_SOURCE_KEY;
  const fields = await namedFields(flags);
  const { records, warnings } = isWebAddress(source)
    ? await readSource(source, { encoding, fields, key, inspect, robots: fetchRobots })
    : await readBytes(await loadBytes(source), { encoding, fields, inspect });
  warnings.forEach(warn);
  return records;
}

/** The columns that the flags and settings name, which stay even if a workbook hides them. */
async function namedFields(flags: Flags): Promise<string[]> {
  const config = textFlag(flags, 'config');
  // Standard input can be read only once, and a fault in the settings is for `loadSettings` to report.
  const settings = config === undefined || config === '-' ? {} : await readConfig(config).catch(() => ({}));
  const fields = listFlag(flags, 'fields') ?? (isObject(settings) ? settings.fields : undefined);
  return [...textsOf(fields), ...(listFlag(flags, 'allow') ?? [])];
}

/** Checked settings: those of `--config`, under those of the other flags. */
export async function loadSettings(flags: Flags): Promise<Settings> {
  const config = textFlag(flags, 'config');
  const synonyms = textFlag(flags, 'synonyms');
  const given = checkSettings({
    fields: listFlag(flags, 'fields'),
    fuzziness: numberFlag(flags, 'fuzziness'),
    maxResults: numberFlag(flags, 'max-results'),
    synonyms: synonyms && (await loadSynonyms(synonyms)),
  });
  return { ...(config === undefined ? {} : await loadConfig(config)), ...given };
}

const isInline = (config: string): boolean => /^\s*\{/.test(config);

async function readConfig(config: string): Promise<unknown> {
  return parseJson(decodeText(isInline(config) ? config : await loadBytes(config)));
}

async function loadConfig(config: string): Promise<Settings> {
  try {
    const settings = await readConfig(config);
    // A page's settings may name a synonym file, and should serve here as they are.
    if (isObject(settings) && typeof settings.synonyms === 'string') {
      settings.synonyms = await loadSynonyms(isInline(config) ? settings.synonyms : beside(config, settings.synonyms));
    }
    return checkSettings(settings);
  } catch (error) {
    throw isFuzzyError(error) ? new FuzzyError(error.code, `--config: ${error.message}`) : error;
  }
}

/** Where `name` is, when `source` mentions it. Settings from a URL cannot name a local file. */
function beside(source: string, name: string): string {
  if (!isWebAddress(source)) return isWebAddress(name) ? name : resolve(dirname(source), name);
  const url = URL.canParse(name, source) ? new URL(name, source).href : '';
  if (!isWebAddress(url)) throw new FuzzyError('bad-setting', `"${name}" is not a web address.`);
  return url;
}

async function loadSynonyms(source: string): Promise<SynonymRule[]> {
  const { synonyms, warnings } = readSynonyms(await loadBytes(source));
  warnings.forEach(warn);
  return synonyms;
}

/** The bytes of a file, a URL, or standard input (`-`), within the size limit. */
async function loadBytes(source: string): Promise<Uint8Array> {
  if (isWebAddress(source)) return fetchBytes(source);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (source === '-' ? process.stdin : createReadStream(source)) as AsyncIterable<Buffer>) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    if (isFuzzyError(error)) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FuzzyError('not-found', `Could not read ${source}: ${FILE_FAULTS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}
