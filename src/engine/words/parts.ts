import type { ScorePart } from '../types.js';
import { evidenceShare, expectedOffset, lengthLikeness, nearnessOf, positionLikeness, saturation } from './formula.js';
import type { Plan } from './plan.js';
import { FULL_MATCH_SCORE, NEARNESS, POINTS } from './points.js';
import { termEvidence, type Finding, type Scored } from './score.js';
import { fieldOf } from './word-index.js';

/** What the words earned, which is more than the record keeps if it has one that is unwanted. */
const earnedBy = ({ findings }: Scored): number =>
  findings.reduce(
    (sum, finding) => sum + (finding ? termEvidence(finding) + nearnessOf(termEvidence(finding), finding.nearness) : 0),
    0,
  );

export const floorOf = (score: number): number => (score < FULL_MATCH_SCORE ? 0 : FULL_MATCH_SCORE);

/** One word's share of what the record earned. */
export const worthOf = (scored: Scored, finding: Finding): number =>
  ((scored.score - floorOf(scored.score)) * termEvidence(finding)) / earnedBy(scored);

/**
 * The score in named parts that add up to it. The formula multiplies, so each word's evidence is shared out among its
 * causes by how fully the record has each: of two records that differ in one cause, that part differs most.
 */
export function partsOf({ query }: Plan, scored: Scored): ScorePart[] {
  const { score, evidence, findings, words } = scored;
  const earned = earnedBy(scored);
  const floor = floorOf(score);
  const band = floor ? 1 - FULL_MATCH_SCORE : FULL_MATCH_SCORE;
  const width = floor && !query.isQuestion ? (band * words) / query.words : band;
  const worth = (points: number): number => width * evidenceShare(query, (points * evidence) / earned);
  const values = { rarity: 0, spelling: 0, closeness: 0, field: 0, frequency: 0, order: 0, position: 0, length: 0 };
  const likeness = { spelling: 0, closeness: 0, field: 0, position: 0, length: 0 };
  const shareOut = (amount: number, levels: Partial<typeof values>): void => {
    const sum = Object.values(levels).reduce((a, b) => a + b);
    for (const [name, level] of Object.entries(levels)) values[name as keyof typeof values] += (amount * level) / sum;
  };
  for (const finding of findings) {
    if (!finding) continue;
    const { term, reading, closeness, place } = finding.best;
    const points = termEvidence(finding);
    shareOut(worth(points), {
      rarity: 1,
      spelling: +!reading.isCorrected,
      closeness: closeness / POINTS,
      field: query.weights[fieldOf(place)],
      frequency: saturation(closeness, Math.max(finding.added, finding.best.mention)),
    });
    values.order += worth(nearnessOf(points, finding.nearness));
    likeness.closeness += (term.rarity * closeness) / POINTS;
    likeness.spelling += reading.isCorrected ? 0 : term.rarity;
    likeness.field += term.rarity * query.weights[fieldOf(place)];
    likeness.position += term.rarity * positionLikeness(expectedOffset(term, reading), place);
    likeness.length += term.rarity * lengthLikeness(query, reading, place);
  }
  shareOut(Math.max(score - floor - worth(earned), 0), likeness);

  // About what each part is for a text that equals the query.
  const most = (name: string): number =>
    name === 'order'
      ? query.words > 1
        ? (band * NEARNESS) / (1 + NEARNESS)
        : 0
      : band / (/spelling|closeness|field/.test(name) ? 5 : 9);
  return [
    { name: 'words', value: floor, max: FULL_MATCH_SCORE },
    ...Object.entries(values).map(([name, value]) => ({ name, value, max: Math.max(most(name), value) })),
  ];
}
