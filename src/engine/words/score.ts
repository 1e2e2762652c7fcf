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
import type { Plan, Term } from './plan.js';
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
  likeness: number;
}

/** What one term has in one record. */
export interface Finding {
  /** The closest occurrence, and among those the one most like the query. */
  best: Occurrence;
  /** The mentions that add up, and the best of those that do not. */
  added: number;
  single: number;
  likeness: number;
  nearness: number;
}

export interface Scored {
  score: number;
  /** As in candidates.ts, but exact. */
  share: number;
  words: number;
  evidence: number;
  likeness: number;
  /** By term. */
  findings: (Finding | undefined)[];
  /** In the record's order. */
  occurrences: Occurrence[];
}

function markWords({ terms, lexicon }: Plan): void {
  const { marks, markedTerms } = lexicon;
  if (markedTerms === terms) return;
  lexicon.markedTerms = terms;
  for (const { readings } of markedTerms) for (const { steps } of readings) marks.fill(0, steps[0][0], steps[0][1]);
  for (const { readings, at } of terms) {
    for (const { steps } of readings) for (let id = steps[0][0]; id < steps[0][1]; id++) marks[id] |= 1 << at;
  }
}

/** Notes the closest reading of a term that starts at a token, if there is one. */
function readToken(
  { query, lexicon: { index } }: Plan,
  term: Term,
  token: number,
  header: number,
  place: number,
  scored: Scored,
): void {
  let best: Occurrence | undefined;
  let finding = scored.findings[term.at];
  let added = 0;
  for (const reading of term.readings) {
    const weight = isPhraseAt(index.tokens, token, reading.steps) ? weightAt(query, reading, place) : -1;
    if (weight < 0) continue;
    const closeness = closenessOf(index, term.word, reading, index.tokens[token]);
    const likeness = likenessAt(query, reading, closeness * weight, expectedOffset(term, reading), place);
    const occurrence = { term, reading, token, header, place, closeness, likeness };
    const mention = mentionAt(query, closeness * weight, place);
    finding ??= scored.findings[term.at] = { best: occurrence, added: 0, single: 0, likeness: 0, nearness: 0 };
    if (addsUp(reading)) added = Math.max(added, mention);
    else finding.single = Math.max(finding.single, mention);
    finding.likeness = Math.max(finding.likeness, likeness);
    if (!best || closeness > best.closeness) best = occurrence;
  }
  if (!best) return;
  finding!.added += added;
  if ((best.closeness - finding!.best.closeness || best.likeness - finding!.best.likeness) > 0) finding!.best = best;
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
      const commoner = findings[(before.term.rank > after.term.rank ? before : after).term.at]!;
      commoner.nearness = Math.max(commoner.nearness, nearness);
    }
  }
}

export const termEvidence = ({ best, added, single }: Finding): number =>
  evidenceOf(best.term.rarity, best.closeness, Math.max(added, single));

/** The one scoring path: finds each term in a record, and weighs the evidence. */
export function scoreRecord(plan: Plan, record: number): Scored {
  markWords(plan);
  const { terms, lexicon } = plan;
  const { marks } = lexicon;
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
    const mark = marks[id];
    for (let at = 0; mark && at < terms.length; at++) {
      if (mark & (1 << at)) readToken(plan, terms[at], token, header, place, scored);
    }
    place = nextPlace(place);
  }
  findNearness(scored);
  for (const finding of scored.findings) {
    if (!finding) continue;
    const { rarity, isOptional } = finding.best.term;
    const evidence = termEvidence(finding);
    if (!isOptional) scored.share += rarity;
    scored.evidence += evidence + nearnessOf(evidence, finding.nearness);
    scored.words++;
    scored.likeness += rarity * finding.likeness;
  }
  scored.score = scoreOf(plan.query, scored.share, scored.words, scored.evidence, scored.likeness);
  return scored;
}
