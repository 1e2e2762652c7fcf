import { detectFields } from '../columns/detect.js';
import { Refiner } from '../refine/refiner.js';
import { CHECKS } from '../settings.js';
import { WORD_ABILITIES } from '../words/abilities.js';
import type { Abilities } from './types.js';

/** All that decides a word search's hits in English, unless `wantsExtras` says that the data or settings need more. */
export const STANDARD = {
  ...WORD_ABILITIES,
  checks: CHECKS,
  detectFields,
  createRefiner: (index, abilities) => new Refiner(index, abilities),
} satisfies Abilities;
