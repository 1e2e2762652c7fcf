import { mapped } from '../lists.js';
import { eachHolder } from './holders.js';
import type { LookUps } from './look-up.js';
import { KNOWN_WORD_DOUBT, POINTS, SAME_WORD } from './points.js';
import { readSynonyms } from './read-synonyms.js';
import { readAsTyped, readLoosely } from './read-word.js';
import {
  AS_TYPED,
  LAST_RESORT,
  PARTIAL,
  type AddReading,
  type Leniency,
  type QueryWord,
  type Reading,
} from './reading.js';
import { isEmpty } from './vocabulary.js';
import type { Holding, Phrases, Question, WordReadings } from './question.js';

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

type ReadTogether = (lookUps: LookUps, question: Question, add: AddReading, leniency: Leniency) => void;

function readPhrases(question: Question, steps: ReadTogether[], leniency: Leniency): Phrases {
  const phrases: Reading[][][] = [];
  for (let segment = 0; segment < question.lexicons.length && steps[0]; segment++) {
    const add: AddReading = (found, from, to) => {
      found.queryWords = to - from;
      found.firstWord = from;
      for (let at = from; at < to && occurs(found); at++) ((phrases[at] ??= [])[segment] ??= []).push(found);
    };
    for (const read of steps) read(question.lexicons[segment].lookUps, question, add, leniency);
  }
  return phrases;
}

/** Each word's readings, and the part of them that tells how rare it is. */
export function readQuery(question: Question, leniency: Leniency): { all: WordReadings; counted: WordReadings }[] {
  const { words, steps, synonyms } = question;
  const sure = (question.phrases ??= readPhrases(question, words[1] ? steps.together : [], leniency));
  const lastly: ReadTogether[] = leniency === LAST_RESORT ? steps.lastly : [];
  const loose = readPhrases(question, synonyms[0] ? [readSynonyms, ...lastly] : lastly, leniency);
  return mapped(words, (word, at) => {
    const own = readWord(question, word, leniency);
    if (!sure[at] && !loose[at]) return { all: own, counted: own };
    const bySegment = mapped(own.bySegment, (readings, segment) =>
      readings.concat(sure[at]?.[segment] ?? [], loose[at]?.[segment] ?? []),
    );
    const all = readingsOf(question, word, bySegment, own.isKnown || undefined);
    // Another way to write a phrase hardly changes how rare a known word is, and its own count is kept between keys.
    return { all, counted: own.isKnown && !loose[at] ? own : all };
  });
}
