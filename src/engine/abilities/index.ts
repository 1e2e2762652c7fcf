import { LetterMatcher } from '../letters/index.js';
import { RecordStore } from '../record-store.js';
import { narrowerFor } from '../refine/letter-case.js';
import { Refiner } from '../refine/refiner.js';
import { explain } from './explain.js';
import type { Abilities } from './types.js';

/** All but the languages' tables, which travel with their translations. */
export const ABILITIES = {
  openRecords: (records, settings, fields) => new RecordStore(records, settings, fields),
  letters: (segments) => new LetterMatcher(segments),
  createRefiner: (index) => new Refiner(index),
  explain,
  narrowerFor,
} satisfies Abilities;
