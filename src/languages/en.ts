import type { LanguageTable } from '../engine/languages/table.js';
import type { DisplayMessages } from './display/en.js';

/** Not `toLocaleString`, whose first call holds up the page for tens of milliseconds. */
const withCommas = (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');
const plural = (count: number, word: string): string => `${withCommas(count)} ${word}${count === 1 ? '' : 's'}`;

/** The words that the lite script needs. */
export const basic = {
  label: 'Search',
  placeholder: 'Search…',
  clear: 'Clear search',
  loading: 'Loading…',
  results: 'Search results',
  count: (count: number): string => plural(count, 'result'),
  none: (query: string): string => `No results for “${query}”`,
  noneHint: 'Check the spelling, or try fewer words.',
  partial: 'No exact match. These come closest.',
  didYouMean: (correction: string): string => `Did you mean “${correction}”?`,
  /** As in "2 of 9", which a screen reader says of each result. */
  of: 'of',
  more: 'Show more',
  failed: 'Search is not available right now.',
  retry: 'Try again',
  noSource: 'There is no data. Add src="your-file.csv" to <fuzzy-search>.',
  warnings: (count: number): string => `${plural(count, 'note')} about the data`,
  error: ((message) => message) as (message: string, code: string) => string,
};

/** Every word that `<fuzzy-search>` and `<fuzzy-results>` show or speak. */
export const english = /* @__PURE__ */ Object.assign({}, basic, {
  literally: (text: string): string => `Search for the words “${text}” instead`,
  why: 'Why this result?',
  close: 'Close',
  choose: 'Choose one from the list.',
});

export type Messages = typeof english;

/** What a language gives. Words meant for the maker stay in English. */
export type Translation = Omit<Messages, 'noSource' | 'warnings' | 'error'>;

/** What each language's file exports. */
export interface Language {
  messages: Translation;
  /** Its own words, for the engine. */
  table?: LanguageTable;
  display: DisplayMessages;
}
