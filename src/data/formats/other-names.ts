import { withFullNames, type NamePair } from './cells.js';

/** Japanese puts the family name first. */
const OTHER_NAMES: NamePair[] = [
  [/^(姓|名字)$/, /^名$/],
  [/^الاسم( الأول| الاول)?$/, /^(اسم العائلة|الاسم (الأخير|الاخير)|اللقب)$/],
];

/** Gives a person a whole name where the columns are headed in Japanese or Arabic. */
export const withOtherFullNames = (records: unknown[]): unknown[] =>
  OTHER_NAMES.reduce((named, pair) => withFullNames(named, pair), records);
