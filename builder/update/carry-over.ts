import { findField, listFields } from '../../src/engine/fields.js';
import { recordId } from '../../src/engine/records.js';
import type { Settings } from '../../src/engine/types.js';
import { renameInLook, renameInStep, type Rename } from '../../src/tuning/named-columns.js';
import { renameRecords } from '../../src/tuning/rules.js';
import type { Tuning } from '../../src/tuning/tuning.js';
import { privateReason } from '../columns/private.js';
import { privateColumns, startingColumns, tickedOf, type Ticks } from '../columns/ticks.js';
import { detect } from '../columns/uses.js';
import { startOn, type Project, type ProjectWithData } from '../projects/project.js';
import type { Source } from '../sources.js';
import { workOf } from '../work.js';
import type { Changes } from './compare.js';

/** Points all of a project's settings at other columns, or drops those for which `rename` gives none. */
export function renameInProject(project: Project, rename: Rename): Project {
  const { tuning, startingLook } = project;
  const beforeReset = tuning.beforeReset && renameInStep(tuning.beforeReset, rename);
  return {
    ...project,
    startingLook: renameInLook(startingLook, rename),
    tuning: { ...tuning, ...renameInStep(tuning, rename), beforeReset },
  };
}

/** What rules, pins and the checklist call each record. */
function idsOf(kept: ProjectWithData): string[] {
  const { source, settings, detected } = workOf(kept);
  return source.records.map((record) => recordId(record, settings, settings.fields ?? detected.searched) ?? '');
}

/** Keeps rules, pins and the checklist on their records, when those come to be known by something else or move. */
export function followRecords(before: ProjectWithData, after: ProjectWithData, pairs?: Map<number, number>): Tuning {
  const { tuning } = after.project;
  const [oldIds, newIds] = [idsOf(before), idsOf(after)];
  const standing = new Set(newIds);
  const moved = (at: number): number | undefined => (pairs ? pairs.get(at) : at);
  const follow = <Id>(id: Id): Id | string =>
    standing.has(`${id}`) ? id : (newIds[moved(oldIds.indexOf(`${id}`)) ?? -1] ?? id);
  const draft: Settings = { ...tuning.draft, ...renameRecords(tuning.draft, (id) => [follow(id)]) };
  const marks = tuning.marks.map((mark) => ({ ...mark, id: follow(mark.id), index: moved(mark.index) ?? mark.index }));
  return { ...tuning, draft, marks };
}

/** A new column is published only once the maker ticks it, unless the search could not do without. */
function carryTicks({ ticks, tuning }: Project, source: Source, { renamed }: Changes): Ticks {
  const lookPrivate = privateColumns(source.records);
  const carried = { ...ticks };
  for (const [from, to] of renamed) {
    const wasPrivate = !!privateReason(from, []);
    carried[to] = ticks[from] === true && (wasPrivate || !lookPrivate.has(to));
  }
  const {
    columns,
    roles: { title },
  } = detect(source.records);
  const starting = startingColumns(source, tuning).ticks;
  const isWhollyNew = !tickedOf(columns, carried).length;
  const unasked = columns.map((column) => [column, (isWhollyNew || column === title) && starting[column]]);
  return { ...Object.fromEntries(unasked), ...carried };
}

/** The project for its new data, with all else as it was. */
export function carryOver(before: ProjectWithData, source: Source, changes: Changes): Project {
  if (!before.source.records.length) return { ...before.project, ...startOn(source, before.project.tuning) };
  const oldColumns = listFields(before.source.records);
  const rename: Rename = (column) => changes.renamed.get(findField(column, oldColumns) ?? column) ?? column;
  // A sample comes with fields to search, which other data does not.
  const { fields } = before.source.settings;
  const tuning = { ...before.project.tuning, draft: { ...(fields && { fields }), ...before.project.tuning.draft } };
  const project = {
    ...renameInProject({ ...before.project, tuning }, rename),
    ticks: carryTicks(before.project, source, changes),
  };
  return { ...project, tuning: followRecords(before, { project, source }, changes.pairs) };
}
