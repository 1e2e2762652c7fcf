import { fold } from '../text.js';
import { SHORTEST_STEM } from './points.js';
import type { QueryWord } from './reading.js';

/** The articles and small words that Arabic writes as part of the next, longest first. */
const PREFIXES = ['وال', 'بال', 'ال', 'لل', 'و', 'ب', 'ل', ''];

/** An Arabic word with each prefix and with none; another with its umlauts spelled out, or without its elided article. */
export function otherSpellings({ text, spelling, form }: QueryWord): string[] {
  if (!/^[ء-ي]/.test(text)) {
    return [spelling.replace(/[äöü]/g, '$&e'), form.replace(/^(qu|[cdjlmnst])['’](?=..)/i, '')].map(fold);
  }
  const prefix = PREFIXES.find((each) => text.startsWith(each) && text.length - each.length >= SHORTEST_STEM);
  return PREFIXES.flatMap((other) => [other + text.slice(prefix?.length), other + text]);
}
