import { isAscii } from '../../text.js';
import { MOST_TYPOS } from '../../typo-budget.js';
import { LONGEST_WORD_WITH_TYPOS, type LookUps, type VisitStart } from '../look-up.js';
import type { WordSpan } from '../vocabulary.js';
import type { WordIndex } from '../word-index.js';
import { hasPhrase } from './postings.js';
import { ROOT, walkTrie, type Trie } from './trie.js';
import { buildTrigrams, eachWordHolding } from './trigrams.js';

const LEVELS = MOST_TYPOS + 1;

const isSame = (a: WordSpan, b: WordSpan): boolean => a[0] === b[0] && a[1] === b[1];

/** Gives what `plainLookUps` gives, faster. */
export class Speller implements LookUps {
  readonly index: WordIndex & Trie;
  /** `states[depth * LEVELS + typos]`. */
  readonly #states = new Int32Array((LONGEST_WORD_WITH_TYPOS + LEVELS + 1) * LEVELS);
  /** For each letter, a bit for each place (from 1) where the typed word has it. It grows past ASCII on need. */
  #letterBits = new Int32Array(0x80);
  /**
   * Typing on brings nothing nearer. So while the word only grows, a node with nothing near on any path through it is
   * skipped: this holds the largest budget for which that is known. Only the first nodes, the shallow ones, are noted.
   */
  readonly #hopeless: Uint8Array;
  #lastWord = '';
  /** Typing on only lengthens a set of initials, and no phrase that starts with an absent one can stand. */
  #lastAbsent: WordSpan[] | undefined;

  /** The words must have been arranged by `buildTrie`. */
  constructor(index: WordIndex) {
    const vocabulary = (this.index = index as WordIndex & Trie);
    if (!vocabulary.trigramStart) buildTrigrams(vocabulary);
    this.#hopeless = new Uint8Array(Math.min(vocabulary.nodeTo.length, 4096));
  }

  wordsStarting(text: string): WordSpan {
    return walkTrie(this.index, text);
  }

  hasPhrase(steps: WordSpan[], asInitials = false): boolean {
    if (!asInitials) return hasPhrase(this.index, steps, false);
    const absent = this.#lastAbsent;
    if (absent && absent.length <= steps.length && absent.every((span, at) => isSame(span, steps[at]))) return false;
    const stands = hasPhrase(this.index, steps, true);
    if (!stands) this.#lastAbsent = steps;
    return stands;
  }

  eachWordHolding(text: string, visit: (id: number, at: number) => void): void {
    eachWordHolding(this.index, text, visit);
  }

  eachNearStart(word: string, budget: number, visit: VisitStart): void {
    if (!word.startsWith(this.#lastWord)) this.#hopeless.fill(0);
    this.#lastWord = word;
    if (this.#letterBits.length < 0x10000 && !isAscii(word)) this.#letterBits = new Int32Array(0x10000);
    for (let at = 0; at < word.length; at++) this.#letterBits[word.charCodeAt(at)] |= 2 << at;
    for (let typos = 0; typos <= budget; typos++) this.#states[typos] = (2 << typos) - 1;
    this.#descend(budget, visit, ROOT, 1, 0);
    for (let at = 0; at < word.length; at++) this.#letterBits[word.charCodeAt(at)] = 0;
  }

  /**
   * The bit-parallel automaton of Wu and Manber, run down the trie so that words share the work on their common
   * beginnings. Bit i of a state is set when the first i letters of the word are within that many typos of the node's
   * text. Returns whether anything below `parent` was near.
   */
  #descend(budget: number, visit: VisitStart, parent: number, depth: number, parentBits: number): boolean {
    const { firstChild, nodeLetter, nodeFrom, nodeTo, words, wordStart } = this.index;
    const states = this.#states;
    const letterBits = this.#letterBits;
    const hopeless = this.#hopeless;
    const { length } = this.#lastWord;
    const wholeWord = 1 << length;
    const here = depth * LEVELS;
    const above = here - LEVELS;
    const twoAbove = above - LEVELS;
    // With every typo spent, only a letter that continues the word or completes a swap can follow.
    const hasTypoLeft = states[above + budget - 1] !== 0;
    const swappable = depth > 1 ? ((states[twoAbove + budget - 1] << 2) & parentBits) >> 1 : 0;
    const wanted = (states[above + budget] << 1) | swappable;
    let hasNear = false;

    let node = firstChild[parent];
    let end = firstChild[parent + 1];
    let letterInWord = -1;
    if (node === end) {
      // Where the trie stops, the node stands for each further letter of its word in turn.
      const at = wordStart[nodeFrom[parent]] + depth - 1;
      if (!(at < wordStart[nodeFrom[parent] + 1])) return false;
      letterInWord = words.charCodeAt(at);
      end = (node = parent) + 1;
    }

    for (; node < end; node++) {
      const letter = letterInWord < 0 ? nodeLetter[node] : letterInWord;
      const bits = letter < letterBits.length ? letterBits[letter] : 0;
      if (!hasTypoLeft && !(bits & wanted)) continue;
      const isNoted = node < hopeless.length;
      if (isNoted && hopeless[node] >= budget) continue;
      const swaps = (bits << 1) & parentBits;
      let state = (states[here] = (states[above] << 1) & bits);
      let fewest = state & wholeWord ? 0 : LEVELS;
      for (let typos = 1; typos <= budget; typos++) {
        const oneFewer = states[above + typos - 1];
        const matched = (states[above + typos] << 1) & bits;
        const swapped = swaps && (states[twoAbove + typos - 1] << 2) & swaps;
        // In turn: a letter left out, a wrong letter, a letter too many.
        state = (matched | swapped | oneFewer | (oneFewer << 1) | (state << 1)) & (2 * wholeWord - 1);
        states[here + typos] = state;
        if (state & wholeWord && typos < fewest) fewest = typos;
      }
      if (fewest <= budget) visit([nodeFrom[node], nodeTo[node]], depth, fewest);
      if ((state && this.#descend(budget, visit, node, depth + 1, bits)) || fewest <= budget) hasNear = true;
      // Any deeper, a node above this one may be near.
      else if (isNoted && depth <= length - budget) hopeless[node] = budget;
    }
    return hasNear;
  }
}
