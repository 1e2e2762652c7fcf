import type { Context } from 'hono';
import { FuzzyError } from '../engine/errors.js';
import { MAX_QUERY_LENGTH } from '../engine/limits.js';
import { checkSettings } from '../engine/settings.js';
import type { QuerySettings } from '../engine/types.js';
import { checkSettingsCost } from './cost.js';
import { fromPairs, isInput, parseJson, readBody, YES, type Input } from './input.js';

export type SettingKind = 'number' | 'boolean' | 'list' | 'json' | 'text';

/** What a request may set, and how each reads when it comes as text. */
export const REQUEST_SETTINGS: Record<keyof QuerySettings, SettingKind> = {
  fields: 'list',
  fieldWeights: 'json',
  exactFields: 'list',
  fuzziness: 'number',
  prefixBoost: 'boolean',
  substring: 'boolean',
  synonyms: 'json',
  synonymMap: 'text',
  stopwords: 'list',
  language: 'text',
  boost: 'text',
  matching: 'text',
  letterSpread: 'text',
  preferEnd: 'boolean',
  letterCase: 'text',
  requiredWords: 'text',
  operators: 'boolean',
  showAll: 'boolean',
  minScore: 'number',
  maxResults: 'number',
  offset: 'number',
  filters: 'json',
  within: 'json',
  describe: 'boolean',
  understand: 'boolean',
  near: 'json',
  today: 'text',
  currency: 'text',
  counts: 'list',
  labels: 'list',
  sort: 'text',
  tieBreak: 'text',
  keepOrder: 'boolean',
  pins: 'json',
  rules: 'json',
};

/** A page sends all its settings; these are the owner's to choose. `_` is the usual cache-buster. */
const IGNORED = ['version', 'idField', 'childrenField', 'columns', 'accessors', 'maxIndexRecords', 'key', '_'];
const ALIASES = new Map([
  ['q', 'query'],
  ['limit', 'maxResults'],
]);
const FLAT_FILTER = /^filters(?:\.(.+)|\[(.+)\])$/;

const kindOf = (name: string): SettingKind | undefined =>
  Object.hasOwn(REQUEST_SETTINGS, name) ? REQUEST_SETTINGS[name as keyof QuerySettings] : undefined;

/** Text that does not read as its kind stays as it is, for `checkSettings` to refuse. */
function fromText(name: string, text: string): unknown {
  switch (kindOf(name)) {
    case 'number':
      return Number.isNaN(Number(text)) ? text : Number(text);
    case 'boolean':
      if (YES.test(text)) return true;
      return /^(false|no|off|0)$/i.test(text) ? false : text;
    case 'list':
      if (text.startsWith('[')) return parseJson(text, `"${name}"`);
      return text.split(',').flatMap((part) => part.trim() || []);
    case 'json':
      return parseJson(text, `"${name}"`);
    default:
      return text;
  }
}

export function readSettings(input: Input): QuerySettings {
  const entries = new Map<string, unknown>();
  const flatFilters: [string, unknown][] = [];
  for (const [name, given] of Object.entries(input)) {
    const value = typeof given === 'string' ? given.trim() : given;
    // Form builders send the boxes that were left blank, too.
    if (value === '' || value === null || IGNORED.includes(name)) continue;
    const filter = FLAT_FILTER.exec(name);
    if (filter) flatFilters.push([filter[1] ?? filter[2], value]);
    else entries.set(name, typeof value === 'string' ? fromText(name, value) : value);
  }
  if (flatFilters.length) {
    entries.set('filters', { ...(entries.get('filters') as Input), ...Object.fromEntries(flatFilters) });
  }
  const settings = checkSettings(Object.fromEntries(entries));
  checkSettingsCost(settings);
  return settings;
}

export function readQuery(query: unknown): string {
  if (typeof query !== 'string' && typeof query !== 'number') {
    throw new FuzzyError('bad-request', 'Say what to search for in "query", as text: { "query": "water" }.');
  }
  const text = String(query);
  if (text.length > MAX_QUERY_LENGTH) {
    throw new FuzzyError('query-too-long', `A query can have at most ${MAX_QUERY_LENGTH} characters.`);
  }
  return text;
}

/** What the address and the body say together. The body wins. */
export async function readSearchInput(c: Context): Promise<Input> {
  let pairs = [...new URL(c.req.url).searchParams];
  let body: unknown = {};
  if (c.req.method === 'POST') {
    body = await readBody(c);
    // An endpoint's address may carry parameters that are meant for a proxy.
    pairs = pairs.filter(([name]) => name === 'query' || ALIASES.has(name) || kindOf(name) || FLAT_FILTER.test(name));
  }
  if (!isInput(body)) throw new FuzzyError('bad-request', 'The body must be an object: { "query": "water" }.');
  const entries = [...Object.entries(fromPairs(pairs)), ...Object.entries(body)];
  return Object.fromEntries(entries.map(([name, value]) => [ALIASES.get(name) ?? name, value]));
}
