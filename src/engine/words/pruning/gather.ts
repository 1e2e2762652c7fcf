import { positionOf } from '../../matcher.js';
import { admits, offer, type Ranking } from '../../ranking.js';
import { scoreOf } from '../formula.js';
import type { Gather, Gathered, Wishes } from '../gather.js';
import { byRarity, type Plan } from '../plan.js';
import { scoreRecord } from '../score.js';
import { boundTerm, postingsOf } from './bounds.js';
import { Candidates, EVIDENCE, LIKENESS, RECORD, ROW, SHARE, WORDS } from './candidates.js';
import { FirstLetters } from './first-letters.js';
import { markWords } from './marks.js';
import { OneWord } from './one-word.js';

/** Scoring a record costs about as much as passing over this many postings for each of its tokens. */
const POSTINGS_PER_TOKEN = 32;
const MOST_KEPT = 256;

/**
 * Reads the postings of the rarest word first, for bounds on the scores. It takes in no more records once the unread
 * words could not make one match, and stops once scoring the candidates is cheaper than reading on.
 */
class SeveralWords implements Gathered {
  bestShare = 0;
  best = 0;
  readonly #plan: Plan;
  readonly #candidates: Candidates;

  constructor(plan: Plan, candidates: Candidates, leastShare: number, ofBest: number) {
    const { lexicon, query } = (this.#plan = plan);
    const { index, segment } = lexicon;
    this.#candidates = candidates;
    const costPerRow = (POSTINGS_PER_TOKEN * index.tokens.length) / segment.size / ROW;
    let unread = query.fullShare;
    candidates.end = ROW;
    for (const term of plan.terms.slice().sort(byRarity)) {
      const takesNew = unread >= leastShare;
      let postings = 0;
      for (const found of term.readings) postings += postingsOf(index, found);
      if (!takesNew && (candidates.end - ROW) * costPerRow < postings) {
        this.#scoreCandidates();
        break;
      }
      leastShare = Math.max(leastShare, ofBest * boundTerm(plan, candidates, term, takesNew));
      if (!term.isOptional) unread -= term.rarity;
      if (!takesNew) candidates.dropBelow(leastShare - unread);
    }
    candidates.release();
    this.#countBest();
  }

  offerTo(ranking: Ranking, least: number, below: number, { accepts, lift }: Wishes): number {
    const plan = this.#plan;
    const { segment } = plan.lexicon;
    const { table, end } = this.#candidates;
    let total = 0;
    for (let row = ROW; row < end; row += ROW) {
      const share = table[row + SHARE];
      const record = table[row + RECORD] | 0;
      const position = positionOf(segment, record);
      if (share < least || share >= below || (accepts && !accepts(position, segment, record))) continue;
      total++;
      const bound = scoreOf(plan.query, share, table[row + WORDS], table[row + EVIDENCE], table[row + LIKENESS]);
      if (!admits(ranking, lift ? lift(bound, position) : bound, position)) continue;
      const { score } = scoreRecord(plan, record);
      offer(ranking, segment, record, position, lift ? lift(score, position) : score);
    }
    return total;
  }

  #scoreCandidates(): void {
    const { table, end } = this.#candidates;
    for (let row = ROW; row < end; row += ROW) {
      const { share, words, evidence, likeness } = scoreRecord(this.#plan, table[row + RECORD] | 0);
      table[row + SHARE] = share;
      table[row + WORDS] = words;
      table[row + EVIDENCE] = evidence;
      table[row + LIKENESS] = likeness;
    }
  }

  #countBest(): void {
    const { table, end } = this.#candidates;
    for (let row = ROW; row < end; row += ROW) {
      if (table[row + SHARE] < this.bestShare) continue;
      this.best = table[row + SHARE] > this.bestShare ? 1 : this.best + 1;
      this.bestShare = table[row + SHARE];
    }
  }
}

/** Gives what `gatherAll` gives, but scores only the records whose bounds could enter the ranking. */
export const gather: Gather = (plan, leastShare, ofBest) => {
  const { lexicon, terms } = plan;
  const candidates = (lexicon.candidates ??= new Candidates(lexicon.segment.size));
  markWords(plan);
  if (terms.length !== 1) return new SeveralWords(plan, candidates, leastShare, ofBest);
  const { word, readings } = terms[0];
  if (word.text.length > 2) return new OneWord(plan, candidates);

  const { firstLetters } = candidates;
  let kept = firstLetters.get(word.text);
  if (kept?.readings === readings) {
    kept.gathered = () => new OneWord(plan, candidates);
  } else {
    if (firstLetters.size > MOST_KEPT) firstLetters.clear();
    firstLetters.set(word.text, (kept = new FirstLetters(new OneWord(plan, candidates), readings)));
  }
  return kept;
};
