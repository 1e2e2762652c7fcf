import type { Settings } from '../types.js';
import { readableOf } from './column.js';
import { countDates } from './dates.js';
import { judge } from './judge.js';
import { choiceFor } from './names.js';
import { MOST, type Sample } from './sample.js';
import { searchedFields } from './searched.js';

/** Whether a column whose values have the shape of words holds some that nobody types. */
function isUntyped({ words, texts }: Sample, language?: string): boolean {
  const distinct = [...new Set(texts)].map((text) => readableOf(text));
  const { kind, measures } = judge(distinct, { words, language });
  // Titles may start with a date, or name a price.
  if (kind === 'date') return countDates(distinct, { words, language }) >= distinct.length * MOST;
  if (measures === 'money') return distinct.filter((text) => !/[a-z]{4}/i.test(text)).length >= distinct.length * MOST;
  return kind === 'place' || kind === 'yes/no' || (kind === 'machine' && !/domain/.test(words));
}

/** The fields worth searching, the title first. Only their first values are read, so that no result waits. */
export function detectFields(records: readonly unknown[], settings: Settings = {}): string[] {
  const fields = searchedFields(records, (field, seemsWorthIt) => {
    const choice = choiceFor(field.name, settings);
    if (choice) return /^(title|text|label|list|path|code|quantity|size)$/.test(choice);
    return seemsWorthIt && !isUntyped(field, settings.language);
  });
  const isTitle = (field: string): number => +(choiceFor(field, settings) === 'title');
  return fields.sort((a, b) => isTitle(b) - isTitle(a));
}
