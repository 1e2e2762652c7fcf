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
const LOAD_TIMES = 10;
/** At most 1.3 times as long. */
const REFINED_TIMES = 0.77;

const TARGETS: Target[] = [
  { measure: 'build and type 100 keys', cost: 'totalMs', peers: [...RIVALS, 'flexsearch'], times: 2, sets: ['fresh'] },
  { measure: 'mean keystroke', cost: 'meanMs', peers: RIVALS, times: 3, sets: WORD_SETS },
  { measure: 'p95 keystroke', cost: 'p95Ms', peers: RIVALS, times: 2, sets: WORD_SETS },
  { measure: 'mean keystroke', cost: 'meanMs', peers: ['flexsearch'], times: 1, sets: WORD_SETS },
  { measure: 'mean query', cost: 'meanMs', peers: ['flexsearch'], times: 1, sets: ['sentences'] },
  { measure: 'build time', cost: 'buildMs', peers: ['minisearch'], times: 2, sets: WORD_SETS },
  { measure: 'memory', cost: 'memoryMb', peers: ['minisearch'], times: 2, sets: WORD_SETS },
  {
    measure: 'mean keystroke',
    cost: 'meanMs',
    peers: ['fuzzaldrin-plus'],
    times: 20,
    sets: ['paths-300k', 'scattered'],
  },
];

const oursOn = (results: Result[], set: string) => results.find((r) => r.library === 'ours' && r.set === set);

/** The targets that these results can judge. */
export function outcomes(results: Result[]): Outcome[] {
  const againstPeers = TARGETS.flatMap(({ measure, cost, peers, times, sets }) =>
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

export interface Lead {
  set: string;
  measure: string;
  peers: string[];
}

/** Every measure on which some peer is ahead of us. */
export function peerLeads(results: Result[]): Lead[] {
  const isAhead: Record<string, (peer: Result, ours: Result) => boolean> = {
    'first hit right': (peer, ours) => (peer.accuracy ?? 0) > (ours.accuracy ?? 0),
    'mean keystroke': (peer, ours) => peer.meanMs < ours.meanMs,
    'p95 keystroke': (peer, ours) => peer.p95Ms < ours.p95Ms,
    'build time': (peer, ours) => peer.buildMs < ours.buildMs,
    memory: (peer, ours) => peer.memoryMb < ours.memoryMb,
  };
  const leads = Object.entries(isAhead).flatMap(([measure, test]) =>
    Object.keys(SETS).map((set) => {
      const ours = oursOn(results, set);
      const ahead = results.filter(
        (peer) => ours && peer.set === set && !LIBRARIES[peer.library].variant && test(peer, ours),
      );
      return { set: SETS[set].label, measure, peers: ahead.map(({ library }) => LIBRARIES[library].label) };
    }),
  );
  const ourSize = results.find(({ library }) => library === 'ours')?.gzipKb ?? 0;
  const smaller = new Set(
    results
      .filter((r) => r.gzipKb < ourSize && !LIBRARIES[r.library].variant)
      .map(({ library }) => LIBRARIES[library].label),
  );
  return [...leads, { set: 'any', measure: 'size', peers: [...smaller] }].filter(({ peers }) => peers.length);
}
