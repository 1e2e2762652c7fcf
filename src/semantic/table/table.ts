import { foldWord, splitWords } from '../../engine/text.js';
import { addTo, similarity, toUnitLength, type Vector } from '../vectors.js';
import * as format from './format.js';
import { piecesOf } from './pieces.js';

const { DIMENSIONS, HEAD_BYTES, LIKENESS_STEPS, PLANE_BYTES, WEIGHT_STEPS } = format;
/** A name counts as much as a fairly rare word, and a number or a code for less. */
const UNKNOWN_WEIGHT = 0.9;
const NUMBER_WEIGHT = 0.5;
/** So that a server does not remember every word that was ever typed. */
const MOST_REMEMBERED = 50_000;

/** What a piece adds to a text's meaning is `weight` times `direction`. */
export interface Piece {
  direction: Vector;
  weight: number;
}

export interface Word extends Piece {
  /** The same for the forms of a word. */
  key: string;
  isKnown: boolean;
}

/** Signs drawn from the word's letters, so that it is like itself and unlike all else (FNV-1a, then xorshift). */
function signsFor(word: string): number[] {
  let state = 0x811c9dc5;
  for (let at = 0; at < word.length; at++) state = Math.imul(state ^ word.charCodeAt(at), 0x01000193);
  const signs = [];
  while (signs.length < PLANE_BYTES) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    signs.push(state & 255);
  }
  return signs;
}

const NO_WORD: Word = { key: '', direction: new Float32Array(DIMENSIONS), weight: 0, isKnown: false };

/** Most of the time goes here. One pass for four words reads and writes the sum a quarter as often. */
function addFour(sum: Vector, a: Word, b = NO_WORD, c = NO_WORD, d = NO_WORD): void {
  const { direction: first, weight: firstWeight } = a;
  const { direction: second, weight: secondWeight } = b;
  const { direction: third, weight: thirdWeight } = c;
  const { direction: fourth, weight: fourthWeight } = d;
  for (let at = 0; at < sum.length; at++) {
    sum[at] +=
      firstWeight * first[at] + secondWeight * second[at] + (thirdWeight * third[at] + fourthWeight * fourth[at]);
  }
}

/** A fixed meaning for each word of a language. A row is unpacked when it is first needed. */
export class Table {
  readonly #places = new Map<string, number>();
  readonly #common: number;
  /** A character for each byte. */
  readonly #rows: string;
  readonly #pieces: Piece[];
  /** By the word as written. */
  readonly #words = new Map<string, Word>();

  constructor({ pieces, common, rows }: format.PackedTable) {
    let piece = '';
    for (const entry of pieces.match(/\d\D+/g)!) {
      piece = piece.slice(0, +entry[0]) + entry.slice(1);
      this.#places.set(piece, this.#places.size);
    }
    this.#rows = atob(rows);
    this.#common = common;
    this.#pieces = new Array(this.#places.size);
  }

  wordOf(form: string): Word {
    let word = this.#words.get(form);
    if (!word) {
      if (this.#words.size >= MOST_REMEMBERED) this.#words.clear();
      this.#words.set(form, (word = this.#read(foldWord(form))));
    }
    return word;
  }

  /** Adds the words of a text to `sum`, which then points where the text's meaning does. */
  addText(sum: Vector, text: string): Vector {
    const words = splitWords(text).map((form) => this.wordOf(form));
    for (let at = 0; at < words.length; at += 4) addFour(sum, words[at], words[at + 1], words[at + 2], words[at + 3]);
    return sum;
  }

  #read(word: string): Word {
    const names = piecesOf(word, this.#places);
    if (names.length === 1) {
      const { direction, weight } = this.#pieceAt(this.#places.get(names[0])!);
      return { key: names[0], direction, weight, isKnown: true };
    }
    const pieces = names.map((piece) => this.#pieceAt(this.#places.get(piece)!));
    if (!pieces.length) {
      const weight = /\d/.test(word) ? NUMBER_WEIGHT : UNKNOWN_WEIGHT;
      return { key: word, direction: format.directionOf(signsFor(word)), weight, isKnown: false };
    }
    const sum = format.newVector();
    for (const { direction, weight } of pieces) addTo(sum, direction, weight);
    const weight = Math.sqrt(similarity(sum, sum));
    return { key: word, direction: toUnitLength(sum), weight, isKnown: true };
  }

  #pieceAt(place: number): Piece {
    if (this.#pieces[place]) return this.#pieces[place];
    const rows = this.#rows;
    const start = place * (HEAD_BYTES + PLANE_BYTES) + Math.min(place, this.#common) * PLANE_BYTES;
    const head = (rows.charCodeAt(start) << 16) | (rows.charCodeAt(start + 1) << 8) | rows.charCodeAt(start + 2);
    const likeness = (Math.floor(head / WEIGHT_STEPS) % LIKENESS_STEPS) / LIKENESS_STEPS;
    const parent = likeness ? this.#pieceAt(Math.floor(head / WEIGHT_STEPS / LIKENESS_STEPS)) : undefined;
    const end = start + HEAD_BYTES + (place < this.#common ? 2 : 1) * PLANE_BYTES;
    const signs = [];
    for (let at = start + HEAD_BYTES; at < end; at++) signs.push(rows.charCodeAt(at));
    const direction = format.directionOf(signs, likeness, parent?.direction);
    return (this.#pieces[place] = { direction, weight: format.weightAt(head % WEIGHT_STEPS) });
  }
}
