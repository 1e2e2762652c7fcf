import { mapped } from '../lists.js';
import { foldWord, isAccented } from '../text.js';

/** The ids from `from` up to but not including `to`. Words that share a beginning have consecutive ids. */
export type WordSpan = [from: number, to: number];

/**
 * Every distinct word, as plain data that can be stored. A word that is written in several ways has an id for each.
 * The words are run together in one text, so that loading does no work for each.
 */
export interface Vocabulary {
  /** Folded. */
  words: string;
  wordStart: Uint32Array;
  /** As written, where that differs. */
  forms: string;
  formStart: Uint32Array;
  /** 1 where folding dropped more than case. */
  accented: Uint8Array;
  /** Added by the pruning. The words with a trigram are among `trigramWords[trigramStart[bucket]]` up to the next bucket's start. */
  trigramStart?: Uint32Array;
  trigramWords?: Uint32Array;
}

export const lengthOf = ({ wordStart }: Vocabulary, id: number): number => wordStart[id + 1] - wordStart[id];

export const wordOf = ({ words, wordStart }: Vocabulary, id: number): string =>
  words.slice(wordStart[id], wordStart[id + 1]);

export const formOf = (vocabulary: Vocabulary, id: number): string =>
  vocabulary.forms.slice(vocabulary.formStart[id], vocabulary.formStart[id + 1]) || wordOf(vocabulary, id);

export const isEmpty = (span: WordSpan): boolean => span[0] === span[1];

/** Of the words that start with the same `length` letters, those that have no more. */
export function wordsEnding(vocabulary: Vocabulary, span: WordSpan, length: number): WordSpan {
  let to = span[0];
  while (to < span[1] && lengthOf(vocabulary, to) === length) to++;
  return [span[0], to];
}

function runTogether(texts: string[]): [text: string, starts: Uint32Array] {
  const text = texts.join('');
  const starts = new Uint32Array(texts.length + 1);
  for (let at = 0; at < texts.length; at++) starts[at + 1] = starts[at] + texts[at].length;
  return [text, starts];
}

/** Puts words in an order that keeps those with one beginning together, and gives any lists that it made for that. */
export type Arrange = (words: string[]) => [lists: object, order: Uint32Array];

/** `idOf[n]` is the id that the nth of `written` was given. */
export function buildVocabulary(written: string[], arrange: Arrange): [vocabulary: Vocabulary, idOf: Uint32Array] {
  const folded = mapped(written, foldWord);
  const [lists, order] = arrange(folded);
  const idOf = order.slice();
  const accented = new Uint8Array(order.length);
  const wordsById: string[] = [];
  const formsById: string[] = [];
  for (let id = 0; id < order.length; id++) {
    const word = folded[order[id]];
    const form = written[order[id]];
    idOf[order[id]] = id;
    accented[id] = +isAccented(form, word);
    wordsById.push(word);
    formsById.push(form === word ? '' : form);
  }
  const [words, wordStart] = runTogether(wordsById);
  const [forms, formStart] = runTogether(formsById);
  return [{ words, forms, wordStart, formStart, accented, ...lists }, idOf];
}
