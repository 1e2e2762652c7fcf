import { findField } from '../fields.js';
import type { Request, Segment } from '../matcher.js';
import { align, mostPoints, pointsAtBest, pointsUnplaced, type Step } from './align.js';
import type { Corpus, Text } from './corpus.js';
import { patternsOf, type Pattern } from './pattern.js';
import { FIELD, LENGTH, ORDER, SPELLING } from './points.js';
import { typosNeeded } from './scan.js';

/** Where one pattern matches a record best. */
export interface Placement {
  text: Text;
  typos: number;
  last: Step;
  /** In the order of `PART_NAMES`. */
  points: number[];
}

/** A query, as far as sifting needs it. */
export interface Sought {
  patterns: Pattern[];
  /** By field; -1 where the field is not searched. */
  typosAllowed: number[];
  /** By field: the most that a pattern earns there, apart from how it fits the text. */
  fieldPoints: number[];
  preferEnd: boolean;
}

/** The records that match every pattern, each with no fewer points than it earns. */
export interface Sifted {
  records: Int32Array;
  points: Float64Array;
}

/** Judges the records of one segment against one query. */
export interface SiftedCorpus extends Corpus {
  /** Stands in for the function of that name. */
  sift?: typeof sift;
}

export interface Scorer {
  patterns: Pattern[];
  /** A scorer whose key starts with this one's matches no record that this one does not. */
  key: string;
  /** The most points that the query could earn. */
  most: number;
  sift(candidates: Int32Array): Sifted;
  /** Points that a record is sure to lose of those that sifting gave it. */
  unplaced(record: number): number;
  /** By pattern. */
  place(record: number): (Placement | undefined)[];
  /** Points as a share of the most that the query could earn. */
  share(points: number[]): number;
}

export const PART_NAMES = ['closeness', 'spelling', 'field', 'length', 'order'];
export const mostByPart = (pattern: Pattern): number[] => [mostPoints(pattern), SPELLING, FIELD, LENGTH, ORDER];

/** Keeps rounding from pushing a bound below the score that it bounds. */
const ROUNDING = 1e-9;

function sum(values: number[]): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

/** Halved by a name of ten letters; each letter of its folders and extension counts a sixteenth as much. */
const lengthPoints = ({ folder, start, stemEnd, end }: Text): number =>
  (LENGTH * 160) / (160 + 15 * (stemEnd - start) + end - start + folder.end - folder.start);

/** 0 if the pattern does not match the record. */
function patternAtBest({ cells, texts }: Corpus, sought: Sought, pattern: Pattern, record: number): number {
  let best = 0;
  for (let text = texts[record]; text; text = text.previous) {
    const typos = typosNeeded(cells, text, pattern);
    if (typos > sought.typosAllowed[text.field]) continue;
    const others = (1 - typos) * SPELLING + lengthPoints(text) + sought.fieldPoints[text.field];
    best = Math.max(best, pointsAtBest(cells, text, pattern, typos, sought.preferEnd) + others);
  }
  return best;
}

/** Far cheaper than scoring. */
export function sift(corpus: Corpus, sought: Sought, candidates: Int32Array): Sifted {
  const records = candidates.slice();
  const points = new Float64Array(records.length);
  let count = records.length;
  for (const pattern of sought.patterns) {
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const best = patternAtBest(corpus, sought, pattern, records[at]);
      if (!best) continue;
      records[kept] = records[at];
      points[kept++] = points[at] + best;
    }
    count = kept;
  }
  return { records: records.subarray(0, count), points: points.subarray(0, count) };
}

export function createScorer({ fields }: Segment, corpus: SiftedCorpus, request: Request, mostTypos: number): Scorer {
  const { cells, texts } = corpus;
  const { weights, settings } = request;
  const { preferEnd = false, exactFields = [] } = settings;
  const patterns = patternsOf(request, corpus, mostTypos);
  const most = sum(patterns.flatMap(mostByPart));
  const typosAllowed = fields.map((field, at) => (weights[at] < 0 ? -1 : findField(field, exactFields) ? 0 : 1));

  const fieldPoints = weights.map((weight) => weight * FIELD + ORDER + ROUNDING);
  const sought = { patterns, typosAllowed, fieldPoints, preferEnd };

  return {
    patterns,
    most,
    sift: (candidates) => (corpus.sift ?? sift)(corpus, sought, patterns.length ? candidates : new Int32Array()),
    key: `${typosAllowed} ${patterns.map(({ key }) => key).join(' ')}`,
    share: (points) => sum(points) / most,

    unplaced(record) {
      let lost = 0;
      for (const pattern of patterns) {
        let least = Infinity;
        for (let text = texts[record]; text && least; text = text.previous)
          least = Math.min(least, pointsUnplaced(cells, text, pattern));
        lost += least;
      }
      return lost;
    },

    place(record) {
      let before: Placement | undefined;
      return patterns.map((pattern) => {
        let best: Placement | undefined;
        for (let text = texts[record]; text; text = text.previous) {
          const typos = typosNeeded(cells, text, pattern);
          if (typos > typosAllowed[text.field]) continue;
          const last = align(cells, text, pattern, typos, preferEnd);
          const points = [
            Math.max(0, last.points),
            (1 - typos) * SPELLING,
            weights[text.field] * FIELD,
            lengthPoints(text),
            before?.text !== text || before.last.offset < last.offset ? ORDER : 0,
          ];
          // Texts come last first, so the earlier of two equals wins.
          if (!best || sum(points) >= sum(best.points)) best = { text, typos, last, points };
        }
        return (before = best);
      });
    },
  };
}

/** The score of a record that every pattern matches. */
export const scoreOf = (scorer: Scorer, record: number): number =>
  scorer.share(scorer.place(record).map((placement) => sum(placement!.points)));
