import type { Found, Ranked } from '../matcher.js';

/** Puts some records ahead of those that were found. `describe` is for the former. */
export function lead(found: Found, first: Ranked[], describe: Found['describe']): void {
  const positions = new Set(first.map(({ position }) => position));
  const describeOthers = found.describe;
  found.ranked = [...first, ...found.ranked.filter(({ position }) => !positions.has(position))];
  found.describe = (entry) => (positions.has(entry.position) ? describe : describeOthers)(entry);
}
