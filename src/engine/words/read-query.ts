import { mapped } from '../lists.js';
import { eachHolder } from './holders.js';
import { KNOWN_WORD_DOUBT, POINTS, SAME_WORD } from './points.js';
import { readSynonyms } from './read-synonyms.js';
import { readAsTyped, readLoosely } from './read-word.js';
import { AS_TYPED, PARTIAL, type AddReading, type Leniency, type QueryWord, type Reading } from './reading.js';
import { isEmpty } from './vocabulary.js';
import type { Holding, Question, WordReadings } from './question.js';

const occurs = ({ steps }: Reading): boolean => !steps.some(isEmpty);

/** Of the word itself and its forms or, where no record has those, of whatever it can be read as. */
export function holdingOf(
  question: Question,
  word: QueryWord,
  bySegment: Reading[][],
  least = SAME_WORD * POINTS,
): Holding {
  let holders = 0;
  let mentions = 0;
  question.lexicons.forEach((lexicon, at) => {
    mentions += eachHolder(lexicon, question, word, bySegment[at], least, () => holders++);
  });
  return holders || !least ? [holders, mentions] : holdingOf(question, word, bySegment, 0);
}

const readingsOf = (question: Question, word: QueryWord, bySegment: Reading[][], isKnown?: boolean): WordReadings => ({
  bySegment,
  isKnown:
    isKnown ??
    question.lexicons.some((lexicon, at) => eachHolder(lexicon, question, word, bySegment[at], 1, () => true)),
  holding: undefined,
});

/** All but the last word were read at the previous keystroke, so their readings are kept. */
function readWord(question: Question, word: QueryWord, leniency: Leniency): WordReadings {
  const { lexicons, keptWords } = question;
  const key = word.form + +word.isUnfinished + +word.isCode;
  const byLeniency = keptWords.get(key) ?? [
    readingsOf(
      question,
      word,
      mapped(lexicons, (lexicon) => readAsTyped(lexicon.lookUps, word, question).filter(occurs)),
    ),
  ];
  keptWords.set(key, byLeniency);
  const [{ bySegment, isKnown }] = byLeniency;
  const step = word.isStopword || (word.isCommon && !leniency.guesses) ? AS_TYPED.step : leniency.step;
  const trust = !isKnown ? 1 : leniency === PARTIAL ? 0 : KNOWN_WORD_DOUBT;
  return (byLeniency[step] ??= readingsOf(
    question,
    word,
    mapped(lexicons, (lexicon, at) =>
      bySegment[at].concat(readLoosely(lexicon.lookUps, word, question, leniency, trust).filter(occurs)),
    ),
    isKnown,
  ));
}

/** Each word's readings, with those that depend on its neighbours. */
export function readQuery(question: Question, leniency: Leniency): WordReadings[] {
  const { lexicons, words, wordings } = question;
  const read = mapped(words, (word) => readWord(question, word, leniency));
  const withPhrases: Reading[][][] = [];
  lexicons.forEach(({ lookUps }, segment) => {
    const add: AddReading = (found, from, to) => {
      found.queryWords = to - from;
      found.firstWord = from;
      for (let at = from; at < to && occurs(found); at++) {
        (withPhrases[at] ??= mapped(read[at].bySegment, (readings) => readings.slice()))[segment].push(found);
      }
    };
    for (const wording of wordings) wording.together?.(lookUps, question, add, leniency);
    readSynonyms(lookUps, question, add, leniency);
  });
  withPhrases.forEach(
    (bySegment, at) => (read[at] = readingsOf(question, words[at], bySegment, read[at].isKnown || undefined)),
  );
  return read;
}
