import { COST } from './points.js';
import { readJoined } from './read-word.js';
import { corrected, reading, type AddReading, type QueryWord } from './reading.js';
import { wordsEnding, wordsStarting } from './vocabulary.js';
import type { WordIndex } from './word-index.js';

/** Enough for a phone number in pairs of digits. */
const MOST_SPLIT_PIECES = 6;

/** Readings of neighbouring query words as one word of the record. */
export function readSplits(index: WordIndex, words: QueryWord[], add: AddReading): void {
  for (let from = 0; from < words.length - 1; from++) {
    let text = words[from].text;
    for (let to = from + 2; to <= Math.min(words.length, from + MOST_SPLIT_PIECES); to++) {
      text += words[to - 1].text;
      const starting = wordsStarting(index, text);
      const readings = [reading('split', [wordsEnding(index, starting, text.length)], COST.joined)];
      if (words[to - 1].isUnfinished) {
        readings.push(corrected(reading('split', [starting], COST.joined + COST.prefix, text.length)));
      }
      // Everyone groups the digits of a number differently.
      if (/^\d{6,}$/.test(text)) readJoined(index, text, readings);
      for (const found of readings) add(found, from, to);
    }
  }
}
