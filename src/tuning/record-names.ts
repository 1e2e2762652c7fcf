import { findField } from '../engine/fields.js';
import { recordId } from '../engine/records.js';
import type { Settings } from '../engine/types.js';
import type { Page } from './draft.js';
import { namedIds, renameRecords } from './rules.js';

export interface Naming {
  ids: string[];
  /** What must change for those ids to hold. */
  settings: Settings;
}

/**
 * Ids that reach the records at these positions and no others. Where two share a name, all rules and pins are renamed
 * by a column that tells them apart. There are none if no column does.
 */
export function nameRecords(
  positions: number[],
  records: unknown[],
  settings: Settings,
  page: Page,
): Naming | undefined {
  const idsBy = (idField: string): (string | undefined)[] =>
    records.map((record) => recordId(record, { idField }, page.fields));
  const usual = settings.idField ?? findField('id', page.allFields) ?? page.fields[0];
  const usualIds = idsBy(usual);
  const named = namedIds(settings).map((id) => usualIds.indexOf(id));
  const reaches = (ids: (string | undefined)[], at: number): boolean => !!ids[at] && ids.indexOf(ids[at]) === at;
  const suits = (ids: (string | undefined)[]): boolean =>
    named.every((at) => at < 0 || reaches(ids, at)) &&
    positions.every((at) => reaches(ids, at) && ids.lastIndexOf(ids[at]) === at);

  const [best] = (suits(usualIds) ? [usual] : page.allFields)
    .map((idField) => ({ idField, ids: idsBy(idField) }))
    .filter(({ ids }) => suits(ids))
    .sort((a, b) => new Set(b.ids).size - new Set(a.ids).size);
  if (!best) return undefined;
  const { idField, ids } = best;
  // A pin reaches the first record with its id, and hiding reaches them all.
  const renamed = renameRecords(settings, (id, use) => {
    const bearers = ids.flatMap((own, at) => (own && usualIds[at] === `${id}` ? own : []));
    return bearers.length ? bearers.slice(0, use === 'pin' ? 1 : undefined) : [id];
  });
  // Left unsaid, it would be the first searched field, which a later change could make another.
  const isImplied = idField === 'id' && !settings.idField;
  return {
    ids: positions.map((at) => ids[at]!),
    settings: { ...(idField !== usual && renamed), ...(!isImplied && { idField }) },
  };
}
