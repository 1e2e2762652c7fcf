import {
  EVIDENCE,
  LIKENESS,
  RECORD,
  ROW,
  SHARE,
  WORD_CLOSENESS,
  WORD_LIKENESS,
  WORD_MENTIONS,
  WORDS,
} from './candidates.js';
import {
  addsUp,
  closenessOf,
  evidenceOf,
  expectedOffset,
  likenessAt,
  mentionAt,
  nearnessOf,
  weightAt,
} from './formula.js';
import type { Lexicon } from './lexicon.js';
import type { Plan, Term } from './plan.js';
import type { Reading } from './reading.js';
import { scoreRecord } from './score.js';
import { isPhraseAt, rarestStep } from './word-index.js';

/** Scoring a record costs about as much as reading this many postings for each of its tokens. */
const POSTINGS_PER_TOKEN = 32;

/** Tallies one reading for the candidates that have it. With `takesNew`, other records that have it join them. */
function readPostings({ query, lexicon }: Plan, term: Term, found: Reading, takesNew: boolean): void {
  const { index, rows, table } = lexicon;
  const { postingStart, postingRecord, postingPlace, postingToken, tokens } = index;
  const { positions } = lexicon.segment;
  const { steps } = found;
  const step = rarestStep(index, steps);
  const expected = expectedOffset(term, found) + step;
  const isAdded = addsUp(found);
  for (let id = steps[step][0]; id < steps[step][1]; id++) {
    const closeness = closenessOf(index, term.word, found, id);
    for (let posting = postingStart[id], end = postingStart[id + 1]; posting < end; posting++) {
      const record = postingRecord[posting];
      let row = rows[record];
      if (!row && (!takesNew || (positions && positions[record] < 0))) continue;
      const place = postingPlace[posting];
      const weight = weightAt(query, found, place);
      if (weight < 0 || (steps.length > 1 && !isPhraseAt(tokens, postingToken[posting] - step, steps))) continue;
      if (!row) {
        row = rows[record] = lexicon.end;
        lexicon.end += ROW;
        table[row + RECORD] = record;
        table[row + SHARE] = table[row + WORDS] = table[row + EVIDENCE] = table[row + LIKENESS] = 0;
      }
      const mention = mentionAt(query, closeness * weight, place);
      const likeness = likenessAt(query, found, closeness * weight, expected, place);
      if (isAdded) table[row + WORD_MENTIONS] += mention;
      else if (mention > table[row + WORD_MENTIONS]) table[row + WORD_MENTIONS] = mention;
      if (closeness > table[row + WORD_CLOSENESS]) table[row + WORD_CLOSENESS] = closeness;
      if (likeness > table[row + WORD_LIKENESS]) table[row + WORD_LIKENESS] = likeness;
    }
  }
}

/** Adds a word's tallies to the bounds, supposing that it stands beside a rarer word. Returns the best share. */
function addToBounds({ table, end }: Lexicon, { rarity, isOptional }: Term): number {
  let bestShare = 0;
  for (let row = ROW; row < end; row += ROW) {
    if (table[row + WORD_CLOSENESS]) {
      const evidence = evidenceOf(rarity, table[row + WORD_CLOSENESS], table[row + WORD_MENTIONS]);
      table[row + EVIDENCE] += evidence + (table[row + WORDS]++ && nearnessOf(evidence, 1));
      table[row + LIKENESS] += rarity * table[row + WORD_LIKENESS];
      if (!isOptional) table[row + SHARE] += rarity;
      table[row + WORD_CLOSENESS] = table[row + WORD_MENTIONS] = table[row + WORD_LIKENESS] = 0;
    }
    if (table[row + SHARE] > bestShare) bestShare = table[row + SHARE];
  }
  return bestShare;
}

function dropBelow(lexicon: Lexicon, leastShare: number): void {
  const { rows, table, end } = lexicon;
  let kept = ROW;
  for (let row = ROW; row < end; row += ROW) {
    const isKept = table[row + SHARE] >= leastShare;
    rows[table[row + RECORD]] = isKept ? kept : 0;
    if (!isKept) continue;
    for (let column = RECORD; column <= LIKENESS; column++) table[kept + column] = table[row + column];
    kept += ROW;
  }
  lexicon.end = kept;
}

function scoreCandidates(plan: Plan): void {
  const { table, end } = plan.lexicon;
  for (let row = ROW; row < end; row += ROW) {
    const { share, words, evidence, likeness } = scoreRecord(plan, table[row + RECORD]);
    table.set([share, words, evidence, likeness], row + SHARE);
  }
}

/**
 * Leaves in the lexicon's table the records that may match, with bounds on their scores. A record needs `leastShare`,
 * and `ofBest` times the best record's share; some that are left may have less. It reads the rarest word first, and
 * stops once scoring the candidates is cheaper than reading on.
 */
export function gather(plan: Plan, leastShare: number, ofBest: number): void {
  const { lexicon, query } = plan;
  const { rows, table } = lexicon;
  const costPerRow = (POSTINGS_PER_TOKEN * lexicon.index.tokens.length) / table.length;
  let unread = query.fullShare;
  lexicon.end = ROW;
  for (const term of plan.rarestFirst) {
    const takesNew = unread >= leastShare;
    if (!takesNew && (lexicon.end - ROW) * costPerRow < term.postings) {
      scoreCandidates(plan);
      break;
    }
    for (const found of term.readings) readPostings(plan, term, found, takesNew);
    leastShare = Math.max(leastShare, ofBest * addToBounds(lexicon, term));
    if (!term.isOptional) unread -= term.rarity;
    if (!takesNew) dropBelow(lexicon, leastShare - unread);
  }
  for (let row = ROW; row < lexicon.end; row += ROW) rows[table[row + RECORD]] = 0;
}
