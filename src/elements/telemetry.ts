import type { ReactiveController } from 'lit';
import type { FuzzyDetail } from '../hub/events.js';
import { isOn } from '../hub/options.js';
import type { Search } from '../hub/search.js';
import {
  anonymize,
  hasFailed,
  MAX_LOG_ENTRIES,
  outcomeOf,
  readLogEntries,
  type LogBatch,
  type LogEntry,
} from '../tuning/query-log.js';
import type { SearchHost } from './membership.js';
import { reportToAnalytics } from './page-analytics.js';
import { recall, storageKey, store } from './storage.js';
import { titleOf } from './view-helpers.js';

/** Where searches are logged: `device`, `analytics`, or a URL. */
export interface Destination {
  to: string;
  anonymize: boolean;
}

/** A query that stands this long is a search, and not a keystroke on the way to one. */
const SETTLED_MS = 1000;
/** An entry waits this long for its click. */
const PATIENCE_MS = 30_000;

/** Where storage is forbidden, the log lasts as long as the page. Each add-on has a copy of this module, hence the symbol. */
const UNSTORED = Symbol.for('fuzzy-mini-sdk.log');
type Logged = Search & { [UNSTORED]?: LogEntry[] };

export function readLog(search: Logged): LogEntry[] {
  try {
    return search[UNSTORED] ?? readLogEntries(recall(storageKey('log', search)));
  } catch {
    return [];
  }
}

export function writeLog(search: Logged, entries: LogEntry[]): void {
  const kept = entries.slice(-MAX_LOG_ENTRIES);
  const stored = store(storageKey('log', search), kept.length ? { entries: kept } : undefined);
  search[UNSTORED] = stored ? undefined : kept;
  search.notify();
}

function deliver(search: Search, destination: Destination, raw: LogEntry): void {
  const entry = destination.anonymize ? anonymize(raw) : raw;
  if (destination.to === 'device') return writeLog(search, [...readLog(search), entry]);
  if (destination.to === 'analytics') return reportToAnalytics(entry);
  const batch: LogBatch = { version: 1, entries: [entry] };
  // Plain text needs no preflight, and keepalive lets it outlive a page that a chosen link is leaving.
  const request = {
    method: 'POST',
    body: JSON.stringify(batch),
    keepalive: true,
    mode: 'no-cors',
    credentials: 'omit',
  };
  fetch(destination.to, request as RequestInit).catch(() => {});
}

/** Logs the searches of `member`'s search for as long as `destination` gives one. */
export function logSearches(member: SearchHost, destination: () => Destination | undefined): void {
  const visit = Math.random().toString(36).slice(2, 10);
  let open: LogEntry | undefined;
  let lastQuery = '';
  let timer: ReturnType<typeof setTimeout> | undefined;

  function close(): void {
    const target = destination();
    if (open && target) deliver(member.search, target, open);
    open = undefined;
    clearTimeout(timer);
  }

  function answered(result: FuzzyDetail<'fuzzy-results'>): void {
    const { query, total, latency } = result;
    // The same query is answered again for "Show more" and for new settings.
    if (query.trim() === lastQuery) {
      // A slower source, or meanings, may mend what looked like a failure.
      if (open && hasFailed(open)) Object.assign(open, { total, outcome: outcomeOf(result) });
      return;
    }
    lastQuery = query.trim();
    if (open && Date.now() - open.time < SETTLED_MS) open = undefined;
    close();
    if (!lastQuery || !destination()) return;
    open = {
      query: lastQuery,
      total,
      outcome: outcomeOf(result),
      time: Date.now(),
      latency: latency && Math.round(latency * 10) / 10,
      visit,
    };
    timer = setTimeout(close, PATIENCE_MS);
  }

  const isOurs = ({ index }: { index: string }): boolean => member.isConnected && index === member.search.index;
  addEventListener('fuzzy-results', ({ detail }) => isOurs(detail) && answered(detail), true);
  addEventListener(
    'fuzzy-select',
    ({ detail }) => {
      if (!isOurs(detail) || !open) return;
      open.clicked = titleOf(detail.hit.item, member.search);
      close();
    },
    true,
  );
  addEventListener('pagehide', close);
  document.addEventListener('visibilitychange', close);

  const { result } = member.search;
  if (result) answered({ ...result, index: member.search.index });
}

/** What an element's `telemetry` and `anonymize` attributes ask for. */
export function destinationOf(element: Element | undefined): Destination | undefined {
  const to = element?.getAttribute('telemetry')?.trim();
  if (to == null || /^(off|false)$/i.test(to)) return undefined;
  return {
    to: /^(device|true|on|)$/i.test(to) ? 'device' : to.replace(/^analytics$/i, 'analytics'),
    anonymize: isOn(element!.getAttribute('anonymize')),
  };
}

/** Logs for a `<fuzzy-search telemetry>`. */
export function telemetry(host: SearchHost): ReactiveController {
  let started = false;
  return {
    hostUpdated() {
      if (started || !destinationOf(host)) return;
      started = true;
      logSearches(host, () => destinationOf(host));
    },
  };
}
