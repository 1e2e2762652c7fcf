import { checkChoices } from '../columns/choices.js';
import { nearness } from '../columns/rare/nearness.js';
import { rareReader } from '../columns/rare/reader.js';
import { detectWithOwnKeys } from '../columns/own-keys.js';
import { liftFor } from '../refine/boost.js';
import { narrowerFor } from '../refine/letter-case.js';
import { findWithOperators } from '../refine/operators.js';
import { applyRules } from '../refine/rules.js';
import { findBriefly } from '../refine/shortlist.js';
import { shapeRecords } from '../shaped-records.js';
import { restore } from '../snapshot.js';
import { valueFinder } from '../understand/values.js';
import { PRUNING } from '../words/pruning/index.js';
import { otherScripts } from '../words/scripts/index.js';
import type { Abilities } from './types.js';

/** What only large data, some settings, rare kinds of column or other scripts than Latin call for. `wantsExtras` tells which, before an index is made. */
export const EXTRAS = {
  ...PRUNING,
  detectFields: detectWithOwnKeys,
  findBriefly,
  otherScripts,
  restore,
  openRecords: shapeRecords,
  operators: findWithOperators,
  narrowerFor,
  rareReader,
  nearness,
  valueFinder,
  liftFor,
  applyRules,
  checkChoices,
} satisfies Abilities;
