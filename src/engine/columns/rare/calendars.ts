import { fold } from '../../text.js';
import { ENGLISH_MONTHS, type Months } from '../calendar.js';
import { readDate } from '../dates.js';
import { perLanguage } from '../locale.js';
import { countOf, isMajority, type Hints } from '../reader.js';

/** Tried in turn for data that is not in the page's language. */
const OTHER_LANGUAGES = 'de fr es pt it nl pl tr ru sv da nb fi cs ro hu el uk id ar he hi th'.split(' ');
const LOOKS_DATED = /\b\d\d?\D{3,18}(19|20)\d\d\b|^\d{4}\D{3,18}\d\d?\b|^\d\d?-\D+-\d\d$/;

const monthsOf = perLanguage((locales): Months => {
  // Many languages inflect a month that stands beside a day.
  const styles = [{ month: 'long' }, { month: 'long', day: 'numeric' }, { month: 'short', day: 'numeric' }] as const;
  const formats = styles.map(
    (style) => new Intl.DateTimeFormat(locales, { ...style, timeZone: 'UTC', calendar: 'gregory' }),
  );
  const nameIn = (parts: Intl.DateTimeFormatPart[]): string =>
    fold(parts.find(({ type }) => type === 'month')?.value ?? '').replace(/^de |\./g, '');
  const months = ENGLISH_MONTHS.map((_, month) =>
    formats.map((format) => nameIn(format.formatToParts(Date.UTC(2024, month)))),
  );
  // As a German Excel writes March.
  months[2].push('mrz');
  return months;
});

/** If English leaves some of the dates unread: the months of the language that reads most of them. */
export function foreignMonthsFor(texts: string[], { words, language = 'en', choice }: Hints): Months | undefined {
  const named = texts.filter((text) => /[a-zÀ-ỿ]{3}|[Ѐ-๛]\./i.test(text) && /^\D*\d+(\D+\d+){0,6}\D*$/.test(text));
  if (!isMajority(named.length, texts)) return undefined;
  const score = (months?: Months): number => countOf(named, (text) => readDate(text, { months }));
  // Asking `Intl` about every language is slow, so the column must look the part.
  const looksDated =
    /dat[aeu]|fecha/.test(`${words} ${choice}`) ||
    isMajority(
      countOf(named, (text) => LOOKS_DATED.test(text)),
      texts,
    );
  let best: Months | undefined;
  let most = score();
  for (const other of [...(language.startsWith('en') ? [] : [language]), ...(looksDated ? OTHER_LANGUAGES : [])]) {
    if (most === named.length) break;
    const count = score(monthsOf(other));
    if (count > most) [best, most] = [monthsOf(other), count];
  }
  return best;
}
