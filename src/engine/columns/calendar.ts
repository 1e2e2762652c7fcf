import { fold } from '../text.js';
import { perLanguage } from './locale.js';

/** Folded. Each month and weekday has all of its spellings, and Monday comes first. */
export interface Calendar {
  months: string[][];
  weekdays: string[][];
}

const namesOf = (list: string): string[][] => list.split(' ').map((names) => names.split('='));

/** Written out, since most data needs no other and `Intl` is slow to start. */
export const ENGLISH: Calendar = {
  months: namesOf('january february march=mrz april may june july august september october november december'),
  weekdays: namesOf('monday tuesday wednesday thursday friday saturday sunday'),
};

/** Tried in turn for data that is not in the page's language. */
export const OTHER_LANGUAGES = 'de fr es pt it nl pl tr ru sv da nb fi cs ro hu el uk id ar he hi th'.split(' ');

export const calendarOf = perLanguage((locales): Calendar => {
  function names(type: 'month' | 'weekday', dates: number[]): string[][] {
    // Many languages inflect a month that stands beside a day.
    const styles = [{ [type]: 'long' }, { [type]: 'long', day: 'numeric' }, { [type]: 'short', day: 'numeric' }];
    const formats = styles.map(
      (style) => new Intl.DateTimeFormat(locales, { ...style, timeZone: 'UTC', calendar: 'gregory' } as object),
    );
    const nameIn = (parts: Intl.DateTimeFormatPart[]): string =>
      fold(parts.find((part) => part.type === type)?.value ?? '').replace(/^(de |d(?=abr|ago|oct))|\./g, '');
    return dates.map((date) => formats.map((format) => nameIn(format.formatToParts(date))));
  }
  // That year began on a Monday.
  return {
    months: names('month', ENGLISH.months.map((_, month) => Date.UTC(2024, month))),
    weekdays: names('weekday', ENGLISH.weekdays.map((_, day) => Date.UTC(2024, 0, day + 1))),
  };
});

/** Which of the names a folded word is, or abbreviates: from 1, or 0 for none. */
export const placeAmong = (names: string[][], word: string): number =>
  names.findIndex((spellings) => spellings.some((name) => (word[2] ? name.startsWith(word) : name === word))) + 1;

export const writesDayFirst = perLanguage(
  (locales): boolean =>
    new Intl.DateTimeFormat(locales, { day: 'numeric', month: 'numeric' }).formatToParts()[0].type === 'day',
);
