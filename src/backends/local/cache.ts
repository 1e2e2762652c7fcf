import { SNAPSHOT_VERSION } from '../../engine/snapshot.js';
import { VERSION } from '../../version.js';
import type { Copy, UrlSource } from './protocol.js';
import { read, remove, write } from './store.js';

/** Two FNV-style lanes, 64 bits in all. `crypto.subtle` is missing from pages served without HTTPS. */
export function hashBytes(bytes: Uint8Array): string {
  let first = 1;
  let second = 1;
  for (let i = 0; i < bytes.length; i++) {
    first = Math.imul(first ^ bytes[i], 16777619);
    second = Math.imul(second ^ bytes[i], 1597334677) ^ (second >>> 15);
  }
  return [bytes.length, first, second].join();
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

export async function recallCopy(url: string): Promise<Copy | undefined> {
  try {
    const copy = (await read(url)) as Copy;
    if (hashBytes(await bytesOf(copy.blob)) === copy.hash) return { ...copy, stored: true };
  } catch {
    // There is none, or it is damaged.
  }
}

export function storeCopy({ url, blob, hash, warnings }: UrlSource & Copy): Promise<unknown> {
  return write(url, { blob, hash, warnings });
}

/** Deletes a source's copy and its snapshots, whose keys are the URL and a space. */
export function forget(url: string): Promise<unknown> {
  return remove(url, `${url}!`);
}

/** All that decides an index, but for the settings. Another release may read other records from the same bytes. */
function stampOf(input: UrlSource & Copy): string {
  return [VERSION, SNAPSHOT_VERSION, input.encoding, input.hash].join();
}

/** `shape` is the text of the indexing settings. A source has one entry for each, which newer content replaces. */
export async function recallSnapshot<Snapshot>(input: UrlSource & Copy, shape: string): Promise<Snapshot | undefined> {
  const entry = (await read(`${input.url} ${shape}`)) as { stamp: string; snapshot: Snapshot } | undefined;
  return entry?.stamp === stampOf(input) ? entry.snapshot : undefined;
}

export function storeSnapshot(input: UrlSource & Copy, shape: string, snapshot: unknown): Promise<unknown> {
  return write(`${input.url} ${shape}`, { stamp: stampOf(input), snapshot });
}
