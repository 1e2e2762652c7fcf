import { detectFields } from '../columns/detect.js';
import { narrowerFor } from '../refine/letter-case.js';
import { Refiner } from '../refine/refiner.js';
import { shapeRecords } from '../shaped-records.js';
import { restore } from '../snapshot.js';
import { WORD_ABILITIES } from '../words/abilities.js';
import type { Abilities } from './types.js';

/** All that decides a word search's hits, but for the tables of other languages than English. */
export const STANDARD = {
  ...WORD_ABILITIES,
  openRecords: shapeRecords,
  detectFields,
  createRefiner: (index, abilities) => new Refiner(index, abilities),
  narrowerFor,
  restore,
} satisfies Abilities;
