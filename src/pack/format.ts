// What the writer and the reader of a packed index agree on. docs/pack.md describes the format.
import type { Roles, Settings } from '../engine/types.js';

/** Raise this whenever a reader would misread the files, or would split the same text into other words. */
export const PACK_VERSION = 1;
export const INDEX_FILE = 'index.json';
export const PIECES_FOLDER = 'pieces';

/** A file that is named by its content, and its size in bytes. */
export type Piece = [name: string, size: number];

/** Pieces in the order of their keys. Each holds the keys from its first up to the next one's. */
export interface Shelf {
  firsts: string[];
  names: string[];
  sizes: number[];
}

/** Where the rows are. A piece starts `steps` records after the one before it, at one of that record's sections. */
export interface RowShelf {
  steps: number[];
  sections: number[];
  /** A very long section is cut into slices. Each starts so many words into it. */
  offsets: number[];
  names: string[];
  /** Each piece is a further `RowShelf`. */
  isNested?: boolean;
}

/** What a search must know before it can choose pieces. */
export interface Contents {
  count: number;
  /** The searched fields, and all of them. */
  fields: string[];
  allFields: string[];
  roles: Roles;
  /** The records are a site's pages, whose rows are cut between sections. */
  isSite: boolean;
  /** Some column is of a kind that only the engine's extras read; some word is in a script that only they know. */
  hasRareColumns: boolean;
  hasOtherScript: boolean;
  /** As a lexicon's. */
  totals: number[];
  /** The bytes of all the words' pieces. */
  wordBytes: number;
  /** The words that can deny a neighbour, as written. They travel in that neighbour's postings. */
  companions: string[];
  /** `WordPiece`s by folded word, and lists of folded words by the trigrams that they hold. */
  words: Shelf;
  spellings: Shelf;
  rows: RowShelf;
  /** By a record's own keys. A column of long texts has no piece. */
  columns: [key: string, column: { name?: string; isProse: boolean }][];
  /** The records that the engine glances at, without their prose. */
  sample: [positions: number[], records: Record<string, unknown>[]];
  /** The piece that answers `describe`. */
  summary: string;
}

export interface Manifest {
  fuzzyPack: number;
  settings: Settings;
  contents: Contents;
  /** For a site in several languages: by language, the piece with the `Contents` of its pages. */
  languages?: Record<string, string>;
}

/** Its numbers are the postings of `forms`. A frequent word stands `apart`, in a `WordPiece` of its own. */
export interface WordPiece {
  forms: string[];
  apart: [word: string, ...Piece][];
}

/** A record, or a page with only the sections from `section` on. The last one's text may be a slice. */
export type RowPart = [item: unknown, section?: number, isSlice?: boolean];

/** Each distinct value, the first being "none". Its numbers say, by record: 0 for the next new value, or its place + 1. */
export type ColumnPiece = unknown[];

/** Spellings are listed under each run of this many letters, with a space before and after the word. */
export const TRIGRAM = 3;

export const piecePath = (name: string): string => `${PIECES_FOLDER}/${name}.bin`;

/** Nine letters and digits that depend on every byte. It tells damage, and is no defence against a forger. */
export function nameOf(bytes: Uint8Array): string {
  let [low, high] = [0x811c9dc5, bytes.length];
  for (const byte of bytes) {
    low = Math.imul(low ^ byte, 0x01000193) ^ (high >>> 13);
    high = Math.imul(high ^ low, 0x5bd1e995) ^ (low >>> 15);
  }
  return (((high >>> 18) * 2 ** 32 + (low >>> 0)) % 36 ** 9).toString(36).padStart(9, '0');
}

/** The last of `count` places of which `isAtOrBefore` holds, or else the first. */
export function lastPlace(count: number, isAtOrBefore: (at: number) => boolean): number {
  let low = 0;
  for (let high = count; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (isAtOrBefore(middle)) low = middle;
    else high = middle;
  }
  return low;
}
