import { bestPassage, stemOf } from '../../engine/markup/passage.js';
import type { Hit, Match, Range, SearchResult } from '../../engine/types.js';
import { isPage } from './is-page.js';
import { headingFragment, textFragment, UNSPACED } from './text-fragment.js';
import type { PageRecord } from './types.js';

export { inLanguage, siteLanguage } from './languages.js';

/** A word in a heading says what the section is about; one in its text may be a passing mention. */
const HEADING_WORTH = 3;
/** A word that the page's title has is no reason to prefer one section to another. */
const TITLE_WORD_WORTH = 0.1;
/** For each further word in one passage, if they stand side by side. It outweighs any number of scattered mentions. */
const TOGETHER_WORTH = 3;
/** About what a result shows of a text, after its lead. */
const PASSAGE_LENGTH = 140;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** Each page of a PDF is a section, with the id that opens it there. */
const PDF_PAGE = /^page=(\d+)$/;

/** Narrows each hit that is a page of a site to its best section, and links it there. */
export function withSections(result: SearchResult): SearchResult {
  return { ...result, hits: result.hits.map((hit) => (isPage(hit.item) ? narrow(hit as Hit<PageRecord>) : hit)) };
}

const wordsAt = (text: string, ranges: Range[]): string[] => ranges.map((range) => text.slice(...range).toLowerCase());
const markedWords = ({ text, ranges }: Match): string[] => wordsAt(text, ranges);

/** The engine has scored the page as a whole. The words that it matched there are looked for in each section. */
function narrow(hit: Hit<PageRecord>): Hit {
  const { heading, text, headingId, ...page } = hit.item;
  const inSections = hit.matches.filter(({ field }) => field === 'heading' || field === 'text');
  const others = hit.matches.filter((match) => !inSections.includes(match));
  const titleWords = others.filter(({ field }) => field === 'title').flatMap(markedWords);
  const words = [...new Set([...titleWords, ...inSections.flatMap(markedWords)])].filter(Boolean);

  // A word that was matched inside another is not found again, but the engine says which text had it.
  const named = inSections.find((match) => markedWords(match).some((word) => !titleWords.includes(word)));
  // A query that the title answers is for the page itself.
  const best = named
    ? (bestSection(hit.item, words, titleWords) ?? (named.field === 'text' ? text : heading).indexOf(named.text))
    : -1;

  const section =
    best < 0 ? { heading: '', text: text.find(Boolean) ?? '' } : { heading: heading[best], text: text[best] };
  const matches = Object.entries(section).flatMap(([field, value = '']) => {
    const own = inSections.find((match) => match.field === field && match.text === value);
    const ranges = words.length ? rangesOf(patternOf(words), value) : [];
    const match = { ...own, field, text: value, ranges: ranges.length ? ranges : (own?.ranges ?? []) };
    return match.ranges.length ? [match] : [];
  });
  const id = headingId[best];
  const url = id ? `${page.url}#${id.replace(/[\s%"<>`]/g, encodeURIComponent)}` : page.url;
  const pageNumber = PDF_PAGE.exec(id)?.[1];
  const place = pageNumber
    ? { heading: `p. ${pageNumber}` }
    : best >= 0 && matches.length > 0 && { textFragment: fragmentFor(matches, section.text) };
  return { ...hit, item: { ...page, url, ...section, ...place }, matches: [...others, ...matches] };
}

function bestSection({ heading, text }: PageRecord, words: string[], titleWords: string[]): number | undefined {
  const worth = text.map(() => 0);
  const wordCounts = text.map(() => 0);
  for (const stem of new Set(words.map(stemOf))) {
    const forms = words.filter((word) => stemOf(word) === stem);
    const pattern = patternOf(forms);
    const weight = forms.every((form) => titleWords.includes(form)) ? TITLE_WORD_WORTH : 1;
    const found = text.map((body, at) => {
      const times = rangesOf(pattern, body).length;
      const [inHeading] = rangesOf(pattern, heading[at] ?? '');
      const share = inHeading && (inHeading[1] - inHeading[0]) / heading[at].length;
      return share ? HEADING_WORTH + share : times && 2 - 1 / times ** 0.25;
    });
    const rarity = 1 + 1 / (found.filter(Boolean).length || 1);
    found.forEach((points, at) => {
      worth[at] += (points && points + HEADING_WORTH) * rarity * weight;
      wordCounts[at] += Number(points > 0);
    });
  }
  const anyWord = patternOf(words);
  wordCounts.forEach((count, at) => {
    if (count < 2) return;
    const closest = Math.max(...[heading[at] ?? '', text[at]].map((part) => togetherness(part, anyWord)));
    worth[at] += TOGETHER_WORTH * closest;
  });
  const most = worth.reduce((a, b) => Math.max(a, b), 0);
  return most ? worth.indexOf(most) : undefined;
}

/** Each further word of the best passage adds 1 if it stands right beside the match before it, and less from afar. */
function togetherness(text: string, anyWord: RegExp): number {
  const passage = bestPassage(text, rangesOf(anyWord, text), PASSAGE_LENGTH);
  const words = wordsAt(text, passage).map(stemOf);
  return passage.reduce((sum, [start], at) => {
    const isFurther = at > 0 && words.indexOf(words[at]) === at;
    return isFurther ? sum + 1 / Math.sqrt(Math.max(start - passage[at - 1][1], 1)) : sum;
  }, 0);
}

/** For the heading, or for the best passage of the text where that has more of the words. */
function fragmentFor(matches: Match[], body = ''): string {
  const passages = matches.map((match) => ({
    ...match,
    ranges: bestPassage(match.text, match.ranges, PASSAGE_LENGTH),
  }));
  const wordCount = (match: Match): number => new Set(markedWords(match).map(stemOf)).size;
  const [{ field, text, ranges }] = passages.sort((a, b) => wordCount(b) - wordCount(a));
  return field === 'heading' ? headingFragment(text, body) : textFragment(text, ranges);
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
