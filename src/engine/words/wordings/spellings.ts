import { SHORTEST_STEM } from '../../languages/table.js';
import { fold } from '../../text.js';
import { wordsEqual } from '../look-up.js';
import { VARIANT_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { reading, type QueryWord } from '../reading.js';

/** The articles and small words that Arabic writes as part of the next, longest first. */
const PREFIXES = ['وال', 'بال', 'ال', 'لل', 'و', 'ب', 'ل', ''];

/** An Arabic word with each prefix and with none; another with its umlauts spelled out, or without its elided article. */
function otherSpellings({ text, spelling, form }: QueryWord): string[] {
  if (!/^[ء-ي]/.test(text)) {
    return [spelling.replace(/[äöü]/g, '$&e'), form.replace(/^(qu|[cdjlmnst])['’](?=..)/i, '')].map(fold);
  }
  const prefix = PREFIXES.find((each) => text.startsWith(each) && text.length - each.length >= SHORTEST_STEM);
  return PREFIXES.flatMap((other) => [other + text.slice(prefix?.length), other + text]);
}

export const spellings: Wording = {
  asTyped(lookUps, word, _context, readings) {
    for (const other of new Set(otherSpellings(word))) {
      if (other && other !== word.text)
        readings.push(reading('variant', [wordsEqual(lookUps, other)], VARIANT_CLOSENESS));
    }
  },
};
