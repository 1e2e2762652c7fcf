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

export async function recallCopy(url: string): Promise<Copy | undefined> {
  try {
    const { blob, ...copy } = (await read(url)) as Copy & { blob?: Blob };
    // Release 0.2 kept a Blob, which WebKit may refuse to store.
    copy.bytes ??= new Uint8Array(await blob!.arrayBuffer());
    if (hashBytes(copy.bytes) === copy.hash) return { ...copy, stored: true };
  } catch {
    // There is none, or it is damaged.
  }
}

export function storeCopy({ url, bytes, hash, warnings }: UrlSource & Copy): Promise<unknown> {
  return write(url, { bytes, hash, warnings });
}

/** Deletes a source's copy and its snapshots, whose keys are the URL and a space. */
export function forget(url: string): Promise<unknown> {
  return remove(url, `${url}!`);
}
