import { JOINED_CLOSENESS, PREFIX_CLOSENESS } from './points.js';
import type { Lexicon } from './lexicon.js';
import { readSame } from './read-forms.js';
import { readJoined } from './read-word.js';
import { corrected, reading, type AddReading, type Reading } from './reading.js';
import { wordsEnding } from './vocabulary.js';
import type { Question } from './word-matcher.js';

/** Enough for a phone number in pairs of digits. */
const MOST_SPLIT_PIECES = 6;

/** Readings of neighbouring query words as one word of the record. */
export function readSplits(lexicon: Lexicon, { words, language }: Question, add: AddReading): void {
  const { index, lookUps } = lexicon;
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
      if (/^\d{6,}$/.test(text)) readJoined(lexicon, text, readings);
      for (const found of readings) add(found, from, to);
    }
  }
}
