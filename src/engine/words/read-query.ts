import { countHolders, type Holding } from './holders.js';
import { DOUBT } from './points.js';
import { readSplits } from './read-splits.js';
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
import type { Question, WordMatcher } from './word-matcher.js';

/** What one word can be read as, whatever its neighbours. */
export interface WordReadings {
  bySegment: Reading[][];
  /** Whether a record has it as it was typed. */
  isKnown: boolean;
  /** Counted when first needed. */
  holding: Holding | undefined;
}

const occurs = ({ steps }: Reading): boolean => !steps.some(isEmpty);

/** All but the last word were read at the previous keystroke, so their readings are kept. */
export function readWord(matcher: WordMatcher, question: Question, word: QueryWord, leniency: Leniency): WordReadings {
  const { lexicons, keptWords } = matcher;
  const { request, language, settingsKey } = question;
  const { settings } = request;
  const byLeniency = keptWords.get(`${word.form} ${+word.isUnfinished}${+word.isCode}${settingsKey}`, () => {
    const bySegment = lexicons.map(({ index }) => readAsTyped(index, word, settings, language).filter(occurs));
    return [{ bySegment, isKnown: countHolders(question, word, bySegment, 1, 1)[0] > 0, holding: undefined }];
  });
  const [typed] = byLeniency;
  const { isKnown } = typed;
  if (leniency === AS_TYPED || word.isStopword || (word.isCommon && !leniency.guesses)) return typed;
  const trust = !isKnown ? 1 : leniency === PARTIAL ? 0 : DOUBT.knownWord;
  return (byLeniency[leniency.step] ??= {
    bySegment: lexicons.map((lexicon, at) =>
      typed.bySegment[at].concat(readLoosely(lexicon, word, settings, leniency, trust).filter(occurs)),
    ),
    isKnown,
    holding: undefined,
  });
}

/** The readings that depend on a word's neighbours: by word, if it has any, and then by segment. */
export function readPhrases(matcher: WordMatcher, question: Question, leniency: Leniency): (Reading[][] | undefined)[] {
  const { lexicons, abilities } = matcher;
  const phrases: Reading[][][] = [];
  lexicons.forEach(({ index }, segment) => {
    const add: AddReading = (found, from, to) => {
      if (!occurs(found)) return;
      found.queryWords = to - from;
      found.firstWord = from;
      for (let at = from; at < to; at++) (phrases[at] ??= lexicons.map(() => []))[segment].push(found);
    };
    readSplits(index, question, add);
    readSynonyms(index, question, leniency, add);
    if (leniency === LAST_RESORT) abilities.readLastResorts?.(index, question, add);
  });
  return phrases;
}
