import { sampleFields } from '../fields.js';
import { fieldWords } from './names.js';

/** No detection of fields or roles reads more of a field's values. */
export const SAMPLE_SIZE = 100;
/** A column is of a kind when this share of its values is. */
export const MOST = 0.8;

/** A column's name, also as plain words, and some of its values. */
export interface Sample {
  name: string;
  words: string;
  texts: string[];
}

export const samplesOf = (records: readonly unknown[]): Sample[] =>
  Array.from(sampleFields(records, SAMPLE_SIZE), ([name, texts]) => ({ name, words: fieldWords(name), texts }));

export const isMostly = (texts: string[], test: (text: string) => boolean): boolean =>
  texts.filter((text) => test(text.trim())).length >= texts.length * MOST;

export const matches =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);
