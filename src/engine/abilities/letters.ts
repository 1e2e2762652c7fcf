import { LetterMatcher } from '../letters/index.js';
import type { Matcher, Segment } from '../matcher.js';

/** The ability that `matching: 'letters'` needs. */
export const letters = (segments: Segment[]): Matcher => new LetterMatcher(segments);
