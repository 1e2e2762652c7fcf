import { SHORTEST_STEM } from '../../languages/table.js';

/** The articles and small words that Arabic writes as part of the next, longest first. */
const PREFIXES = ['وال', 'بال', 'ال', 'لل', 'و', 'ب', 'ل', ''];

/** Hindi writes a nasal before a consonant as a dot, or as the nasal of that consonant's row of five. */
const nasalSpellings = (text: string): string[] => [
  text.replace(/[ङञणनम]\u094d(?=[क-भ])|\u0901/g, '\u0902'),
  text.replace(
    /\u0902([क-भ])/g,
    (_, next: string) => `${'ङञणनम'[((next.charCodeAt(0) - 0x915) / 5) | 0]}\u094d${next}`,
  ),
];

/** An Arabic word with each prefix and with none, and a Hindi one with its nasals written either way. */
export function otherSpellings(text: string): string[] {
  if (/^[ऀ-ॿ]/.test(text)) return nasalSpellings(text);
  if (!/^[ء-ي]/.test(text)) return [];
  const prefix = PREFIXES.find((each) => text.startsWith(each) && text.length - each.length >= SHORTEST_STEM);
  return PREFIXES.flatMap((other) => [other + text.slice(prefix?.length), other + text]);
}
