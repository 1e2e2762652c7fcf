import { fieldTexts } from '../engine/fields.js';
import type { Explanation, WordExplanation, WordMatch } from '../engine/types.js';
import type { CloseWord, Meanings } from './meanings.js';

const asMatch = (close: CloseWord): WordMatch => ({
  ...close,
  rule: 'meaning',
  editDistance: 0,
  trigramOverlap: 0,
  fieldWeight: 1,
  prefixBoost: 0,
  synonymBoost: 0,
  synonyms: [],
});

/** Gives each word that the record lacks the record's word that is close to it in meaning, if it has one. */
export function withCloseWords({ words }: Explanation, meanings: Meanings, index: number): WordExplanation[] {
  return words.map((explained) => {
    const close = !explained.match && !explained.stopword && meanings.closeWord?.(explained.word, index);
    return close ? { word: explained.word, match: asMatch(close) } : explained;
  });
}

/** The words of a record that only its meaning found. Where no single word is close, the whole query is. */
export function wordsOfSimilar(
  query: string,
  explanation: Explanation,
  meanings: Meanings,
  index: number,
): WordExplanation[] {
  const words = withCloseWords(explanation, meanings, index);
  if (words.some(({ match }) => match?.rule === 'meaning')) return words;
  const record = meanings.records[index];
  const field = meanings.fields.find((name) => fieldTexts(record, name).length) ?? '';
  const [text = ''] = fieldTexts(record, field);
  return [{ word: query.trim(), match: asMatch({ text, field }) }];
}
