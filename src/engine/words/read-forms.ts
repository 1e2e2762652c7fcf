import type { Language } from '../languages/table.js';
import { fold } from '../text.js';
import {
  COMPOUND_PART_CLOSENESS,
  DIFFERING_LETTER_DOUBT,
  FORM_CLOSENESS,
  LONGEST_ENDING,
  SHARED_START_CLOSENESS,
  SHORTEST_SHARED_START,
  SHORTEST_STEM,
  SHORTEST_SURE_ENDING,
  SYNONYM_CLOSENESS,
  VARIANT_CLOSENESS,
} from './points.js';
import { reading, type QueryWord, type Reading } from './reading.js';
import { wordsEqual, type LookUps } from './look-up.js';
import { isEmpty, lengthOf } from './vocabulary.js';

/** The articles and small words that Arabic writes as part of the next, longest first. */
const ARABIC_PREFIXES = ['وال', 'بال', 'ال', 'لل', 'و', 'ب', 'ل', ''];
const MOST_LEADING_ZEROS = 6;

/** The word with each other ending that the language gives it. Most are not words. */
export function otherForms(text: string, { endings }: Language): string[] {
  const forms: string[] = [];
  for (const group of endings) {
    for (const ending of group) {
      if (!text.endsWith(ending)) continue;
      const stem = text.slice(0, text.length - ending.length);
      for (const other of group) {
        const isLongEnough = stem.length + Math.min(ending.length, other.length) >= SHORTEST_STEM;
        if (other !== ending && isLongEnough) forms.push(stem + other);
      }
    }
  }
  return forms;
}

/** Other ways to write the very same word or number. */
function variantsOf({ text, spelling, form }: QueryWord): string[] {
  if (/^\d+$/.test(text)) {
    const bare = text.replace(/^0+\B/, '');
    return Array.from({ length: MOST_LEADING_ZEROS }, (_, zeros) => '0'.repeat(zeros) + bare);
  }
  if (/^[ء-ي]/.test(text)) {
    const prefix = ARABIC_PREFIXES.find((each) => text.startsWith(each) && text.length - each.length >= SHORTEST_STEM);
    return ARABIC_PREFIXES.flatMap((other) => [other + text.slice(prefix?.length), other + text]);
  }
  return [spelling && fold(spelling.replace(/[äöü]/g, '$&e')), fold(form.replace(/^(qu|.)['’](?=..)/i, ''))];
}

/** Readings of `text` as whatever the language's table says is the same thing. */
export function readSame(lookUps: LookUps, text: string, { same }: Language, readings: Reading[]): void {
  for (const group of same) {
    if (!group.includes(text)) continue;
    for (const other of group) {
      const steps = (other.match(/\d+|\D+/g) ?? []).map((word) => wordsEqual(lookUps, word));
      if (other !== text) readings.push(reading('variant', steps, SYNONYM_CLOSENESS));
    }
  }
}

/** The forms and spellings that rules give. */
export function readVariants(lookUps: LookUps, word: QueryWord, language: Language, readings: Reading[]): void {
  const { text } = word;
  for (const other of new Set(variantsOf(word))) {
    if (other && other !== text) readings.push(reading('variant', [wordsEqual(lookUps, other)], VARIANT_CLOSENESS));
  }
  // "tuer" is "Tür", and not "tur".
  const withUmlauts = text.replace(/([aou])e/g, '$1');
  const [from, to] = withUmlauts === text ? [0, 0] : wordsEqual(lookUps, withUmlauts);
  for (let id = from; id < to; id++) {
    if (lookUps.index.accented[id]) readings.push(reading('variant', [[id, id + 1]], VARIANT_CLOSENESS));
  }
  readSame(lookUps, text, language, readings);
  for (const other of word.isCode || word.isCommon ? [] : new Set(otherForms(text, language))) {
    const isPlural = text.endsWith('s') !== other.endsWith('s');
    readings.push(reading(isPlural ? 'plural' : 'form', [wordsEqual(lookUps, other)], FORM_CLOSENESS));
  }
}

/** Words that begin as `text` does and end otherwise, and words that it ends with. No language is needed. */
export function readRelatives(lookUps: LookUps, text: string, trust: number, readings: Reading[]): void {
  const { length } = text;
  let [innerFrom, innerTo] = [0, 0];
  for (let shared = length; shared >= SHORTEST_SHARED_START; shared--) {
    const [from, to] = lookUps.wordsStarting(text.slice(0, shared));
    for (let id = from; id < to; id++) {
      // Those share more, and have been seen.
      if (id === innerFrom && innerTo > id) {
        id = innerTo - 1;
        continue;
      }
      const [ours, theirs] = [length - shared, lengthOf(lookUps.index, id) - shared];
      if (Math.max(ours, theirs) <= Math.min(shared, LONGEST_ENDING)) {
        const closeness = trust * SHARED_START_CLOSENESS * DIFFERING_LETTER_DOUBT ** (ours + theirs - 1);
        if (ours + theirs) readings.push(reading('related', [[id, id + 1]], closeness));
      } else if (!theirs && shared >= SHORTEST_SURE_ENDING) {
        readings.push(reading('related', [[id, id + 1]], trust * COMPOUND_PART_CLOSENESS));
      }
    }
    [innerFrom, innerTo] = [from, to];
  }
  for (let start = SHORTEST_STEM; start <= length - SHORTEST_SURE_ENDING; start++) {
    const part = wordsEqual(lookUps, text.slice(start));
    if (!isEmpty(part)) readings.push(reading('related', [part], trust * COMPOUND_PART_CLOSENESS));
  }
}
