import type { Matcher, Segment } from '../matcher.js';
import type { fixedRecords } from '../records.js';
import type { Refiner, RefinerAbilities } from '../refine/refiner.js';
import type { DetectFields } from '../request.js';
import type { Searchable } from '../searchable.js';
import type { restore } from '../snapshot.js';
import type { Checks } from '../word-settings.js';

export type { Refiner };

/** What an index can be given beyond word matching. It ignores a setting whose ability it lacks. */
export interface Abilities extends RefinerAbilities {
  /** The settings that it accepts. By default, only those of word matching. */
  checks?: Checks;
  /** Records that can form a tree, have computed fields or change. */
  openRecords?: typeof fixedRecords;
  /** Without it, an index that is given no `fields` searches every column. */
  detectFields?: DetectFields;
  letters?(segments: Segment[]): Matcher;
  /** Filters, counts, sorting, rules, boosts, and what a query asks of the columns. */
  createRefiner?<T>(index: Searchable<T>, abilities: RefinerAbilities): Refiner<T>;
  /** For an index that is given a snapshot. */
  restore?: typeof restore;
}
