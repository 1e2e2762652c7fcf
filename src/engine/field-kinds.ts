export * from './columns/names.js';
import { dateOf } from './refine/dates.js';

const LONGEST_DATE = 100;
/** Weekdays, and what stands around a time. */
const DATE_WORD =
  /^((mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|\p{L}+(tag|woch|di)|st|nd|rd|th|de|at|um|uhr|[ap]m?|m|t|z|gmt|utc|[a-z]{1,2}[sd]t|cet|[年月日]|午[前後])$/iu;

/** Whether the text is a day, a moment or a span of them, and nothing else: "2024-05-01 Board meeting" is a title. */
export function isDate(text: string): boolean {
  const isValid = (date: string): boolean => !Number.isNaN(dateOf(date));
  if (text.length > LONGEST_DATE || !isValid(text)) return false;
  const words = text.replace(/\([^()]*Time\)$/, '').match(/\p{L}+/gu) ?? [];
  return words.every((word) => DATE_WORD.test(word) || isValid(`1 ${word} 2000`));
}
