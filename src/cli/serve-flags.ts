import { nearestName } from '../engine/errors.js';
import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { listFields } from '../engine/fields.js';
import { SMALL } from '../semantic/types.js';
import { AllowList } from '../server/allow-list.js';
import type { ServerOptions } from '../server/node/start.js';
import { listFlag, numberFlag, textFlag, usageError, type Flag, type Flags } from './command.js';
import { isWebAddress } from './input.js';
import { warn } from './terminal.js';

const DEFAULT_PORT = 8080;
const DEFAULT_REFRESH = '1h';
const SHORTEST_ADMIN_KEY = 16;
const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
/** A timer cannot wait much longer. */
const LONGEST_REFRESH = '24d';

export const ALLOW_FLAG: Record<string, Flag> = {
  allow: { value: 'A,B', help: 'The only fields that may be searched, filtered or returned. Default: all' },
};

export const SERVER_FLAGS: Record<string, Flag> = {
  port: { value: 'N', help: `Default: the PORT variable, or ${DEFAULT_PORT}. 0 picks a free one` },
  host: { value: 'ADDRESS', help: 'Default: 127.0.0.1, this machine only. 0.0.0.0 opens it to the network' },
  ...ALLOW_FLAG,
  cors: { value: 'A,B', help: 'The sites whose pages may search, such as https://example.com. Default: any' },
  'rate-limit': { value: 'N', help: 'Requests a minute from one client; 0 for no limit. Default: 1200' },
  'trust-proxy': { help: 'Tell clients apart by X-Forwarded-For, behind a proxy on another machine' },
  refresh: { value: 'TIME', help: `How often to read a URL again: 30s, 15m, 1d or never. Default: ${DEFAULT_REFRESH}` },
  'allow-shrink': { help: 'Serve the source even if it has lost over a quarter of its records, or looks cut off' },
  deadline: { value: 'TIME', help: 'How long a search may take. Default: 10s' },
  analytics: { help: "Keep a log of searches for the tuning panel's charts" },
  anonymize: { help: 'Strip e-mail addresses, long numbers and record contents from that log' },
  semantic: {
    value: 'MODEL',
    help: 'Also search by meaning: small (English, built in), or a model such as Xenova/all-MiniLM-L6-v2',
  },
  state: {
    value: 'FOLDER',
    help: 'Where writes, that log, vectors and the last good data are kept. Default: FILE.state',
  },
  engine: { value: 'NAME', help: 'The URL is an index in typesense, meilisearch, opensearch or elasticsearch' },
};

export function wholeFlag(flags: Flags, name: string, max: number): number | undefined {
  const value = numberFlag(flags, name);
  if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= max)) return value;
  throw usageError(`--${name} takes a whole number from 0 to ${max}, not ${value}.`);
}

export const portOf = (flags: Flags): number =>
  wholeFlag({ port: flags.port ?? (process.env.PORT || undefined) }, 'port', 65_535) ?? DEFAULT_PORT;

/** A list that restricts must not turn into "no restriction" because a shell variable was empty. */
export function restrictionFlag(flags: Flags, name: string): string[] | undefined {
  const list = listFlag(flags, name);
  if (list?.length === 0) throw usageError(`--${name} is empty. List what to allow, with commas.`);
  return list;
}

export function warnOfUnknownFields(allow: string[] | undefined, records: readonly unknown[]): void {
  if (!allow || !records.length) return;
  const allFields = listFields(records);
  for (const name of allow) {
    const allowed = new AllowList([name]);
    if (allFields.some((field) => allowed.has(field))) continue;
    warn(`--allow names "${name}", which no record has. Did you mean "${nearestName(name, allFields)}"?`);
  }
}

function msOf(time: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)([smhd])$/.exec(time) ?? [];
  return Number(amount) * UNIT_MS[unit];
}

export function timeFlag(flags: Flags, name: string, longest: string, otherChoice = ''): number | undefined {
  const text = textFlag(flags, name);
  if (text === undefined) return undefined;
  if (msOf(text) > 0 && msOf(text) <= msOf(longest)) return msOf(text);
  throw usageError(`--${name} takes a time like 30s, 15m or 1h, up to ${longest}${otherChoice}. Not "${text}".`);
}

export function refreshMsOf(flags: Flags): number | undefined {
  if (flags.refresh === 'never') return undefined;
  return timeFlag(flags, 'refresh', LONGEST_REFRESH, ', or never') ?? msOf(DEFAULT_REFRESH);
}

export const sourceKeyOf = (flags: Flags): string | undefined =>
  textFlag(flags, 'source-key') ?? process.env.FUZZY_SOURCE_KEY;

export const cacheFolder = (): string =>
  join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'fuzzy-mini-sdk');

export function semanticOf(flags: Flags): ServerOptions['semantic'] {
  const model = textFlag(flags, 'semantic')?.trim();
  if (model === undefined) return undefined;
  if (!model) throw usageError('--semantic is empty. Give it "small", or the name of a model.');
  if (flags.engine) throw usageError('--semantic needs the records, and with --engine they stay in that engine.');
  return { model: model.toLowerCase() === SMALL ? SMALL : model, downloads: join(cacheFolder(), 'models') };
}

/** A URL's folder is named by a hash, because the URL may hold a key. */
export function stateFolderOf(source: string, flags: Flags): string {
  const hash = createHash('sha256').update(source).digest('hex').slice(0, 8);
  return (
    textFlag(flags, 'state') ?? `${isWebAddress(source) || source === '-' ? `fuzzy-search-${hash}` : source}.state`
  );
}

function keyFrom(variable: string): string | undefined {
  const key = process.env[variable]?.trim() || undefined;
  if (!key || /^[!-~]+$/.test(key)) return key;
  throw usageError(`${variable} can hold only plain letters, digits and punctuation, with no spaces.`);
}

/** Keys come from the environment only, as any user of the machine can read a command line. */
export function serverKeys(): { searchKey?: string; adminKey?: string } {
  const searchKey = keyFrom('FUZZY_SEARCH_KEY');
  const adminKey = keyFrom('FUZZY_ADMIN_KEY');
  if (adminKey && adminKey === searchKey) {
    throw usageError('FUZZY_ADMIN_KEY must differ from FUZZY_SEARCH_KEY, which every visitor can read.');
  }
  if (adminKey && adminKey.length < SHORTEST_ADMIN_KEY) {
    throw usageError(
      `FUZZY_ADMIN_KEY needs ${SHORTEST_ADMIN_KEY} characters or more. "openssl rand -hex 16" makes one.`,
    );
  }
  return { searchKey, adminKey };
}
