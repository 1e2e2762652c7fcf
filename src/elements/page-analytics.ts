import { hasFailed, type LogEntry } from '../tuning/query-log.js';

interface Queue {
  push(entry: unknown): unknown;
}

/** What each tool's own snippet puts on the page. */
interface Tools {
  gtag?(command: 'event', name: string, parameters: object): void;
  dataLayer?: Queue;
  plausible?(name: string, options: { props: object }): void;
  _paq?: Queue;
  umami?: { track(name: string, data: object): unknown };
}

/** Google Analytics cuts a parameter here. */
const LONGEST_TERM = 100;

/** Tells every analytics tool that the page has. It loads none, so the page's consent banner still decides. */
export function reportToAnalytics(entry: LogEntry): void {
  const tools = globalThis as Tools;
  const term = [...entry.query].slice(0, LONGEST_TERM).join('');
  const isFailure = hasFailed(entry);
  // Some tools export each property apart from the others, so the failures have one of their own.
  const failure = isFailure ? { failed_search: term } : {};
  const details = { search_term: term, search_outcome: entry.outcome, search_results: entry.total, ...failure };
  const reports = [
    // `gtag` writes to the data layer itself. That remembers values, so the last failure has to be unset.
    () =>
      tools.gtag
        ? tools.gtag('event', 'search', details)
        : tools.dataLayer?.push({ event: 'search', failed_search: undefined, ...details }),
    () => tools.plausible?.('Search', { props: { ...details, search_results: `${entry.total}` } }),
    // A count of 0 is what puts a search in Matomo's list of those with no result.
    () => tools._paq?.push(['trackSiteSearch', term, entry.outcome, isFailure ? 0 : entry.total]),
    () => tools.umami?.track('search', details),
  ];
  // One tool's fault is no reason for the others to miss it.
  for (const report of reports) void new Promise((resolve) => resolve(report())).catch(() => {});
}
