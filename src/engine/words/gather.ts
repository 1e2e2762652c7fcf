import { closenessPoints, placePoints, suitsPhrase, type Plan, type Term } from './plan.js';
import { ORDER, WORD_POINTS } from './points.js';
import { isPhraseAt, rarestStep } from './word-index.js';

/** Aligning a record costs about as much as reading this many postings for each of its tokens. */
const POSTINGS_PER_TOKEN = 16;

/** A candidate that the current term has not reached yet. Any match earns more. */
const WAITING = 1;
/** Above all other points, so that the better of two matches is the larger number. */
const AS_TYPED = 1 << 14;

/** Raises `best` for each record that has the term; with `takesNew`, adds it to the candidates. Returns their count. */
function readPostings({ index, query, scratch }: Plan, term: Term, count: number, takesNew: boolean): number {
  const { postingStart, postingRecord, postingPlace, postingToken, tokens } = index;
  const { records, bounds, best } = scratch;
  for (const found of term.readings) {
    const { steps } = found;
    const isPhrase = steps.length > 1;
    const step = rarestStep(index, steps);
    const fieldPoints = found.typos ? query.typoFieldPoints : query.fieldPoints;
    const expected = term.at + step;
    const covered = term.othersCover + steps.length;
    for (let id = steps[step][0], lastId = steps[step][1]; id < lastId; id++) {
      const wordPoints = (found.isCorrected ? 0 : AS_TYPED) + ORDER + closenessPoints(index, term, found, id);
      for (let posting = postingStart[id], end = postingStart[id + 1]; posting < end; posting++) {
        const place = postingPlace[posting];
        if (isPhrase && !suitsPhrase(found, place)) continue;
        const record = postingRecord[posting];
        const before = best[record];
        if (!before && !takesNew) continue;
        const forPlace = placePoints(fieldPoints, place, expected, covered);
        if (forPlace < 0 || wordPoints + forPlace <= before) continue;
        if (isPhrase && !isPhraseAt(tokens, postingToken[posting] - step, steps)) continue;
        best[record] = wordPoints + forPlace;
        if (before) continue;
        bounds[count] = 0;
        records[count++] = record;
      }
    }
  }
  return count;
}

/** Adds the term's points to each bound, and with `needsAll` drops the candidates that lack it. Returns their count. */
function addToBounds({ query, scratch }: Plan, count: number, needsAll: boolean): number {
  const { records, bounds, best } = scratch;
  const { matchPoints, typedPoints } = query;
  let kept = 0;
  for (let candidate = 0; candidate < count; candidate++) {
    const record = records[candidate];
    const points = best[record];
    const isKept = points > WAITING || !needsAll;
    best[record] = isKept ? WAITING : 0;
    if (!isKept) continue;
    const tiers = points < AS_TYPED ? matchPoints : matchPoints + typedPoints - AS_TYPED;
    bounds[kept] = bounds[candidate] + (points > WAITING ? tiers + points : 0);
    records[kept++] = record;
  }
  return kept;
}

/**
 * Finds the records that have all the required words, rarest word first; or, without `needsAll`, any of them. They are
 * left in the plan's scratch. Unless `isComplete`, some words were not looked up, so that a candidate may lack them.
 */
export function gather(plan: Plan, needsAll: boolean): { count: number; isComplete: boolean } {
  const { records, bounds, best } = plan.scratch;
  const required = plan.terms.filter((term) => !term.word.isOptional).sort((a, b) => a.postings - b.postings);
  const alignmentCost = (POSTINGS_PER_TOKEN * plan.index.tokens.length) / best.length;
  let count = 0;
  let isComplete = true;
  for (const term of required) {
    const takesNew = !needsAll || term === required[0];
    isComplete &&= takesNew || count * alignmentCost > term.postings;
    if (isComplete) count = addToBounds(plan, readPostings(plan, term, count, takesNew), needsAll);
  }
  const forOptional = (plan.terms.length - required.length) * WORD_POINTS;
  for (let candidate = 0; candidate < count; candidate++) {
    bounds[candidate] += forOptional;
    best[records[candidate]] = 0;
  }
  return { count, isComplete };
}
