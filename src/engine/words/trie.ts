import { numbersUpTo, type Numbers } from './numbers.js';

/** The words by their letters, breadth first. It stops where one word is left, whose text tells the rest. */
export interface Trie {
  /** The children of `node` are `firstChild[node]` up to `firstChild[node + 1]`. */
  firstChild: Numbers;
  nodeLetter: Numbers;
  /** The ids of the words at or below each node. Those that end there come first. */
  nodeFrom: Numbers;
  nodeTo: Numbers;
}

export const ROOT = 0;
const HIGHEST_LETTER = 0xffff;

/**
 * Also gives the words their ids: `order[id]` is a place in `words`. Each node deals its words out to its children by
 * their next letter. Nothing is sorted, for ids need only keep each node's words together.
 */
export function buildTrie(words: string[]): [trie: Trie, order: Uint32Array] {
  const order = new Uint32Array(words.length);
  // Each node's words are a chain, of places in `words`, that starts at `firstWord[node]`.
  const nextWord = order.map((_, place) => place + 1);
  const firstWord = [0];
  const firstChild = [1];
  const nodeLetter = [0];
  const nodeFrom = [0];
  const nodeTo = [words.length];
  const newestWithLetter: number[] = [];

  for (let node = ROOT, depth = 0; node < nodeTo.length; depth++) {
    for (const levelEnd = nodeTo.length; node < levelEnd; firstChild[++node] = nodeTo.length) {
      let id = nodeFrom[node];
      const count = nodeTo[node] - id;
      for (let left = count, next = firstWord[node]; left--;) {
        const place = next;
        next = nextWord[place];
        if (count === 1 || depth === words[place].length) {
          order[id++] = place;
          continue;
        }
        const letter = words[place].charCodeAt(depth);
        if (!(newestWithLetter[letter] >= firstChild[node])) {
          newestWithLetter[letter] = nodeLetter.push(letter) - 1;
          firstWord.push(0);
          nodeTo.push(0);
        }
        const child = newestWithLetter[letter];
        nextWord[place] = firstWord[child];
        firstWord[child] = place;
        // A count, until the loop below.
        nodeTo[child]++;
      }
      for (let child = firstChild[node]; child < nodeTo.length; child++) id = nodeTo[child] += nodeFrom[child] = id;
    }
  }
  const trie = {
    firstChild: numbersUpTo(nodeTo.length, firstChild),
    nodeLetter: numbersUpTo(HIGHEST_LETTER, nodeLetter),
    nodeFrom: numbersUpTo(words.length, nodeFrom),
    nodeTo: numbersUpTo(words.length, nodeTo),
  };
  return [trie, order];
}
