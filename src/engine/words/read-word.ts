import type { LookUps } from './look-up.js';
import { ENDING_CLOSENESS, FINISHED_PREFIX_CLOSENESS, PREFIX_CLOSENESS, SHORT_PREFIX_CLOSENESS } from './points.js';
import type { Context } from './question.js';
import { mayBeMistyped, readTypos } from './read-typos.js';
import { reading, type Leniency, type QueryWord, type Reading } from './reading.js';
import { wordsEnding } from './vocabulary.js';

function prefixCloseness({ text, isUnfinished }: QueryWord, { settings }: Context): number {
  if (!settings.prefixBoost) return ENDING_CLOSENESS;
  if (!isUnfinished) return FINISHED_PREFIX_CLOSENESS;
  return text.length < 3 ? SHORT_PREFIX_CLOSENESS : PREFIX_CLOSENESS;
}

/** The readings that take the word as it was typed. */
export function readAsTyped(lookUps: LookUps, word: QueryWord, context: Context): Reading[] {
  const { text, isUnfinished, isCode, isCommon } = word;
  const starting = lookUps.wordsStarting(text);
  const exact = wordsEnding(lookUps.index, starting, text.length);
  const readings = [reading('exact', [exact], 1)];
  // A finished "2" is not the start of "25", nor "the" of "theory".
  if (isUnfinished || !(isCode || isCommon)) {
    readings.push(reading('prefix', [[exact[1], starting[1]]], prefixCloseness(word, context), text.length));
  }
  for (const read of context.steps.asTyped) read(lookUps, word, context, readings);
  return readings;
}

/** The further readings that `leniency` allows. `trust` is how far a correction of this word is to be believed. */
export function readLoosely(
  lookUps: LookUps,
  word: QueryWord,
  context: Context,
  leniency: Leniency,
  trust: number,
): Reading[] {
  const { fuzziness } = context.settings;
  const { text } = word;
  const { typos, guesses } = leniency;
  const readings: Reading[] = [];
  if (trust && mayBeMistyped(word, leniency)) {
    readTypos(lookUps, text, word.isUnfinished && guesses, typos, fuzziness, trust, readings);
  }
  for (const read of context.steps.loosely) read(lookUps, word, context, readings, leniency, trust);
  return readings;
}
