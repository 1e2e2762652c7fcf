import { STOCK_WORDS } from '../columns/names.js';
import type { Table } from '../columns/table.js';
import { meansYes } from '../columns/yes-no.js';
import type { Wish } from './intents.js';
import { squashed } from './tokens.js';

/** A site builder's own switches, which say nothing to a visitor. */
const SWITCH = /^(published|draft|archived|visible|active|enabled)$/;

/** A plural finds its singular, and the other way round. */
export const singular = (key: string): string => key.replace(/s$/, '');

/** Stock is also kept as a count, or in words. */
function stockFor(table: Table, isYes: boolean): Wish | undefined {
  const [field] = table.names.find(([, words]) => STOCK_WORDS.test(words)) ?? [];
  if (!field) return undefined;
  const { kind, cells } = table.column(field);
  const words = cells
    .flatMap(({ texts }) => texts)
    .filter((text) => (isYes ? /^(instock|available)/ : /out|^unavailable/).test(squashed(text)));
  const filter = kind === 'yes/no' ? isYes : kind === 'amount' ? (isYes ? { min: 1 } : { max: 0 }) : words[0] && words;
  return filter === undefined ? undefined : { kind: 'yes/no', field, filter };
}

/** By what a visitor would type: the columns that may be yes/no ones. */
export const flagNames = (table: Table): Map<string, string> =>
  table.fact('flags', () => {
    const named = table.names.filter(([, words]) => words[2] && !SWITCH.test(words));
    return new Map(
      named.map(([field, words]) => [singular(squashed(words.replace(/^(is|has|contains) /, ''))), field]),
    );
  });

/** The name of a yes/no column. */
export function flagFor(table: Table, key: string, isYes: boolean): Wish | undefined {
  if (/^(in|outof)stock$/.test(key)) return stockFor(table, isYes === (key === 'instock'));
  const field = flagNames(table).get(singular(key));
  const column = field ? table.column(field) : undefined;
  const isFlag = column?.kind === 'yes/no' && column.cells.some(({ texts }) => texts.some(meansYes));
  return isFlag ? { kind: 'yes/no', field: field!, filter: isYes } : undefined;
}
