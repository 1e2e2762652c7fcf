import { LetterMatcher } from '../letters/index.js';
import { readMarkup } from '../markup/read.js';
import { RecordStore } from '../record-store.js';
import { narrowerFor } from '../refine/letter-case.js';
import { Refiner } from '../refine/refiner.js';
import { restore } from '../snapshot.js';
import { gather } from '../words/pruning/gather.js';
import { fastLookUps } from '../words/pruning/speller.js';
import { buildTrie } from '../words/pruning/trie.js';
import { otherSpellings } from '../words/read-spellings.js';
import { readLastResorts } from '../words/read-last-resorts.js';
import { explain } from './explain.js';
import type { Abilities } from './types.js';

/** All but the languages' tables, which travel with their translations. */
export const ABILITIES = {
  openRecords: (records, settings, fields) => new RecordStore(records, settings, fields),
  letters: (segments) => new LetterMatcher(segments),
  createRefiner: (index) => new Refiner(index),
  explain,
  narrowerFor,
  readLastResorts,
  otherSpellings,
  readMarkup,
  restore,
  gather,
  arrange: buildTrie,
  fastLookUps,
} satisfies Abilities;
