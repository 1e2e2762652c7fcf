import type { ReadMarkup } from '../markup/read.js';
import type { Segment } from '../matcher.js';
import { accumulate } from '../lists.js';
import { buildVocabulary, type Arrange, type Vocabulary, type WordSpan } from './vocabulary.js';

/** A segment's words in both directions, as plain data that can be stored. */
export interface WordIndex extends Vocabulary {
  /** All the records' words in order, as ids. Before each piece of text stands its header: `~place`, so below zero. */
  tokens: Int32Array;
  /** Where each record's tokens start. */
  recordStart: Uint32Array;
  /** Where each word's postings start. A span of words has one unbroken run of them. */
  postingStart: Uint32Array;
  /** One posting for each token: its record, its place and where it stands in `tokens`. */
  postingRecord: Uint32Array;
  postingPlace: Uint32Array;
  postingToken: Uint32Array;
}

export const MAY_BE_MARKUP = /<(\/\w|[bh]r|img|p>|li>|!--)|&#?\w+;/i;

/** A place packs what ranking needs to know about where a word stands. Its counts stop at these. */
const LAST_OFFSET = 0xff;
const LONGEST_TEXT = 0x7ff;
export const LAST_FIELD = 0xfff;
export const fieldOf = (place: number): number => place >> 19;
/** How many words the text has; 0 for the inner words of the text before ("iPhone" is followed by "Phone"). */
export const textLengthOf = (place: number): number => (place >> 8) & LONGEST_TEXT;
/** How many words come before it. */
export const offsetOf = (place: number): number => place & LAST_OFFSET;
export const nextPlace = (place: number): number => (offsetOf(place) < LAST_OFFSET ? place + 1 : place);
export const firstPlace = (field: number, textLength: number): number =>
  (Math.min(field, LAST_FIELD) << 19) | (Math.min(textLength, LONGEST_TEXT) << 8);

export type Split = (text: string) => string[];

/** What an index can be given to read its records with. */
export interface Indexing {
  /** Unless the settings have their own. */
  split?: Split;
  markupIn?(value: string): ReadMarkup | undefined;
  /** The words that a text holds besides its `forms`, in order. They are found without parting the words around them. */
  innerWords?(text: string, forms: string[]): string[] | undefined;
  arrange: Arrange;
}

/** Numbers words in the order met. */
function addText(tokens: number[], numbers: Map<string, number>, place: number, forms: string[]): void {
  tokens.push(~place);
  for (const form of forms) {
    let number = numbers.get(form);
    if (number === undefined) numbers.set(form, (number = numbers.size));
    tokens.push(number);
  }
}

function addRecord(
  tokens: number[],
  numbers: Map<string, number>,
  segment: Segment,
  record: number,
  split: Split,
  innerWords: Indexing['innerWords'],
): void {
  const some = segment.fieldsOf?.(record);
  for (let at = 0; at < (some ?? segment.fields).length; at++) {
    const field = some?.[at] ?? at;
    for (const text of segment.texts(record, field)) {
      const forms = split(text);
      addText(tokens, numbers, firstPlace(field, forms.length || 1), forms);
      const inner = innerWords?.(text, forms);
      if (inner?.length) addText(tokens, numbers, firstPlace(field, 0), inner);
    }
  }
}

/** Turns the words' numbers into ids, and counts each id one place late. */
function renumber(tokens: Int32Array, postingStart: Uint32Array, idOf: Uint32Array): void {
  for (let token = 0; token < tokens.length; token++) {
    if (tokens[token] >= 0) postingStart[(tokens[token] = idOf[tokens[token]]) + 1]++;
  }
}

function addPostings(index: WordIndex, record: number, next: Uint32Array): void {
  const { tokens, recordStart, postingRecord, postingPlace, postingToken } = index;
  let place = 0;
  for (let token = recordStart[record], end = recordStart[record + 1]; token < end; token++) {
    if (tokens[token] < 0) place = ~tokens[token];
    else {
      const posting = next[tokens[token]]++;
      postingRecord[posting] = record;
      postingPlace[posting] = place;
      postingToken[posting] = token;
      place = nextPlace(place);
    }
  }
}

/** The work is in functions that are called often, which are compiled far sooner than one long loop. */
export function buildWordIndex(
  segment: Segment,
  splitText: Split,
  { markupIn, innerWords, arrange }: Indexing,
): WordIndex {
  const split: Split = (text) => splitText(markupIn?.(text)?.text ?? text);
  const numbers = new Map<string, number>();
  const numbered: number[] = [];
  const recordStart = new Uint32Array(segment.size + 1);
  for (let record = 0; record < segment.size; record++) {
    addRecord(numbered, numbers, segment, record, split, innerWords);
    recordStart[record + 1] = numbered.length;
  }
  const [vocabulary, idOf] = buildVocabulary([...numbers.keys()], arrange);
  const tokens = new Int32Array(numbered);
  const postingStart = new Uint32Array(numbers.size + 1);
  renumber(tokens, postingStart, idOf);

  const postingPlace = new Uint32Array(accumulate(postingStart));
  const postingRecord = new Uint32Array(postingPlace.length);
  const postingToken = new Uint32Array(postingPlace.length);
  // Spreading would give each index a shape of its own, and the compiler would start over for each.
  const index = Object.assign({}, vocabulary, {
    tokens,
    recordStart,
    postingStart,
    postingRecord,
    postingPlace,
    postingToken,
  });
  const next = postingStart.slice();
  for (let record = 0; record < segment.size; record++) addPostings(index, record, next);
  return index;
}

/** Whether the tokens from `start` on are one word of each step in turn. A header ends any phrase. */
export function isPhraseAt(tokens: Int32Array, start: number, steps: WordSpan[]): boolean {
  for (let step = 0; step < steps.length; step++) {
    const id = tokens[start + step];
    if (!(id >= steps[step][0] && id < steps[step][1])) return false;
  }
  return true;
}
