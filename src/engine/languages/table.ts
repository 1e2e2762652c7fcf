import { fold } from '../text.js';

/** A language's own words, as plain data that can be posted to a worker. Spaces part the entries of each list. */
export interface LanguageTable {
  /** Words that say little about what is sought, such as articles and question words. */
  common: string;
  /** Ways to write one thing, with `=` between them. */
  same: string;
  /** Endings that make forms of one word, with `=` between them. */
  endings: string;
}

export interface Language {
  common: string[];
  same: string[][];
  endings: string[][];
}

/** "I" and "x" are more often words. */
const ROMAN_NUMERALS = 'ii=2 iii=3 iv=4 v=5 vi=6 vii=7 viii=8 ix=9';
const PASTED_ADDRESS = 'http https www';

const groupsOf = (list: string): string[][] =>
  fold(list)
    .split(' ')
    .map((group) => group.split('='));

export const readTable = ({ common, same, endings }: LanguageTable): Language => ({
  common: fold(`${PASTED_ADDRESS} ${common}`).split(' '),
  same: groupsOf(`${ROMAN_NUMERALS} ${same}`),
  endings: groupsOf(endings),
});
