import { readMarkup } from '../markup/read.js';
import { gather } from './pruning/gather.js';
import { fastLookUps } from './pruning/speller.js';
import { buildTrie } from './pruning/trie.js';
import type { WordAbilities } from './question.js';
import { readLastResorts } from './read-last-resorts.js';
import { otherSpellings } from './read-spellings.js';

/** All that the standard engine adds to matching words, but for the languages' tables. */
export const WORD_ABILITIES = {
  readLastResorts,
  otherSpellings,
  readMarkup,
  gather,
  arrange: buildTrie,
  fastLookUps,
} satisfies WordAbilities;
