import { APART_DOUBT } from '../points.js';
import type { Wording } from '../question.js';
import { isPhraseAt } from '../word-index.js';

/** The closing mark may be yet to come. A mark straight after a word opens nothing: it may be inches. */
const QUOTED = /(?<!\S)["“„«「][^"“”»」]+/g;

/** The words of a phrase in quotes count in full only where they stand together, in order. */
export const quotes: Wording = {
  mark(words, _context, query) {
    if (!words[1] || query.search(QUOTED) < 0) return undefined;
    const phrases: number[][] = [];
    for (const { 0: quoted, index } of query.matchAll(QUOTED)) {
      const places = words.flatMap(({ start }, at) => (start > index && start < index + quoted.length ? at : []));
      for (const at of places) phrases[at] = places;
    }
    return ({ terms, lexicon }, term, _found, token) => {
      const isMissing = (at: number): boolean =>
        !terms[at].readings.some(({ steps }) => isPhraseAt(lexicon.index.tokens, token + at - term.at, steps));
      return phrases[term.at]?.some(isMissing) ? APART_DOUBT : 1;
    };
  },
};
