import { groupsOf, type Language } from '../../languages/table.js';
import { mapped } from '../../lists.js';
import { wordsEqual, type LookUps } from '../look-up.js';
import { SYNONYM_CLOSENESS, VARIANT_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { reading, type Reading } from '../reading.js';

const MOST_LEADING_ZEROS = 6;
/** "I" and "x" are more often words. */
const ROMAN_NUMERALS = 'ii=2 iii=3 iv=4 v=5 vi=6 vii=7 viii=8 ix=9';

/** A reading as these very words, in a row. */
export const readPhrase = (lookUps: LookUps, texts: string[], closeness = VARIANT_CLOSENESS): Reading =>
  reading(
    'variant',
    mapped(texts, (text) => wordsEqual(lookUps, text)),
    closeness,
  );

/** A number with more or fewer leading zeros. */
const paddings = (digits: string): string[] =>
  Array.from({ length: MOST_LEADING_ZEROS }, (_, zeros) => '0'.repeat(zeros) + digits.replace(/^0+\B/, ''));

/** The other members of the groups that hold `text`. */
export function sameAs(text: string, language: Language): string[] {
  language.others ??= othersIn(`${ROMAN_NUMERALS} ${language.same}`);
  return language.others.get(text) ?? [];
}

/** By member of a list's groups: the others. */
export function othersIn(list?: string): Map<string, string[]> {
  const others = new Map<string, string[]>();
  for (const group of groupsOf(list)) {
    for (const text of group)
      others.set(text, [...(others.get(text) ?? []), ...group.filter((other) => other !== text)]);
  }
  return others;
}

/** Readings of `text` as whatever the language's table says is the same thing. */
export function readSame(lookUps: LookUps, text: string, language: Language, readings: Reading[]): void {
  for (const other of sameAs(text, language))
    readings.push(readPhrase(lookUps, other.match(/\d+|\D+/g) ?? [], SYNONYM_CLOSENESS));
}

/** Other ways to write the very same thing: "007" and "7", "tuer" and "Tür", "third" and "3rd". */
export const variants: Wording = {
  asTyped(lookUps, { text }, { language }, readings) {
    for (const other of /^\d+$/.test(text) ? paddings(text) : []) {
      if (other !== text) readings.push(readPhrase(lookUps, [other]));
    }
    // "tuer" is "Tür", and not "tur".
    const withUmlauts = text.replace(/([aou])e/g, '$1');
    const [from, to] = withUmlauts === text ? [0, 0] : wordsEqual(lookUps, withUmlauts);
    for (let id = from; id < to; id++) {
      if (lookUps.index.accented[id]) readings.push(reading('variant', [[id, id + 1]], VARIANT_CLOSENESS));
    }
    readSame(lookUps, text, language, readings);
  },
};
