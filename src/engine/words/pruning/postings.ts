import type { WordSpan } from '../vocabulary.js';
import type { WordIndex } from '../word-index.js';

export const postingCount = ({ postingStart }: WordIndex, span: WordSpan): number =>
  postingStart[span[1]] - postingStart[span[0]];

/** Which step has the fewest postings: the one to look a phrase up by. */
export function rarestStep(index: WordIndex, steps: WordSpan[]): number {
  let rarest = 0;
  for (let step = 1; step < steps.length; step++) {
    if (postingCount(index, steps[step]) < postingCount(index, steps[rarest])) rarest = step;
  }
  return rarest;
}
