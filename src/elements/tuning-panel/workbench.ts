import type { Tuning } from '../../tuning/tuning.js';

/** Where the panel's work is kept. */
export interface Keeper {
  /** A new object whenever it changes. It may name columns that the records lack. */
  readonly tuning: Tuning;
  /** Whether the last change reached storage. */
  readonly isKept: boolean;
  /** Takes over what differs between the two, and leaves the rest as it is. */
  change(before: Tuning, after: Tuning): void;
}

/** The builder keeps the panel's work in its project, shows the look itself, and has its own step for publishing. */
export interface Workbench extends Keeper {
  publish(): void;
}
