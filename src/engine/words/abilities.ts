import { readMarkup } from '../markup/read.js';
import { CORE_ABILITIES } from './core-abilities.js';
import { createGather } from './pruning/gather.js';
import { fastLookUps } from './pruning/speller.js';
import { buildTrie } from './pruning/trie.js';
import type { WordAbilities } from './question.js';
import { lastResorts } from './wordings/last-resorts.js';
import { spellings } from './wordings/spellings.js';

/** All that the standard engine adds to matching words, but for the languages' tables. */
export const WORD_ABILITIES = {
  ...CORE_ABILITIES,
  wordings: [spellings, ...CORE_ABILITIES.wordings, lastResorts],
  readMarkup,
  createGather,
  arrange: buildTrie,
  fastLookUps,
} satisfies WordAbilities;
