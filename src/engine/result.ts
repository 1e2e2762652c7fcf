import { livePosition, type Found, type Request, type Segment } from './matcher.js';
import { createRanking, rankedOf } from './ranking.js';
import type { Hit, SearchResult } from './types.js';

/** What an empty query finds: nothing, or with `showAll` every record in input order. */
export function findUnasked(segments: Segment[], request: Request): Found {
  const ranking = createRanking(request.limit);
  let total = 0;
  for (const segment of request.settings.showAll ? segments : []) {
    // Each segment is in order, so only its first records can be listed.
    const most = total + ranking.limit;
    for (let record = 0; record < segment.size; record++) {
      const position = livePosition(segment, record, request);
      if (position >= 0 && total++ < most) ranking.best.push({ segment, record, position, score: 1 });
    }
  }
  return { total, ranked: rankedOf(ranking), describe: () => ({ matches: [] }) };
}

/** The page of hits that the request asks for. */
export function toResult<T>(found: Found, { settings }: Request, records: readonly T[]): SearchResult<T> {
  const result: SearchResult<T> = { hits: [], total: found.total };
  const end = Math.min(found.ranked.length, settings.offset + settings.maxResults);
  // The first hit speaks for the whole result, on every page of it.
  for (let rank = 0; rank < end; rank = Math.max(rank + 1, settings.offset)) {
    const ranked = found.ranked[rank];
    const { matches, partial, correction } = found.describe(ranked);
    const hit: Hit<T> = { item: records[ranked.position], index: ranked.position, score: ranked.score, matches };
    if (partial) hit.partial = true;
    if (partial && !rank) result.partial = true;
    if (correction && !partial && !rank) result.correction = correction;
    if (rank >= settings.offset) result.hits.push(hit);
  }
  return result;
}
