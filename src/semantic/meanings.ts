import { fieldTexts } from '../engine/fields.js';
import { plainText } from '../engine/markup/read.js';
import { splitWords } from '../engine/text.js';
import type { SearchResult } from '../engine/types.js';
import { MAY_BE_MARKUP } from '../engine/words/word-index.js';
import type { Vector } from './vectors.js';

/** A shorter query is a name or a few keywords, whose own words say more than its vector does. */
const SHORTEST_SENTENCE = 4;
const SAMPLE_SIZE = 200;

export const isSentence = (query: string): boolean => splitWords(query).length >= SHORTEST_SENTENCE;

/** What a query means. */
export interface QueryMeaning {
  /** The nearer a record's vector is to it, the nearer their meanings. */
  vector: Vector;
  /** A record must be nearer than this for its likeness to be more than chance. */
  noise: number;
  /** How near a record is when its words are compared one by one, where that says more than its vector. */
  likenessByWords?(index: number): number;
}

export interface CloseWord {
  text: string;
  field: string;
}

/** A vector for each record, from the table or from a model. */
export interface Meanings {
  records: readonly unknown[];
  fields: string[];
  /** A record with no text has none. */
  vectors: (Vector | undefined)[];
  /** Gives nothing for a query that it cannot read. */
  meaningOf(query: string): Promise<QueryMeaning | undefined>;
  /** The share of each score that meaning earns, given what the words `found`. With none, similar records only follow. */
  sayIn(query: string, found: SearchResult): number;
  /** The record's word that is close in meaning to a typed one. Only the table knows single words. */
  closeWord?(word: string, index: number): CloseWord | undefined;
}

export interface MeaningsJob {
  records: readonly unknown[];
  fields: string[];
  /** Of the same fields. The records that it has, the very same objects, are not read again. */
  earlier?: Meanings;
  signal?: AbortSignal;
}

export function earlierVectors({ records, earlier }: MeaningsJob): (Vector | undefined)[] {
  const byRecord = new Map(earlier?.records.map((record, at) => [record, earlier.vectors[at]]));
  return records.map((record) => byRecord.get(record));
}

/** Records from all over the data, enough to tell what most are like. */
export function sampleOf(records: readonly unknown[]): unknown[] {
  const step = Math.ceil(records.length / SAMPLE_SIZE);
  return records.filter((_, at) => at % step === 0);
}

/** A field's texts without their markup. */
export const plainTexts = (record: unknown, field: string): string[] =>
  fieldTexts(record, field).map((text) => (MAY_BE_MARKUP.test(text) ? plainText(text) : text));

/** Lets the page draw. Unlike a timer, a message is not held back in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resume) => (port1.onmessage = () => resume(port1.close())));
}
