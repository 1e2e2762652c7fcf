import { splitWords } from '../engine/text.js';
import type { Explanation, Hit, ScorePart } from '../engine/types.js';
import { FULL_MATCH_SCORE } from '../engine/words/points.js';

/** A shorter query is a name or a few keywords, whose own words say more than its vector does. */
const SHORTEST_SENTENCE = 4;
/** The share of a sentence's score that its meaning earns. */
const MEANING = 0.5;

export const isSentence = (query: string): boolean => splitWords(query).length >= SHORTEST_SENTENCE;

const bandOf = (isFull: boolean): [floor: number, width: number] =>
  isFull ? [FULL_MATCH_SCORE, 1 - FULL_MATCH_SCORE] : [0, FULL_MATCH_SCORE];

/**
 * A hit scored by its words and its meaning together. One that `isSimilar` is a full answer whatever words it lacks,
 * and an exact title keeps its 1.
 */
export function fuse(hit: Hit, similarity: number, isSimilar: boolean): Hit {
  if (hit.score === 1) return hit;
  const { partial, ...rest } = hit;
  const [floor, width] = bandOf(hit.score >= FULL_MATCH_SCORE);
  const isFull = isSimilar || !partial;
  const [newFloor, newWidth] = bandOf(isFull);
  const quality = ((1 - MEANING) * (hit.score - floor)) / width + MEANING * Math.max(similarity, 0);
  return { ...(isFull ? rest : hit), score: newFloor + newWidth * quality };
}

/** The explanation of a word match whose score has become `score`. */
export function explainFused(explanation: Explanation, score: number): Explanation {
  if (explanation.score === 1) return explanation;
  const [, width] = bandOf(explanation.score >= FULL_MATCH_SCORE);
  const [floor, newWidth] = bandOf(score >= FULL_MATCH_SCORE);
  const scale = ((1 - MEANING) * newWidth) / width;
  const parts = explanation.parts.map(({ name, value, max }): ScorePart =>
    name === 'words' ? { name, value: floor, max } : { name, value: value * scale, max: max * scale },
  );
  const value = Math.max(score - parts.reduce((sum, part) => sum + part.value, 0), 0);
  return {
    ...explanation,
    score,
    parts: [...parts, { name: 'meaning', value, max: Math.max(value, MEANING * newWidth) }],
  };
}
