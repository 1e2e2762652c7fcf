import { SHORTEST_STEM } from '../../languages/table.js';
import { wordsEqual, type LookUps } from '../look-up.js';
import {
  COMPOUND_PART_CLOSENESS,
  DIFFERING_LETTER_DOUBT,
  LONGEST_ENDING,
  SHARED_START_CLOSENESS,
  SHORTEST_SHARED_START,
  SHORTEST_SURE_ENDING,
} from '../points.js';
import type { Wording } from '../question.js';
import { takesTypos } from '../read-typos.js';
import { reading, type Reading } from '../reading.js';
import { wordOf } from '../vocabulary.js';

function readRelatives(lookUps: LookUps, text: string, trust: number, readings: Reading[]): void {
  const { length } = text;
  const [from, to] = lookUps.wordsStarting(text.slice(0, Math.max(SHORTEST_SHARED_START, length - LONGEST_ENDING)));
  for (let id = from; id < to && length >= SHORTEST_SHARED_START; id++) {
    const word = wordOf(lookUps.index, id);
    let shared = 0;
    while (shared < length && word[shared] === text[shared]) shared++;
    if (word === text || word.length - shared > LONGEST_ENDING) continue;
    const closeness = SHARED_START_CLOSENESS * DIFFERING_LETTER_DOUBT ** (length + word.length - 2 * shared - 1);
    readings.push(reading('related', [[id, id + 1]], trust * closeness));
  }
  for (let size = SHORTEST_SURE_ENDING; size <= length - SHORTEST_STEM; size++) {
    for (const part of [text.slice(0, size), text.slice(-size)]) {
      readings.push(reading('related', [wordsEqual(lookUps, part)], trust * COMPOUND_PART_CLOSENESS));
    }
  }
}

/** Words that begin as the typed one does and end otherwise, and words that it is made of. No language is needed. */
export const relatives: Wording = {
  loosely(lookUps, word, { settings }, readings, { guesses }, trust) {
    if (settings.fuzziness && !guesses && takesTypos(word)) readRelatives(lookUps, word.text, trust || 1, readings);
  },
};
