import { lastPlace, TRIGRAM, type Contents, type Piece, type Shelf, type WordPiece } from '../format.js';
import type { Pieces } from './pieces.js';

/** How likely it is that something changes the first hits. */
export const [SURE, LIKELY, POSSIBLE, REMOTE] = [0, 1, 2, 3];

/** How hard a search tries: by likelihood, the bytes that it may fetch. */
export type Allowance = number[];

const KB = 1024;
/** Where all the words weigh no more than this, nothing is passed over. */
const SMALL_PACK = 96 * KB;
/** The postings of a frequent word grow with the data, and so must the room for them. */
const LIKELY_SHARE = 0.02;
/** A shorter word that is frequent is mostly a common one, or on the way to another. */
const SHORTEST_AHEAD = 4;

/** For a search that has found plenty, one that has found a few, and one that has found no full match. */
export function allowancesFor({ wordBytes }: Contents): Allowance[] {
  if (wordBytes <= SMALL_PACK) return [[Infinity, Infinity, Infinity, Infinity]];
  const likely = Math.max(160 * KB, wordBytes * LIKELY_SHARE);
  return [
    [Infinity, likely, 40 * KB, 0],
    [Infinity, likely, 64 * KB, 48 * KB],
    [Infinity, 2 * likely, 128 * KB, 128 * KB],
  ];
}

/** It is met whole or not at all. */
interface Need {
  likelihood: number;
  /** Among needs that are as likely, the more urgent is met first. */
  urgency: number;
  wordPieces?: Piece[];
  spellings?: Piece[];
  /** What the words that are wanted from `spellings` hold. */
  text?: string;
  /** The words whose postings are in `wordPieces`. */
  words?: string[];
}

const placeOf = ({ firsts }: Shelf, key: string): number => lastPlace(firsts.length, (at) => firsts[at] <= key);

const piecesAt = ({ names, sizes }: Shelf, first: number, last = first): Piece[] =>
  names.slice(first, last + 1).map((name, at) => [name, sizes[first + at]]);

const sizeOf = (pieces: Iterable<Piece>): number => [...pieces].reduce((sum, [, size]) => sum + size, 0);

/**
 * The part of a pack's words that one search works with. It grows by what the engine asks for, and takes no account
 * of what other searches have fetched, so a query always has the same answer.
 */
export class Selection {
  readonly wordPieces = new Set<string>();
  readonly spellings = new Set<string>();
  /** By text: the pieces of spellings that list every word with it. */
  readonly holders = new Map<string, Piece[]>();
  /** The folded words whose postings count. */
  readonly words = new Set<string>();
  /** The pieces of the words as they were typed, which are worth fetching before the visitor stops typing. */
  readonly ahead = new Set<string>();
  readonly #contents: Contents;
  readonly #pieces: Pieces;
  readonly #spent = [0, 0, 0, 0];
  #needs: Need[] = [];

  constructor(
    contents: Contents,
    pieces: Pieces,
    public allowance: Allowance,
  ) {
    this.#contents = contents;
    this.#pieces = pieces;
  }

  /** Whether there is such a word, and how the words after it begin. */
  wantWord(text: string, likelihood: number): void {
    const wordPieces = this.#wordPiece(text);
    if (likelihood === SURE) this.#fetchAhead(text);
    this.#needs.push({ likelihood, urgency: 1, wordPieces });
  }

  /** Every word that holds this text. A space before it stands for the word's start. */
  wantSpellings(text: string, likelihood: number): void {
    const shelf = this.#contents.spellings;
    const trigrams = Array.from({ length: text.length - TRIGRAM + 1 }, (_, at) => text.slice(at, at + TRIGRAM));
    const [spellings = piecesAt(shelf, placeOf(shelf, text), placeOf(shelf, `${text}\uffff`))] = trigrams
      .map((trigram) => piecesAt(shelf, placeOf(shelf, trigram)))
      .sort((a, b) => sizeOf(a) - sizeOf(b));
    this.#needs.push({ likelihood, urgency: 1, spellings, text });
  }

  wantPostings(words: string[], likelihood: number, closeness: number): void {
    const [own, apart] = [new Map<string, number>(), new Map<string, number>()];
    for (const word of words) {
      const [piece] = this.#wordPiece(word);
      own.set(...piece);
      const further = this.wordPieces.has(piece[0]) && this.#pieceApart(piece, word);
      if (further) apart.set(...further);
    }
    const wordPieces = [...own, ...apart];
    // Of two words that are as close, the more frequent is the likelier meant.
    const urgency = closeness + sizeOf(apart) / this.#contents.wordBytes;
    this.#needs.push({ likelihood, urgency, wordPieces, words });
  }

  /** Meets the needs that the allowance has room for. Returns whether that added anything. */
  grow(): boolean {
    const size = (): number => this.wordPieces.size + this.holders.size + this.words.size;
    const before = size();
    const unmet: Need[] = [];
    for (const need of this.#needs.sort((a, b) => a.likelihood - b.likelihood || b.urgency - a.urgency)) {
      if (!this.#meet(need)) unmet.push(need);
    }
    // A larger allowance may have room for them.
    this.#needs = unmet;
    return size() > before;
  }

  /** A new run of the engine asks afresh. */
  forgetNeeds(): void {
    this.#needs = [];
  }

  #meet({ likelihood, wordPieces = [], spellings = [], words = [], text }: Need): boolean {
    const added = [...wordPieces, ...spellings].filter(
      ([name]) => !this.wordPieces.has(name) && !this.spellings.has(name),
    );
    const spent = this.#spent[likelihood] + sizeOf(new Map(added));
    if (spent > this.allowance[likelihood]) return false;
    this.#spent[likelihood] = spent;
    for (const [name] of wordPieces) this.wordPieces.add(name);
    for (const [name] of spellings) this.spellings.add(name);
    if (text) this.holders.set(text, spellings);
    for (const word of words) this.words.add(word);
    return true;
  }

  #wordPiece(text: string): Piece[] {
    return piecesAt(this.#contents.words, placeOf(this.#contents.words, text));
  }

  /** Only a word's own piece, which must have come, tells whether its postings stand apart. */
  #pieceApart([name]: Piece, word: string): Piece | undefined {
    const found = this.#pieces.get<WordPiece>(name).head.apart.find(([other]) => other === word);
    return found && [found[1], found[2]];
  }

  #fetchAhead(word: string): void {
    const [own] = this.#wordPiece(word);
    this.ahead.add(own[0]);
    const apart = word.length >= SHORTEST_AHEAD && this.#pieces.has(own[0]) && this.#pieceApart(own, word);
    if (apart && apart[1] <= this.allowance[LIKELY]) this.ahead.add(apart[0]);
  }
}
