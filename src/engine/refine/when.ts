import { editDistance } from '../distance.js';
import { entriesOf, otherForms, readTable, type Language, type LanguageTable } from '../languages/table.js';
import { isUnspaced, wordsOf } from '../text.js';
import { typoBudget } from '../typo-budget.js';
import { wordsEqual, type LookUps } from '../words/look-up.js';
import { isEmpty } from '../words/vocabulary.js';
import { sameAs } from '../words/wordings/variants.js';

/** Each word, and each two neighbours written as one. */
const withJoined = (words: string[]): string[] => [...words, ...words.slice(1).map((word, at) => words[at] + word)];

/** Tells whether a query has the words of a rule's `when`: in any order or form, and with typos forgiven. */
export class WhenReader {
  readonly #language: Language;
  readonly #everyday: Set<string>;

  constructor(table: LanguageTable) {
    this.#language = readTable(table);
    this.#everyday = new Set([...entriesOf(table.everyday), ...this.#language.common]);
  }

  /** `vocabularies` gives the records' words. */
  testFor(query: string, fuzziness: number, vocabularies: () => LookUps[]): (when?: string) => boolean {
    const language = this.#language;
    const typed = wordsOf(query);
    const forms = new Set(
      withJoined(typed).flatMap((word) => [word, ...otherForms(word, language), ...sameAs(word, language)]),
    );
    const isMistyped = (word: string, wanted: string): boolean => {
      const budget = typoBudget(Math.min(word.length, wanted.length), fuzziness);
      if (Math.abs(word.length - wanted.length) > budget + 1 || /\d/.test(word + wanted)) return false;
      const isNear = [word, ...otherForms(word, language)].some((form) => editDistance(form, wanted) <= budget);
      if (!budget || !isNear || this.#everyday.has(word)) return false;
      // "vase" is no slip for "case" in a shop that sells vases, and nor is "vas" on the way there.
      return vocabularies().every((lookUps) =>
        isEmpty(wanted.startsWith(word) ? wordsEqual(lookUps, word) : lookUps.wordsStarting(word)),
      );
    };
    const has = (wanted: string): boolean =>
      forms.has(wanted) ||
      (isUnspaced(wanted) ? typed.join('').includes(wanted) : typed.some((word) => isMistyped(word, wanted)));

    return (when = '') => {
      const words = wordsOf(when);
      // One of signs alone, such as "%", has no words to be satisfied by.
      if (!words.length) return query.includes(when.trim());
      const isJoined = (at: number): boolean => at >= 0 && forms.has(words[at] + words[at + 1]);
      return words.every((word, at) => has(word) || isJoined(at) || isJoined(at - 1));
    };
  }
}
