// Stands in for src/engine/words/typos.ts, to learn which look-ups a replay really makes.
import { eachNearStart as walkTrie } from '../../src/engine/words/typos.js';
import type { Vocabulary } from '../../src/engine/words/vocabulary.js';

export * from '../../src/engine/words/typos.js';
export { walkTrie };

export const lookUps: { vocabulary: Vocabulary; word: string; budget: number }[] = [];

export const eachNearStart: typeof walkTrie = (vocabulary, word, budget, ...rest) => {
  lookUps.push({ vocabulary, word, budget });
  walkTrie(vocabulary, word, budget, ...rest);
};
