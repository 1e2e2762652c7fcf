import { SHORTEST_STEM } from '../../languages/table.js';
import { fold, isPlain } from '../../text.js';
import { wordsEqual } from '../look-up.js';
import { COMPOUND_PART_CLOSENESS, JOINED_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { reading, type QueryWord } from '../reading.js';
import { readPhrase } from './variants.js';

/** The articles and small words that Arabic writes as part of the next, longest first. */
const PREFIXES = ['وال', 'بال', 'ال', 'لل', 'و', 'ب', 'ل', ''];

/** Hindi writes a nasal before a consonant as a dot, or as the nasal of that consonant's row of five. */
const nasalSpellings = (text: string): string[] => [
  text.replace(/[ङञणनम]\u094d(?=[क-भ])|\u0901/g, '\u0902'),
  text.replace(
    /\u0902([क-भ])/g,
    (_, next: string) => `${'ङञणनम'[((next.charCodeAt(0) - 0x915) / 5) | 0]}\u094d${next}`,
  ),
];

/** An Arabic word with each prefix and with none; another with its umlauts spelled out, or without its elided article. */
function otherSpellings({ text, spelling, form }: QueryWord): string[] {
  if (/^[ऀ-ॿ]/.test(text)) return nasalSpellings(text);
  if (!/^[ء-ي]/.test(text)) {
    return [spelling.replace(/[äöü]/g, '$&e'), form.replace(/^(qu|[cdjlmnst])['’](?=..)/i, '')].map(fold);
  }
  const prefix = PREFIXES.find((each) => text.startsWith(each) && text.length - each.length >= SHORTEST_STEM);
  return PREFIXES.flatMap((other) => [other + text.slice(prefix?.length), other + text]);
}

export const spellings: Wording = {
  asTyped(lookUps, word, _context, readings) {
    if (isPlain(word.form)) return;
    for (const other of new Set(otherSpellings(word))) {
      if (other && other !== word.text) readings.push(readPhrase(lookUps, [other]));
    }
  },
  loosely(lookUps, { text, isCode, isCommon }, { settings }, readings, { guesses }, trust) {
    if (!trust || isCode || isCommon) return;
    // "jk" is "J. K.". `spacing` reads longer ones.
    if (text.length === 2 || text.length === 3) {
      readings.push(
        reading(
          'joined',
          [...text].map((letter) => wordsEqual(lookUps, letter)),
          trust * JOINED_CLOSENESS,
        ),
      );
    }
    // Too short for `relatives`, and in Latin letters too often another word: "carpet" is no form of "car".
    if (
      settings.fuzziness &&
      !guesses &&
      text > '\u0370' &&
      text.length > SHORTEST_STEM &&
      text.length <= 2 * SHORTEST_STEM
    ) {
      readings.push(
        reading('related', [wordsEqual(lookUps, text.slice(0, SHORTEST_STEM))], trust * COMPOUND_PART_CLOSENESS),
      );
    }
  },
};
