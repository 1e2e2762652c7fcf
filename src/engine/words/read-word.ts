import type { ResolvedSettings } from '../settings.js';
import { isUnspaced } from '../text.js';
import { SHORTEST_WORD_WITH_TYPOS, typoBudget } from '../typo-budget.js';
import { otherNumbers } from './plurals.js';
import { COST, SHORTEST_SAFE_CORRECTION, SHORTEST_SURE_ENDING, SHORTEST_SURE_INSIDE } from './points.js';
import { CLOSE, corrected, reading, type Leniency, type QueryWord, type Reading } from './reading.js';
import { eachNearStart, LONGEST_WORD_WITH_TYPOS } from './typos.js';
import {
  eachWordHolding,
  isEmpty,
  lengthOf,
  wordOf,
  wordsEnding,
  wordsEqual,
  wordsStarting,
  type WordSpan,
} from './vocabulary.js';
import { hasPhrase, type WordIndex } from './word-index.js';

const SHORTEST_INSIDE = 3;
const SHORTEST_INITIALS = 3;
const SHORTEST_JOINED = 3;
/** The ways to cut a word multiply with each piece. */
const MOST_JOINED_WORDS = 8;

/** Numbers and codes mean something else with one character changed, and so does a pair of Chinese characters. */
export const takesTypos = (text: string): boolean =>
  text.length <= LONGEST_WORD_WITH_TYPOS && !/\d/.test(text) && !isUnspaced(text);

export const mayBeMistyped = (text: string, { guesses }: Leniency): boolean =>
  text.length >= (guesses ? SHORTEST_WORD_WITH_TYPOS : SHORTEST_SAFE_CORRECTION) && takesTypos(text);

function prefixCost({ text, isUnfinished }: QueryWord, { prefixBoost }: ResolvedSettings): number {
  if (!prefixBoost) return COST.ending;
  if (!isUnfinished) return COST.finishedPrefix;
  return text.length < 3 ? COST.shortPrefix : COST.prefix;
}

/** Readings of `text` as neighbouring words with the spaces left out, that follow the words in `before`. */
export function readJoined(index: WordIndex, text: string, readings: Reading[], before: WordSpan[] = []): void {
  for (let length = 1; length <= text.length; length++) {
    const starting = wordsStarting(index, text.slice(0, length));
    if (isEmpty(starting)) return;
    const word = wordsEnding(index, starting, length);
    const steps = [...before, word];
    const occurs = !isEmpty(word) && (!before.length || hasPhrase(index, steps));
    if (length < text.length) {
      if (occurs && steps.length < MOST_JOINED_WORDS) readJoined(index, text.slice(length), readings, steps);
    } else if (before.length) {
      if (occurs) readings.push(reading('joined', steps, COST.joined));
      // A short word and one more letter is far more often the start of a longer word.
      if (length === 1 && before.length === 1 && lengthOf(index, before[0][0]) < SHORTEST_JOINED + 1) return;
      readings.push(corrected(reading('joined', [...before, starting], COST.joined + COST.prefix, length)));
    }
  }
}

function readInside(index: WordIndex, text: string, settings: ResolvedSettings, readings: Reading[]): void {
  eachWordHolding(index, text, (id, at) => {
    const isEnding = at + text.length === lengthOf(index, id);
    const cost = isEnding || !settings.prefixBoost ? COST.ending : COST.inside;
    const inside = reading('inside', [[id, id + 1]], cost, at + text.length, at);
    const isSure = text.length >= (isEnding ? SHORTEST_SURE_ENDING : SHORTEST_SURE_INSIDE);
    readings.push(isSure || !settings.prefixBoost ? inside : corrected(inside));
  });
}

/** The readings that take the word as it was typed. */
export function readAsTyped(index: WordIndex, word: QueryWord, settings: ResolvedSettings): Reading[] {
  const { text } = word;
  const starting = wordsStarting(index, text);
  const exact = wordsEnding(index, starting, text.length);
  const readings: Reading[] = [];
  const add = (found: Reading): unknown => isEmpty(found.steps[0]) || readings.push(found);
  add(reading('exact', [exact], 0));
  add(reading('prefix', [[exact[1], starting[1]]], prefixCost(word, settings), text.length));
  if (text.length < SHORTEST_JOINED) return readings;
  if (takesTypos(text)) {
    for (const other of otherNumbers(text)) add(reading('plural', [wordsEqual(index, other)], COST.plural));
  }
  if (text.length > SHORTEST_JOINED || !takesTypos(text)) readJoined(index, text, readings);
  if (settings.substring && text.length > SHORTEST_INSIDE) readInside(index, text, settings, readings);
  return readings;
}

/** The cost of the typed letters that the word cannot supply. A doubled letter is a slip of the right key. */
function strayCost(typed: string, word: string, length: number): number {
  let used = 0;
  let strays = 0;
  for (let at = 0; at < typed.length; at++) {
    let source = 0;
    while (source < length && (used & (1 << source) || word[source] !== typed[at])) source++;
    if (source < length) used |= 1 << source;
    else strays += typed[at] === typed[at - 1] ? COST.doubledLetter : COST.strayLetter;
  }
  return strays;
}

function readTypos(index: WordIndex, word: QueryWord, fuzziness: number, leniency: Leniency): Reading[] {
  const { text } = word;
  const readings: Reading[] = [];
  // Letters left out make the typed word shorter than the word meant, whose length sets the budget.
  const budget = Math.min(leniency.typos, typoBudget(text.length + 1, fuzziness));
  const mayBeUnfinished = word.isUnfinished && leniency.guesses;
  const unfinishedBudget = mayBeUnfinished ? typoBudget(Math.max(text.length - 1, 3), fuzziness) : 0;
  if (!budget) return readings;

  eachNearStart(index, text, budget, (starting, depth, typos) => {
    const whole = wordsEnding(index, starting, depth);
    const isWhole = !isEmpty(whole) && typos <= typoBudget(Math.max(text.length, depth), fuzziness);
    const isStart = typos <= unfinishedBudget;
    if (!typos || !(isWhole || isStart)) return;
    const strays = strayCost(text, wordOf(index, whole[0]), depth);
    const cost = (2 * typos - 1) * COST.typo + strays;
    // Three letters with a wrong one among them could be almost any short word.
    if (strays && text.length < 4) return;
    if (isWhole) readings.push(corrected(reading('typo', [whole], cost), typos));
    if (!isStart) return;
    const start = reading('typo', [starting], cost + COST.unfinishedTypo, depth);
    readings.push(corrected(start, typos));
  });
  return readings;
}

/** The further readings that `leniency` allows. */
export function readLoosely(
  index: WordIndex,
  word: QueryWord,
  settings: ResolvedSettings,
  leniency: Leniency,
): Reading[] {
  const { text } = word;
  const readings = mayBeMistyped(text, leniency) ? readTypos(index, word, settings.fuzziness, leniency) : [];
  if (leniency.typos > 1 && text.endsWith('s') && mayBeMistyped(text, CLOSE)) {
    const singular = { ...word, text: text.slice(0, -1) };
    for (const typo of readTypos(index, singular, settings.fuzziness, CLOSE)) {
      typo.cost += COST.plural;
      readings.push(typo);
    }
  }
  if (settings.substring && text.length === SHORTEST_INSIDE) readInside(index, text, settings, readings);
  if (leniency.guesses && text.length >= SHORTEST_INITIALS && !/^\d/.test(text)) {
    const steps = text.split('').map((letter) => wordsStarting(index, letter));
    readings.push(corrected(reading('initials', steps, COST.initials, 1)));
  }
  return readings;
}
