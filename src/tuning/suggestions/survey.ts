import { createPacer } from '../pacing.js';
import { EVERYDAY_WORDS } from './everyday-words.js';

/** One record's values, a list for each field. */
export type RecordTexts = string[][];

/** Terms, each with the number of records that hold it. */
type Tally = Map<string, number>;

/** What one pass over the records gathers for the finders of suggestions. */
export interface Survey {
  /** How many records there are. */
  size: number;
  /** Lower-case words, and the everyday phrases. */
  words: Tally;
  /** For each of them, the words of the first few records that have it. */
  neighbours: Map<string, string[][]>;
  /** Words in capitals, from text that is not all capitals. */
  acronyms: Tally;
  /** Runs of capitalised words. */
  names: Tally;
  /** For each acronym and name, the positions of the fields that it was met in. */
  homes: Map<string, Set<number>>;
  /** Each `X (Y)` as written, and whether it begins its text. */
  brackets: Map<string, boolean>;
  tags: Tally;
  /** Two tags of one record, joined by a line break. */
  tagPairs: Tally;
}

const MAX_TEXT_LENGTH = 2000;
const MAX_NEIGHBOURING_RECORDS = 30;
const MAX_TAGS = 20;
const MAX_TAG_WORDS = 3;
const WORD = /[\p{L}\p{N}]+(?:['’-][\p{L}\p{N}]+)*/gu;
const ACRONYM = /\b[A-Z]{3,6}\b/g;
const NAME = /\p{Lu}\p{Ll}+(?: (?:(?:of|the|and|for) ){0,2}\p{Lu}\p{Ll}+){1,5}/gu;
const BRACKET = /(?:[\p{L}\p{N}'’&-]{1,30} ){1,6}\([^()]{2,40}\)/gu;
const PHRASES = EVERYDAY_WORDS.flat().filter((term) => term.includes(' '));

const matchesOf = (pattern: RegExp, texts: string[]): string[] => texts.flatMap((text) => text.match(pattern) ?? []);

const isNotShouted = (text: string): boolean => /\p{Ll}/u.test(text) || !text.includes(' ');

function count(tally: Tally, terms: string[]): void {
  for (const term of new Set(terms)) tally.set(term, (tally.get(term) ?? 0) + 1);
}

/** A list, or a cell such as `vegan, spicy`. Prose with commas in it has longer pieces, and is not taken for one. */
function tagsOf(values: string[]): string[] {
  const tags = values.flatMap((value) => value.split(/[,;|]/)).map((tag) => tag.trim().toLowerCase());
  const isList =
    tags.length <= MAX_TAGS && tags.every((tag) => tag.split(' ').length <= MAX_TAG_WORDS && !/[.!?]$/.test(tag));
  return isList ? [...new Set(tags.filter((tag) => /\p{L}/u.test(tag)))].sort() : [];
}

function addRecord(survey: Survey, record: RecordTexts): void {
  survey.size++;
  const fields = record.map((values) => values.map((text) => text.slice(0, MAX_TEXT_LENGTH)));
  const texts = fields.flat();
  const lowered = texts.map((text) => text.toLowerCase());
  const words = matchesOf(WORD, lowered);
  const spaced = ` ${words.join(' ')} `;
  const terms = [...words, ...PHRASES.filter((phrase) => spaced.includes(` ${phrase} `))];
  count(survey.words, terms);
  for (const term of new Set(terms)) {
    const neighbours = survey.neighbours.get(term) ?? [];
    if (neighbours.length < MAX_NEIGHBOURING_RECORDS) survey.neighbours.set(term, [...neighbours, words]);
  }

  const acronyms = fields.map((values) => matchesOf(ACRONYM, values.filter(isNotShouted)));
  const names = fields.map((values) => matchesOf(NAME, values));
  count(survey.acronyms, acronyms.flat());
  count(survey.names, names.flat());
  fields.forEach((_, field) => {
    for (const term of [...acronyms[field], ...names[field]]) {
      survey.homes.set(term, (survey.homes.get(term) ?? new Set<number>()).add(field));
    }
  });

  for (const text of texts.filter((each) => each.includes('('))) {
    for (const found of text.matchAll(BRACKET)) survey.brackets.set(found[0], found.index === 0);
  }

  const lists = record.map(tagsOf);
  count(survey.tags, lists.flat());
  count(
    survey.tagPairs,
    lists.flatMap((tags) => tags.flatMap((tag, at) => tags.slice(at + 1).map((other) => `${tag}\n${other}`))),
  );
}

export async function surveyRecords(records: Iterable<RecordTexts>, signal?: AbortSignal): Promise<Survey> {
  const survey: Survey = {
    size: 0,
    words: new Map(),
    neighbours: new Map(),
    acronyms: new Map(),
    names: new Map(),
    homes: new Map(),
    brackets: new Map(),
    tags: new Map(),
    tagPairs: new Map(),
  };
  const pace = createPacer(signal);
  for (const record of records) {
    await pace();
    addRecord(survey, record);
  }
  return survey;
}
