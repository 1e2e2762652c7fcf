import type { Segment } from '../matcher.js';
import { charactersOf, fold, isAscii, isUnspaced } from '../text.js';

// A cell is one folded letter: its number in the alphabet, two bits for its kind, and one for starting a word.
export const LETTER_SHIFT = 3;
export const KIND = 0b110;
export const WORD_START = 0b001;

const SMALL = 0b000;
export const PUNCTUATION = 0b010;
export const CAPITAL = 0b100;
const DIGIT = 0b110;

export type Cells = Uint16Array | Int32Array;

/** A run of cells. */
export interface Span {
  start: number;
  end: number;
  /** The `letterBit` of each of them. */
  letters: number;
}

/** One piece of a record's text. Its own span is the file name; text that is no path is all name. */
export interface Text extends Span {
  text: string;
  field: number;
  /** Neighbours in one folder share this, and with it the work of scanning it. */
  folder: Span;
  /** Where the extension begins. */
  stemEnd: number;
  /** The record's text before this one. */
  previous: Text | undefined;
}

export interface Corpus {
  cells: Cells;
  /** Numbers from 1; 0 stands for any letter that no record has. */
  alphabet: Map<string, number>;
  /** By record, its last text. */
  texts: (Text | undefined)[];
}

/** Bits are shared beyond 30 letters, so a set of them can only rule a text out. */
export const letterBit = (cell: number): number => 1 << ((cell >> LETTER_SHIFT) % 30);

function kindOf(character: string): number {
  if (/\p{L}/u.test(character)) return character === character.toLowerCase() ? SMALL : CAPITAL;
  return /\p{N}/u.test(character) ? DIGIT : PUNCTUATION;
}

/** One cell for most characters; none for an apostrophe, two for "ß". */
export const cellsOf = (character: string, numberOf: (letter: string) => number): number[] =>
  [...fold(character).replace('\\', '/')].map(
    (letter) => (numberOf(letter) << LETTER_SHIFT) | kindOf(character) | (isUnspaced(letter) ? WORD_START : 0),
  );

/** Tells "My Files/notes.txt" and "src/engine" from "Go to Line/Column". */
const FILE = /^\S*$|\.\w+$/;
const FOLDER = /^.*[/\\](?=.)/;

export function buildCorpus(segment: Segment): Corpus {
  const alphabet = new Map<string, number>();
  const numberOf = (letter: string): number => alphabet.get(letter) ?? alphabet.set(letter, alphabet.size + 1).size;
  const known = new Map<string, number[]>();
  let cells = new Int32Array(16);
  let end = 0;

  /** Returns the `letterBit` of each new cell. */
  function append(text: string): number {
    let letters = 0;
    let kindBefore = -1;
    for (const character of isAscii(text) ? text : charactersOf(text)) {
      let added = known.get(character);
      if (!added) known.set(character, (added = cellsOf(character, numberOf)));
      for (let cell of added) {
        const kind = cell & KIND;
        // A capital before a small letter starts a word, even after other capitals: the H of XMLHttp.
        if (kind === SMALL && kindBefore === CAPITAL) cells[end - 1] |= WORD_START;
        else if (kindBefore < 0 || (kind !== kindBefore && kind !== PUNCTUATION)) cell |= WORD_START;
        if (end === cells.length) {
          const full = cells;
          (cells = new Int32Array(end * 2)).set(full);
        }
        cells[end++] = cell;
        letters |= letterBit(cell);
        kindBefore = kind;
      }
    }
    return letters;
  }

  let folderName = '';
  let folder = { start: 0, end, letters: 0 };
  const texts = Array.from({ length: segment.size }, (_, record) => {
    let previous: Text | undefined;
    for (const field of segment.fieldsOf?.(record) ?? segment.fields.keys()) {
      for (const text of segment.texts(record, field)) {
        const isFile = FILE.test(text);
        const path = (isFile && FOLDER.exec(text)?.[0]) || '';
        let start = end;
        if (path !== folderName) {
          const letters = append((folderName = path));
          folder = { start, end, letters };
          start = end;
        }
        const letters = append(text.slice(path.length));
        const dot = isFile && numberOf('.');
        let stemEnd = start + 1;
        while (stemEnd < end && cells[stemEnd] >> LETTER_SHIFT !== dot) stemEnd++;
        previous = { start, end, text, field, folder, stemEnd, letters, previous };
      }
    }
    return previous;
  });
  append(' ');
  // Scanning waits on memory more than on arithmetic, so narrow cells are faster.
  const Cells = alphabet.size < 2 ** (16 - LETTER_SHIFT) ? Uint16Array : Int32Array;
  return { cells: new Cells(cells.subarray(0, end)), alphabet, texts };
}
