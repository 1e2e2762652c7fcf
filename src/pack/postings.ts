// The numbers that say where one written word stands. They are, for each text that has it:
//   records since the last + 1, the text's code, its length, and a step for each mention.
// A 0 ends the word. A step is the distance from the last mention, with two flags.
const ANOTHER_MENTION = 1;
const HAS_COMPANIONS = 2;
const FLAGS = 4;

/** A companion stands from this many words before a mention to that many after it. */
export const REACH_BEFORE = 3;
export const REACH_AFTER = 2;
const PLACES = REACH_BEFORE + 1 + REACH_AFTER;

/** Which of a record's texts it is. `slot` counts a field's texts or, in a page, the sections. */
export interface TextAddress {
  field: number;
  slot: number;
  /** The words inside that text's words, which the engine keeps as a text of their own. */
  isInner: boolean;
}

export const codeOf = ({ field, slot, isInner }: TextAddress, fields: number): number =>
  2 * (slot * fields + field) + Number(isInner);

export const addressOf = (code: number, fields: number): TextAddress => ({
  field: (code >> 1) % fields,
  slot: Math.floor((code >> 1) / fields),
  isInner: code % 2 === 1,
});

export type Companion = [distance: number, companion: number];

/** Takes one word's mentions in order. */
export class PostingsWriter {
  readonly #numbers: number[];
  #record = 0;
  #code = -1;
  #offset = 0;
  #lastStep = 0;

  constructor(numbers: number[]) {
    this.#numbers = numbers;
  }

  add(record: number, code: number, length: number, offset: number, companions?: Companion[]): void {
    const numbers = this.#numbers;
    if (record === this.#record && code === this.#code) numbers[this.#lastStep] += ANOTHER_MENTION;
    else {
      numbers.push(record - this.#record + 1, code, length);
      this.#offset = 0;
    }
    this.#lastStep = numbers.push((offset - this.#offset) * FLAGS + (companions ? HAS_COMPANIONS : 0)) - 1;
    if (companions) {
      numbers.push(
        companions.length,
        ...companions.map(([distance, which]) => which * PLACES + distance + REACH_BEFORE),
      );
    }
    this.#record = record;
    this.#code = code;
    this.#offset = offset;
  }

  end(): void {
    this.#numbers.push(0);
  }
}

export interface PostingsVisitor {
  text(record: number, code: number, length: number): void;
  /** A word of that text: the one that is being read, or else a companion. */
  word(offset: number, companion?: number): void;
}

/** Reads the word whose numbers start `at` a place, and returns where the next one's do. */
export function readPostings(numbers: number[], at: number, visitor?: PostingsVisitor): number {
  for (let record = 0; numbers[at];) {
    record += numbers[at] - 1;
    visitor?.text(record, numbers[at + 1], numbers[at + 2]);
    at += 3;
    for (let offset = 0, step = ANOTHER_MENTION; step & ANOTHER_MENTION;) {
      step = numbers[at++];
      offset += Math.floor(step / FLAGS);
      visitor?.word(offset);
      for (let left = step & HAS_COMPANIONS && numbers[at++]; left > 0; left--, at++) {
        visitor?.word(offset + (numbers[at] % PLACES) - REACH_BEFORE, Math.floor(numbers[at] / PLACES));
      }
    }
  }
  return at + 1;
}
