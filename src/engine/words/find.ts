import type { Ranked, Request } from '../matcher.js';
import { admits, byScore, createRanking, offer, rankedOf, type Ranking } from '../ranking.js';
import { EVIDENCE, LIKENESS, RECORD, ROW, SHARE, WORDS } from './candidates.js';
import { addsUp, scoreOf } from './formula.js';
import { gather } from './gather.js';
import { planQuery, type Plan } from './plan.js';
import { ENOUGH_AS_TYPED, ENOUGH_MATCHES, FULL_MATCH_SCORE, LEAST_SHARE, LONGEST_NAME } from './points.js';
import { AS_TYPED, CLOSE, LAST_RESORT, LOOSE, LOOSEST, PARTIAL, type Leniency } from './reading.js';
import { scoreRecord } from './score.js';
import type { Question, WordMatcher } from './word-matcher.js';

/** One pass over all segments. Its candidates are in the lexicons' tables, until the next pass. */
interface Attempt {
  plans: Plan[];
  /** The largest share of the query that a record has, and how many records have it. */
  bestShare: number;
  best: number;
  /** How many have every telling word. */
  full: number;
}

/** Without `ofBest`, a record needs every telling word; with it, that much of what the best record has. */
function attempt(plans: Plan[], ofBest?: number): Attempt {
  const { fullShare } = plans[0].query;
  let bestShare = ofBest === undefined ? fullShare : 1;
  let best = 0;
  for (const plan of plans) {
    gather(plan, ofBest === undefined ? fullShare : 1, ofBest ?? 0);
    const { table, end } = plan.lexicon;
    for (let row = ROW; row < end; row += ROW) {
      if (table[row + SHARE] > bestShare) best = 0;
      if (table[row + SHARE] < bestShare) continue;
      bestShare = table[row + SHARE];
      best++;
    }
  }
  return { plans, bestShare, best, full: bestShare === fullShare ? best : 0 };
}

/** Loosens the reading of the query step by step, and stops at the first that finds a record with every telling word. */
function bestAttempt(matcher: WordMatcher, question: Question, needsAll: boolean): Attempt {
  const { words, request } = question;
  const planAt = (leniency: Leniency): Plan[] => planQuery(matcher, question, leniency);
  if (request.settings.requiredWords === 'any') return attempt(planAt(words.length > 1 ? PARTIAL : LOOSEST), 0);

  const ofBest = needsAll ? undefined : LEAST_SHARE;
  let found = attempt(planAt(AS_TYPED));
  const [{ query, terms }] = found.plans;
  const isAsTyped = query.isKnown ? found.full : 0;
  if (isAsTyped >= ENOUGH_MATCHES) return found;
  if (needsAll || terms.filter((term) => !term.isOptional).length <= LONGEST_NAME) {
    if (isAsTyped >= ENOUGH_AS_TYPED) return needsAll ? found : attempt(found.plans, ofBest);
    if (isAsTyped) return attempt(planAt(CLOSE), ofBest);
    for (const leniency of query.isKnown ? [LOOSE, LOOSEST] : [LOOSE, LOOSEST, LAST_RESORT]) {
      found = attempt(planAt(leniency));
      if (found.full) return needsAll || found.full >= ENOUGH_MATCHES ? found : attempt(found.plans, ofBest);
    }
  }
  return attempt(planAt(PARTIAL), ofBest);
}

type Wishes = Pick<Request, 'limit' | 'accepts' | 'lift'>;

/** Offers the candidates whose share is from `least` up to `below`, and returns how many they are. */
function offerCandidates(
  ranking: Ranking,
  plan: Plan,
  least: number,
  below: number,
  { accepts, lift }: Wishes,
): number {
  const { query, terms, lexicon } = plan;
  const { table, end, segment } = lexicon;
  const { positions } = segment;
  // A bound can only be too high for words that are apart, or for a mention that two readings count.
  const isBoundExact = terms.length === 1 && terms[0].readings.filter(addsUp).length < 2;
  let total = 0;
  for (let row = ROW; row < end; row += ROW) {
    const share = table[row + SHARE];
    const record = table[row + RECORD] | 0;
    const position = positions ? positions[record] : record;
    if (share < least || share >= below || (accepts && !accepts(position))) continue;
    total++;
    const bound = scoreOf(query, share, table[row + WORDS], table[row + EVIDENCE], table[row + LIKENESS]);
    if (!admits(ranking, lift ? lift(bound, position) : bound, position)) continue;
    const score = isBoundExact ? bound : scoreRecord(plan, record).score;
    offer(ranking, segment, record, position, lift ? lift(score, position) : score);
  }
  return total;
}

export interface Answer {
  plans: Plan[];
  ranked: Ranked[];
  total: number;
}

function rank(plans: Plan[], least: number, below: number, wishes: Wishes): Answer {
  const ranking = createRanking(wishes.limit);
  let total = 0;
  for (const plan of plans) total += offerCandidates(ranking, plan, least, below, wishes);
  return { plans, ranked: rankedOf(ranking), total };
}

/**
 * The records that have as much of the query as any has and, while they are few, the best of those that have less.
 * Filters play no part in choosing how loosely to read, so that a filter's count is what ticking it gives.
 */
export function answer(matcher: WordMatcher, question: Question): Answer {
  const { request, words } = question;
  const { requiredWords } = request.settings;
  // The pieces of a code mean nothing apart.
  const needsAll = requiredWords === 'all' || words.length < 2 || words.every(({ isCode }) => isCode);
  const { plans, bestShare, best, full } = bestAttempt(matcher, question, needsAll);
  if (requiredWords === 'any') return rank(plans, 1, Infinity, request);
  const found = rank(plans, bestShare, Infinity, request);
  const [{ query }] = plans;
  // A question has few answers to begin with, so they are sought among the records that the filters leave.
  const limit = ENOUGH_MATCHES - (query.isQuestion && !full ? found.total : best);
  if (needsAll || limit <= 0) return found;

  // A long text may have all of a question's words by chance, and is then no better an answer than one with more evidence.
  if (full && query.isQuestion)
    query.weakestFull = rank(plans, bestShare, Infinity, { limit: full }).ranked[full - 1].score;
  const { accepts, lift } = request;
  const wishes = { limit, lift, accepts: query.isQuestion ? accepts : undefined };
  for (const near of rank(plans, bestShare * LEAST_SHARE, bestShare, wishes).ranked) {
    if (accepts && !accepts(near.position)) continue;
    near.isPartial = full > 0 && near.score < FULL_MATCH_SCORE;
    found.ranked.push(near);
    found.total++;
  }
  found.ranked.sort(byScore);
  return found;
}
