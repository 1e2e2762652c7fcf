import { fold } from '../text.js';
import type { IntentWords } from '../understand/intent-words.js';

/** How a language says that a thing is absent. */
export interface Denials {
  /** These deny the next word. */
  no: string;
  /** These deny the next few, up to one of `ends`. */
  without: string;
  /** These deny the word before, unless one of `ends` follows. */
  free: string;
  ends: string;
  /** These deny the word that they end. */
  suffixes: string;
}

/** A language's own words, as plain data that can be posted to a worker. Spaces part the entries of each list. */
export interface LanguageTable {
  /** Words that say little about what is sought, such as articles and question words. */
  common: string;
  /** Ways to write one thing, with `=` between them. */
  same?: string;
  /** Endings that make forms of one word, with `=` between them. */
  endings: string;
  /** How short a word with endings may be, where that is under `SHORTEST_STEM`. */
  shortestStem?: number;
  /** Words that are frequent in any text of the language. They say less than others, and are no one's typos. */
  everyday?: string;
  /** Ways to write a unit after a number, the symbol first. A hyphen parts the words of one way. */
  units?: string;
  /** The same for sizes, which need no number. */
  sizes?: string;
  denials?: Denials;
  intents?: IntentWords;
}

export interface Language {
  common: string[];
  /** As in the table, and by word once a search has needed that. */
  same: string;
  others?: Map<string, string[]>;
  endings: string[][];
  shortestStem: number;
}

const PASTED_ADDRESS = 'http https www';

/** Or "bus" would be the plural of "bu". */
export const SHORTEST_STEM = 3;

export const entriesOf = (list = ''): string[] => fold(list).match(/\S+/g) ?? [];

export const groupsOf = (list?: string): string[][] => entriesOf(list).map((group) => group.split('='));

export const readTable = ({ common, same = '', endings, shortestStem = SHORTEST_STEM }: LanguageTable): Language => ({
  common: entriesOf(`${PASTED_ADDRESS} ${common}`),
  same,
  endings: groupsOf(endings),
  shortestStem,
});

/** The word with each other ending that the language gives it. Most are not words. */
export function otherForms(text: string, { endings, shortestStem }: Language): string[] {
  const forms: string[] = [];
  for (const group of endings) {
    for (const ending of group) {
      if (!text.endsWith(ending)) continue;
      const stem = text.slice(0, text.length - ending.length);
      for (const other of group) {
        const isLongEnough = stem.length + Math.min(ending.length, other.length) >= shortestStem;
        if (other !== ending && isLongEnough) forms.push(stem + other);
      }
    }
  }
  return forms;
}
