import { startOfToday } from '../columns/bounds.js';
import { DAY } from '../columns/dates.js';
import { plainly } from '../columns/locale.js';
import { CHANGE_WORDS } from '../columns/names.js';
import type { Table } from '../columns/table.js';
import type { Request } from '../matcher.js';
import type { Understood } from '../types.js';
import type { IntentWords } from './intent-words.js';
import { squashed, type Token } from './tokens.js';

/** What some words ask for. */
export interface Wish extends Omit<Understood, 'text'> {
  /** The words may as well be a record's own, as in "up to 1200 dpi". */
  isDoubtful?: boolean;
  /** Records that are listed though they do not meet it, as those near a place are. */
  admits?(position: number): boolean;
  /** Whether it is worth following, given the search that would be left. */
  helps?(rest: Request): boolean;
}

export type Intent = keyof IntentWords;

/** The same for a phrase of a table and for tokens that fit it. */
export const patternOf = (pieces: string[]): string =>
  pieces.map((piece) => (/^[#<>=≤≥–-]+$/.test(piece) ? piece.replace('–', '-') : squashed(piece))).join('');

export function compileIntents(...tables: (IntentWords | undefined)[]): Map<string, Intent> {
  return new Map(
    tables.flatMap((table) =>
      Object.entries(table ?? {}).flatMap(([intent, phrases]: [string, string]) =>
        phrases.split('|').map((phrase) => [patternOf(phrase.split(/([#<>=]|-(?=#))/)), intent as Intent] as const),
      ),
    ),
  );
}

/** The column of numbers that a word names, or whose unit it is: "rating over 4", "over 3 beds", "under 2 kg". */
export function measureFor(table: Table, word = ''): string | undefined {
  const stem = squashed(word).replace(/(?<=..)s$/, '');
  return table.best(({ kind, reader }, words) => {
    if (!word || !/amount|quantity/.test(kind)) return 0;
    const isNamed = `${words} ${reader.unit ?? ''}`
      .split(' ')
      .some((name) => name === word || (stem[2] && name.startsWith(stem)));
    return isNamed || reader.takesUnit?.(word) ? 1 + +/total/.test(words) : 0;
  });
}

/** `named` is the column that the word before the limit names. */
export function limitFor(table: Table, intent: Intent, tokens: Token[], named?: string): Wish | undefined {
  const amounts = tokens.flatMap(({ amount }) => amount ?? []);
  const isMoney = amounts.some(({ currency }) => currency);
  const { name = '', unit } = amounts.findLast((amount) => amount.name) ?? {};
  // "3-5" and "2 to 3" are ages and versions more often than prices.
  if (!isMoney && !name && !named && tokens[0].amount && tokens.at(-1)!.amount) return undefined;
  const measure = named ?? (isMoney ? undefined : measureFor(table, name));
  const field = measure ?? (isMoney || unit || /^(p|c|pounds?|)$/.test(name) ? table.price : undefined);
  if (!field) return undefined;
  const { read } = table.column(field).reader;
  // In "between 1 and 2 kg", both are kilograms.
  const ends = tokens.flatMap(({ text, amount }) =>
    amount ? (read(plainly(amount.name || isMoney ? text : text + name), true)?.[0] ?? NaN) : [],
  );
  const [min, max] = [Math.min(...ends), Math.max(...ends)];
  const filter = intent === 'atMost' ? { max } : intent === 'atLeast' ? { min } : { min, max };
  return Number.isNaN(min) ? undefined : { kind: 'limit', field, filter, isDoubtful: !isMoney };
}

export function orderFor(table: Table, intent: Intent): Wish | undefined {
  const year = (): string | undefined =>
    table.best(({ kind }, words) => +(kind === 'amount' && /^(\w+ )?(year|jahr|année|año|ano)\b/.test(words)));
  const field = /cheap|dear/.test(intent) ? table.price : (table.date ?? year());
  return field ? { kind: 'order', field, sort: /dear|new/.test(intent) ? `-${field}` : field } : undefined;
}

/** Date words are for what is still to come. Where nothing is, as in an archive, they are words. */
export function daysFor(table: Table, intent: Intent, today?: string): Wish | undefined {
  const field = table.date;
  if (!field || CHANGE_WORDS.test(field.toLowerCase())) return undefined;
  const start = startOfToday(today);
  if (!table.column(field).cells.some(({ spans }) => spans.flat().some((end) => end! >= start - DAY))) return undefined;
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
