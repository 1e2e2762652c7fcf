import { startOfToday } from '../columns/bounds.js';
import { firstNumbersOf } from '../columns/column.js';
import { DAY } from '../columns/dates.js';
import { plainly } from '../columns/locale.js';
import { CHANGE_WORDS } from '../columns/names.js';
import type { Table } from '../columns/table.js';
import type { Understood } from '../types.js';
import type { IntentWords } from './intent-words.js';
import { squashed, type Token } from './tokens.js';

/** What some words ask for. */
export interface Wish extends Omit<Understood, 'text'> {
  /** The words may as well be a record's own, as in "up to 1200 dpi". */
  isDoubtful?: boolean;
}

export type Intent = keyof IntentWords;

/** The same for a phrase of a table and for tokens that fit it. */
export const patternOf = (pieces: string[]): string =>
  pieces.map((piece) => (/^[#<>=-]+$/.test(piece) ? piece : piece === '–' ? '-' : squashed(piece))).join('');

export function compileIntents(...tables: (IntentWords | undefined)[]): Map<string, Intent> {
  return new Map(
    tables.flatMap((table) =>
      Object.entries(table ?? {}).flatMap(([intent, phrases]: [string, string]) =>
        phrases.split('|').map((phrase) => [patternOf(phrase.split(/([#<>=]|-(?=#))/)), intent as Intent] as const),
      ),
    ),
  );
}

/** The column of numbers that a word names, or whose unit it is: "rating over 4", "over 3 beds". */
export function measureNamed(table: Table, word = ''): string | undefined {
  const key = (text = ''): string => squashed(text).replace(/(?<=.)s$/, '') || text;
  const isNamed = ([field, words]: [string, string]): boolean => {
    const { kind, reader } = table.glance.column(field);
    return /amount|quantity/.test(kind) && [words, reader.unit].some((name) => key(name) === key(word));
  };
  return word ? table.names.find(isNamed)?.[0] : undefined;
}

/** `named` is the column that a word beside the limit names. */
export function limitFor(table: Table, intent: Intent, tokens: Token[], named?: string): Wish | undefined {
  const amounts = tokens.filter(({ amount }) => amount);
  const { name, unit } = amounts.findLast(({ amount }) => amount!.name)?.amount ?? { name: '' };
  const isMoney = unit?.measures === 'money';
  const isBare = !name || (unit?.measures === 'count' && name !== 'M') ;
  // "3-5" and "2 to 3" are ages and versions more often than prices.
  if (isBare && !named && tokens[0] === amounts[0] && amounts[1]) return undefined;
  const measuring = (): string | undefined =>
    table.best(({ reader }, words) => (unit && reader.measures === unit.measures ? 1 + +/total/.test(words) : 0));
  const field = named ?? (isMoney || isBare ? table.price : (measuring() ?? (/^m$/i.test(name) ? table.price : measureNamed(table, name))));
  if (!field) return undefined;
  const { reader } = table.column(field);
  const ends = amounts.map(({ text, amount }) => reader.read(plainly(text.replace(/[?!,.]$/, '') + (amount!.name || isMoney ? '' : name)), true)?.[0] ?? NaN);
  if (ends.some(Number.isNaN)) return undefined;
  const [min, max] = [Math.min(...ends), Math.max(...ends)];
  const filter = intent === 'atMost' ? { max } : intent === 'atLeast' ? { min } : { min, max };
  return { kind: 'limit', field, filter, isDoubtful: !isMoney };
}

export function orderFor(table: Table, intent: Intent): Wish | undefined {
  const year = (): string | undefined => table.best(({ kind }, words) => +(kind === 'amount' && /^(\w+ )?(year|jahr|année|año|ano)\b/.test(words)));
  const field = /cheap|dear/.test(intent) ? table.price : (table.date ?? year());
  return field ? { kind: 'order', field, sort: /dear|new/.test(intent) ? `-${field}` : field } : undefined;
}

/** Date words are for what is still to come. Where nothing is, as in an archive, they are words. */
export function daysFor(table: Table, intent: Intent, today?: string): Wish | undefined {
  const field = table.date;
  if (!field || CHANGE_WORDS.test(field.toLowerCase())) return undefined;
  const start = startOfToday(today);
  const column = table.column(field);
  if (!firstNumbersOf(column).some((date) => date >= start - DAY) && !column.cells.some(({ spans }) => spans[0]?.[1]! >= start)) return undefined;
  const date = new Date(start);
  const toSunday = (7 - date.getUTCDay()) % 7;
  const toLastDay = (Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0) - start) / DAY;
  const days: Partial<Record<Intent, number[]>> = {
    today: [0, 0],
    tomorrow: [1, 1],
    weekend: [Math.max(toSunday - 1, 0), toSunday],
    week: [0, toSunday],
    month: [0, toLastDay],
  };
  const [min, max] = (days[intent] ?? [0]).map((ahead) => (ahead ? `today+${ahead}` : 'today'));
  return { kind: 'date', field, filter: max ? { min, max } : { min } };
}
