import { listFields } from '../../src/engine/fields.js';
import type { Step } from '../../src/tuning/tuning.js';
import type { Source } from '../sources.js';
import { privateReason } from './private.js';
import { withColumns } from './readable.js';
import { detect, suitingLook, usesOf } from './uses.js';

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

export function withoutPrivate(records: unknown[]): unknown[] {
  const reasons = privateColumns(records);
  return withColumns(
    records,
    listFields(records).filter((column) => !reasons.has(column)),
  );
}

/** Ticks the columns that do not look private, and that the search uses as it starts or as it is already tuned. */
export function startingTicks({ records, settings }: Source, tuned: Step): Ticks {
  const harmless = withoutPrivate(records);
  const detected = detect(harmless);
  const uses = [
    usesOf(detected, {}, suitingLook(harmless)),
    usesOf(detected, { ...settings, ...tuned.draft }, tuned.look),
  ];
  // Records that are plain text have one column, with no name.
  const isUsed = (column: string): boolean => !column || uses.some((used) => used.has(column));
  return Object.fromEntries(listFields(records).map((column) => [column, isUsed(column)]));
}
