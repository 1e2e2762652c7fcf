import type { LanguageTable } from '../languages/table.js';
import type { ReadMarkup } from '../markup/read.js';
import type { Request } from '../matcher.js';
import type { Gather } from './gather.js';
import type { LookUps } from './look-up.js';
import type { AddReading, QueryWord } from './reading.js';
import type { Arrange } from './vocabulary.js';
import type { WordIndex } from './word-index.js';
import type { Narrow, Question } from './word-matcher.js';

export type { Narrow };

export interface WordAbilities {
  narrowerFor?(request: Request): Narrow | undefined;
  readLastResorts?(lookUps: LookUps, question: Question, add: AddReading): void;
  gather?: Gather;
  arrange?: Arrange;
  fastLookUps?(index: WordIndex): LookUps | undefined;
  otherSpellings?(word: QueryWord): string[];
  readMarkup?(value: string): ReadMarkup;
  languages?: Record<string, LanguageTable | undefined>;
}
