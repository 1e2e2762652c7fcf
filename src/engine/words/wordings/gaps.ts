import type { Wording } from '../question.js';
import { readPhrase, sameAs } from './variants.js';

/** Phrases in which a record has one word more: "2x4" is "2 in. x 4 in.", and "bed & board" is "bed and board". */
export const gaps: Wording = {
  together(lookUps, { words, request, language }, add) {
    for (let at = 1; at < words.length; at++) {
      const before = words[at - 1];
      const word = words[at];
      const after = words.at(at + 1);
      if (request.query.slice(before.start + before.form.length, word.start).trim() === '&') {
        const [and = '&'] = sameAs('&', language);
        add(readPhrase(lookUps, [before.text, and, word.text], 1), at - 1, at + 1);
      }
      for (const times of before.isCode && after?.isCode && /^[x×]$/.test(word.text) ? 'x×' : '') {
        const found = readPhrase(lookUps, [before.text, times, after!.text], 1);
        found.steps.splice(1, 0, lookUps.wordsStarting(''));
        add(found, at - 1, at + 2);
      }
    }
  },
};
