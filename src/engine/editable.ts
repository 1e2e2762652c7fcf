import { explain } from './abilities/explain.js';
import { ABILITIES } from './abilities/index.js';
import { LANGUAGES } from './languages/index.js';
import type { Draft, RecordStore } from './record-store.js';
import { toBytes } from './saved-index.js';
import { SearchIndex } from './search-index.js';
import { inSharedMemory, snapshotOf, type Snapshot } from './snapshot.js';
import type { Splice } from './splice.js';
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
    explain: (query, position, settings) => explain(index, query, position, settings),
    add: (records) => store.put(listOf(records), false),
    update: (records) => store.put(listOf(records), true),
    remove: (ids) => store.remove(listOf(ids).map(String)),
    replaceAll(records) {
      store.replaceAll(records);
      index.matcherFor(index.settings);
    },
    save() {
      if (store.segments[0].positions) store.replaceAll(store.roots, store.fields);
      return toBytes(snapshotOf(index), store.roots);
    },
  };
}

export interface EditableIndex<T> {
  index: Index<T>;
  /** Changes records by position, for the server, whose ids may be hidden from the index. */
  draft(splice: Splice<T>): Draft<T>;
  /** Moves the words into memory that threads can share, before any change. No change ever writes to them. */
  share(): Snapshot;
}

export function createEditableIndex<T>(
  records: readonly T[],
  settings?: Settings<T>,
  snapshot?: Partial<Snapshot>,
): EditableIndex<T> {
  const index = new SearchIndex(records, settings, { ...ABILITIES, languages: LANGUAGES }, snapshot);
  return {
    index: publish(index),
    draft: (splice) => (index.store as RecordStore<T>).draft(splice),
    share: () => inSharedMemory(snapshotOf(index)),
  };
}
