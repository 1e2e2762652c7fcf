import { NOTHING_FOUND, type Found, type FoundRecord, type Plan } from './adapter.js';
import { MAX_BREVITY } from './layout.js';
import { partialParts } from './ranks.js';

/** A record that has one word. */
export interface Sighting {
  position: number;
  brevity: number;
  /** The heaviest column that has the word. */
  column?: string;
  /** In how many columns it is. */
  columns: number;
  /** Whether it is there as typed, or else as the start of a word, or only with a typo. */
  spelling: keyof typeof CLOSENESS;
}

/** What an engine with no search for "any of these words" offers in its place. Each call is one request. */
export interface WordSearches {
  /** For plans of one word. It fetches neither records nor marks. */
  sight(plans: Plan[]): Promise<{ total: number; sightings: Sighting[] }[]>;
  find(plans: Plan[]): Promise<Found[]>;
}

/** How many records are ranked, and so how many can be listed. It is Typesense's largest page. */
const MAX_NEAR_MATCHES = 250;

const CLOSENESS = { exact: 1, prefix: 0.8, typo: 0.5 };
/** What a word adds by being in a further column. */
const REPEAT = 0.25;
/** How much less a word counts in a long first field than in a short one. */
const LENGTH_EFFECT = 0.3;

interface Candidate {
  position: number;
  /** By word: from 0 to 1, how well the record has it. */
  fits: Map<string, number>;
}

/** BM25's inverse document frequency. */
const rarityOf = (holders: number, records: number): number =>
  Math.log(1 + (Math.max(records - holders, 0) + 0.5) / (holders + 0.5));

function fitOf({ column, columns, spelling, brevity }: Sighting, plan: Plan): number {
  const weights = plan.columns.map(({ weight }) => weight);
  const weight = plan.columns.find((searched) => searched.column === column)?.weight ?? Math.min(...weights);
  const field = weight / (Math.max(...weights) || 1) + (columns > 1 ? REPEAT : 0);
  return (CLOSENESS[spelling] * field * (1 - LENGTH_EFFECT * (1 - brevity / MAX_BREVITY))) / (1 + REPEAT);
}

const among = (plan: Plan, positions: number[]): Plan => ({
  ...plan,
  conditions: [...plan.conditions, { positions }],
  page: 1,
  pageSize: positions.length,
});

/** The records that have any of the words, by how much their words say for them. */
async function rank(
  plan: Plan,
  searches: WordSearches,
): Promise<{ position: number; share: number; words: string[] }[]> {
  const { words } = plan;
  const planFor = (word: string): Plan => ({ ...plan, words: [word], counts: [], sort: [], tieBreak: undefined });
  const candidates = new Map<number, Candidate>();
  const note = (word: string, sightings: Sighting[]): void => {
    for (const sighting of sightings) {
      const { position } = sighting;
      if (!candidates.has(position)) candidates.set(position, { position, fits: new Map() });
      candidates.get(position)!.fits.set(word, fitOf(sighting, plan));
    }
  };

  const lists = await searches.sight(words.map((word) => ({ ...planFor(word), page: 1, pageSize: MAX_NEAR_MATCHES })));
  const rarities = new Map(words.map((word, at) => [word, lists[at].total && rarityOf(lists[at].total, plan.records)]));
  const evidenceOf = ({ fits }: Candidate): number =>
    [...fits].reduce((sum, [word, fit]) => sum + fit * rarities.get(word)!, 0);
  const bestOf = (all: Candidate[]): Candidate[] =>
    all
      .map((candidate) => ({ candidate, evidence: evidenceOf(candidate) }))
      .sort((a, b) => b.evidence - a.evidence || a.candidate.position - b.candidate.position)
      .slice(0, MAX_NEAR_MATCHES)
      .map(({ candidate }) => candidate);
  words.forEach((word, at) => note(word, lists[at].sightings));

  // A common word's list is cut short, so it is looked for again among the best so far.
  const shortlist = bestOf([...candidates.values()]);
  const common = words.filter((_, at) => lists[at].total > MAX_NEAR_MATCHES);
  if (common.length) {
    const positions = shortlist.map(({ position }) => position);
    const more = await searches.sight(common.map((word) => among(planFor(word), positions)));
    common.forEach((word, at) => note(word, more[at].sightings));
  }

  const allEvidence = [...rarities.values()].reduce((sum, rarity) => sum + rarity, 0);
  return bestOf(shortlist).map((candidate) => ({
    position: candidate.position,
    share: evidenceOf(candidate) / allEvidence,
    words: [...candidate.fits.keys()],
  }));
}

/**
 * Typesense and Meilisearch can only drop words from a query in a fixed order, and cannot tell a rare word from a
 * common one. So each word is searched alone, and their evidence is added up here.
 */
export async function findNearMatches(plan: Plan, searches: WordSearches): Promise<Found> {
  const { near: { except, only } = {}, page, pageSize } = plan;
  const ranked = (await rank(plan, searches))
    .filter(({ position, words }) => (except ? !except.includes(position) : words.length < plan.words.length))
    .filter(({ position }) => only?.includes(position) ?? true);
  if (!ranked.length) return NOTHING_FOUND;

  let counts: Found['counts'] = {};
  let shown = ranked.slice((page - 1) * pageSize, page * pageSize);
  if (plan.counts.length || plan.sort.length) {
    const positions = ranked.map(({ position }) => position);
    const [listed] = await searches.find([{ ...among(plan, positions), words: [], page, pageSize }]);
    counts = listed.counts;
    if (plan.sort.length) shown = listed.records.map(({ position }) => ranked[positions.indexOf(position)]);
  }

  // An engine marks only the words of the query that found a record.
  const positions = shown.map(({ position }) => position);
  const words = [...new Set(shown.flatMap((match) => match.words))];
  const plans = words.map((word) => ({ ...among(plan, positions), words: [word], counts: [], sort: [] }));
  const marked = plans.length ? (await searches.find(plans)).flatMap((found) => found.records) : [];
  const records = shown.flatMap(({ position, share }): FoundRecord[] => {
    const copies = marked.filter((copy) => copy.position === position);
    const marks = plan.columns.map(({ column }) => [column, copies.flatMap((copy) => copy.marked[column] ?? [])]);
    const parts = partialParts(share);
    return copies.slice(0, 1).map((copy) => ({ ...copy, parts, partial: true, marked: Object.fromEntries(marks) }));
  });
  return { total: ranked.length, records, counts };
}
