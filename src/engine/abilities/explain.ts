import { FuzzyError } from '../errors.js';
import { locate } from '../matcher.js';
import { withRefinements } from '../refine/explain.js';
import { weightsOf } from '../request.js';
import type { SearchIndex } from '../search-index.js';
import type { Explanation, QuerySettings } from '../types.js';
import { explainWords } from '../words/explain.js';

/** Why the record at a position is, or is not, among a query's matches. */
export function explain<T>(
  index: SearchIndex<T>,
  query: string,
  position: number,
  overrides?: QuerySettings<T>,
): Explanation {
  if (!(Number.isInteger(position) && position >= 0 && position < index.records.length)) {
    throw new FuzzyError('bad-index', `There is no record ${position}. Pass a hit's index.`);
  }
  const { fields, refiner, store } = index;
  const asked = index.requestFor(query, overrides);
  const ruling = refiner?.narrow(asked);
  const understanding = refiner?.understand(asked);
  const isNamesake = understanding?.namesakes.ranked.some((entry) => entry.position === position);
  const request = understanding && !isNamesake ? understanding.request : asked;
  const matcher = index.matcherFor(request.settings);
  const place = locate(store.segments, position);
  const explanation = matcher.explain?.(request, ...place) ?? explainWords(index.words, request, ...place);
  // As the maker gave them.
  const weights = weightsOf(fields, request.settings);
  for (const { match } of explanation.words) if (match) match.fieldWeight = weights[fields.indexOf(match.field)];
  if (!refiner) return explanation;
  const refined = withRefinements(index, refiner, explanation, request, position);
  if (understanding && !isNamesake) {
    refined.understood = understanding.understood.map((wish, at) => ({
      ...wish,
      met: understanding.tests[at](position),
    }));
  }
  if (ruling?.allows(position) === false) return { ...refined, reason: 'rules' };
  return ruling?.pinned.includes(position) ? { ...refined, matched: true, reason: undefined, pinned: true } : refined;
}
