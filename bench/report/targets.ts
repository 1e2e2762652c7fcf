import { SETS } from '../data/sets.js';
import { LIBRARIES } from '../libraries.js';
import type { Result } from '../types.js';

type Cost = 'meanMs' | 'p95Ms' | 'buildMs' | 'totalMs' | 'memoryMb';

interface Target {
  measure: string;
  cost: Cost;
  /** The best of these is the one to beat. */
  peers: string[];
  /** How many times better we must be. */
  times: number;
  sets: string[];
}

export interface Outcome {
  measure: string;
  set: string;
  against: string;
  times: number;
  wanted: number;
}

const RIVALS = ['minisearch', 'ufuzzy', 'm31', 'fuzzysort'];
const WORD_SETS = ['5k', '50k', '135k'];
const LETTER_SETS = Object.keys(SETS).filter((set) => SETS[set].libraries?.includes('fuzzaldrin-plus'));
const LOAD_TIMES = 10;
/** At most 1.3 times as long. */
const REFINED_TIMES = 0.77;

const TARGETS: Target[] = [
  {
    measure: 'build and type 100 keys',
    cost: 'totalMs',
    peers: [...RIVALS, 'flexsearch'],
    times: 1.5,
    sets: ['fresh'],
  },
  { measure: 'mean keystroke', cost: 'meanMs', peers: RIVALS, times: 1.5, sets: ['5k'] },
  { measure: 'mean keystroke', cost: 'meanMs', peers: RIVALS, times: 3, sets: ['135k'] },
  { measure: 'p95 keystroke', cost: 'p95Ms', peers: RIVALS, times: 1.5, sets: ['5k', '135k'] },
  { measure: 'mean keystroke', cost: 'meanMs', peers: ['fuzzaldrin-plus'], times: 15, sets: LETTER_SETS },
  { measure: 'build time', cost: 'buildMs', peers: ['minisearch'], times: 2, sets: ['5k'] },
];

/** Only a whole run has these. */
const FURTHER_TARGETS: Target[] = [
  { measure: 'mean keystroke', cost: 'meanMs', peers: RIVALS, times: 3, sets: ['50k'] },
  { measure: 'p95 keystroke', cost: 'p95Ms', peers: RIVALS, times: 2, sets: ['50k'] },
  { measure: 'mean keystroke', cost: 'meanMs', peers: ['flexsearch'], times: 1, sets: WORD_SETS },
  { measure: 'mean query', cost: 'meanMs', peers: ['flexsearch'], times: 1, sets: ['sentences'] },
  { measure: 'build time', cost: 'buildMs', peers: ['minisearch'], times: 2, sets: ['50k', '135k'] },
  { measure: 'memory', cost: 'memoryMb', peers: ['minisearch'], times: 2, sets: WORD_SETS },
];

/** Whether one of the main targets rests on this run. */
export const bearsOnTargets = (library: string, set: string): boolean =>
  TARGETS.some(({ peers, sets }) => sets.includes(set) && (library === 'ours' || peers.includes(library)));

const oursOn = (results: Result[], set: string) => results.find((r) => r.library === 'ours' && r.set === set);

/** The targets that these results can judge. */
export function outcomes(results: Result[]): Outcome[] {
  const againstPeers = [...TARGETS, ...FURTHER_TARGETS].flatMap(({ measure, cost, peers, times, sets }) =>
    sets.flatMap((set) => {
      const ours = oursOn(results, set);
      const [best] = results
        .filter((r) => r.set === set && peers.includes(r.library))
        .sort((a, b) => a[cost] - b[cost]);
      if (!ours || !best) return [];
      return { measure, set, against: LIBRARIES[best.library].label, times: best[cost] / ours[cost], wanted: times };
    }),
  );
  const loading = WORD_SETS.flatMap((set) => {
    const ours = oursOn(results, set);
    if (!ours?.loadMs) return [];
    const times = ours.rebuildMs! / ours.loadMs;
    return { measure: 'loading a saved index', set, against: 'building it', times, wanted: LOAD_TIMES };
  });
  const refining = results.flatMap(({ library, set, meanMs }) => {
    const plain = library === 'ours-refined' && oursOn(results, set);
    if (!plain) return [];
    return {
      measure: 'keystroke with counts and sort',
      set,
      against: 'our plain keystroke',
      times: plain.meanMs / meanMs,
      wanted: REFINED_TIMES,
    };
  });
  return [...againstPeers, ...refining, ...loading];
}
