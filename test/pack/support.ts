import { explain } from '../../src/engine/abilities/explain.js';
import { EXTRAS } from '../../src/engine/abilities/extras.js';
import { STANDARD } from '../../src/engine/abilities/standard.js';
import { wantsExtras } from '../../src/engine/abilities/wants-extras.js';
import { LANGUAGES } from '../../src/engine/languages/index.js';
import { SearchIndex } from '../../src/engine/search-index.js';
import type { Settings } from '../../src/engine/types.js';
import { INDEX_FILE } from '../../src/pack/format.js';
import { readPack, type Pack } from '../../src/pack/read/pack.js';

export type Files = Map<string, Uint8Array>;

/** Opens a pack that is in memory, as a page would. `asked` lists the files that it has read since. */
export async function openFiles(files: Files, settings: Settings = {}): Promise<Pack & { asked: string[] }> {
  const asked: string[] = [];
  const pack = await readPack(files.get(INDEX_FILE)!, settings, {
    readFile: async (path) => (asked.push(path), files.get(path)),
    create: (records, own, more) => new SearchIndex(records, own, { ...STANDARD, languages: LANGUAGES, ...more }),
    extras: async () => ({ abilities: EXTRAS, explain }),
    wantsExtras: (own) => wantsExtras([], own),
  });
  return { ...pack, asked };
}

export interface Product {
  name: string;
  about: string;
  colour: string;
  price: number;
}

/** Products with many different made-up words, the same each time. */
export function madeUpShop(count: number): Product[] {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48271) % 0x7fffffff) % limit;
  const syllable = (): string => 'bdfgklmnprstvz'[below(14)] + 'aeiou'[below(5)];
  const vocabulary = Array.from({ length: 3 * count }, () => Array.from({ length: 3 + below(2) }, syllable).join(''));
  const words = (length: number): string =>
    Array.from({ length }, () => vocabulary[below(vocabulary.length)]).join(' ');
  return Array.from({ length: count }, () => ({
    name: words(2),
    about: words(14),
    colour: ['Red', 'Green', 'Blue'][below(3)],
    price: 1 + below(90),
  }));
}
