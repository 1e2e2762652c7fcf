// What a page runs until it has cause to fetch the `engine` add-on: no pruning, and the fields are detected.
import { STANDARD } from '../../src/engine/abilities/standard.js';
import { wantsExtras } from '../../src/engine/abilities/wants-extras.js';
import { SearchIndex } from '../../src/engine/search-index.js';
import type { Build, DataSet, Searcher } from '../types.js';

export function buildStandard({ records }: DataSet): Searcher & { index: SearchIndex } {
  // Only for its cost, which a page pays too.
  wantsExtras(records);
  const index = new SearchIndex(records, {}, STANDARD);
  return {
    index,
    search: (query) => index.search(query).hits.map((hit) => ({ index: hit.index, marks: hit.matches })),
  };
}

export const build: Build = buildStandard;
