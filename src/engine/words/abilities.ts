import { denials } from './wordings/denials.js';
import english from '../languages/en.js';
import { readMarkup } from '../markup/read.js';
import type { WordAbilities } from './question.js';
import { MAY_BE_MARKUP } from './word-index.js';
import { CORE_WORDINGS } from './wordings/core.js';
import { everyday } from './wordings/everyday.js';
import { gaps } from './wordings/gaps.js';
import { innerWords } from './wordings/inner-words.js';
import { measures } from './wordings/measures.js';
import { quotes } from './wordings/quotes.js';
import { signs, splitWithSigns } from './wordings/signs.js';
import { sounds } from './wordings/sounds.js';
import { spellings } from './wordings/spellings.js';

/** All that the standard engine adds to matching words, but for the languages' tables. */
export const WORD_ABILITIES = {
  wordingsFor: (table, lexicons, { otherScripts }) => [
    otherScripts ?? {},
    spellings,
    ...CORE_WORDINGS,
    signs,
    gaps,
    measures(table),
    everyday(table),
    denials(table.denials ?? english.denials, lexicons),
    quotes,
    sounds(otherScripts?.sounds),
  ],
  english,
  split: splitWithSigns,
  innerWords,
  markupIn: (value) => (MAY_BE_MARKUP.test(value) ? readMarkup(value) : undefined),
} satisfies WordAbilities;
