import { editDistance } from '../../engine/distance.js';
import type { Suggestion } from './suggestion.js';
import type { Survey } from './survey.js';

/** Whether a term is of the subject that some words speak of, if that can be told. */
export type SenseJudge = (term: string, neighbours: string[]) => boolean | undefined;

/**
 * Whether the records use a word in the sense in which the suggested one means the same: a towel bar is no saloon.
 * Without a verdict, only the everyday words are trusted, since they were chosen for having one sense.
 */
export function keepsSense(
  { terms: [held, typed], evidence }: Suggestion,
  survey: Survey,
  judge?: SenseJudge,
): boolean {
  if (evidence.kind !== 'everyday' && evidence.kind !== 'meaning') return true;
  const own = [...held.split(' '), `${held}s`];
  const neighbours = (survey.neighbours.get(held) ?? survey.neighbours.get(`${held}s`) ?? []).flat();
  const verdict = judge?.(
    typed,
    neighbours.filter((word) => !own.includes(word)),
  );
  return editDistance(held, typed) < 2 || (verdict ?? evidence.kind === 'everyday');
}
