import type { WordAbilities } from '../question.js';
import { createGather } from './gather.js';
import { Speller } from './speller.js';
import { buildTrie } from './trie.js';

/** Gives the answers of the plain way, faster. An index needs all three or none, and a snapshot is of one that has them. */
export const PRUNING = {
  arrange: buildTrie,
  createLookUps: (index) => new Speller(index),
  createGather,
} satisfies WordAbilities;
