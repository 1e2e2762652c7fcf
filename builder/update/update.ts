import { fieldTexts } from '../../src/engine/fields.js';
import { privateColumns } from '../columns/ticks.js';
import { detect } from '../columns/uses.js';
import { readLink } from '../links.js';
import type { KeptProject } from '../projects/kept-project.js';
import type { Source } from '../sources.js';
import { isLive, workOf } from '../work.js';
import { carryOver } from './carry-over.js';
import { compareData, type Changes } from './compare.js';

/** What an update changed. Records are given by their titles. */
export interface Report extends Pick<Changes, 'changedColumns' | 'newColumns' | 'goneColumns' | 'renamed'> {
  added: string[];
  changed: string[];
  removed: string[];
  /** What each column that looks private looks like. */
  reasons: Map<string, string>;
  /** The columns that were held back, and that a link now shows to all. */
  exposed: string[];
  /** The builder asked the link by itself. */
  isUnasked?: boolean;
  isSame: boolean;
  /** There was no data before to compare with. */
  isFirst: boolean;
}

/** A link that takes longer than this is said to be slow. Its answer is still taken. */
export const PATIENCE_MS = 8000;

function titlesOf({ records }: Source, positions: number[]): string[] {
  if (!positions.length) return [];
  const { title = '' } = detect(records).roles;
  return positions.map((at) => fieldTexts(records[at], title)[0] ?? `record ${at + 1}`);
}

/** Gives a project newer data, and keeps all else. */
export function update(kept: KeptProject, source: Source): Report {
  const old = kept.source;
  const { heldBack } = workOf(kept);
  const changes = compareData(old.records, source.records);
  const isUnchanged = old.url === source.url && JSON.stringify(old.records) === JSON.stringify(source.records);
  if (!isUnchanged) kept.replaceData({ project: carryOver(kept, source, changes), source });
  return {
    ...changes,
    added: titlesOf(source, changes.added),
    changed: titlesOf(source, changes.changed),
    removed: titlesOf(old, changes.removed),
    reasons: privateColumns(source.records),
    exposed: isLive(kept) ? heldBack.filter((column) => !changes.goneColumns.includes(column)) : [],
    isSame: isUnchanged,
    isFirst: !old.records.length,
  };
}

/** Updates a project from its link. `tell` hears how that is going, and an empty text once it has gone well. */
export async function followLink(kept: KeptProject, tell: (state: string) => void): Promise<Report | undefined> {
  const { source } = kept;
  const meanwhile = source.records.length ? ' This is the copy that was kept in this browser.' : '';
  tell('Asking your link for its newest rows…');
  const timer = setTimeout(tell, PATIENCE_MS, `Your link has not answered yet.${meanwhile}`);
  try {
    const newest = await readLink(source.url!, workOf(kept).settings.fields);
    if (newest.site === 'closed') throw new Error(`${source.name} no longer lets other sites read it.`);
    tell('');
    return kept.source === source ? update(kept, newest) : undefined;
  } catch (error) {
    tell(`${(error as Error).message}${meanwhile}`);
  } finally {
    clearTimeout(timer);
  }
}
