import { fold, isAccented } from '../text.js';
import { accumulate, numbersUpTo, type Numbers } from './numbers.js';
import { buildTrie, ROOT, type Trie } from './trie.js';

/** The ids from `from` up to but not including `to`. Words that share a beginning have consecutive ids. */
export type WordSpan = [from: number, to: number];

/**
 * Every distinct word, as plain data that can be stored. A word that is
 * written in several ways has an id for each. The words are run together in one text, which loads at once.
 */
export interface Vocabulary extends Trie {
  /** Folded. */
  words: string;
  wordStart: Numbers;
  /** As written, where that differs. */
  forms: string;
  formStart: Numbers;
  /** 1 where folding dropped more than case. */
  accented: Uint8Array;
  /** The words that hold a trigram are among `trigramWords[trigramStart[bucket]]` up to the next bucket's start. */
  trigramStart: Numbers;
  trigramWords: Numbers;
}

export const lengthOf = ({ wordStart }: Vocabulary, id: number): number => wordStart[id + 1] - wordStart[id];

export const wordOf = ({ words, wordStart }: Vocabulary, id: number): string =>
  words.slice(wordStart[id], wordStart[id + 1]);

export const formOf = (vocabulary: Vocabulary, id: number): string =>
  vocabulary.forms.slice(vocabulary.formStart[id], vocabulary.formStart[id + 1]) || wordOf(vocabulary, id);

export const isEmpty = (span: WordSpan): boolean => span[0] === span[1];

export function wordsStarting(vocabulary: Vocabulary, text: string): WordSpan {
  const { firstChild, nodeLetter, nodeFrom, nodeTo } = vocabulary;
  let node = ROOT;
  for (let at = 0; at < text.length; at++) {
    const letter = text.charCodeAt(at);
    let child = firstChild[node];
    const end = firstChild[node + 1];
    while (child < end && nodeLetter[child] !== letter) child++;
    if (child < end) node = child;
    // Where the trie stops, its one word may still go on as the text does.
    else if (end === firstChild[node] && wordOf(vocabulary, nodeFrom[node]).startsWith(text)) break;
    else return [0, 0];
  }
  return [nodeFrom[node], nodeTo[node]];
}

/** Of the words that start with the same `length` letters, those that have no more. */
export function wordsEnding(vocabulary: Vocabulary, span: WordSpan, length: number): WordSpan {
  let to = span[0];
  while (to < span[1] && lengthOf(vocabulary, to) === length) to++;
  return [span[0], to];
}

export const wordsEqual = (vocabulary: Vocabulary, text: string): WordSpan =>
  wordsEnding(vocabulary, wordsStarting(vocabulary, text), text.length);

function runTogether(texts: string[]): [text: string, starts: Numbers] {
  // A text cut from one with a single wide character takes two bytes a letter, until it is parsed anew.
  const text: string = JSON.parse(JSON.stringify(texts.join('')));
  const starts = numbersUpTo(text.length, texts.length + 1);
  for (let at = 0; at < texts.length; at++) starts[at + 1] = starts[at] + texts[at].length;
  return [text, starts];
}

const trigramBucket = (word: string, at: number, buckets: number): number =>
  (word.charCodeAt(at) * 961 + word.charCodeAt(at + 1) * 31 + word.charCodeAt(at + 2)) & (buckets - 1);

function buildTrigrams(words: string[]): [trigramStart: Numbers, trigramWords: Numbers] {
  const buckets = Math.min(2 ** 15, 2 ** (31 - Math.clz32(words.length + 1)));
  const next = new Uint32Array(buckets + 1);
  // A word's first trigram is left out: the trie finds beginnings.
  for (let id = 0; id < words.length; id++) {
    for (let at = 1; at < words[id].length - 2; at++) next[trigramBucket(words[id], at, buckets) + 1]++;
  }
  const trigramWords = numbersUpTo(words.length, accumulate(next));
  const trigramStart = numbersUpTo(trigramWords.length, next);
  for (let id = 0; id < words.length; id++) {
    for (let at = 1; at < words[id].length - 2; at++) trigramWords[next[trigramBucket(words[id], at, buckets)]++] = id;
  }
  return [trigramStart, trigramWords];
}

/** `idOf[n]` is the id that the nth of `unsortedForms` was given. */
export function buildVocabulary(unsortedForms: string[]): [vocabulary: Vocabulary, idOf: Uint32Array] {
  const folded: string[] = [];
  for (const form of unsortedForms) folded.push(fold(form));
  const [trie, order] = buildTrie(folded);
  const idOf = order.slice();
  const accented = new Uint8Array(order.length);
  const sortedWords: string[] = [];
  const sortedForms: string[] = [];
  for (let id = 0; id < order.length; id++) {
    const word = folded[order[id]];
    const form = unsortedForms[order[id]];
    idOf[order[id]] = id;
    accented[id] = +isAccented(form, word);
    sortedWords.push(word);
    sortedForms.push(form === word ? '' : form);
  }
  const [words, wordStart] = runTogether(sortedWords);
  const [forms, formStart] = runTogether(sortedForms);
  const [trigramStart, trigramWords] = buildTrigrams(sortedWords);
  return [{ words, forms, wordStart, formStart, accented, trigramStart, trigramWords, ...trie }, idOf];
}

/** Calls `visit` for each word that holds `text`, of three letters or more, other than at its start. */
export function eachWordHolding(vocabulary: Vocabulary, text: string, visit: (id: number, at: number) => void): void {
  const { trigramStart, trigramWords } = vocabulary;
  let from = 0;
  let to = Infinity;
  for (let at = 0; at < text.length - 2; at++) {
    const bucket = trigramBucket(text, at, trigramStart.length - 1);
    if (trigramStart[bucket + 1] - trigramStart[bucket] >= to - from) continue;
    from = trigramStart[bucket];
    to = trigramStart[bucket + 1];
  }
  for (let entry = from; entry < to; entry++) {
    const id = trigramWords[entry];
    const at = wordOf(vocabulary, id).indexOf(text);
    if (at > 0 && (entry === from || id !== trigramWords[entry - 1])) visit(id, at);
  }
}
