import { fold, isPlain } from '../../text.js';
import { JOINED_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { readPhrase } from './variants.js';

/** `spacing` reads more letters than this as several words. */
const MOST_INITIALS = 3;

/** A word with its umlauts spelled out or without its elided article, and "jk" as "J. K.". */
export const spellings: Wording = {
  asTyped(lookUps, { text, spelling, form }, _context, readings) {
    if (isPlain(form)) return;
    for (const other of [spelling.replace(/[äöü]/g, '$&e'), form.replace(/^(qu|[cdjlmnst])['’](?=..)/i, '')].map(
      fold,
    )) {
      if (other && other !== text) readings.push(readPhrase(lookUps, [other]));
    }
  },
  loosely(lookUps, { text, isCode }, _context, readings, _leniency, trust) {
    if (trust && !isCode && text[1] && !text[MOST_INITIALS])
      readings.push(readPhrase(lookUps, [...text], trust * JOINED_CLOSENESS));
  },
};
