import type { Plan } from '../plan.js';

/** Lets `scoreRecord` pass over the words of a record that start no reading. */
export function markWords({ terms, lexicon }: Plan): void {
  const marks = (lexicon.marks ??= new Int32Array(lexicon.index.accented.length));
  for (const { readings } of lexicon.markedTerms ?? []) {
    for (const { steps } of readings) marks.fill(0, steps[0][0], steps[0][1]);
  }
  lexicon.markedTerms = terms;
  for (const { readings, at } of terms) {
    for (const { steps } of readings) {
      if (!at) marks.fill(1, steps[0][0], steps[0][1]);
      else for (let id = steps[0][0]; id < steps[0][1]; id++) marks[id] |= 1 << at;
    }
  }
}
