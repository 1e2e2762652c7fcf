/** A language's own words, as plain data that can be posted to a worker. */
export interface LanguageTable {
  /** Words that say little about what is sought, such as articles and question words, with spaces between. */
  common: string;
  /** Ways to write one thing. Spaces part the groups, and `=` the ways. */
  same: string;
  /** The endings that make another form of a word, with spaces between. */
  endings: string;
}
