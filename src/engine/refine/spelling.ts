import type { Description, Found, Ranked } from '../matcher.js';
import type { ResolvedSettings } from '../settings.js';

/** Describing more matches than this would hold up a keystroke. */
const MOST_DESCRIBED = 1000;

/** Whether a hit up to the end of the page was found by correcting the query. Their descriptions are kept for the result. */
export function showsCorrection(found: Found, { offset, maxResults }: ResolvedSettings): boolean {
  const { ranked, describe } = found;
  const shown = ranked.slice(0, Math.min(offset + maxResults || 1, MOST_DESCRIBED));
  const known = new Map<Ranked, Description>(shown.map((entry) => [entry, describe(entry)]));
  found.describe = (entry) => known.get(entry) ?? describe(entry);
  return [...known.values()].some(({ correction }) => correction);
}

/** Under a sort, "plaet" still means plates: what takes another correction than the best match's only follows them. */
export function keepToBestSpelling({ ranked, describe }: Found): void {
  const corrections = ranked.slice(0, MOST_DESCRIBED).map((entry) => describe(entry).correction);
  const last = corrections.length - 1;
  ranked.forEach((entry, at) => (entry.isPartial ||= corrections[Math.min(at, last)] !== corrections[0]));
}
