import type { Explanation, Hit, ScorePart } from '../engine/types.js';
import { FULL_MATCH_SCORE } from '../engine/words/points.js';

/** With less say than the words have, meaning cannot make up for one that is missing. */
const DECIDING_SAY = 0.5;

const bandOf = (isFull: boolean): [floor: number, width: number] =>
  isFull ? [FULL_MATCH_SCORE, 1 - FULL_MATCH_SCORE] : [0, FULL_MATCH_SCORE];

/**
 * A hit scored by its words and, for the share `say`, by its meaning. One that `isSimilar` is a full answer whatever words it lacks,
 * and an exact title keeps its 1.
 */
export function fuse(hit: Hit, similarity: number, isSimilar: boolean, say: number): Hit {
  if (hit.score === 1) return hit;
  const { partial, ...rest } = hit;
  const [floor, width] = bandOf(hit.score >= FULL_MATCH_SCORE);
  const isFull = (isSimilar && say >= DECIDING_SAY) || !partial;
  const [newFloor, newWidth] = bandOf(isFull);
  const quality = ((1 - say) * (hit.score - floor)) / width + say * Math.min(Math.max(similarity, 0), 1);
  return { ...(isFull ? rest : hit), score: newFloor + newWidth * quality };
}

/** The explanation of a word match whose score has become `score`. */
export function explainFused(explanation: Explanation, score: number, say: number): Explanation {
  if (explanation.score === 1) return explanation;
  const [, width] = bandOf(explanation.score >= FULL_MATCH_SCORE);
  const [, newWidth] = bandOf(score >= FULL_MATCH_SCORE);
  const scale = ((1 - say) * newWidth) / width;
  // Where meaning made up for a missing word, what that is worth is meaning's too.
  const parts = explanation.parts.map(({ name, value, max }): ScorePart =>
    name === 'words' ? { name, value, max } : { name, value: value * scale, max: max * scale },
  );
  const value = Math.max(score - parts.reduce((sum, part) => sum + part.value, 0), 0);
  return {
    ...explanation,
    score,
    parts: [...parts, { name: 'meaning', value, max: Math.max(value, say * newWidth) }],
  };
}
