import { listFields } from '../../src/engine/fields.js';
import type { Look } from '../../src/tuning/look/look.js';
import { proposeLook } from '../../src/tuning/look/propose.js';
import type { Step } from '../../src/tuning/tuning.js';
import type { Source } from '../sources.js';
import { privateReason } from './private.js';
import { withColumns } from './readable.js';
import { detect, usesOf } from './uses.js';

/** Whether visitors may read each column. One that is not listed, they may not. */
export type Ticks = Record<string, boolean>;

export const tickedOf = (columns: string[], ticks: Ticks): string[] =>
  columns.filter((column) => ticks[column] === true);

/** The columns that look private, each with the reason. The title is what the records are about, so it never does. */
export function privateColumns(records: unknown[]): Map<string, string> {
  const { columns, roles } = detect(records);
  const reasons = columns.map((column) => [column, column !== roles.title && privateReason(column, records)]);
  return new Map(reasons.filter((entry): entry is [string, string] => !!entry[1]));
}

/**
 * The look that suits the columns which do not look private. Those of them are ticked that the search uses, with that
 * look or as it is already tuned.
 */
export function startingColumns({ records, settings }: Source, tuned: Step): { ticks: Ticks; look: Look } {
  const columns = listFields(records);
  const reasons = privateColumns(records);
  const harmless = withColumns(
    records,
    columns.filter((column) => !reasons.has(column)),
  );
  const detected = detect(harmless, { columns: tuned.draft.columns });
  const look = proposeLook(detected.kinds, detected.roles, harmless);
  const uses = [usesOf(detected, {}, look), usesOf(detected, { ...settings, ...tuned.draft }, tuned.look)];
  // Records that are plain text have one column, with no name.
  const isUsed = (column: string): boolean => !column || uses.some((used) => used.has(column));
  return { look, ticks: Object.fromEntries(columns.map((column) => [column, isUsed(column)])) };
}
