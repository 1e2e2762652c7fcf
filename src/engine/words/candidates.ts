// The candidates of a query are rows of one table. These are its columns.
export const RECORD = 0;
/** The rarity of the telling words that the record has. */
export const SHARE = 1;
/** How many of the words it has, telling or not. */
export const WORDS = 2;
/** The most that it can earn. */
export const EVIDENCE = 3;
export const LIKENESS = 4;
/** What it has of the word that is being read. They are 0 between words. */
export const WORD_CLOSENESS = 5;
export const WORD_MENTIONS = 6;
export const WORD_LIKENESS = 7;
/** A row is known by where it starts. The first is left empty, so that 0 can mean none. */
export const ROW = 8;
