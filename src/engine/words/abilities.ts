import english from '../languages/en.js';
import { readMarkup } from '../markup/read.js';
import { CORE_ABILITIES } from './core-abilities.js';
import { createGather } from './pruning/gather.js';
import { fastLookUps } from './pruning/speller.js';
import { buildTrie } from './pruning/trie.js';
import type { WordAbilities } from './question.js';
import { denials } from './wordings/denials.js';
import { everyday } from './wordings/everyday.js';
import { gaps } from './wordings/gaps.js';
import { lastResorts } from './wordings/last-resorts.js';
import { measures } from './wordings/measures.js';
import { quotes } from './wordings/quotes.js';
import { signs, splitWithSigns } from './wordings/signs.js';
import { spellings } from './wordings/spellings.js';

/** All that the standard engine adds to matching words, but for the languages' tables. */
export const WORD_ABILITIES = {
  ...CORE_ABILITIES,
  wordingsFor: (table, lexicons) => [
    spellings,
    ...CORE_ABILITIES.wordings,
    signs,
    gaps,
    measures(table),
    everyday(table),
    denials(table.denials ?? english.denials, lexicons),
    quotes,
    lastResorts,
  ],
  english,
  split: splitWithSigns,
  readMarkup,
  createGather,
  arrange: buildTrie,
  fastLookUps,
} satisfies WordAbilities;
