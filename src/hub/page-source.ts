import type { Backend, LoadListener, Summary } from '../backends/backend.js';
import { DEFAULT_MAX_INDEX_RECORDS } from '../backends/local/protocol.js';
import { countAmong } from '../data/page/counts.js';
import type { Hits } from '../data/page/arrangement.js';
import { PageList } from '../data/page/page-list.js';
import { withOtherPages, type Entry } from '../data/page/read-page.js';
import type { OtherPages } from '../data/page/webflow-pages.js';
import type { Hit, Settings, ValueCount } from '../engine/types.js';
import type { FuzzyEventMap } from './events.js';
import { isOn } from './options.js';
import type { Search } from './search.js';

/** Makes a backend search the elements that `from` names, follow changes to them, and filter them in place. */
export function withPageSource(backend: Backend, search: Search): Backend {
  const otherPages = new WeakMap<Element, Promise<OtherPages>>();
  /** Each answer's every match, not only the first few that it lists. */
  const allMatches = new WeakMap<Hit[], Hits>();
  let list: PageList | undefined;
  /** The entries behind the searchable records: `entries[hit.index]` shows `hit.item`. */
  let entries: Entry[] = [];
  let source = { data: [] as unknown[] };
  let newest: Promise<Summary> | undefined;
  let refresh: (() => void) | undefined;

  async function index(from: PageList, settings: Settings, listener?: LoadListener): Promise<Summary> {
    const page = await withOtherPages(from.read(), otherPages, {
      selector: from.selector,
      // Past this, the backend names its limit.
      maxItems: settings.maxIndexRecords ?? DEFAULT_MAX_INDEX_RECORDS,
      progress: (count) => listener?.progress?.(count, 0),
    });
    const data = page.entries.map(({ record }) => record);
    // The same source object tells the backend that its index still holds.
    if (JSON.stringify(data) !== JSON.stringify(source.data)) source = { data };
    const summary = await backend.load(source, settings, listener);
    entries = page.entries;
    return { ...summary, warnings: [...summary.warnings, ...page.warnings] };
  }

  /** One reading at a time, so that an older one never ends last. */
  function inTurn(step: () => Promise<Summary>): Promise<Summary> {
    return (newest = newest ? newest.then(step, step) : step());
  }

  function arrange({ detail }: FuzzyEventMap['fuzzy-results']): void {
    if (detail.index !== search.index) return;
    const matches = allMatches.get(detail.hits);
    if (matches && (detail.query.trim() || matches.size < entries.length || search.querySettings.sort))
      list?.show(entries, matches);
    else list?.restore();
  }

  function stop(): void {
    list?.dispose();
    list = refresh = undefined;
    removeEventListener('fuzzy-results', arrange, true);
  }

  return {
    ...backend,

    load(given, settings, listener) {
      const selector = search.options?.from;
      if (given || selector !== list?.selector) stop();
      if (given || !selector) return backend.load(given, settings, listener);

      const root = search.owner?.isConnected ? (search.owner.getRootNode() as ParentNode) : document;
      const from = (list ??= new PageList(root, selector, () => refresh?.()));
      const read = (): Promise<Summary> => inTurn(() => parsed().then(() => index(from, settings, listener)));
      addEventListener('fuzzy-results', arrange, true);
      refresh = () => read().then(listener?.changed, listener?.failed);
      return read();
    },

    async search(query, settings, signal) {
      const result = await backend.search(query, settings, signal);
      if (!list || !(isOn(search.owner?.getAttribute('in-place')) || !search.find('fuzzy-results'))) return result;
      const everything = { ...settings, offset: 0, maxResults: result.total };
      const all = result.total > result.hits.length ? await backend.search(query, everything, signal) : result;
      // Among the page's own items, nothing would set near matches apart from the full answers before them.
      const isFull = (hit: Hit): boolean => !!result.partial || !hit.partial;
      const kept = all.hits.filter((hit) => isFull(hit) && entries[hit.index]);
      const hits = result.hits.filter(isFull);
      allMatches.set(hits, new Map(kept.map(({ index, matches }) => [entries[index], matches])));
      const recount = (field: string): [string, ValueCount[]] => [field, countAmong(source.data, kept, field)];
      const counts = result.counts && kept.length < result.total && Object.keys(result.counts).map(recount);
      return { ...result, hits, total: kept.length, ...(counts && { counts: Object.fromEntries(counts) }) };
    },

    dispose() {
      stop();
      backend.dispose();
    },
  };
}

/** The list may stand further down the page than the search box. */
async function parsed(): Promise<void> {
  if (document.readyState !== 'loading') return;
  await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
}
