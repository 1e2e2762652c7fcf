import { foldWord } from '../../engine/text.js';
import type { Contents, WordPiece } from '../format.js';
import { addressOf, readPostings, type TextAddress } from '../postings.js';
import type { Pieces } from './pieces.js';
import type { Selection } from './selection.js';

/** As much of a text as the selected words tell. */
export interface SparseText extends TextAddress {
  length: number;
  /** In order: each a word's offset times `FORMS`, plus the number of its form. */
  mentions: number[];
}

export const FORMS = 2 ** 24;

const byAddress = (a: TextAddress, b: TextAddress): number =>
  a.field - b.field || a.slot - b.slot || Number(a.isInner) - Number(b.isInner);

/** Where the selected words stand in the records. */
export class Mentions {
  /** Every word that is known of, as written, with its number. */
  readonly forms = new Map<string, number>();
  /** By record, and then by the text's code. */
  readonly #texts = new Map<number, Map<number, SparseText>>();
  readonly #contents: Contents;
  /** By piece: the forms whose postings have not been read, each with its folded word and their place. */
  readonly #unread = new Map<string, [form: string, word: string, at: number][]>();
  /** The texts whose holders are among the forms. */
  readonly #sought = new Set<string>();

  constructor(contents: Contents) {
    this.#contents = contents;
    // With the first word of each piece, a range of words tells which pieces it spans.
    for (const form of [...contents.companions, ...contents.words.firsts]) this.#numberOf(form);
  }

  /** Takes in what the selection has gained. */
  update({ wordPieces, holders, words }: Selection, pieces: Pieces): void {
    for (const [text, spellings] of holders) {
      if (this.#sought.has(text)) continue;
      this.#sought.add(text);
      for (const [name] of spellings) {
        for (const word of pieces.get<string[]>(name).head) if (` ${word}`.includes(text)) this.#numberOf(word);
      }
    }
    for (const name of wordPieces) {
      const { head, numbers } = pieces.get<WordPiece>(name);
      const unread = this.#unread.get(name) ?? this.#list(head, numbers);
      for (const [form, word, at] of unread) if (words.has(word)) this.#read(form, numbers, at);
      this.#unread.set(
        name,
        unread.filter(([, word]) => !words.has(word)),
      );
    }
  }

  has(record: number): boolean {
    return this.#texts.has(record);
  }

  /** In the engine's order. */
  textsOf(record: number): SparseText[] {
    const texts = [...(this.#texts.get(record)?.values() ?? [])].sort(byAddress);
    for (const { mentions } of texts) if (mentions.length > 1) mentions.sort((a, b) => a - b);
    return texts;
  }

  #numberOf(form: string): number {
    if (!this.forms.has(form)) this.forms.set(form, this.forms.size);
    return this.forms.get(form)!;
  }

  #list({ forms, apart }: WordPiece, numbers: number[]): [string, string, number][] {
    for (const [word] of apart) this.#numberOf(word);
    let next = 0;
    return forms.map((form) => {
      const at = next;
      next = readPostings(numbers, at);
      this.#numberOf(form);
      return [form, foldWord(form), at];
    });
  }

  #read(form: string, numbers: number[], at: number): void {
    const number = this.#numberOf(form);
    let mentions: number[];
    readPostings(numbers, at, {
      text: (record, code, length) => {
        mentions = this.#text(record, code, length).mentions;
      },
      // The companions have the first numbers.
      word: (offset, companion = number) => mentions.push(offset * FORMS + companion),
    });
  }

  #text(record: number, code: number, length: number): SparseText {
    let texts = this.#texts.get(record);
    if (!texts) this.#texts.set(record, (texts = new Map()));
    let text = texts.get(code);
    if (!text) {
      const { field, slot, isInner } = addressOf(code, this.#contents.fields.length);
      texts.set(code, (text = { field, slot, isInner, length, mentions: [] }));
      // Inner words belong to the text before them, so it must be there. Its length counts only once it has a word.
      if (isInner) this.#text(record, code - 1, 1);
    }
    text.length = Math.max(text.length, length);
    return text;
  }
}
