import type { Hit, SearchResult } from '../../engine/types.js';

/** No box has more sources. */
const PLACES = 100;

/** What one source found. `place` is its number among the box's sources. */
export interface Answer {
  place: number;
  label: string;
  result: SearchResult;
}

/** A hit as the box tells of it. Its `index` also says which source it is from, so that no two are the same. */
export const inBox = (hit: Hit, { place, label }: Omit<Answer, 'result'>): Hit => ({
  ...hit,
  index: hit.index * PLACES + place,
  source: label,
});

export const inSource = (index: number): [place: number, index: number] => [index % PLACES, Math.floor(index / PLACES)];

/** A pin is the maker's word on what is best. */
const meritOf = ({ result: { hits, partial } }: Answer): number =>
  hits[0] ? (hits[0].pinned ? 2 : hits[0].score - (partial ? 1 : 0)) : -1;

/** The source with the best hit first, and equals in the order of their tags. */
export const byBestHit = (answers: Answer[]): Answer[] => answers.toSorted((a, b) => meritOf(b) - meritOf(a));

/** All the answers as one result, group after group. */
export function merge(answers: Answer[]): SearchResult {
  const ordered = byBestHit(answers);
  const { partial, correction } = ordered[0]?.result ?? {};
  const goTo = answers.find(({ result }) => result.goTo)?.result.goTo;
  return {
    hits: ordered.flatMap((answer) => answer.result.hits.map((hit) => inBox(hit, answer))),
    total: answers.reduce((sum, { result }) => sum + result.total, 0),
    ...(partial && { partial }),
    ...(correction && { correction }),
    ...(goTo && { goTo }),
  };
}
