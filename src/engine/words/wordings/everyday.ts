import { entriesOf, type LanguageTable } from '../../languages/table.js';
import { isUnspaced } from '../../text.js';
import { EVERYDAY_WORTH, FEW_RECORDS, TELLING_LENGTH } from '../points.js';
import type { Wording } from '../question.js';

/** A few records cannot tell which words are rare, so the language helps. In any language, frequent words are short. */
export function everyday(table: LanguageTable): Wording {
  const listed = new Set(entriesOf(table.everyday));
  return {
    mark(words, { recordCount }) {
      for (const word of words) {
        const { text, isCode } = word;
        word.isReal = listed.has(text);
        if (isCode || isUnspaced(text)) continue;
        const inLanguage = word.isReal ? EVERYDAY_WORTH : Math.min(text.length / TELLING_LENGTH, 1);
        word.worth = (recordCount + FEW_RECORDS * inLanguage) / (recordCount + FEW_RECORDS);
      }
    },
  };
}
