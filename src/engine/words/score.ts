import {
  addsUp,
  closenessOf,
  evidenceOf,
  expectedOffset,
  likenessAt,
  mentionAt,
  nearnessOf,
  scoreOf,
  weightAt,
} from './formula.js';
import { byRarity, type Plan, type Term } from './plan.js';
import { NEAR_WITHIN, OUT_OF_ORDER } from './points.js';
import type { Reading } from './reading.js';
import { isPhraseAt, nextPlace } from './word-index.js';

/** A place in one record where a term matches. */
export interface Occurrence {
  term: Term;
  reading: Reading;
  /** Where in `tokens` the match starts, and where the header of its text stands. */
  token: number;
  header: number;
  place: number;
  closeness: number;
  mention: number;
  likeness: number;
  doubt: number;
}

/** What one term has in one record. */
export interface Finding {
  /** The occurrence that is most like the query. */
  best: Occurrence;
  /** The sum of the mentions that add up, and how close the closest of them is. */
  added: number;
  addedCloseness: number;
  nearness: number;
}

export interface Scored {
  score: number;
  /** The rarity of the key words that it has, how many words it has, and what they earn. */
  share: number;
  words: number;
  evidence: number;
  likeness: number;
  /** By term. */
  findings: (Finding | undefined)[];
  /** In the record's order. */
  occurrences: Occurrence[];
}

/** Notes the closest reading of a term that starts at a token, if there is one. */
function readToken(plan: Plan, term: Term, token: number, header: number, place: number, scored: Scored): void {
  const { query } = plan;
  const { index } = plan.lexicon;
  let best: Occurrence | undefined;
  for (const reading of term.readings) {
    const weight = isPhraseAt(index.tokens, token, reading.steps) ? weightAt(query, reading, place) : -1;
    if (weight < 0) continue;
    const doubt = query.findDoubt?.(plan, term, reading, token) ?? 1;
    const closeness = Math.ceil(closenessOf(index, term.word, reading, index.tokens[token]) * doubt);
    if (best && closeness <= best.closeness) continue;
    const likeness = likenessAt(query, reading, closeness * weight, expectedOffset(term, reading), place);
    best = {
      term,
      reading,
      token,
      header,
      place,
      closeness,
      mention: mentionAt(query, closeness * weight, place),
      likeness,
      doubt,
    };
  }
  if (!best) return;
  const finding = (scored.findings[term.at] ??= { best, added: 0, addedCloseness: 0, nearness: 0 });
  if ((best.likeness - finding.best.likeness || best.closeness - finding.best.closeness) > 0) finding.best = best;
  if (addsUp(best.reading)) {
    finding.added += best.mention;
    finding.addedCloseness = Math.max(finding.addedCloseness, best.closeness);
  }
  scored.occurrences.push(best);
}

/** Credits the commoner of each two words that stand near each other. */
function findNearness({ occurrences, findings }: Scored): void {
  for (let at = 1; at < occurrences.length; at++) {
    const after = occurrences[at];
    for (let earlier = at - 1; earlier >= 0; earlier--) {
      const before = occurrences[earlier];
      const distance = after.token - before.token - before.reading.steps.length + 1;
      if (before.header !== after.header || distance > NEAR_WITHIN) break;
      // One word of the record is no evidence for two of the query, unless they were read together.
      const isTogether =
        before.reading === after.reading && before.token === after.token && after.reading.queryWords > 1;
      if (before.term === after.term || (distance < 1 && !isTogether)) continue;
      const nearness = isTogether || distance === after.term.at - before.term.at ? 1 : OUT_OF_ORDER / distance;
      const commoner = findings[(byRarity(before.term, after.term) > 0 ? before : after).term.at]!;
      commoner.nearness = Math.max(commoner.nearness, nearness);
    }
  }
}

export const termEvidence = ({ best: { term, closeness, mention }, added, addedCloseness }: Finding): number =>
  Math.max(
    evidenceOf(term.rarity, closeness, mention),
    addedCloseness && evidenceOf(term.rarity, addedCloseness, added),
  );

/** The one scoring path: finds each term in a record, and weighs the evidence. */
export function scoreRecord(plan: Plan, record: number): Scored {
  const { terms, lexicon } = plan;
  const marks = lexicon.markedTerms === terms && lexicon.marks;
  const { tokens, recordStart } = lexicon.index;
  const scored: Scored = { score: 0, share: 0, words: 0, evidence: 0, likeness: 0, findings: [], occurrences: [] };
  let header = 0;
  let place = 0;
  for (let token = recordStart[record], end = recordStart[record + 1]; token < end; token++) {
    const id = tokens[token];
    if (id < 0) {
      header = token;
      place = ~id;
      continue;
    }
    const mark = marks ? marks[id] : -1;
    for (let at = 0; mark && at < terms.length; at++) {
      if (mark & (1 << at)) readToken(plan, terms[at], token, header, place, scored);
    }
    place = nextPlace(place);
  }
  findNearness(scored);
  let kept = 0;
  for (const finding of scored.findings) {
    if (!finding) continue;
    const { rarity, isOptional, word } = finding.best.term;
    // One that is rightly denied clears the record: "men without women hemingway" does want the author.
    if (word.isUnwanted) kept = Math.max(kept, finding.best.doubt);
    const evidence = termEvidence(finding);
    if (!isOptional) scored.share += rarity;
    scored.evidence += evidence + nearnessOf(evidence, finding.nearness);
    scored.words++;
    scored.likeness += rarity * finding.best.likeness;
  }
  scored.evidence *= kept || 1;
  scored.likeness *= kept || 1;
  scored.score = scoreOf(plan.query, scored.share, scored.words, scored.evidence, scored.likeness);
  return scored;
}
