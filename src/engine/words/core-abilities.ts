import type { WordAbilities } from './question.js';

/** What fuzzy-engine.core.min.js adds to the bare index. */
export const CORE_ABILITIES: WordAbilities = {};
