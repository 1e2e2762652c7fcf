import type { Found, Ranked, Request, Segment } from '../matcher.js';
import { splitWords } from '../text.js';
import { FULL_MATCH_SCORE, ENOUGH_MATCHES, LONGEST_NAME } from '../words/points.js';
import type { ByPosition } from './order.js';

/** Past this, keeping the leaders in order costs more than sorting every match. */
const LONGEST_SHORTLIST = 256;

/** Whether a search asks `accepts` about each match just once, and about nothing else. */
const visitsEachMatch = ({ query, settings }: Request): boolean =>
  !query.trim() ||
  (settings.matching !== 'letters' &&
    !settings.operators &&
    (settings.splitWords ?? splitWords)(query).length <= LONGEST_NAME);

/** Finds as `find` does, and lists every match's position without ranking them all. */
function findAndList(find: (request: Request) => Found, request: Request): [Found, positions: number[]] {
  const positions: number[] = [];
  const { accepts } = request;
  const found = find({
    ...request,
    accepts: (position) => (!accepts || accepts(position)) && positions.push(position) > 0,
  });
  return [found, positions];
}

/**
 * Lists every match's position, but scores only those that `compare` could put on the page, since a sort needs scores
 * only to break ties. They are left unordered.
 */
function findShortlist(
  find: (request: Request) => Found,
  request: Request,
  compare: ByPosition,
): [Found, positions: number[]] {
  const { accepts, lift } = request;
  // Never so short that a partial match, which comes last whatever its value, takes a full one's place.
  const length = Math.max(request.limit, ENOUGH_MATCHES);
  const positions: number[] = [];
  const leaders: number[] = [];
  const contenders: Ranked[] = [];
  const visit = (position: number, segment?: Segment, record?: number): boolean => {
    if (accepts && !accepts(position)) return false;
    positions.push(position);
    if (leaders.length === length && compare(position, leaders[length - 1]) > 0) return false;
    contenders.push({ segment: segment!, record: record!, position, score: 1 });
    let at = Math.min(leaders.length, length - 1);
    for (; at > 0 && compare(position, leaders[at - 1]) < 0; at--) leaders[at] = leaders[at - 1];
    leaders[at] = position;
    return false;
  };
  const found = find({ ...request, accepts: visit });
  const ranked = contenders.filter(({ position }) => compare(position, leaders[leaders.length - 1]) <= 0);
  for (const entry of ranked) {
    const { score } = found.describe(entry);
    if (score) entry.score = lift?.(score, entry.position) ?? score;
  }
  if (ranked.some(({ score }) => score >= FULL_MATCH_SCORE)) {
    for (const entry of ranked) entry.isPartial = entry.score < FULL_MATCH_SCORE;
  }
  return [{ ...found, ranked, total: positions.length }, positions];
}

/** Finds what a count or a sort needs without ranking every match, where the request allows that. */
export function findBriefly(
  find: (request: Request) => Found,
  request: Request,
  compare: ByPosition | undefined,
): [Found, positions: number[]] | undefined {
  const { sort, tieBreak, keepOrder } = request.settings;
  if (!visitsEachMatch(request)) return undefined;
  if (!compare) return tieBreak || keepOrder ? undefined : findAndList(find, request);
  return typeof sort !== 'function' && request.limit <= LONGEST_SHORTLIST
    ? findShortlist(find, request, compare)
    : undefined;
}
