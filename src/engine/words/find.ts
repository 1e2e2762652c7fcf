import { livePosition, type Found, type Ranked, type Request, type Segment } from '../matcher.js';
import { admits, createRanking, offer, rankedOf } from '../ranking.js';
import { remember } from '../remember.js';
import type { Settings } from '../types.js';
import { align } from './align.js';
import { describe } from './describe.js';
import { gather } from './gather.js';
import { planQuery, type Plan } from './plan.js';
import { ENOUGH_MATCHES, MOST_WORDS_PER_MATCHED } from './points.js';
import { matchedWords, parseQuery, scoreOf, type Query, type Rules } from './query.js';
import { AS_TYPED, CLOSE, LOOSE, LOOSEST, PARTIAL, type Leniency } from './reading.js';
import { buildWordIndex, type WordIndex } from './word-index.js';

export const wordIndexOf = (segment: Segment, { splitWords }: Settings): WordIndex =>
  (segment.words ??= buildWordIndex(segment, splitWords));

/** One pass over all segments at one leniency. Its ranking holds points, not yet scores. */
interface Attempt {
  plans: Plan[];
  ranked: Ranked[];
  total: number;
  /** How many required words a match has, at least. */
  fewestWords: number;
}

/** With `bestOnly`, a record with more words than those before it puts them out of the running. */
function attempt(
  segments: Segment[],
  query: Query,
  leniency: Leniency,
  fewestWords = query.required,
  bestOnly?: boolean,
): Attempt {
  const { request, required, matchPoints } = query;
  // With one word a bound is the real thing, and no record needs aligning until it is shown.
  const isBoundExact = query.words.length === 1;
  const needsAll = fewestWords === required;
  const plans: Plan[] = [];
  let ranking = createRanking(request.limit);
  let total = 0;
  for (const segment of segments) {
    const plan = planQuery(wordIndexOf(segment, request.settings), query, leniency);
    const { count, isComplete } = gather(plan, needsAll);
    const { records, bounds } = plan.scratch;
    plans.push(plan);
    for (let candidate = 0; candidate < count; candidate++) {
      const record = records[candidate];
      const bound = isComplete ? bounds[candidate] : align(plan, record).points;
      const position = bound < fewestWords * matchPoints ? -1 : livePosition(segment, record, request);
      if (position < 0) continue;
      if (bestOnly && matchedWords(query, bound) > fewestWords) {
        fewestWords = matchedWords(query, bound);
        ranking = createRanking(request.limit);
        total = 0;
      }
      total++;
      if (!admits(ranking, bound, position)) continue;
      offer(ranking, segment, record, position, isBoundExact || !isComplete ? bound : align(plan, record).points);
    }
  }
  return { plans, ranked: rankedOf(ranking), total, fewestWords };
}

/** Loosens the reading of the query step by step, and stops at the first that finds enough. */
export function bestAttempt(segments: Segment[], query: Query): Attempt {
  const { request, required, matchPoints, typedPoints } = query;
  const { requiredWords } = request.settings;
  if (requiredWords === 'any') return attempt(segments, query, required > 1 ? PARTIAL : LOOSEST, 1);

  let best = attempt(segments, query, AS_TYPED);
  const isAsTyped = best.total && best.ranked[0].score >= required * (matchPoints + typedPoints);
  if (isAsTyped) return best.total < ENOUGH_MATCHES ? attempt(segments, query, CLOSE) : best;
  best = attempt(segments, query, LOOSE);
  if (!best.total) best = attempt(segments, query, LOOSEST);
  if (best.total || required < 2 || requiredWords === 'all') return best;
  return attempt(segments, query, PARTIAL, Math.ceil(required / MOST_WORDS_PER_MATCHED), true);
}

function findAfresh(segments: Segment[], request: Request, rules?: Rules): Found {
  const query = parseQuery(request, rules);
  const { plans, ranked, total } = bestAttempt(segments, query);
  for (const entry of ranked) entry.score = scoreOf(query, entry.score);
  return {
    total,
    ranked,
    describe: ({ segment, record }) => describe(plans[segments.indexOf(segment)], segment, record),
  };
}

const LONGEST_KEPT_RANKING = 100;

/** Every search begins with one letter, which matches the most records of all, so those rankings are kept. */
export function findWords(segments: Segment[], request: Request, rules?: Rules): Found {
  return request.query.length === 1 && !request.accepts && request.limit <= LONGEST_KEPT_RANKING
    ? remember(segments, JSON.stringify(request), () => findAfresh(segments, request, rules))
    : findAfresh(segments, request, rules);
}
