const DATABASE = 'fuzzy-mini-sdk';
const STORE = 'cache';
/** Under this key stand all the other keys, the last used first. */
const RECENT = '';
const MAX_ENTRIES = 32;
/** In milliseconds. Opening can hang, as when another tab holds up a deletion. */
const OPEN_TIMEOUT = 4000;

let database: Promise<IDBDatabase> | undefined;

function open(): Promise<IDBDatabase> {
  return (database ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = reject;
    request.onsuccess = () => {
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
    setTimeout(reject, OPEN_TIMEOUT);
  }));
}

/** Also marks the key as the last used, and evicts the entries that have gone unused the longest. */
async function transact(key: string, act: (store: IDBObjectStore) => IDBRequest): Promise<unknown> {
  const transaction = (await open()).transaction(STORE, 'readwrite');
  const store = transaction.objectStore(STORE);
  const request = act(store);
  const recent = store.get(RECENT);
  recent.onsuccess = () => {
    const keys = [...new Set([key, recent.result ?? []].flat())];
    for (const old of keys.splice(MAX_ENTRIES)) store.delete(old);
    store.put(keys, RECENT);
  };
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = reject;
  });
}

export function read(key: string): Promise<unknown> {
  return use(key, (store) => store.get(key));
}

export function write(key: string, value: unknown): Promise<unknown> {
  return use(key, (store) => store.put(value, key));
}

/** Deletes the entries from one key up to, but not including, another. */
export function remove(from: string, to: string): Promise<unknown> {
  return use(from, (store) => store.delete(IDBKeyRange.bound(from, to, false, true)));
}

/** The store is only a cache, so this never rejects: a failure merely means that nothing is found or kept. */
function use(key: string, act: (store: IDBObjectStore) => IDBRequest): Promise<unknown> {
  return transact(key, act)
    .catch(() => transact(key, (store) => store.clear())) // Full or damaged: the next write gets a fresh start.
    .catch(() => {});
}
