import { amountOf } from '../columns/amounts.js';
import { toColumn } from '../columns/column.js';
import { dateReader } from '../columns/dates.js';
import { plainly } from '../columns/locale.js';

export const isDate = (text: string): boolean => !!dateReader([plainly(text)], { words: '' });
export { valueKey } from '../columns/yes-no.js';

export const numberOf = (value: unknown, text = plainly(`${value}`)): number =>
  typeof value === 'number' ? value : (dateReader([text], { words: '' })?.read(text)?.[0] ?? amountOf(text));

export function readCells(held: unknown[]): { numbers: number[] }[] {
  const { cells, cellAt } = toColumn(held);
  return cellAt.map((place) => ({ numbers: cells[place].spans.map(([low]) => low) }));
}
