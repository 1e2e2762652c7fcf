import { mapped } from '../../lists.js';
import { INITIALS_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { takesTypos } from '../read-typos.js';
import { corrected, reading } from '../reading.js';

const SHORTEST_INITIALS = 3;

/** The first letters of a name's words: "lotr". */
export const initials: Wording = {
  loosely(lookUps, word, _context, readings, { guesses }, trust) {
    if (!trust || !guesses || word.text.length < SHORTEST_INITIALS || !takesTypos(word)) return;
    const steps = mapped(word.text.split(''), (letter) => lookUps.wordsStarting(letter));
    if (lookUps.hasPhrase(steps, true))
      readings.push(corrected(reading('initials', steps, trust * INITIALS_CLOSENESS, 1)));
  },
};
