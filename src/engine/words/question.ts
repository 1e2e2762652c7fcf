import type { Language, LanguageTable } from '../languages/table.js';
import type { Request } from '../matcher.js';
import type { Gather } from './gather.js';
import type { Lexicon } from './lexicon.js';
import type { LookUps } from './look-up.js';
import type { FindDoubt, Weights } from './plan.js';
import type { AddReading, Leniency, QueryWord, Reading } from './reading.js';
import type { Indexing, WordIndex } from './word-index.js';

/** Narrows what a word may match. */
export type Narrow = (index: WordIndex, word: QueryWord, readings: Reading[]) => Reading[];

/** How many records have a word, and how often it stands in them. */
export type Holding = [holders: number, mentions: number];

/** What one word can be read as. */
export interface WordReadings {
  bySegment: Reading[][];
  /** Whether a record has it as it was typed. */
  isKnown: boolean;
  /** Counted when first needed. */
  holding: Holding | undefined;
}

/** The readings that depend on a word's neighbours, by word and then by segment. */
export type Phrases = (Reading[][] | undefined)[];

/** Typing `source` also finds each of `targets`. */
export interface Synonym {
  source: string[];
  targets: string[][];
}

/** One more way in which a query and a record may word the same thing. `asTyped` and the rest add the readings that it finds. */
export interface Wording {
  /** Notes on the query's words what this way knows of them, before any is read. The last doubt given counts. */
  mark?(words: QueryWord[], context: Context, query: string): FindDoubt | undefined | void;
  /** Those that take the word as it was typed. */
  asTyped?(lookUps: LookUps, word: QueryWord, context: Context, readings: Reading[]): void;
  /** Those that `leniency` allows. `trust` is how far a correction of this word is to be believed. */
  loosely?(
    lookUps: LookUps,
    word: QueryWord,
    context: Context,
    readings: Reading[],
    leniency: Leniency,
    trust: number,
  ): void;
  /** Those that depend on a word's neighbours, in a query of several words. */
  together?(lookUps: LookUps, question: Question, add: AddReading): void;
  /** The same, once all else has failed. */
  lastly?(lookUps: LookUps, question: Question, add: AddReading): void;
}

export interface OtherScripts extends Wording {
  /** By a sound's first Latin spelling: its Cyrillic and Greek ones, folded and parted by commas. */
  sounds: Record<string, string>;
}

/** What word matching can be given beyond whole words, prefixes, typos, synonyms and stop words. */
export interface WordAbilities extends Partial<Indexing> {
  /** Of two readings that are as close, the earlier counts. */
  wordings?: Wording[];
  /** In place of `wordings`, where some are made from the table of the language that is searched. */
  wordingsFor?(table: LanguageTable, lexicons: Lexicon[], abilities: WordAbilities): Wording[];
  otherScripts?: OtherScripts;
  /** By language code. */
  languages?: Record<string, LanguageTable | undefined>;
  /** The table for English, and for a language that has none. */
  english?: LanguageTable;
  /** For `letterCase`. */
  narrowerFor?(request: Request): Narrow | undefined;
  /** These two and `arrange` are the pruning, which gives the same answers faster. */
  createGather?(records: number): Gather;
  createLookUps?(index: WordIndex): LookUps;
}

/** What one set of settings makes of the records, whatever the query. */
export interface Context extends Weights {
  /** Both by segment. */
  lexicons: Lexicon[];
  gathers: Gather[];
  /** Each method of the wordings that have it. Asking each wording at each key would cost as much as some of them do. */
  steps: { [Name in keyof Wording]-?: NonNullable<Wording[Name]>[] };
  /** Only those that bear on how one word is read. */
  settings: Pick<Request['settings'], 'fuzziness' | 'substring' | 'prefixBoost'>;
  /** How many records are live and, by field, the mean length of their texts. */
  recordCount: number;
  usualLengths: number[];
  synonyms: Synonym[];
  stopwords: Set<string>;
  language: Language;
  /** By word, and then by leniency. */
  keptWords: Map<string, WordReadings[]>;
}

/** A request in words, before it meets the records. */
export interface Question extends Context {
  request: Request;
  words: QueryWord[];
  /** In tokens. */
  length: number;
  narrow: Narrow | undefined;
  findDoubt: FindDoubt | undefined;
  /** Those of `together`, read when first needed. */
  phrases: Phrases | undefined;
}
