import { splitWords } from '../../engine/text.js';
import { earlierVectors, isSentence, nextTask, plainTexts, sampleOf } from '../meanings.js';
import type { CloseWord, Meanings, MeaningsJob, QueryMeaning } from '../meanings.js';
import { addTo, similarity, toUnitLength, type Vector } from '../vectors.js';
import { DIMENSIONS, newVector } from './format.js';
import { sayAmong } from '../say.js';
import type { Piece, Table } from './table.js';

/** Of the first field, and of the others together. A sum of more words is no clearer. */
const LONGEST_TEXT = 1000;
/** Short enough to leave the page time to draw each frame. */
const SLICE_MS = 8;
const RECORDS_BETWEEN_LOOKS_AT_THE_CLOCK = 32;
/** What a word loses of its weight if every record has it, as the product's name in its own FAQ. */
const COMMON_WORD_LOSS = 0.8;
/** Words of the sample that the table must know. Below this, it is in another language, or all names. */
const LEAST_KNOWN_WORDS = 0.6;
/** Shorter words are shared by many languages. */
const SHORTEST_TELLING_WORD = 4;
/** The share of a query's weight that must lie in known words. */
const LEAST_KNOWN_WEIGHT = 0.5;
/** Two words are told to be close from this cosine on. "Smashed" and "broken" have 0.65. */
const CLOSE_WORDS = 0.45;
/** What a close word in a record is worth, against a whole record that is as close. */
const ONE_WORD_AMONG_MANY = 0.75;

/** The table is of English. */
export const hasTable = (language?: string): boolean => !language || /^en\b/i.test(language.replace('_', '-'));

function textOf(record: unknown, fields: string[]): string {
  let text = '';
  for (const field of fields) {
    if (text.length >= LONGEST_TEXT) break;
    for (const value of plainTexts(record, field)) text = text ? `${text} ${value}` : value;
  }
  return text.slice(0, LONGEST_TEXT);
}

/** Scratch space for `vectorOf`. */
const restSum = new Float32Array(DIMENSIONS);

/** The direction halfway between the title's and that of title and rest together. It takes the title's place. */
function halfway(title: Vector, rest: Vector): Vector {
  let titleSquared = 0;
  let restSquared = 0;
  let product = 0;
  for (let at = 0; at < DIMENSIONS; at++) {
    titleSquared += title[at] * title[at];
    restSquared += rest[at] * rest[at];
    product += title[at] * rest[at];
  }
  // Every length follows from those three sums, which spares four more passes.
  const perTitle = titleSquared && 1 / Math.sqrt(titleSquared);
  const ofRest = 1 / (Math.sqrt(titleSquared + 2 * product + restSquared) || 1);
  const ofTitle = perTitle + ofRest;
  const length = Math.sqrt(ofTitle ** 2 * titleSquared + 2 * ofTitle * ofRest * product + ofRest ** 2 * restSquared);
  const scale = 1 / (length || 1);
  for (let at = 0; at < DIMENSIONS; at++) title[at] = scale * (ofTitle * title[at] + ofRest * rest[at]);
  return title;
}

/** The meaning of its first field, which says what it is, and that of all its text count alike. */
function vectorOf(table: Table, record: unknown, first: string[], others: string[]): Vector {
  const title = table.addText(newVector(), textOf(record, first));
  return others.length ? halfway(title, table.addText(restSum.fill(0), textOf(record, others))) : toUnitLength(title);
}

interface Survey {
  /** By a word's key, the share of the records that have it. */
  shares: Map<string, number>;
  isReadable: boolean;
}

function survey(table: Table, sample: unknown[], fields: string[]): Survey {
  const shares = new Map<string, number>();
  let [telling, known] = [0, 0];
  for (const record of sample) {
    const forms = splitWords(textOf(record, fields));
    for (const key of new Set(forms.map((form) => table.wordOf(form).key))) {
      shares.set(key, (shares.get(key) ?? 0) + 1 / (sample.length + 1));
    }
    for (const form of forms.filter((each) => each.length >= SHORTEST_TELLING_WORD || each > '\u0250')) {
      if (/^\d/.test(form)) continue;
      telling++;
      if (table.wordOf(form).isKnown) known++;
    }
  }
  return { shares, isReadable: known >= LEAST_KNOWN_WORDS * telling };
}

/** The record's word that is likest to a direction. */
function likestWord(
  table: Table,
  direction: Vector,
  record: unknown,
  fields: string[],
): CloseWord & { likeness: number } {
  let likest = { text: '', field: '', likeness: 0 };
  for (const field of fields) {
    for (const text of splitWords(textOf(record, [field]))) {
      const likeness = similarity(direction, table.wordOf(text).direction);
      if (likeness > likest.likeness) likest = { text, field, likeness };
    }
  }
  return likest;
}

const total = (pieces: Piece[]): number => pieces.reduce((sum, { weight }) => sum + weight, 0);

function meaningOf(table: Table, query: string, { shares }: Survey, job: MeaningsJob): QueryMeaning | undefined {
  const words = splitWords(query)
    .map((form) => table.wordOf(form))
    .map((word) => ({ ...word, weight: word.weight * (1 - COMMON_WORD_LOSS * (shares.get(word.key) ?? 0)) }));
  if (total(words.filter(({ isKnown }) => isKnown)) <= LEAST_KNOWN_WEIGHT * total(words)) return undefined;
  const vector = new Float32Array(DIMENSIONS);
  for (const { direction, weight } of words) addTo(vector, direction, weight);

  // A keyword is lost in the sum of a whole record, though one word of it says the same.
  const likenessByWords = (index: number): number => {
    const likenesses = words.map(
      ({ direction }) => likestWord(table, direction, job.records[index], job.fields).likeness,
    );
    return (
      (ONE_WORD_AMONG_MANY * words.reduce((sum, { weight }, at) => sum + weight * likenesses[at], 0)) / total(words)
    );
  };
  return { vector: toUnitLength(vector), noise: 0, ...(!isSentence(query) && { likenessByWords }) };
}

function closeWord(table: Table, typed: string, record: unknown, fields: string[]): CloseWord | undefined {
  const { likeness, ...word } = likestWord(table, table.wordOf(typed).direction, record, fields);
  return likeness > CLOSE_WORDS ? word : undefined;
}

/** There are none for records that are mostly not in the table's language. */
export async function findTableMeanings(table: Table, job: MeaningsJob): Promise<Meanings | undefined> {
  const { records, fields, signal } = job;
  const surveyed = survey(table, sampleOf(records), fields);
  if (!surveyed.isReadable) return undefined;
  const vectors = earlierVectors(job);
  const [first, others] = [fields.slice(0, 1), fields.slice(1)];
  for (let at = 0, sliceEnd = 0; at < records.length; at++) {
    if (at % RECORDS_BETWEEN_LOOKS_AT_THE_CLOCK === 0 && performance.now() > sliceEnd) {
      await nextTask();
      signal?.throwIfAborted();
      sliceEnd = performance.now() + SLICE_MS;
    }
    vectors[at] ??= vectorOf(table, records[at], first, others);
  }
  return {
    records,
    fields,
    vectors,
    meaningOf: async (query) => meaningOf(table, query, surveyed, job),
    sayIn: sayAmong(job),
    closeWord: (word, index) => closeWord(table, word, records[index], fields),
  };
}
