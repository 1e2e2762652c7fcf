// The standard script in a worker that has had a few seconds to itself before the first key.
import { warmUp } from '../../src/backends/local/standard/warm-up.js';
import type { Build } from '../types.js';
import { buildStandard } from './ours-standard.js';

export const build: Build = (data) => {
  const searcher = buildStandard(data);
  return { ...searcher, idle: () => warmUp(searcher.index) };
};
