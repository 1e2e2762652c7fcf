import type { Hit, Match, Range, SearchResult } from '../../engine/types.js';
import { isItem } from '../json.js';
import type { PageRecord } from './types.js';

/** A word in a heading says what the section is about; one in its text may be a passing mention. */
const HEADING_WORTH = 3;
/** A word that the page's title has is no reason to prefer one section to another. */
const TITLE_WORD_WORTH = 0.1;
/** Scripts that leave no space before a word. */
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

export function isPage(record: unknown): record is PageRecord {
  return (
    isItem(record) &&
    typeof record.url === 'string' &&
    [record.heading, record.text, record.headingId].every(Array.isArray)
  );
}

/** The language to search: the visitor's, where a site has pages in it and in others. */
export function siteLanguage(records: readonly unknown[], language = ''): string | undefined {
  if (!isPage(records[0])) return undefined;
  const [code] = language.toLowerCase().split(/[-_]/);
  const languages = new Set(records.map((page) => (page as PageRecord).lang).filter(Boolean));
  return languages.size > 1 && languages.has(code) ? code : undefined;
}

/** A site's pages in the visitor's language, with those that name none. Any other records stay as they are. */
export function inLanguage(records: unknown[], language?: string): unknown[] {
  const code = siteLanguage(records, language);
  return code ? records.filter((page) => ((page as PageRecord).lang || code) === code) : records;
}

/** Narrows each hit that is a page of a site to its best section, and links it there. */
export function withSections(result: SearchResult): SearchResult {
  return { ...result, hits: result.hits.map((hit) => (isPage(hit.item) ? narrow(hit as Hit<PageRecord>) : hit)) };
}

const markedWords = ({ text, ranges }: Match): string[] => ranges.map((range) => text.slice(...range).toLowerCase());

/** The engine has scored the page as a whole. The words that it matched there are looked for in each section. */
function narrow(hit: Hit<PageRecord>): Hit {
  const { heading, text, headingId, ...page } = hit.item;
  const inSections = hit.matches.filter(({ field }) => field === 'heading' || field === 'text');
  const others = hit.matches.filter((match) => !inSections.includes(match));
  const titleWords = others.filter(({ field }) => field === 'title').flatMap(markedWords);
  const words = [...new Set([...titleWords, ...inSections.flatMap(markedWords)])].filter(Boolean);

  const worth = text.map(() => 0);
  // A query that the title answers is for the page itself.
  for (const word of words.every((each) => titleWords.includes(each)) ? [] : words) {
    const pattern = patternOf([word]);
    const found = text.map((body, at) => {
      const times = rangesOf(pattern, body).length;
      const share = rangesOf(pattern, heading[at] ?? '').length && word.length / heading[at].length;
      return share ? HEADING_WORTH + share : times && 2 - 1 / times ** 0.25;
    });
    const rarity = 1 + 1 / (found.filter(Boolean).length || 1);
    found.forEach(
      (points, at) =>
        (worth[at] += (points && points + HEADING_WORTH) * rarity * (titleWords.includes(word) ? TITLE_WORD_WORTH : 1)),
    );
  }
  const most = worth.reduce((a, b) => Math.max(a, b), 0);
  // A word that was matched inside another is not found again, but the engine says which text had it.
  const named = inSections.filter((match) => markedWords(match).some((word) => !titleWords.includes(word)));
  const best = most
    ? worth.indexOf(most)
    : named.length
      ? (named[0].field === 'text' ? text : heading).indexOf(named[0].text)
      : -1;

  const section =
    best < 0 ? { heading: '', text: text.find(Boolean) ?? '' } : { heading: heading[best], text: text[best] };
  const matches = Object.entries(section).flatMap(([field, value = '']) => {
    const own = inSections.find((match) => match.field === field && match.text === value);
    const ranges = words.length ? rangesOf(patternOf(words), value) : [];
    const match = { ...own, field, text: value, ranges: ranges.length ? ranges : (own?.ranges ?? []) };
    return match.ranges.length ? [match] : [];
  });
  const url = headingId[best] ? `${page.url}#${headingId[best].replace(/[\s%"<>`]/g, encodeURIComponent)}` : page.url;
  return { ...hit, item: { ...page, url, ...section }, matches: [...others, ...matches] };
}

function patternOf(words: string[]): RegExp {
  const longestFirst = [...words].sort((a, b) => b.length - a.length);
  return new RegExp(longestFirst.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'gi');
}

/** Where the pattern starts a word. One or two letters start too many, so they must be all of it. */
function rangesOf(pattern: RegExp, text: string): Range[] {
  const isEdge = (at: number): boolean => !WORD_CHARACTER.test(text[at] ?? '');
  return [...text.matchAll(pattern)]
    .map(({ 0: word, index }): Range => [index, index + word.length])
    .filter(([start, end]) => UNSPACED.test(text[start]) || (isEdge(start - 1) && (end - start > 2 || isEdge(end))));
}
