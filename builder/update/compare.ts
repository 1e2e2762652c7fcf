import { fieldTexts, findField, listFields } from '../../src/engine/fields.js';

/** How one version of some data differs from the one before. Records are given by their positions. */
export interface Changes {
  added: number[];
  removed: number[];
  /** Positions in the new data. */
  changed: number[];
  /** The columns in which those differ. */
  changedColumns: string[];
  /** From each old position to the new one. */
  pairs: Map<number, number>;
  newColumns: string[];
  goneColumns: string[];
  /** From each old name to the new one. */
  renamed: Map<string, string>;
}

/** Each column's cells as text. */
type Table = Map<string, string[]>;
/** One column's cells, before and after. */
type Cells = [before: string[], after: string[]];

/** A column under another name has this share of its cells unchanged. */
const MOST = 0.6;
const KEYS_TRIED = 4;

const tableOf = (records: unknown[]): Table =>
  new Map(
    listFields(records).map((column) => [column, records.map((record) => fieldTexts(record, column).join('\n'))]),
  );

/** Pairs equal values, the first with the first. With `onlyUnique`, a value that repeats pairs nothing. */
function pairEqual([before, after]: Cells, onlyUnique: boolean): Map<number, number> {
  const positions = (cells: string[]): Map<string, number[]> => {
    const found = new Map<string, number[]>();
    cells.forEach((cell, at) => cell && (found.get(cell)?.push(at) ?? found.set(cell, [at])));
    return found;
  };
  const inAfter = positions(after);
  const pairs = new Map<number, number>();
  for (const [cell, olds] of positions(before)) {
    const news = inAfter.get(cell) ?? [];
    if (onlyUnique && olds.length + news.length !== 2) continue;
    olds.slice(0, news.length).forEach((old, at) => pairs.set(old, news[at]));
  }
  return pairs;
}

/** Finds each record again: by the column that pairs the most alike, then by the next best, then by all its cells. */
function pairRecords(columns: Cells[]): Map<number, number> {
  if (!columns.length) return new Map();
  const agreeing = (old: number, now: number): number => columns.filter(([a, b]) => a[old] === b[now]).length;
  // A column of row numbers pairs many records, but the wrong ones.
  const [best, ...others] = columns
    .map((cells) => pairEqual(cells, true))
    .sort((a, b) => b.size - a.size)
    .slice(0, KEYS_TRIED)
    .map((pairs) => ({ pairs, worth: [...pairs].reduce((sum, pair) => sum + agreeing(...pair), 0) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ pairs }) => pairs);
  const rows = (side: 0 | 1): string[] =>
    columns[0][side].map((_, at) => columns.map((cells) => cells[side][at]).join('\t'));
  const taken = new Set(best.values());
  for (const pairs of [pairEqual([rows(0), rows(1)], false), ...others]) {
    for (const [old, now] of pairs) {
      if (best.has(old) || taken.has(now) || agreeing(old, now) * 2 <= columns.length) continue;
      best.set(old, now);
      taken.add(now);
    }
  }
  return best;
}

/** The share of a column's filled cells that are the same in the paired records. */
function likeness([before, after]: Cells, pairs: Map<number, number>): number {
  const filled = [...pairs].filter(([old, now]) => before[old] || after[now]);
  const same = filled.filter(([old, now]) => before[old] === after[now]);
  // Any two columns of yes and no agree often.
  const isTelling = new Set(before).size > 3 || same.length === filled.length;
  return isTelling && filled.length ? same.length / filled.length : 0;
}

function findRenamed(gone: Table, fresh: Table, shared: Cells[]): Map<string, string> {
  const pairs = pairRecords(shared);
  const candidates = [...gone].flatMap(([from, before]) =>
    [...fresh].map(([to, after]) => {
      const cells: Cells = [before, after];
      // The renamed column may be the very one that tells the records apart.
      const ownShare = pairEqual(cells, true).size / Math.min(before.length, after.length);
      const share = findField(from, [to]) === to ? 2 : Math.max(likeness(cells, pairs), pairs.size ? 0 : ownShare);
      return { from, to, share };
    }),
  );
  const renamed = new Map<string, string>();
  for (const { from, to } of candidates.filter(({ share }) => share >= MOST).sort((a, b) => b.share - a.share))
    if (!renamed.has(from) && ![...renamed.values()].includes(to)) renamed.set(from, to);
  return renamed;
}

export function compareData(oldRecords: unknown[], newRecords: unknown[]): Changes {
  const [before, after] = [tableOf(oldRecords), tableOf(newRecords)];
  const only = (table: Table, other: Table): Table => new Map([...table].filter(([column]) => !other.has(column)));
  const [gone, fresh] = [only(before, after), only(after, before)];
  const shared = new Map<string, Cells>();
  for (const [column, cells] of after) if (before.has(column)) shared.set(column, [before.get(column)!, cells]);

  const renamed = gone.size && fresh.size ? findRenamed(gone, fresh, [...shared.values()]) : new Map<string, string>();
  for (const [from, to] of renamed) shared.set(to, [before.get(from)!, after.get(to)!]);
  const pairs = pairRecords([...shared.values()]);
  const paired = new Set(pairs.values());
  const differs = ([a, b]: Cells, [old, now]: [number, number]): boolean => a[old] !== b[now];
  const changed = [...pairs].filter((pair) => [...shared.values()].some((cells) => differs(cells, pair)));
  return {
    added: [...newRecords.keys()].filter((at) => !paired.has(at)),
    removed: [...oldRecords.keys()].filter((at) => !pairs.has(at)),
    changed: changed.map(([, now]) => now).sort((a, b) => a - b),
    changedColumns: [...shared]
      .filter(([, cells]) => changed.some((pair) => differs(cells, pair)))
      .map(([name]) => name),
    pairs,
    newColumns: [...fresh.keys()].filter((column) => !shared.has(column)),
    goneColumns: [...gone.keys()].filter((column) => !renamed.has(column)),
    renamed,
  };
}
