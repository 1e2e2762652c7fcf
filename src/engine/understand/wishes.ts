import type { Table } from '../columns/table.js';
import { daysFor, limitFor, measureFor, orderFor, patternOf, type Intent, type Wish } from './intents.js';
import { flagFor } from './names.js';
import { squashed, tokensOf } from './tokens.js';

/** A longer query is a question or a pasted title, whose words are its own. */
const MOST_TOKENS = 12;
const LONGEST_PHRASE = 5;

/** A wish, and where its words stand in the query. */
export interface TypedWish extends Wish {
  start: number;
  end: number;
}

/** The label or place that some squashed words name. */
export type ValueFor = (key: string) => Wish | undefined;

/** What phrases can mean. */
export interface Meanings {
  table: Table;
  intents: Map<string, Intent>;
  /** The language's common words, each between spaces. */
  common: string;
  valueFor?: ValueFor;
  today?: string;
}

/** What the phrases of a query ask of the columns. The longest phrase wins. */
export function wishesIn(query: string, { table, intents, common, valueFor, today }: Meanings): TypedWish[] {
  if (query.split(' ').length > MOST_TOKENS) return [];
  const tokens = tokensOf(query, (word) => /^pounds?$/.test(word) || measureFor(table, word));
  // Quotes and the signs of operators keep a word as it is.
  const keys = tokens.map(({ text }) => (/^(["“]|[-!^=].)/.test(text) ? '"' : squashed(text)));
  const patterns = tokens.map(({ amount, text }, at) => (amount ? '#' : keys[at] || patternOf([text])));
  const wishes: TypedWish[] = [];
  /** The first token that no wish has taken. */
  let free = 0;

  /** Keeps a wish, with the tokens that it was read from. */
  function take(wish: Wish | undefined, from: number, to: number): void {
    if (wish) wishes.push({ ...wish, start: tokens[from].start, end: tokens[(free = to) - 1].end });
  }

  function takeLimit(intent: Intent, from: number, to: number): void {
    const { amount } = tokens[to - 1];
    const next = keys[to];
    // The word after a bare number may be a unit that the data lacks, as in "under 2 litres".
    const isBare = amount && !amount.currency && !amount.name;
    if (isBare && next && !common.includes(` ${next} `) && !intents.has(next) && !flagFor(table, next, true)) return;
    const before = from > free ? measureFor(table, keys[from - 1]) : undefined;
    const named = before && (!amount?.currency || table.column(before).reader.isMoney) ? before : undefined;
    take(limitFor(table, intent, tokens.slice(from, to), named), from - +!!named, to);
  }

  function takeName(key: string, from: number, to: number): void {
    const isNegated = from > free && intents.get(patterns[from - 1]) === 'not';
    // "Sugar free" asks for no sugar, and "non-vegan" is one token.
    const isWithout = keys[to] === 'free';
    const bare = key.replace(/^non|free$/, '');
    const flag =
      flagFor(table, key, isNegated === isWithout) ?? (bare === key ? undefined : flagFor(table, bare, false));
    if (flag || isNegated) take(flag, from - +isNegated, to + +isWithout);
    else take(valueFor?.(key), from, to);
  }

  for (let from = 0; from < tokens.length; from = Math.max(from + 1, free)) {
    for (let to = Math.min(tokens.length, from + LONGEST_PHRASE); to > from && free <= from; to--) {
      const intent = intents.get(patterns.slice(from, to).join('')) ?? 'not';
      if (/^(at|between)/.test(intent)) takeLimit(intent, from, to);
      else if (intent.endsWith('est')) take(orderFor(table, intent), from, to);
      else if (intent !== 'not') take(daysFor(table, intent, today), from, to);
      else if (keys[from] && keys[to - 1]) takeName(keys.slice(from, to).join(''), from, to);
    }
  }
  return wishes;
}
