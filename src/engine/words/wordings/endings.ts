import { otherForms } from '../../languages/table.js';
import { wordsEqual } from '../look-up.js';
import { FORM_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { mayBeMistyped, readTypos } from '../read-typos.js';
import { CLOSE, reading } from '../reading.js';

/** The word with the other endings of its language: "knives" and "knife". */
export const endings: Wording = {
  asTyped(lookUps, { text, isCode, isCommon }, { language }, readings) {
    for (const other of isCode || isCommon ? [] : new Set(otherForms(text, language))) {
      readings.push(reading('plural', [wordsEqual(lookUps, other)], FORM_CLOSENESS));
    }
  },
  loosely(lookUps, word, { settings }, readings, { typos }, trust) {
    if (trust && typos > 1 && word.text.endsWith('s') && mayBeMistyped(word, CLOSE)) {
      readTypos(lookUps, word.text.slice(0, -1), false, 1, settings.fuzziness, trust * FORM_CLOSENESS, readings);
    }
  },
};
