// The smallest engine, which has no pruning, as a page has none on up to 5,000 records.
import { createIndex } from '../../src/bundles/engine.js';
import type { Build } from '../types.js';

export const build: Build = ({ records, fields }) => {
  const index = createIndex(records, { fields });
  return { search: (query) => index.search(query).hits.map((hit) => ({ index: hit.index, marks: hit.matches })) };
};
