import type { SynonymRule } from '../../engine/types.js';

/** Why two terms may mean the same. Counts are of records, but for a rewording, where they are of visits. */
type Evidence =
  | { kind: 'spelling' | 'abbreviation'; counts: [number, number] }
  | { kind: 'alias'; example: string }
  | { kind: 'tags' | 'everyday' | 'meaning' | 'rewording'; count: number };

export interface Suggestion {
  terms: [string, string];
  evidence: Evidence;
}

/** The same for either order of the terms, so that a dismissed suggestion stays dismissed. */
export const suggestionKey = ({ terms }: Pick<Suggestion, 'terms'>): string =>
  terms
    .map((term) => term.toLowerCase())
    .sort()
    .join('\n');

/** A rewording shows only that the first term should find the second. A word close in meaning may have other senses. */
export function ruleFor({ terms, evidence: { kind } }: Suggestion): SynonymRule {
  if (kind === 'meaning') return { from: terms[1], to: terms[0] };
  return kind === 'rewording' ? { from: terms[0], to: terms[1] } : terms;
}
