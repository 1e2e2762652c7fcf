import { firstRow, nextRow } from '../distance.js';
import { ROOT } from './trie.js';
import { wordOf, type Vocabulary, type WordSpan } from './vocabulary.js';

/** The faster way of pruning/speller.ts has a bit for each letter in a small integer. */
export const LONGEST_WORD_WITH_TYPOS = 29;

export type VisitStart = (starting: WordSpan, length: number, typos: number) => void;

/** The two look-ups that the trie does not answer by itself. */
export interface LookUps {
  /** Visits each beginning that is within `budget` typos of `typed`, which has three letters or more. A swap is one. */
  eachNearStart(typed: string, budget: number, visit: VisitStart): void;
  /** Visits each word that holds `text`, of three letters or more, other than at its start. */
  eachWordHolding(text: string, visit: (id: number, at: number) => void): void;
}

/** The plain ways, which are quick enough for small data. */
export const plainLookUps = (vocabulary: Vocabulary): LookUps => ({
  eachNearStart(typed, budget, visit) {
    const { firstChild, nodeFrom, nodeTo } = vocabulary;
    const descend = (parent: number, at: number, previous: number[], twoBack: number[]): void => {
      // Where the trie stops, the node stands for each further letter of its word in turn.
      const stops = firstChild[parent] === firstChild[parent + 1];
      for (
        let node = stops ? parent : firstChild[parent];
        node < (stops ? parent + 1 : firstChild[parent + 1]);
        node++
      ) {
        const word = wordOf(vocabulary, nodeFrom[node]);
        if (at >= word.length) return;
        const row = nextRow(typed, word, at, previous, twoBack);
        if (row[typed.length] <= budget) visit([nodeFrom[node], nodeTo[node]], at + 1, row[typed.length]);
        if (Math.min(...row) <= budget) descend(node, at + 1, row, previous);
      }
    };
    descend(ROOT, 0, firstRow(typed), []);
  },
  eachWordHolding(text, visit) {
    for (let id = 0; id < vocabulary.accented.length; id++) {
      const at = wordOf(vocabulary, id).indexOf(text);
      if (at > 0) visit(id, at);
    }
  },
});
