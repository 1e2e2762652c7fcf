import { firstNumbersOf, type Column } from '../columns/column.js';
import { collatorOf } from '../columns/locale.js';
import type { Ranked } from '../matcher.js';
import { byScore } from '../ranking.js';
import type { QuerySettings } from '../types.js';

type Comparison = (a: Ranked, b: Ranked) => number;
export type ByPosition = (a: number, b: number) => number;

/** Each cell's place among the field's texts. Collating is slow, so it is done once and not at each search. */
function textRanksOf(column: Column, language?: string): Int32Array {
  if (column.textRanks && column.textRanks.language === language) return column.textRanks.ranks;
  const { compare } = collatorOf(language);
  const { cells, reader } = column;
  const texts = cells.map((cell) => (reader.isOrdered && cell.spans[0] ? '' : (cell.texts[0] ?? '').trim()));
  const distinct = [...new Set(texts)].sort(compare);
  const places = new Map<string, number>();
  distinct.forEach((text, at) => {
    const before = distinct[at - 1];
    places.set(text, at && !compare(before, text) ? places.get(before)! : at);
  });
  const ranks = Int32Array.from(texts, (text) => places.get(text)!);
  column.textRanks = { language, ranks };
  return ranks;
}

/** Cells of the column's kind come first, then odd ones, then records with no value: whichever way the sort runs. */
export function byField(order: string, columnOf: (field: string) => Column, language?: string): ByPosition {
  const direction = order[0] === '-' ? -1 : 1;
  const column = columnOf(direction < 0 ? order.slice(1) : order);
  const { cells, cellAt } = column;
  const numbers = column.reader.isOrdered ? firstNumbersOf(column) : undefined;
  const groupOf = (position: number): number =>
    !cells[cellAt[position]].texts[0]?.trim() ? 2 : +Number.isNaN(numbers?.[position]);
  return (a, b) => {
    const difference = numbers ? numbers[a] - numbers[b] : NaN;
    if (!Number.isNaN(difference)) return direction * difference;
    const ranks = textRanksOf(column, language);
    return groupOf(a) - groupOf(b) || direction * (ranks[cellAt[a]] - ranks[cellAt[b]]);
  };
}

/** The order that a `sort` or `tieBreak` asks for. */
export function comparisonOf(
  order: QuerySettings['sort'],
  records: readonly unknown[],
  columnOf: (field: string) => Column,
  language?: string,
): ByPosition | undefined {
  if (typeof order === 'function') return (a, b) => order(records[a], records[b]);
  return order ? byField(order, columnOf, language) : undefined;
}

/** Partial matches follow full ones. Then come `first`, the score or the input's order, and `last`. */
export const orderOf =
  (first?: ByPosition, last?: ByPosition, keepOrder?: boolean): Comparison =>
  (a, b) =>
    +!!a.isPartial - +!!b.isPartial ||
    first?.(a.position, b.position) ||
    (keepOrder ? a.position - b.position : b.score - a.score || last?.(a.position, b.position) || byScore(a, b));
