import { isUnspaced } from '../text.js';
import { SHORTEST_WORD_WITH_TYPOS, typoBudget } from '../typo-budget.js';
import { LONGEST_WORD_WITH_TYPOS, type LookUps } from './look-up.js';
import {
  DOUBLED_LETTER_DOUBT,
  SHORTEST_SAFE_CORRECTION,
  STRAY_LETTER_DOUBT,
  TYPO_CLOSENESS,
  UNFINISHED_TYPO_DOUBT,
} from './points.js';
import { corrected, reading, type Leniency, type QueryWord, type Reading } from './reading.js';
import { isEmpty, wordOf, wordsEnding } from './vocabulary.js';

/** Numbers and codes mean something else with one character changed, and so does a pair of Chinese characters. */
export const takesTypos = ({ text, isCode }: QueryWord): boolean =>
  !isCode && text.length <= LONGEST_WORD_WITH_TYPOS && !isUnspaced(text);

export const mayBeMistyped = (word: QueryWord, { guesses }: Leniency): boolean =>
  word.text.length >= (guesses ? SHORTEST_WORD_WITH_TYPOS : SHORTEST_SAFE_CORRECTION) &&
  !word.isReal &&
  takesTypos(word);

/** The doubt from typed letters that the word cannot supply. A doubled letter is still the right key. */
function strayDoubt(typed: string, word: string, length: number): number {
  let used = 0;
  let doubt = 1;
  for (let at = 0; at < typed.length; at++) {
    let source = 0;
    while (source < length && (used & (1 << source) || word[source] !== typed[at])) source++;
    if (source < length) used |= 1 << source;
    else doubt *= typed[at] === typed[at - 1] ? DOUBLED_LETTER_DOUBT : STRAY_LETTER_DOUBT;
  }
  return doubt;
}

/** `trust` is how far a correction of this text is to be believed. */
export function readTypos(
  lookUps: LookUps,
  text: string,
  mayBeUnfinished: boolean,
  mostTypos: number,
  fuzziness: number,
  trust: number,
  readings: Reading[],
): void {
  // Letters left out make the typed word shorter than the word meant, whose length sets the budget.
  const budget = Math.min(mostTypos, typoBudget(text.length + 1, fuzziness));
  const unfinishedBudget = mayBeUnfinished ? typoBudget(Math.max(text.length - 1, 3), fuzziness) : 0;
  if (!budget) return;

  const { index } = lookUps;
  lookUps.eachNearStart(text, budget, (starting, depth, typos) => {
    const whole = wordsEnding(index, starting, depth);
    const isWhole = !isEmpty(whole) && typos <= typoBudget(Math.max(text.length, depth), fuzziness);
    const isStart = typos <= unfinishedBudget;
    if (!typos || !(isWhole || isStart)) return;
    const doubt = strayDoubt(text, wordOf(index, whole[0]), depth);
    const closeness = trust * doubt * TYPO_CLOSENESS ** (2 * typos - 1);
    // Three letters with a wrong one among them could be almost any short word.
    if (doubt < 1 && text.length < 4) return;
    if (isWhole) readings.push(corrected(reading('typo', [whole], closeness), typos));
    if (isStart) readings.push(corrected(reading('typo', [starting], closeness * UNFINISHED_TYPO_DOUBT, depth), typos));
  });
}
