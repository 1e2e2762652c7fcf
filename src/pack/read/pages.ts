import { withSections } from '../../data/site/sections.js';
import type { PageRecord } from '../../data/site/types.js';
import type { Hit } from '../../engine/types.js';
import { isSectionField } from './rows.js';

/** A text, or its outline, and where in the record it stands. */
export type PlacedText = { field: string; slot: number; text: string };

const narrow = (hit: Hit): Hit => withSections({ hits: [hit], total: 1 }).hits[0];

/** In lower case, and outside the title. */
export const matchedWords = ({ matches }: Hit): string[] => [
  ...new Set(
    matches.flatMap(({ field, text, ranges }) =>
      isSectionField(field) ? ranges.map((range) => text.slice(...range).toLowerCase()) : [],
    ),
  ),
];

/** The section that a hit would show, judged by the outlines of the page's texts, so that only it need be fetched. */
export function likelySection(hit: Hit, texts: PlacedText[]): number {
  const length = texts.reduce((most, { slot }) => Math.max(most, slot + 1), 0);
  const headingId = Array.from({ length }, (_, section) => `${section}`);
  const page: PageRecord = {
    title: '',
    url: '',
    heading: headingId.map(() => ''),
    text: headingId.map(() => ''),
    headingId,
  };
  for (const { field, slot, text } of texts) if (isSectionField(field)) page[field][slot] = text;
  return Number((narrow({ ...hit, item: page }).item as PageRecord).url.slice(1));
}

/** Narrows a hit to the best of the sections that were fetched. Matches in the others only tell which words matched. */
export function inSection(hit: Hit): Hit {
  const { heading, text } = hit.item as PageRecord;
  const isOutline = (match: Hit['matches'][number]): number =>
    Number(isSectionField(match.field) && !heading.includes(match.text) && !text.includes(match.text));
  return narrow({ ...hit, matches: [...hit.matches].sort((a, b) => isOutline(a) - isOutline(b)) });
}
