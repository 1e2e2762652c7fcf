import { hasFailed, HIDDEN_EMAIL, HIDDEN_NUMBER, type LogEntry } from './query-log.js';

export interface QueryCount {
  query: string;
  count: number;
}

/** A search that failed, and the next one in that visit, whose result was chosen. */
export interface Rewording {
  from: string;
  to: string;
  count: number;
}

export interface LogSummary {
  searches: number;
  /** Searches that found nothing, or only some of their words. */
  failures: number;
  /** Searches after which a result was chosen. */
  clicks: number;
  topQueries: QueryCount[];
  failedQueries: QueryCount[];
  rewordings: Rewording[];
  /** In milliseconds. Each band counts the searches slower than the band before it and no slower than `upTo`. */
  latency?: { median: number; p95: number; bands: { upTo?: number; count: number }[] };
}

const LISTED = 10;
/** A maker works through these, and dismisses some. */
const FAILURES_LISTED = 100;
const LATENCY_BANDS = [16, 100, 300, 1000];
/** Within this time, a longer or shorter query is the same search still being typed. */
const TYPING_MS = 5000;
/** Within this time, the next search is taken to be after the same thing. */
const REWORDING_MS = 60_000;

export const tidy = (query: string): string => query.trim().replace(/\s+/g, ' ').toLowerCase();

function isStillTyping(entry: LogEntry, next: LogEntry | undefined): boolean {
  return !!next && !entry.clicked && next.time - entry.time < TYPING_MS && next.query.startsWith(entry.query);
}

/** Each visit's searches in order, without the keystrokes that led up to them. */
function visitsOf(entries: readonly LogEntry[]): LogEntry[][] {
  const visits = new Map<unknown, LogEntry[]>();
  for (const entry of [...entries].sort((a, b) => a.time - b.time)) {
    // Nothing ties an entry without a visit to any other.
    const key = entry.visit ?? Symbol();
    if (!visits.has(key)) visits.set(key, []);
    visits.get(key)!.push({ ...entry, query: tidy(entry.query) });
  }
  return [...visits.values()].map((visit) => visit.filter((entry, at) => !isStillTyping(entry, visit[at + 1])));
}

function commonest(queries: string[], most = LISTED): QueryCount[] {
  const counts = new Map<string, number>();
  for (const query of queries) counts.set(query, (counts.get(query) ?? 0) + 1);
  return [...counts]
    .map(([query, count]) => ({ query, count }))
    .sort((a, b) => b.count - a.count)
    .slice(0, most);
}

function rewordingsIn(visits: LogEntry[][]): Rewording[] {
  const pairs = visits.flatMap((visit) =>
    visit.slice(1).flatMap((next, at) => {
      const failed = visit[at];
      const reworded = hasFailed(failed) && next.clicked && next.time - failed.time < REWORDING_MS;
      return reworded && next.query !== failed.query ? `${failed.query}\n${next.query}` : [];
    }),
  );
  const readable = pairs.filter((pair) => !pair.includes(HIDDEN_EMAIL) && !pair.includes(HIDDEN_NUMBER));
  return commonest(readable).map(({ query, count }) => {
    const [from, to] = query.split('\n');
    return { from, to, count };
  });
}

function latencyOf(entries: LogEntry[]): LogSummary['latency'] {
  const times = entries.flatMap(({ latency }) => latency ?? []).sort((a, b) => a - b);
  if (!times.length) return undefined;
  const percentile = (share: number): number => times[Math.ceil(times.length * share) - 1];
  const bands = [...LATENCY_BANDS, undefined].map((upTo, at) => ({
    upTo,
    count: times.filter((time) => time > (LATENCY_BANDS[at - 1] ?? -1) && time <= (upTo ?? Infinity)).length,
  }));
  return { median: percentile(0.5), p95: percentile(0.95), bands };
}

/** What the panel's charts show. Queries that differ only in case or spacing count as one. */
export function summarizeLog(entries: readonly LogEntry[]): LogSummary {
  const visits = visitsOf(entries);
  const searches = visits.flat();
  const failures = searches.filter(hasFailed);
  return {
    searches: searches.length,
    failures: failures.length,
    clicks: searches.filter(({ clicked }) => clicked).length,
    topQueries: commonest(searches.map(({ query }) => query)),
    failedQueries: commonest(
      failures.map(({ query }) => query),
      FAILURES_LISTED,
    ),
    rewordings: rewordingsIn(visits),
    latency: latencyOf(searches),
  };
}
