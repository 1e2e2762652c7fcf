import { wordsOf } from '../engine/text.js';
import { isSentence, plainTexts, sampleOf, type Meanings, type MeaningsJob } from './meanings.js';

/** The share of a score that meaning earns where it is at its best: a question against short questions. */
const FULL_SAY = 2 / 3;
/** The meaning of a longer first field blurs, while words still find the one line in it that answers. */
const LONGEST_CLEAR_TITLE = 20;
/** With this share of questions among its titles, a collection is an FAQ, where keywords too are questions. */
const QUESTIONS_IN_AN_FAQ = 0.5;
/** Words that people ask with, and that names of products lack. */
const SPEECH = new Set(
  'i im me my you your we our how what whats when where which who why do does did is are was should will not cant dont'.split(
    ' ',
  ),
);

const isSpeech = (words: string[]): boolean => words.some((word) => SPEECH.has(word));

/**
 * How much say meaning has over a question among these records. It has none over a product's name, whose sizes and
 * brands it cannot tell apart, nor over a title that is being typed out.
 */
export function sayAmong({ records, fields }: MeaningsJob): Meanings['sayIn'] {
  const titleOf = (record: unknown): string[] => wordsOf(plainTexts(record, fields[0] ?? '').join(' '));
  const titles = sampleOf(records).map(titleOf);
  const isFaq = titles.filter(isSpeech).length >= QUESTIONS_IN_AN_FAQ * titles.length;
  const say = FULL_SAY * Math.min((LONGEST_CLEAR_TITLE * titles.length) / titles.flat().length || 1, 1);
  return (query, { partial, hits: [first] }) => {
    const words = wordsOf(query);
    const isTypedOut = first && `${titleOf(records[first.index])}`.startsWith(`${words}`);
    const isOpen = isSentence(query) || partial;
    return isOpen && !isTypedOut && (isFaq || isSpeech(words)) ? say : 0;
  };
}
