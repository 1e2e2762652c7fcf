import { remember } from '../remember.js';
import type { WordIndex } from './word-index.js';

/** Working memory that every query of one index reuses, and that goes when the index does. */
export interface Scratch {
  /** The candidates, and for each the most points that it can earn. */
  records: Uint32Array;
  bounds: Float64Array;
  /** By record: its best match of the current term, or 0 if it is no candidate. Small, to stay in the cache. */
  best: Uint16Array;
  /** By word id. */
  marks: Uint8Array;
}

export const scratchOf = ({ recordStart, accented }: WordIndex): Scratch =>
  remember(recordStart, '', () => ({
    records: new Uint32Array(recordStart.length),
    bounds: new Float64Array(recordStart.length),
    best: new Uint16Array(recordStart.length),
    marks: new Uint8Array(accented.length),
  }));
