import { closenessPoints, lengthPoints, placePoints, suitsPhrase, type Plan, type Term } from './plan.js';
import { ORDER, ORDER_REVERSED, ORDER_SAME_TEXT, ORDER_SAME_WORD, ORDER_WITH_GAP } from './points.js';
import type { Reading } from './reading.js';
import { isPhraseAt, nextPlace } from './word-index.js';

/** A place in one record where a term matches. */
export interface Occurrence {
  term: Term;
  reading: Reading;
  /** Where in `tokens` the match starts, and where the header of its text stands. */
  token: number;
  header: number;
  place: number;
  /** The best total of a path through the terms so far that ends here, and the step before this on that path. */
  pathPoints: number;
  previous: Occurrence | undefined;
  order: number;
  length: number;
}

export interface Alignment {
  points: number;
  /** The best occurrence of each term that the record has, in query order. */
  chosen: Occurrence[];
  /** By term, in the record's order. */
  occurrences: Occurrence[][];
}

/** The words that start a reading of `markedTerms` have this in `marks`. An old mark only wastes a look. */
let mark = 0;
let markedTerms: Term[] | undefined;

function markWords({ terms, scratch }: Plan): void {
  if (markedTerms === terms) return;
  markedTerms = terms;
  mark = (mark % 255) + 1;
  for (const { readings } of terms)
    for (const { steps } of readings) scratch.marks.fill(mark, steps[0][0], steps[0][1]);
}

/** All that a match earns but for order, supposing that the other terms match in the same text; or -1. */
function matchPoints({ index, query }: Plan, term: Term, found: Reading, id: number, place: number): number {
  if (found.steps.length > 1 && !suitsPhrase(found, place)) return -1;
  const fieldPoints = found.typos ? query.typoFieldPoints : query.fieldPoints;
  const forPlace = placePoints(fieldPoints, place, term.at, term.othersCover + found.steps.length);
  const tiers = term.word.isOptional ? 0 : query.matchPoints + (found.isCorrected ? 0 : query.typedPoints);
  return forPlace < 0 ? -1 : tiers + closenessPoints(index, term, found, id) + forPlace;
}

function findOccurrences(plan: Plan, record: number): Occurrence[][] {
  const { index, terms } = plan;
  const { tokens, recordStart } = index;
  const { marks } = plan.scratch;
  const occurrences = terms.map((): Occurrence[] => []);
  let header = 0;
  let place = 0;
  for (let token = recordStart[record], end = recordStart[record + 1]; token < end; token++) {
    const id = tokens[token];
    if (id < 0) {
      header = token;
      place = ~id;
      continue;
    }
    if (marks[id] === mark) {
      for (const term of terms) {
        let reading: Reading | undefined;
        let pathPoints = -1;
        for (const found of term.readings) {
          const points = isPhraseAt(tokens, token, found.steps) ? matchPoints(plan, term, found, id, place) : -1;
          if (points <= pathPoints) continue;
          reading = found;
          pathPoints = points;
        }
        if (!reading) continue;
        const length = lengthPoints(term.othersCover + reading.steps.length, place);
        const previous = undefined;
        occurrences[term.at].push({ term, reading, token, header, place, pathPoints, previous, order: 0, length });
      }
    }
    place = nextPlace(place);
  }
  return occurrences;
}

function orderPoints(before: Occurrence, after: Occurrence): number {
  if (before.header !== after.header) return 0;
  if (before.token === after.token) return before.reading === after.reading ? ORDER : ORDER_SAME_WORD;
  const gap = after.token - before.token - before.reading.steps.length;
  if (gap >= 0) return gap ? ORDER_WITH_GAP : ORDER;
  return before.token === after.token + after.reading.steps.length ? ORDER_REVERSED : ORDER_SAME_TEXT;
}

/**
 * Extends the best paths through `earlier` to each of `later`, and returns the best of those. Only the best earlier
 * occurrence and the nearest ones are tried, which keeps long texts linear.
 */
function extendPaths(earlier: Occurrence[], bestEarlier: Occurrence | undefined, later: Occurrence[]): Occurrence {
  let best = later[0];
  let near = 0;
  for (const occurrence of later) {
    let order = ORDER;
    let previous = bestEarlier;
    if (previous) {
      order = orderPoints(previous, occurrence);
      while (near < earlier.length && earlier[near].token < occurrence.token) near++;
      for (let at = Math.max(near - 1, 0); at <= near + 1 && at < earlier.length; at++) {
        const other = earlier[at];
        const points = orderPoints(other, occurrence);
        if (other.pathPoints + points <= previous.pathPoints + order) continue;
        previous = other;
        order = points;
      }
    }
    occurrence.previous = previous;
    occurrence.order = order;
    occurrence.pathPoints += order + (previous?.pathPoints ?? 0);
    if (occurrence.pathPoints > best.pathPoints) best = occurrence;
  }
  return best;
}

/** The one scoring path: picks the best occurrence of each term in a record, and adds up their points. */
export function align(plan: Plan, record: number): Alignment {
  markWords(plan);
  const occurrences = findOccurrences(plan, record);
  let earlier: Occurrence[] = [];
  let last: Occurrence | undefined;
  for (const later of occurrences) {
    if (!later.length) continue;
    last = extendPaths(earlier, last, later);
    earlier = later;
  }
  let points = last?.pathPoints ?? 0;
  const chosen: Occurrence[] = [];
  for (; last; last = last.previous) chosen.push(last);
  chosen.reverse();

  // Until now each occurrence assumed that all the other terms were in its text.
  for (const occurrence of chosen) {
    let covered = 0;
    for (const { header, token, reading, previous } of chosen) {
      if (header === occurrence.header && token !== previous?.token) covered += reading.steps.length;
    }
    const length = Math.min(occurrence.length, lengthPoints(covered, occurrence.place));
    points += length - occurrence.length;
    occurrence.length = length;
  }
  return { points, chosen, occurrences };
}
