import packed from '../semantic/table/en.json';
import type { PackedTable } from '../semantic/table/format.js';
import type * as self from './meaning-en.js';

/** Made from all-MiniLM-L6-v2 (Apache-2.0). See semantic/table/NOTICE.txt. */
export const table: PackedTable = packed;

declare module '../loader/load.js' {
  interface Addons {
    'meaning-en': typeof self;
  }
}
