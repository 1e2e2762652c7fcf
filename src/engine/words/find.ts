import { mapped } from '../lists.js';
import type { Ranked } from '../matcher.js';
import { byScore, createRanking, rankedOf } from '../ranking.js';
import type { Gathered, Wishes } from './gather.js';
import { planQuery } from './plan-query.js';
import type { Plan } from './plan.js';
import { ENOUGH_AS_TYPED, ENOUGH_MATCHES, FULL_MATCH_SCORE, LEAST_SHARE, LONGEST_NAME } from './points.js';
import { AS_TYPED, CLOSE, LAST_RESORT, LOOSE, LOOSEST, PARTIAL, type Leniency } from './reading.js';
import type { Question } from './question.js';

/** One pass over all segments. What it gathered is good until the next. */
interface Attempt {
  plans: Plan[];
  gathered: Gathered[];
  /** The largest share of the query that a record has, and how many records have it. */
  bestShare: number;
  best: number;
  /** How many have every key word. */
  full: number;
}

/** Unless a record `mayLack` some, the best are those with every key word, even if there are none. */
function attempt(question: Question, leniency: Leniency, mayLack?: boolean): Attempt {
  const plans = planQuery(question, leniency);
  const { fullShare } = plans[0].query;
  let bestShare = mayLack ? 1 : fullShare;
  let best = 0;
  const gathered = mapped(plans, (plan, at) => question.gathers[at](plan, mayLack));
  for (const each of gathered) bestShare = Math.max(bestShare, each.bestShare);
  for (const each of gathered) if (each.bestShare === bestShare) best += each.best;
  return { plans, gathered, bestShare, best, full: bestShare === fullShare ? best : 0 };
}

/** Loosens the reading of the query step by step, and stops at the first that finds a record with every key word. */
function bestAttempt(question: Question, needsAll: boolean): Attempt {
  let found = attempt(question, AS_TYPED);
  const { query, terms } = found.plans[0];
  const asTyped = query.isKnown ? found.full : 0;
  const isName = needsAll || terms.filter((term) => !term.isOptional).length <= LONGEST_NAME;
  if (asTyped >= (isName ? ENOUGH_AS_TYPED : ENOUGH_MATCHES)) return found;
  if (isName && asTyped) return attempt(question, CLOSE, !needsAll);
  for (const leniency of !isName ? [] : query.isKnown ? [LOOSE, LOOSEST] : [LOOSE, LOOSEST, LAST_RESORT]) {
    found = attempt(question, leniency);
    if (found.full) return found;
  }
  return attempt(question, PARTIAL, !needsAll);
}

export interface Answer {
  plans: Plan[];
  ranked: Ranked[];
  total: number;
}

function rank({ plans, gathered }: Attempt, least: number, below: number, wishes: Wishes): Answer {
  const ranking = createRanking(wishes.limit);
  let total = 0;
  for (const each of gathered) total += each.offerTo(ranking, least, below, wishes);
  return { plans, ranked: rankedOf(ranking), total };
}

/**
 * The records that have as much of the query as any has and, while they are few, the best of those that have less.
 * Filters play no part in choosing how loosely to read, so that a filter's count is what ticking it gives.
 */
export function answer(question: Question): Answer {
  const { request, words } = question;
  const { accepts, lift, settings } = request;
  if (settings.requiredWords === 'any')
    return rank(attempt(question, words[1] ? PARTIAL : LOOSEST), 1, Infinity, request);
  // The pieces of a code mean nothing apart.
  const needsAll = settings.requiredWords === 'all' || !words[1] || words.every(({ isCode }) => isCode);
  const tried = bestAttempt(question, needsAll);
  const { bestShare, best, full } = tried;
  const found = rank(tried, bestShare, Infinity, request);
  const { query } = tried.plans[0];
  const limit = ENOUGH_MATCHES - best;
  // Beside the size that was asked for, another size is no near match.
  const hasSize = full && !query.isQuestion && words.some(({ isCode }) => isCode);
  if (needsAll || hasSize) return found;

  // A long text may have all of a question's words by chance, and is then no better an answer than one with more evidence.
  if (full && limit > 0 && query.isQuestion)
    query.weakestFull = rank(tried, bestShare, Infinity, { limit: full }).ranked[full - 1].score;
  const addNear = (wishes: Wishes): void => {
    for (const near of rank(tried, bestShare * LEAST_SHARE, bestShare, wishes).ranked) {
      if (accepts && !accepts(near.position, near.segment, near.record)) continue;
      near.isPartial = full > 0 && near.score < FULL_MATCH_SCORE;
      found.ranked.push(near);
      found.total++;
    }
  };
  if (limit > 0) addNear({ limit, lift });
  // A question has few answers to begin with. Where the filters leave none, it is asked of the records that they leave.
  if (accepts && !found.total && words.filter(({ isStopword }) => !isStopword).length > LONGEST_NAME)
    addNear({ limit: ENOUGH_MATCHES, lift, accepts });
  found.ranked.sort(byScore);
  return found;
}
