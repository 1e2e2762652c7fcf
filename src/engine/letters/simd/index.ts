import type { Matcher, Segment } from '../../matcher.js';
import { remember } from '../../remember.js';
import type { Corpus } from '../corpus.js';
import { corpusOf, letterMatcher } from '../index.js';
import { useKernel } from './kernel.js';

/** With less text than this, a search does too little scanning to repay handing its patterns over. */
const FEWEST_CELLS = 50_000;
/** The kernel reads 32 cells at once. On texts much shorter than that, such as names, TypeScript is faster. */
const FEWEST_CELLS_PER_TEXT = 15;

function suitsKernel({ cells, texts }: Corpus): boolean {
  let count = 0;
  for (let text of texts) for (; text; text = text.previous) count++;
  return cells.length >= Math.max(FEWEST_CELLS, count * FEWEST_CELLS_PER_TEXT);
}

function prepare(segment: Segment): void {
  remember(segment, 'kernel', () => suitsKernel(corpusOf(segment)) && useKernel(corpusOf(segment)));
}

/** Letter matching that scans with WebAssembly SIMD where that is allowed and faster. The results are the same. */
export const simdLetterMatcher: Matcher = {
  ...letterMatcher,
  prepare,
  find(segments, request) {
    segments.forEach(prepare);
    return letterMatcher.find(segments, request);
  },
};
