import { positionOf } from '../../matcher.js';
import { admits, offer, type Ranking } from '../../ranking.js';
import { addsUp, closenessOf, evidenceOf, likenessAt, mentionAt, scoreOf, weightAt } from '../formula.js';
import type { Gathered, Wishes } from '../gather.js';
import type { Plan, Term } from '../plan.js';
import type { Reading } from '../reading.js';
import { scoreRecord } from '../score.js';
import { firstPlace, isPhraseAt, rarestStep } from '../word-index.js';
import { boundTerm } from './bounds.js';
import { Candidates, EVIDENCE, LIKENESS, RECORD, ROW } from './candidates.js';

/** The score of a record whose only mention of the word is at this place. */
function scoreAt({ query, terms }: Plan, found: Reading, closeness: number, step: number, place: number): number {
  const { rarity } = terms[0];
  const weighted = closeness * weightAt(query, found, place);
  const evidence = evidenceOf(rarity, closeness, mentionAt(query, weighted, place));
  return scoreOf(query, rarity, 1, evidence, rarity * likenessAt(query, found, weighted, step, place));
}

/**
 * Most keystrokes are the start of one word, and those match the most records of all. They are counted with no look
 * at their scores. Where no mentions add up, a record scores no more than its best posting: so no table is needed, and
 * the words that are too far from what was typed are passed over whole.
 */
export class OneWord implements Gathered {
  bestShare = 0;
  best = 0;
  readonly #plan: Plan;
  readonly #term: Term;
  /** The last count left this in `lastVisited` for each record that it took, and an offer takes it away. */
  #counted = 0;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#term = plan.terms[0];
    this.best = this.#countHolders(undefined);
    this.bestShare = this.best && this.#term.rarity;
  }

  offerTo(ranking: Ranking, _least: number, _below: number, { accepts, lift }: Wishes): number {
    if (!this.best) return 0;
    const total = accepts ? this.#countHolders(accepts) : this.best;
    if (!total) return 0;
    const waiting = this.#counted;
    this.#offerAdded(ranking, waiting, lift);
    for (const found of this.#term.readings) if (!addsUp(found)) this.#offerSingles(ranking, found, waiting, lift);
    return total;
  }

  /** Records that are met and not accepted get the walk before the last. */
  #countHolders(accepts: Wishes['accepts']): number {
    const { lexicon } = this.#plan;
    const refused = ++lexicon.walks;
    this.#counted = ++lexicon.walks;
    let count = 0;
    for (const found of this.#term.readings) count += this.#countReading(found, refused, accepts);
    return count;
  }

  #countReading(found: Reading, refused: number, accepts: Wishes['accepts']): number {
    const { query, lexicon } = this.#plan;
    const { index, lastVisited, segment } = lexicon;
    const { postingStart, postingRecord, postingPlace, postingToken, tokens } = index;
    const { steps } = found;
    const step = rarestStep(index, steps);
    const end = postingStart[steps[step][1]];
    const counted = refused + 1;
    let count = 0;
    let posting = postingStart[steps[step][0]];
    if (!accepts && !segment.positions && steps.length === 1 && !query.typoWeights.includes(-1)) {
      for (; posting < end; posting++) {
        const record = postingRecord[posting];
        count += lastVisited[record] === counted ? 0 : 1;
        lastVisited[record] = counted;
      }
    }
    for (; posting < end; posting++) {
      const record = postingRecord[posting];
      if (lastVisited[record] >= refused || weightAt(query, found, postingPlace[posting]) < 0) continue;
      if (steps.length > 1 && !isPhraseAt(tokens, postingToken[posting] - step, steps)) continue;
      const position = positionOf(segment, record);
      const isAccepted = position >= 0 && (!accepts || accepts(position, segment, record));
      lastVisited[record] = isAccepted ? counted : refused;
      if (isAccepted) count++;
    }
    return count;
  }

  /** The records with mentions that add up get their bounds from the table, and from any other mention that they have. */
  #offerAdded(ranking: Ranking, waiting: number, lift: Wishes['lift']): void {
    const plan = this.#plan;
    const term = this.#term;
    const { lexicon } = plan;
    const { segment, lastVisited } = lexicon;
    if (!term.readings.some(addsUp)) return;
    const candidates = (lexicon.candidates ??= new Candidates(segment.size));
    candidates.end = ROW;
    boundTerm(plan, candidates, term, true, false);
    candidates.release();
    const { table, end } = candidates;
    for (let row = ROW; row < end; row += ROW) {
      const record = table[row + RECORD] | 0;
      if (lastVisited[record] !== waiting) continue;
      lastVisited[record] = 0;
      const bound = scoreOf(plan.query, term.rarity, 1, table[row + EVIDENCE], table[row + LIKENESS]);
      this.#offer(ranking, record, bound, lift);
    }
  }

  #offerSingles(ranking: Ranking, found: Reading, waiting: number, lift: Wishes['lift']): void {
    const plan = this.#plan;
    const { query, lexicon } = plan;
    const { index, lastVisited } = lexicon;
    const { postingStart, postingRecord, postingPlace, postingToken, tokens } = index;
    const { steps } = found;
    const step = rarestStep(index, steps);
    // No word this far from what was typed, or further, can get in. A boost never raises a score.
    let hopeless = 0;
    // No word this close, or closer, was hopeless when the ranking last changed.
    let hopeful = Infinity;
    for (let id = steps[step][0]; id < steps[step][1]; id++) {
      const closeness = closenessOf(index, this.#term.word, found, id);
      if (closeness <= hopeless) continue;
      if (closeness < hopeful && steps.length === 1) {
        if (!admits(ranking, this.#mostFor(found, closeness), -1)) {
          hopeless = closeness;
          continue;
        }
        hopeful = closeness;
      }
      for (let posting = postingStart[id], end = postingStart[id + 1]; posting < end; posting++) {
        const record = postingRecord[posting];
        const place = postingPlace[posting];
        if (lastVisited[record] !== waiting || weightAt(query, found, place) < 0) continue;
        if (steps.length > 1 && !isPhraseAt(tokens, postingToken[posting] - step, steps)) continue;
        if (!this.#offer(ranking, record, scoreAt(plan, found, closeness, step, place), lift)) continue;
        lastVisited[record] = 0;
        hopeful = Infinity;
      }
    }
  }

  /** What a word this close scores as the whole text of the best field. */
  #mostFor(found: Reading, closeness: number): number {
    let most = 0;
    for (let field = 0; field < this.#plan.query.weights.length; field++) {
      if (weightAt(this.#plan.query, found, firstPlace(field, 1)) < 0) continue;
      most = Math.max(most, scoreAt(this.#plan, found, closeness, 0, firstPlace(field, 1)) || 0);
    }
    return most;
  }

  /** Scores the record if its bound could get in, and tells whether it did. */
  #offer(ranking: Ranking, record: number, bound: number, lift: Wishes['lift']): boolean {
    const { segment } = this.#plan.lexicon;
    const position = positionOf(segment, record);
    if (!admits(ranking, lift ? lift(bound, position) : bound, position)) return false;
    const { score } = scoreRecord(this.#plan, record);
    offer(ranking, segment, record, position, lift ? lift(score, position) : score);
    return true;
  }
}
