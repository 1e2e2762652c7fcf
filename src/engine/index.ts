import { ABILITIES } from './abilities/index.js';
import type { RecordStore } from './record-store.js';
import { fromBytes, toBytes } from './saved-index.js';
import { SearchIndex } from './search-index.js';
import type { Index, Settings } from './types.js';

const listOf = <Item>(items: Item | Item[]): Item[] => (Array.isArray(items) ? items : [items]);

/** The public face of an index that has every ability. */
function publish<T>(index: SearchIndex<T>): Index<T> {
  const store = index.store as RecordStore<T>;
  return {
    get fields() {
      return store.fields;
    },
    get records() {
      return store.records;
    },
    search: (query, settings) => index.search(query, settings),
    explain: (query, position, settings) => ABILITIES.explain(index, query, position, settings),
    add: (records) => store.put(listOf(records), false),
    update: (records) => store.put(listOf(records), true),
    remove: (ids) => store.remove(new Set(listOf(ids).map(String))),
    replaceAll(records) {
      store.replaceAll(records);
      index.prepare();
    },
    save() {
      if (store.segments.length > 1) store.replaceAll(store.roots, store.fields);
      return toBytes(index.snapshot(), store.roots);
    },
  };
}

/** Indexes objects or plain strings. */
export function createIndex<T>(records: readonly T[], settings?: Settings<T>): Index<T> {
  return publish(new SearchIndex(records, settings, ABILITIES));
}

/** As `createIndex`, but much faster, from what `index.save()` gave for the same records and fields. */
export function loadIndex<T>(saved: Uint8Array | ArrayBuffer, records: readonly T[], settings?: Settings<T>): Index<T> {
  return publish(new SearchIndex(records, settings, ABILITIES, fromBytes(saved, records)));
}

export { editDistance } from './distance.js';
export { FuzzyError } from './errors.js';
export {
  highlight,
  highlightHtml,
  isMatch,
  matchRanges,
  matchScore,
  type HighlightSegment,
  type MatchSettings,
} from './strings.js';
export type * from './types.js';
