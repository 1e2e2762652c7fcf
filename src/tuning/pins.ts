import { findField } from '../engine/fields.js';
import { recordId } from '../engine/records.js';
import { wordsOf } from '../engine/text.js';
import type { Settings } from '../engine/types.js';
import type { Page } from './draft.js';

type Pins = NonNullable<Settings['pins']>;

/** Puts a record before any others that are pinned to the query, however that is written. */
export function withPin(pins: Pins = {}, query: string, id: string): Pins {
  const isSame = ([pinnedTo]: [string, unknown]): boolean => `${wordsOf(pinnedTo)}` === `${wordsOf(query)}`;
  const entries = Object.entries(pins);
  const others = entries.filter(isSame).flatMap(([, ids]) => ids.filter((other) => `${other}` !== id));
  return Object.fromEntries([
    ...entries.filter((entry) => !isSame(entry)),
    [query.trim().toLowerCase(), [id, ...others]],
  ]);
}

/**
 * The settings that pin the record at `index`. A pin reaches only the first record with its id, so for the second of
 * two with one name, all pins are renamed by a column that tells them apart. There are none if no column does.
 */
export function pinRecord(
  query: string,
  index: number,
  records: unknown[],
  settings: Settings,
  page: Page,
): Settings | undefined {
  const idsBy = (idField: string): (string | undefined)[] =>
    records.map((record) => recordId(record, { idField }, page.fields));
  const usual = settings.idField ?? findField('id', page.allFields) ?? page.fields[0];
  const usualIds = idsBy(usual);
  const pinned = Object.values(settings.pins ?? {}).flatMap((ids) => ids.map((id) => usualIds.indexOf(`${id}`)));
  const needed = [index, ...pinned.filter((at) => at >= 0)];
  const reachesAll = (ids: (string | undefined)[]): boolean =>
    needed.every((at) => ids[at] && ids.indexOf(ids[at]) === at);

  const candidates = reachesAll(usualIds) ? [usual] : page.allFields;
  const [best] = candidates
    .map((idField) => ({ idField, ids: idsBy(idField) }))
    .filter(({ ids }) => reachesAll(ids))
    .sort((a, b) => new Set(b.ids).size - new Set(a.ids).size);
  if (!best) return undefined;
  const { idField, ids } = best;
  const rename = (id: string | number): string | number =>
    idField === usual ? id : (ids[usualIds.indexOf(`${id}`)] ?? id);
  const renamed = Object.entries(settings.pins ?? {}).map(([pinnedTo, old]) => [pinnedTo, old.map(rename)]);
  // Left unsaid, it would be the first searched field, which a later change could make another.
  const isImplied = idField === 'id' && !settings.idField;
  return { pins: withPin(Object.fromEntries(renamed), query, ids[index]!), ...(!isImplied && { idField }) };
}
