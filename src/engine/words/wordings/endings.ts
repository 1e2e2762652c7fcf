import { otherForms } from '../../languages/table.js';
import { wordsEqual } from '../look-up.js';
import { FORM_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { reading } from '../reading.js';

/** The word with the other endings of its language: "knives" and "knife". */
export const endings: Wording = {
  asTyped(lookUps, { text, isCode, isCommon }, { language }, readings) {
    for (const other of isCode || isCommon ? [] : new Set(otherForms(text, language))) {
      readings.push(reading('plural', [wordsEqual(lookUps, other)], FORM_CLOSENESS));
    }
  },
};
