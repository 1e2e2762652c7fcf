import type { SynonymRule } from '../engine/types.js';

export { synonymRules } from '../engine/synonyms.js';

/** A rule in one shape. A group has only `to`; a one-way rule also has `from`. */
export interface RuleSides {
  from: string[];
  to: string[];
}

export function sidesOf(rule: SynonymRule): RuleSides {
  return Array.isArray(rule) ? { from: [], to: rule } : { from: [rule.from].flat(), to: [rule.to].flat() };
}

const keyOf = (terms: string[]): string[] => terms.map((term) => term.toLowerCase()).sort();

function ruleKey(rule: SynonymRule): string {
  const { from, to } = sidesOf(rule);
  return JSON.stringify([keyOf(from), keyOf(to)]);
}

/** The first of each set of items that share a key. */
export function distinctBy<T>(items: T[], key: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(key(item)) && seen.add(key(item)));
}

/** Without repeats, whatever the case and order of their words. */
export const distinctRules = (rules: SynonymRule[]): SynonymRule[] => distinctBy(rules, ruleKey);

export const distinctTerms = (terms: string[]): string[] => distinctBy(terms, (term) => term.toLowerCase());

/** The terms of a typed list. The comma in `1,000` separates nothing. */
export function splitTerms(text: string): string[] {
  const terms = text.split(/,(?!\d{3}\b)|(?<!\d),|[;|\t\n，、،]/);
  return terms.map((term) => term.trim().replace(/\s+/g, ' ')).filter(Boolean);
}

const ARROW = /=>|->|→/;
/** A whole term in quotes, within which a quote is doubled. */
const QUOTED_TERM = /(?<=^|[,>→])\s*"((?:[^"]|"")+)"\s*(?=$|,|=>|->|→)/;

/** The terms of a typed rule, in a new list after each arrow. Quotes keep a term whole: `"fish, chips" => haddock`. */
export function readSides(text: string): string[][] {
  const sides: string[][] = [[]];
  text.split(QUOTED_TERM).forEach((piece, at) => {
    const [first, ...others] = at % 2 ? [[piece.replaceAll('""', '"')]] : piece.split(ARROW).map(splitTerms);
    sides.at(-1)!.push(...first);
    sides.push(...others);
  });
  return sides.map(distinctTerms);
}

/** Terms as text from which `readSides` gives them back. */
export function writeTerms(terms: string[]): string {
  const isPlain = (term: string): boolean => splitTerms(term)[0] === term && !ARROW.test(term) && !term.includes('"');
  return terms.map((term) => (isPlain(term) ? term : `"${term.replaceAll('"', '""')}"`)).join(', ');
}

/** Whether some rule already makes `typed` find `found`. */
export function leadsTo(rules: SynonymRule[], typed: string, found: string): boolean {
  return rules.map(sidesOf).some(({ from, to }) => {
    return keyOf(from.length ? from : to).includes(typed.toLowerCase()) && keyOf(to).includes(found.toLowerCase());
  });
}
