import { TOWN_OR_POSTCODE } from '../columns/places.js';
import type { Table } from '../columns/table.js';
import { meansYes } from '../columns/yes-no.js';
import type { Wish } from './intents.js';
import { squashed } from './tokens.js';

/** A site builder's own switches, which say nothing to a visitor. */
const SWITCH = /^(published|draft|archived|visible|active|enabled)$/;

/** By what a visitor would type: the columns that may be yes/no ones, and whether that asks for yes. */
const flagNames = (table: Table): Map<string, [field: string, isYes: boolean]> =>
  table.fact('flags', () => {
    const names = new Map<string, [string, boolean]>();
    for (const [field, words] of table.names) {
      const name = words.replace(/^(is|has) /, '');
      if (name[2] && !SWITCH.test(name)) names.set(squashed(name), [field, true]);
      if (name.startsWith('in ')) names.set(squashed(name.replace('in', 'out of')), [field, false]);
      if (name === 'stock') names.set('instock', [field, true]).set('outofstock', [field, false]);
    }
    return names;
  });

export function flagFor(table: Table, key: string, isNegated: boolean): Wish | undefined {
  const [field, isYes] = flagNames(table).get(key) ?? [];
  const column = field ? table.column(field) : undefined;
  const isFlag = column?.kind === 'yes/no' && column.cells.some(({ texts }) => texts.some(meansYes));
  return isFlag ? { kind: 'yes/no', field: field!, filter: isYes !== isNegated } : undefined;
}

/** A sheet drops a postcode's leading zeros. */
const placeKey = (key: string): string => key.replace(/^0+/, '');

/** By what a visitor would type: the values of a column that are meant. */
const valuesOf = (table: Table, field: string, isPlace?: boolean): Map<string, string[]> =>
  table.fact(`${isPlace} ${field}`, () => {
    const values = new Map<string, string[]>();
    for (const value of new Set(table.column(field).cells.flatMap((cell) => cell.values))) {
      // The first part of a postcode will do, as will the last step of a path.
      const part = isPlace ? /^\w*\d\w*(?=[ -])/.exec(value)?.[0] : value.split('>').at(-1);
      for (const key of new Set([value, part ?? value].map((text) => placeKey(squashed(text))))) {
        if (key[1]) values.get(key)?.push(value) ?? values.set(key, [value]);
      }
    }
    return values;
  });

/** The town or postcode that was typed, where the records say where they are. */
export function placeFor(table: Table, key: string): Wish | undefined {
  const fields = table.fact('places', () => {
    const named = table.names.filter(([, words]) => TOWN_OR_POSTCODE.test(words));
    return named[0] && table.positions ? named : [];
  });
  for (const [field] of fields) {
    const filter = valuesOf(table, field, true).get(placeKey(key));
    if (filter) return { kind: 'place', field, filter };
  }
  return undefined;
}

/** A label of one of these fields. A plural finds its singular, and the other way round. */
export function labelFor(table: Table, key: string, fields: string[]): Wish | undefined {
  for (const field of fields) {
    const values = valuesOf(table, field);
    const filter = values.get(key) ?? values.get(`${key}s`) ?? values.get(key.replace(/s$/, ''));
    if (filter) return { kind: 'label', field, filter };
  }
  return undefined;
}
