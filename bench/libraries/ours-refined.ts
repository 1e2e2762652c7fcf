import { createIndex } from '../../src/engine/index.js';
import type { Build } from '../types.js';

export const build: Build = ({ records, fields }) => {
  const index = createIndex(records, { fields, counts: ['country'], sort: '-population' });
  return { search: (query) => index.search(query).hits.map((hit) => ({ index: hit.index, marks: hit.matches })) };
};
