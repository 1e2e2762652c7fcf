import type { Request } from '../matcher.js';
import type { Searchable } from '../searchable.js';
import type { Explanation } from '../types.js';
import { BOOST, FULL_MATCH_SCORE } from '../words/points.js';
import { shownScore } from './boost.js';
import type { Refiner } from './refiner.js';

/** `lifted` is the score with the boost. */
function withBoost(explanation: Explanation, lifted: number): Explanation {
  const parts = explanation.parts.map(({ name, value, max }) =>
    name === 'words' ? { name, value, max } : { name, value: value * (1 - BOOST), max: max * (1 - BOOST) },
  );
  const value = lifted - parts.reduce((sum, part) => sum + part.value, 0);
  const boost = { name: 'boost', value, max: Math.max(value, BOOST * (1 - FULL_MATCH_SCORE)) };
  return { ...explanation, score: lifted, parts: [...parts, boost] };
}

/** Adds to a matcher's explanation what filters, boosts and operators did. */
export function withRefinements<T>(
  index: Searchable<T>,
  refiner: Refiner<T>,
  explanation: Explanation,
  request: Request,
  position: number,
): Explanation {
  const leftOut = (reason: Explanation['reason']): Explanation => ({
    matched: false,
    score: 0,
    parts: [],
    words: explanation.words,
    reason,
  });
  const isBlank = !request.query.trim();
  const everything = { ...request, limit: Infinity };
  const special = isBlank ? index.find(everything) : refiner.findWithOperators(everything);
  if (special) {
    const score = special.ranked.find((entry) => entry.position === position)?.score;
    const words = explanation.words.filter(({ match }) => match);
    explanation = score
      ? { matched: true, score, parts: [{ name: 'words', value: score, max: 1 }], words }
      : leftOut(isBlank ? 'words' : 'operators');
  }
  if (request.lift && explanation.matched && !special) {
    explanation = withBoost(explanation, shownScore(request.lift(explanation.score, position)));
  }
  if (request.accepts?.(position) === false) return leftOut('filters');
  return explanation.matched && explanation.score < (request.settings.minScore ?? 0)
    ? leftOut('minScore')
    : explanation;
}
