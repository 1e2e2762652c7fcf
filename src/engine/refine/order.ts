import type { Ranked } from '../matcher.js';
import { byScore } from '../ranking.js';
import type { QuerySettings } from '../types.js';
import type { Column } from './values.js';

type Comparison = (a: Ranked, b: Ranked) => number;

let collator: Intl.Collator | undefined;

/** Numbers come first, then text, then records with no value: in that order whichever way the sort runs. */
function byColumn({ texts, numbers }: Column, direction: number): Comparison {
  const { compare } = (collator ??= new Intl.Collator('en', { numeric: true }));
  const kindOf = (position: number): number => (!texts[position].length ? 2 : +Number.isNaN(numbers[position][0]));
  return ({ position: a }, { position: b }) =>
    kindOf(a) - kindOf(b) ||
    direction * (kindOf(a) ? compare(texts[a][0], texts[b][0]) : numbers[a][0] - numbers[b][0]);
}

/** The order that `keepOrder`, `sort` and `tieBreak` ask for. */
export function orderOf(
  { keepOrder, sort, tieBreak }: QuerySettings,
  records: readonly unknown[],
  columnOf: (field: string) => Column,
): Comparison {
  const comparisonOf = (order: QuerySettings['sort']): Comparison => {
    if (!order) return () => 0;
    if (typeof order === 'function') return (a, b) => order(records[a.position], records[b.position]);
    return order[0] === '-' ? byColumn(columnOf(order.slice(1)), -1) : byColumn(columnOf(order), 1);
  };
  const [first, last] = [sort, tieBreak].map(comparisonOf);
  return (a, b) =>
    +!!a.isPartial - +!!b.isPartial ||
    first(a, b) ||
    (keepOrder ? a.position - b.position : b.score - a.score || last(a, b) || byScore(a, b));
}
