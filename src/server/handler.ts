import type { Backend } from '../backends/backend.js';
import { FuzzyError } from '../engine/errors.js';
import { checkSettings } from '../engine/settings.js';
import type { QuerySettings, Settings } from '../engine/types.js';
import { AllowList } from './allow-list.js';
import { createApp } from './app.js';
import type { Asker, Catalog } from './catalog.js';
import { checkOperators } from './cost.js';
import { EmbeddedCatalog, publicData } from './embedded-catalog.js';
import { HostedCatalog } from './hosted-catalog.js';
import { openPrebuilt, type Prebuilt } from './prebuilt.js';

/** Give one of `records`, `prebuilt` and `backend`. */
export interface HandlerOptions {
  records?: readonly unknown[];
  /** From `prebuild`. It carries its own settings, and only the fields that were allowed then. */
  prebuilt?: Prebuilt;
  /** A hosted engine's adapter, or any other backend. */
  backend?: Backend;
  settings?: Settings;
  /** The only fields that may be searched, filtered or returned. By default, all. */
  allow?: readonly string[];
  /** A key that every search must bring. */
  searchKey?: string;
  /** The sites whose pages may search. By default, any. */
  cors?: readonly string[];
  /** Requests a minute from one client; 0 for no limit. Default 1,200. */
  rateLimit?: number;
  /** Tells clients apart for the rate limit. By default, by the address that the platform's proxy reports. */
  clientOf?(request: Request): string | undefined;
  /** Hears of faults that visitors are told nothing about. By default, `console.error`. */
  onError?(error: unknown): void;
}

export interface Handler {
  fetch(request: Request): Promise<Response>;
}

/** A client can write any addresses into the header, but the last is added by the nearest proxy. */
export const lastForwarded = (header: string | null | undefined): string | undefined =>
  header?.split(',').at(-1)!.trim() || undefined;

function reportedAddress(request: Request): string | undefined {
  const fromCloudflare = 'cf' in request && request.headers.get('cf-connecting-ip');
  return fromCloudflare || lastForwarded(request.headers.get('x-forwarded-for'));
}

function metered(catalog: EmbeddedCatalog): Catalog {
  const run = <Answer>(query: string, settings: QuerySettings, { meter }: Asker, task: () => Answer): Answer => {
    checkOperators(query, settings, catalog.summary());
    return meter(task);
  };
  return {
    summary: () => catalog.summary(),
    search: (query, settings, asker) => run(query, settings, asker, () => catalog.search(query, settings)),
    explain: (query, at, settings, asker) => run(query, settings, asker, () => catalog.explain(query, at, settings)),
  };
}

function openCatalog(options: HandlerOptions, report: (error: unknown) => void): Catalog {
  const { records, prebuilt, backend, allow } = options;
  if ([records, prebuilt, backend].filter(Boolean).length !== 1) {
    throw new FuzzyError('bad-option', 'Give createHandler one of "records", "prebuilt" and "backend".');
  }
  if (prebuilt && (allow || options.settings)) {
    throw new FuzzyError('bad-option', 'With a prebuilt index, give "allow" and "settings" to prebuild instead.');
  }
  if (prebuilt) return metered(openPrebuilt(prebuilt));
  const settings = checkSettings(options.settings ?? {});
  if (backend) return new HostedCatalog(backend, settings, allow, report);
  const allowed = allow && new AllowList(allow, settings.childrenField);
  return metered(new EmbeddedCatalog(publicData(records!, settings, allowed)));
}

/** The search routes, for any runtime that has `Request` and `Response`. It has no disk, so it takes no writes. */
export function createHandler(options: HandlerOptions): Handler {
  const { searchKey, cors, rateLimit, clientOf = reportedAddress, onError: report = console.error } = options;
  const catalog = openCatalog(options, report);
  const app = createApp({
    catalog: () => catalog,
    clientOf: (c) => clientOf(c.req.raw),
    searchKey,
    cors,
    rateLimit,
    report,
  });
  return { fetch: async (request) => app.fetch(request) };
}
