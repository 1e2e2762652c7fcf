import { livePosition, type Found, type Matcher, type Ranked, type Request, type Segment } from '../matcher.js';
import { nearMiss } from '../near-miss.js';
import { admits, createRanking, offer, rankedOf, type Ranking } from '../ranking.js';
import type { Explanation } from '../types.js';
import { buildCorpus, type Corpus } from './corpus.js';
import { matchesOf, wordMatchOf } from './describe.js';
import { createScorer, mostByPart, PART_NAMES, scoreOf, type Placement, type Scorer, type Sifted } from './score.js';
import { suitsKernel, useKernel } from './simd/kernel.js';

export interface LetterIndex extends Corpus {
  /** Every record's number. */
  all: Int32Array;
  /** By typos forgiven: the last query's key, and its matches before any filter. Typing on can only narrow them. */
  recent: ([key: string, records: Int32Array] | undefined)[];
}

/** A segment keeps its letter index, which is built at first use. */
export interface LetterSegment extends Segment {
  letters?: LetterIndex;
}

/** It is scanned with WebAssembly SIMD where that is allowed and faster. The results are the same. */
function corpusOf(segment: LetterSegment): LetterIndex {
  if (!segment.letters) {
    segment.letters = {
      ...buildCorpus(segment),
      all: new Int32Array(segment.size).map((_, record) => record),
      recent: [],
    };
    if (suitsKernel(segment.letters)) useKernel(segment.letters, segment.fields.length);
  }
  return segment.letters;
}

/** Scores only the records whose bounds could enter the ranking. Returns how many match. */
function offerSifted(ranking: Ranking, segment: Segment, scorer: Scorer, sifted: Sifted, request: Request): number {
  const { records, points } = sifted;
  const { lift } = request;
  let total = 0;
  for (let at = 0; at < records.length; at++) {
    const record = records[at];
    const position = livePosition(segment, record, request);
    if (position < 0) continue;
    total++;
    const atBest = points[at] / scorer.most;
    if (!admits(ranking, lift ? lift(atBest, position) : atBest, position)) continue;
    const atMost = (points[at] - scorer.unplaced(record)) / scorer.most;
    if (!admits(ranking, lift ? lift(atMost, position) : atMost, position)) continue;
    const score = scoreOf(scorer, record);
    offer(ranking, segment, record, position, lift ? lift(score, position) : score);
  }
  return total;
}

/** Typos are forgiven only when no record matches without one, or when even the best match is scattered. */
function find(segments: Segment[], request: Request, typos = 0): Found & { scorers: Map<Segment, Scorer> } {
  const scorers = new Map<Segment, Scorer>();
  const ranking = createRanking(request.limit);
  let total = 0;
  for (const segment of segments) {
    const corpus = corpusOf(segment);
    const scorer = createScorer(segment, corpus, request, typos);
    const recent = corpus.recent[typos];
    const sifted = scorer.sift(recent && scorer.key.startsWith(recent[0]) ? recent[1] : corpus.all);
    total += offerSifted(ranking, segment, scorer, sifted, request);
    if (scorer.patterns.length) corpus.recent[typos] = [scorer.key, sifted.records];
    scorers.set(segment, scorer);
  }

  const ranked = rankedOf(ranking);
  const placementsOf = ({ segment, record }: Ranked): Placement[] => scorers.get(segment)!.place(record) as Placement[];
  const mayBeMistyped = scorers.get(segments[0])!.patterns.some(({ takesTypo }) => takesTypo);
  if (!typos && mayBeMistyped && !(total && placementsOf(ranked[0]).every(({ last }) => last.isTidy)))
    return find(segments, request, 1);
  return {
    total,
    ranked,
    describe: (hit) => ({ matches: matchesOf(hit.segment, placementsOf(hit)) }),
    scorers,
  };
}

/** Matches letters in order, for file names and command palettes. */
export class LetterMatcher implements Matcher {
  readonly #segments: Segment[];

  constructor(segments: Segment[]) {
    this.#segments = segments;
    segments.forEach(corpusOf);
  }

  find(request: Request): Found {
    return find(this.#segments, request);
  }

  explain(request: Request, segment: Segment, record: number): Explanation {
    const scorer = find(this.#segments, request).scorers.get(segment)!;
    const { patterns, share } = scorer;
    const forgiving = createScorer(segment, corpusOf(segment), request, 1);
    const matches = (judge: Scorer): boolean => judge.sift(Int32Array.of(record)).records.length > 0;
    const matched = matches(scorer);
    const placements = (matched ? scorer : forgiving).place(record);
    const words = patterns.map(({ word }, at) =>
      placements[at]
        ? { word, match: wordMatchOf(segment, placements[at]) }
        : { word, nearest: nearMiss(word, request, segment, record) },
    );
    if (!matched) {
      return { matched, score: 0, parts: [], words, reason: matches(forgiving) ? 'outranked' : 'words' };
    }
    const parts = PART_NAMES.map((name, part) => ({
      name,
      value: share(placements.map((placement) => placement!.points[part])),
      max: share(patterns.map((pattern) => mostByPart(pattern)[part])),
    }));
    return { matched, score: scoreOf(scorer, record), parts, words };
  }
}
