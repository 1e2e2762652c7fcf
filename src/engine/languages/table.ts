import { fold } from '../text.js';
import type { IntentWords } from '../understand/intent-words.js';

/** A language's own words, as plain data that can be posted to a worker. Spaces part the entries of each list. */
export interface LanguageTable {
  /** Words that say little about what is sought, such as articles and question words. */
  common: string;
  /** Ways to write one thing, with `=` between them. */
  same?: string;
  /** Endings that make forms of one word, with `=` between them. */
  endings: string;
  intents?: IntentWords;
}

export interface Language {
  common: string[];
  same: string[][];
  endings: string[][];
}

const PASTED_ADDRESS = 'http https www';

/** Or "bus" would be the plural of "bu". */
export const SHORTEST_STEM = 3;

const groupsOf = (list: string): string[][] =>
  fold(list)
    .split(' ')
    .map((group) => group.split('='));

export const readTable = ({ common, same = '', endings }: LanguageTable): Language => ({
  common: fold(`${PASTED_ADDRESS} ${common}`).split(' '),
  same: groupsOf(same),
  endings: groupsOf(endings),
});

/** The word with each other ending that the language gives it. Most are not words. */
export function otherForms(text: string, { endings }: Language): string[] {
  const forms: string[] = [];
  for (const group of endings) {
    for (const ending of group) {
      if (!text.endsWith(ending)) continue;
      const stem = text.slice(0, text.length - ending.length);
      for (const other of group) {
        const isLongEnough = stem.length + Math.min(ending.length, other.length) >= SHORTEST_STEM;
        if (other !== ending && isLongEnough) forms.push(stem + other);
      }
    }
  }
  return forms;
}
