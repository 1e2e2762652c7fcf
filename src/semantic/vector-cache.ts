import { hashBytes } from '../backends/local/cache.js';
import { read, write } from '../backends/local/store.js';
import { isSameModel, type Vector } from './vectors.js';

const VERSION = 1;

/** By the hash of the text, so that a changed file costs only its changed records, and no text is stored. */
export type KnownVectors = Map<string, Vector>;

interface Entry {
  version: number;
  fingerprint: Vector;
  vectors: KnownVectors;
}

export const hashText = (text: string): string => hashBytes(new TextEncoder().encode(text));

export async function recallVectors(key: string, fingerprint: Vector): Promise<KnownVectors> {
  const entry = (await read(`vectors ${key}`)) as Entry | undefined;
  return entry?.version === VERSION && isSameModel(entry.fingerprint, fingerprint) ? entry.vectors : new Map();
}

export function storeVectors(key: string, fingerprint: Vector, vectors: KnownVectors): Promise<unknown> {
  return write(`vectors ${key}`, { version: VERSION, fingerprint, vectors } satisfies Entry);
}
