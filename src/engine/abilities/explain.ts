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
  const request = index.requestFor(query, overrides);
  refiner?.narrow(request);
  const matcher = index.matcherFor(request.settings);
  const place = locate(store.segments, position);
  const explanation = matcher.explain?.(request, ...place) ?? explainWords(index.words, request, ...place);
  // As the maker gave them.
  const weights = weightsOf(fields, request.settings);
  for (const { match } of explanation.words) if (match) match.fieldWeight = weights[fields.indexOf(match.field)];
  return refiner ? withRefinements(index, refiner, explanation, request, position) : explanation;
}
