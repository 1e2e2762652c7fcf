import type { LookUps } from '../look-up.js';
import { JOINED_CLOSENESS, PREFIX_CLOSENESS } from '../points.js';
import type { Question, Wording } from '../question.js';
import { corrected, reading, type AddReading, type Reading } from '../reading.js';
import { isEmpty, lengthOf, wordsEnding, type WordSpan } from '../vocabulary.js';
import { readSame } from './variants.js';

const SHORTEST_JOINED = 3;
/** The ways to cut a word multiply with each piece. */
const MOST_JOINED_WORDS = 8;
/** Enough for a phone number in pairs of digits. */
const MOST_SPLIT_PIECES = 6;

/** Readings of `text` as neighbouring words with the spaces left out, that follow the words in `before`. */
function readJoined(lookUps: LookUps, text: string, readings: Reading[], before: WordSpan[] = []): void {
  const { index } = lookUps;
  for (let length = 1; length <= text.length; length++) {
    const starting = lookUps.wordsStarting(text.slice(0, length));
    if (isEmpty(starting)) return;
    const word = wordsEnding(index, starting, length);
    const steps = [...before, word];
    const occurs = !isEmpty(word) && (!before.length || lookUps.hasPhrase(steps));
    if (length < text.length) {
      if (occurs && steps.length < MOST_JOINED_WORDS) readJoined(lookUps, text.slice(length), readings, steps);
    } else if (before.length) {
      if (occurs) readings.push(reading('joined', steps, JOINED_CLOSENESS));
      // A short word and one more letter is far more often the start of a longer word.
      if (length === 1 && before.length === 1 && lengthOf(index, before[0][0]) <= SHORTEST_JOINED) return;
      readings.push(corrected(reading('joined', [...before, starting], JOINED_CLOSENESS * PREFIX_CLOSENESS, length)));
    }
  }
}

/** Readings of neighbouring query words as one word of the record. */
function readSplits(lookUps: LookUps, { words, language }: Question, add: AddReading): void {
  const { index } = lookUps;
  for (let from = 0; from < words.length - 1; from++) {
    let text = words[from].text;
    for (let to = from + 2; to <= Math.min(words.length, from + MOST_SPLIT_PIECES); to++) {
      text += words[to - 1].text;
      // "2 5" is two numbers.
      if (/^\d\d$/.test(text)) continue;
      const starting = lookUps.wordsStarting(text);
      const readings: Reading[] = [reading('split', [wordsEnding(index, starting, text.length)], JOINED_CLOSENESS)];
      if (words[to - 1].isUnfinished) {
        readings.push(corrected(reading('split', [starting], JOINED_CLOSENESS * PREFIX_CLOSENESS, text.length)));
      }
      if (words[from].isCode) readSame(lookUps, text, language, readings);
      // Everyone groups the digits of a number differently.
      if (/^\d{6,}$/.test(text)) readJoined(lookUps, text, readings);
      for (const found of readings) add(found, from, to);
    }
  }
}

/** Spaces left out or put in: "icecream" and "water melon". */
export const spacing: Wording = {
  asTyped(lookUps, { text, isCode }, _context, readings) {
    if (text.length > SHORTEST_JOINED || (isCode && text.length === SHORTEST_JOINED))
      readJoined(lookUps, text, readings);
  },
  together: readSplits,
};
