import { remember } from '../remember.js';
import { spellingOf } from '../text.js';
import { CLOSENESS, COST, LENGTH, LONGEST_TEXT_WITH_INITIALS, MOST_EXTRA_LETTERS, POSITION } from './points.js';
import type { Query } from './query.js';
import { readSplits } from './read-splits.js';
import { readAsTyped, readLoosely } from './read-word.js';
import { WHOLE, type AddReading, type Leniency, type QueryWord, type Reading } from './reading.js';
import { scratchOf, type Scratch } from './scratch.js';
import { formOf, isEmpty, lengthOf } from './vocabulary.js';
import {
  fieldOf,
  MOST_COUNTED,
  offsetOf,
  postingCount,
  rarestStep,
  textLengthOf,
  type WordIndex,
} from './word-index.js';

/** One query word, and all that it may match in one segment. */
export interface Term {
  word: QueryWord;
  /** Its place in the query. */
  at: number;
  readings: Reading[];
  /** How many postings it takes to find its records. */
  postings: number;
  /** The most record words that the other terms can match. */
  othersCover: number;
}

/** A query, read against one segment's vocabulary. */
export interface Plan {
  query: Query;
  index: WordIndex;
  terms: Term[];
  scratch: Scratch;
}

/** All but the last word were read at the previous keystroke, so readings are kept, by word and then by leniency. */
function readWord(
  index: WordIndex,
  { request: { settings }, settingsKey }: Query,
  word: QueryWord,
  leniency: Leniency,
): Reading[] {
  const key = word.text + (word.isUnfinished ? '…' : ' ') + settingsKey;
  const byLeniency = remember(index, key, () => [readAsTyped(index, word, settings)]);
  const slot = word.isOptional ? 0 : 2 * leniency.typos + +leniency.guesses;
  return (byLeniency[slot] ??= byLeniency[0].concat(readLoosely(index, word, settings, leniency)));
}

export function planQuery(index: WordIndex, query: Query, leniency: Leniency): Plan {
  const { words, rules } = query;
  const readingsByWord = words.map((word) => readWord(index, query, word, leniency).slice());
  const add: AddReading = (found, from, to) => {
    if (found.steps.some(isEmpty)) return;
    for (let at = from; at < to; at++) readingsByWord[at].push(found);
  };
  readSplits(index, words, add);
  rules?.readSynonyms(index, words, leniency, add);

  let cover = 0;
  const terms = words.map((word, at): Term => {
    const readings = rules?.narrow?.(index, word, readingsByWord[at]) ?? readingsByWord[at];
    let postings = 0;
    let longest = 0;
    for (const { steps } of readings) {
      postings += postingCount(index, steps[rarestStep(index, steps)]);
      longest = Math.max(longest, steps.length);
    }
    cover += longest;
    return { word, at, readings, postings, othersCover: -longest };
  });
  for (const term of terms) term.othersCover += cover;
  return { query, index, terms, scratch: scratchOf(index) };
}

/** `id` is the record word, or the first of them. */
export function closenessPoints(index: WordIndex, { word }: Term, found: Reading, id: number): number {
  let cost = found.cost;
  if (found.steps.length === 1 && found.rule !== 'synonym') {
    const extraLetters = found.end === WHOLE ? 0 : lengthOf(index, id) - (found.end - found.start);
    cost += Math.min(Math.max(extraLetters, 0), MOST_EXTRA_LETTERS) * COST.extraLetter;
    if (!word.spelling) cost += index.accented[id] * COST.accentNotTyped;
    else if (!index.accented[id] || !spellingOf(formOf(index, id)).includes(word.spelling)) {
      cost += COST.typedAccentMissing;
    }
  }
  return Math.max(CLOSENESS - cost, 0);
}

const BY_COUNT = new Uint16Array(MOST_COUNTED + 1);
const POSITION_BY_DISTANCE = BY_COUNT.map((_, distance) => (distance < 32 ? POSITION / (1 + distance) : 0));
const LENGTH_PER_WORD = BY_COUNT.map((_, textLength) => textLength && Math.ceil(LENGTH / textLength));

/** `expected` is how many words would come before it, if the text began with the query. */
export const positionPoints = (expected: number, place: number): number =>
  textLengthOf(place) && POSITION_BY_DISTANCE[Math.min(Math.abs(offsetOf(place) - expected), MOST_COUNTED)];

/** `covered` is how many words of the text the query matched. */
export const lengthPoints = (covered: number, place: number): number =>
  Math.min(LENGTH, covered * LENGTH_PER_WORD[textLengthOf(place)]);

/** Whether a reading of several words may stand in this text. Most fail here, before their neighbours are looked at. */
export const suitsPhrase = ({ steps, rule }: Reading, place: number): boolean =>
  textLengthOf(place) >= steps.length &&
  (textLengthOf(place) <= LONGEST_TEXT_WITH_INITIALS || !fieldOf(place) || rule !== 'initials');

/** What a word earns for where it stands, or -1 in a field where it may not match. */
export function placePoints(fieldPoints: number[], place: number, expected: number, covered: number): number {
  const field = fieldPoints[fieldOf(place)];
  return field < 0 ? -1 : field + positionPoints(expected, place) + lengthPoints(covered, place);
}
