import type { Table } from '../columns/table.js';
import type { QuerySettings } from '../types.js';
import { daysFor, limitFor, measureNamed, orderFor, patternOf, type Intent, type Wish } from './intents.js';
import { flagFor, labelFor, placeFor } from './names.js';
import { squashed, tokensOf, type Token } from './tokens.js';

/** A longer query is a question or a pasted title, whose words are its own. */
const MOST_TOKENS = 12;
const LONGEST_PHRASE = 5;

/** A wish, and where its words stand in the query. */
export interface TypedWish extends Wish {
  start: number;
  end: number;
}

/** What the phrases of a query ask of these columns. The longest phrase wins. `labelled` fields' values may be typed. */
export function wishesIn(
  query: string,
  table: Table,
  intents: Map<string, Intent>,
  labelled: string[],
  { language, today, sort }: QuerySettings,
): TypedWish[] {
  const tokens = tokensOf(query, language);
  if (tokens.length > MOST_TOKENS) return [];
  // Quotes and the signs of operators keep a word as it is.
  const isKept = ({ text }: Token): boolean => /^(["“]|[-!^=].)/.test(text);
  const keys = tokens.map((token) => (isKept(token) ? '"' : squashed(token.text)));
  const patterns = tokens.map((token, at) => (token.amount ? '#' : keys[at] || patternOf([token.text])));
  const wishes: TypedWish[] = [];
  const isFree = (at: number): boolean => at >= 0 && !(tokens[at].start < wishes.at(-1)?.end!);

  function wishAt(from: number, to: number): [Wish | undefined, from: number, to: number] {
    const intent = intents.get(patterns.slice(from, to).join(''));
    if (intent && /^(at|between)/.test(intent)) {
      const after = measureNamed(table, tokens[to]?.text);
      const before = !after && isFree(from - 1) ? measureNamed(table, tokens[from - 1].text) : undefined;
      return [limitFor(table, intent, tokens.slice(from, to), after ?? before), from - +!!before, to + +!!after];
    }
    if (intent && intent !== 'not') {
      return [/est$/.test(intent) ? orderFor(table, intent) : daysFor(table, intent, today), from, to];
    }
    if (!keys[from] || !keys[to - 1]) return [undefined, from, to];
    const key = keys.slice(from, to).join('');
    const isNegated = isFree(from - 1) && intents.get(patterns[from - 1]) === 'not';
    // "Non-vegan" is one token, and "sugar free" asks for no sugar.
    const isWithout = keys[to] === 'free';
    const flag = flagFor(table, key, isNegated !== isWithout) ?? flagFor(table, key.replace(/^non|free$/, ''), true);
    if (flag || isNegated) return [flag, from - +isNegated, to + +isWithout];
    // A place puts the nearest first, which another order leaves no room for.
    return [(sort ? undefined : placeFor(table, key)) ?? labelFor(table, key, labelled), from, to];
  }

  for (let from = 0; from < tokens.length; from++) {
    for (let to = Math.min(tokens.length, from + LONGEST_PHRASE); to > from; to--) {
      const [wish, first, end] = wishAt(from, to);
      if (!wish) continue;
      wishes.push({ ...wish, start: tokens[first].start, end: tokens[end - 1].end });
      from = end - 1;
      break;
    }
  }
  return wishes;
}
