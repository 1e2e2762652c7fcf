import english from '../languages/en-core.js';
import type { WordAbilities } from './question.js';
import { endings } from './wordings/endings.js';
import { initials } from './wordings/initials.js';
import { innerWords } from './wordings/inner-words.js';
import { inside } from './wordings/inside.js';
import { relatives } from './wordings/relatives.js';
import { spacing } from './wordings/spacing.js';
import { variants } from './wordings/variants.js';

/** What fuzzy-engine.core.min.js adds to the bare index. */
export const CORE_ABILITIES = {
  wordings: [variants, endings, spacing, relatives, inside, initials],
  innerWords,
  english,
} satisfies WordAbilities;
