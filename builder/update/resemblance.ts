import { listFields } from '../../src/engine/fields.js';
import type { KeptProject } from '../projects/kept-project.js';
import { baseName } from '../projects/project.js';
import { PASTED, type Source } from '../sources.js';
import { compareData } from './compare.js';

/** Whether some data is a later version of other data, and not merely of the same kind. */
export function isVersionOf(old: Source, source: Source): boolean {
  if (old.url && old.url === source.url) return true;
  if (old.site || source.site) return false;
  const isNamesake = !old.url && !source.url && baseName(old.name) === baseName(source.name);
  if (!old.records.length) return isNamesake;

  const { pairs, newColumns, goneColumns } = compareData(old.records, source.records);
  const shared = listFields(source.records).length - newColumns.length;
  // A published folder has only some of its sheet's columns, so any number of new ones may come.
  if (!shared || shared < goneColumns.length) return false;
  return (isNamesake && old.name !== PASTED) || pairs.size * 2 >= Math.max(old.records.length, source.records.length);
}

/** The first of these projects whose data this is a later version of. */
export async function findProjectFor(source: Source, projects: KeptProject[]): Promise<KeptProject | undefined> {
  for (const kept of projects) if (isVersionOf(await kept.read(), source)) return kept;
}
