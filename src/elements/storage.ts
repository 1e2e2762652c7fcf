import type { Search } from '../hub/search.js';
import type { Sources } from './source/sources.js';

const FORMAT_VERSION = 1;
const NAMING_FIELDS = 3;

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

/**
 * Pages of a site that search the same source share their draft, marks and log. Records that have no address belong to
 * one page. They keep the key that their first fields once gave them for as long as they have half of those fields.
 */
export function storageKey(name: string, { index, source, options, summary }: Search): string {
  const address =
    source && 'url' in source ? source.url : (options?.endpoint ?? (options?.backend as Sources | undefined)?.address);
  const start = `fuzzy-mini-sdk.${name}:${index}:`;
  if (address != null) return start + address;

  const onPage = `${start}${location.pathname}:`;
  const own = onPage + summary?.allFields.slice(0, NAMING_FIELDS);
  const fields = `${summary?.allFields}`.split(',');
  const shareKept = (key: string): number => {
    const named = key.slice(onPage.length).split(',');
    return named.filter((field) => fields.includes(field)).length / named.length;
  };
  const fitting = storedKeys().filter((key) => key.startsWith(onPage) && shareKept(key) >= 0.5);
  return fitting.includes(own) ? own : (fitting.sort((a, b) => shareKept(b) - shareKept(a))[0] ?? own);
}

/** What `store` saved. Storage that is forbidden, damaged or of another version holds nothing. */
export function recall(key: string): Record<string, unknown> {
  try {
    const stored = JSON.parse(localStorage.getItem(key)!);
    return stored.version === FORMAT_VERSION ? stored : {};
  } catch {
    return {};
  }
}

/** Saves a value, or with none forgets it. Returns whether storage allowed that. */
export function store(key: string, value?: object): boolean {
  try {
    if (value) localStorage.setItem(key, JSON.stringify({ version: FORMAT_VERSION, ...value }));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}
