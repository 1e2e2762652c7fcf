import english from '../languages/en-core.js';
import type { WordAbilities } from './question.js';
import { CORE_WORDINGS } from './wordings/core.js';
import { innerWords } from './wordings/inner-words.js';

/** What fuzzy-engine.core.min.js adds to the bare index. */
export const CORE_ABILITIES = {
  wordings: CORE_WORDINGS,
  innerWords,
  english,
} satisfies WordAbilities;
