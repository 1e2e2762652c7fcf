import { positionOf } from '../../matcher.js';
import { admits, leastAdmitted, offer, type Ranking } from '../../ranking.js';
import { addsUp, closenessOf, evidenceOf, likenessAt, mentionAt, scoreOf, weightAt } from '../formula.js';
import type { Gathered, Wishes } from '../gather.js';
import type { Plan, Term } from '../plan.js';
import type { Reading } from '../reading.js';
import { scoreRecord } from '../score.js';
import { lengthOf } from '../vocabulary.js';
import { fieldOf, firstPlace, isPhraseAt } from '../word-index.js';
import { rarestStep } from './postings.js';
import { boundTerm } from './bounds.js';
import { EVIDENCE, LIKENESS, RECORD, ROW, type Candidates } from './candidates.js';

// A count takes three walks of the lexicon. What it leaves in `lastVisited`, from its first, tells of each record:
const REFUSED = 0;
const MET_ONCE = 1;
const MET_AGAIN = 2;
/** With no more records met again than this, scoring them is quicker than bounding them. */
const FEW = 12;

/** The score of a record whose only mention of the word is at this place. */
function scoreAt({ query, terms }: Plan, found: Reading, closeness: number, step: number, place: number): number {
  const { rarity } = terms[0];
  const weighted = closeness * weightAt(query, found, place);
  const evidence = evidenceOf(rarity, closeness, mentionAt(query, weighted, place));
  return scoreOf(query, rarity, 1, evidence, rarity * likenessAt(query, found, weighted, step, place));
}

/** Sets, by field, what a word this close scores as its whole text. Returns the most. */
function boundFields(plan: Plan, found: Reading, closeness: number, mostByField: number[]): number {
  let most = 0;
  for (let field = 0; field < plan.query.weights.length; field++) {
    const place = firstPlace(field, 1);
    mostByField[field] = weightAt(plan.query, found, place) < 0 ? 0 : scoreAt(plan, found, closeness, 0, place);
    most = Math.max(most, mostByField[field]);
  }
  return most;
}

/**
 * Most keystrokes are the start of one word, and those match the most records of all. They are counted with no look
 * at their scores. A record that is met once scores what its posting does, and where no mentions add up, no more than
 * its best posting: so the words that are too far from what was typed are passed over whole.
 */
export class OneWord implements Gathered {
  bestShare = 0;
  best = 0;
  readonly #candidates: Candidates;
  #plan!: Plan;
  #term!: Term;
  #firstWalk = 0;
  /** The first few records that were met again. */
  #again: number[] = [];

  constructor(candidates: Candidates) {
    this.#candidates = candidates;
  }

  gather(plan: Plan): this {
    this.#plan = plan;
    this.#term = plan.terms[0];
    this.best = this.#count(undefined);
    this.bestShare = this.best && this.#term.rarity;
    return this;
  }

  offerTo(ranking: Ranking, _least: number, _below: number, { accepts, lift }: Wishes): number {
    const total = accepts && this.best ? this.#count(accepts) : this.best;
    if (!total) return 0;
    const { readings } = this.#term;
    if (this.#again.length <= FEW) for (const record of this.#again) this.#offer(ranking, record, 1, false, lift);
    else if (readings.some(addsUp)) this.#offerAdded(ranking, lift);
    for (const found of readings) this.#offerByPosting(ranking, found, lift);
    return total;
  }

  #count(accepts: Wishes['accepts']): number {
    const { query, lexicon } = this.#plan;
    this.#firstWalk = lexicon.walks + 1;
    lexicon.walks += 3;
    this.#again = [];
    const takesAll = !accepts && !lexicon.segment.positions && !query.typoWeights.includes(-1);
    let count = 0;
    for (const found of this.#term.readings)
      count += this.#countReading(found, takesAll && found.steps.length === 1, accepts);
    return count;
  }

  #countReading(found: Reading, takesAll: boolean, accepts: Wishes['accepts']): number {
    const { query, lexicon } = this.#plan;
    const { index, lastVisited, segment } = lexicon;
    const { postingStart, postingRecord, postingPlace, postingToken, tokens } = index;
    const { steps } = found;
    const step = rarestStep(index, steps);
    const first = this.#firstWalk;
    const again = this.#again;
    let count = 0;
    for (let posting = postingStart[steps[step][0]], end = postingStart[steps[step][1]]; posting < end; posting++) {
      const record = postingRecord[posting];
      if (!takesAll) {
        if (weightAt(query, found, postingPlace[posting]) < 0) continue;
        if (steps.length > 1 && !isPhraseAt(tokens, postingToken[posting] - step, steps)) continue;
      }
      const met = lastVisited[record] - first;
      if (met === MET_ONCE) {
        lastVisited[record] = first + MET_AGAIN;
        if (again.length <= FEW) again.push(record);
      } else if (met < REFUSED) {
        const position = takesAll ? record : positionOf(segment, record);
        const isAccepted = position >= 0 && (!accepts || accepts(position, segment, record));
        lastVisited[record] = first + (isAccepted ? MET_ONCE : REFUSED);
        if (isAccepted) count++;
      }
    }
    return count;
  }

  /** The records with mentions that add up get their bounds from the table, with any other mention that they have. */
  #offerAdded(ranking: Ranking, lift: Wishes['lift']): void {
    const plan = this.#plan;
    const candidates = this.#candidates;
    const { lastVisited } = plan.lexicon;
    candidates.end = ROW;
    boundTerm(plan, candidates, this.#term, true, false);
    candidates.release();
    const { table, end } = candidates;
    for (let row = ROW; row < end; row += ROW) {
      const record = table[row + RECORD] | 0;
      if (lastVisited[record] !== this.#firstWalk + MET_AGAIN) continue;
      this.#offer(
        ranking,
        record,
        scoreOf(plan.query, this.#term.rarity, 1, table[row + EVIDENCE], table[row + LIKENESS]),
        false,
        lift,
      );
      lastVisited[record] = 0;
    }
  }

  #offerByPosting(ranking: Ranking, found: Reading, lift: Wishes['lift']): void {
    const plan = this.#plan;
    const { query, lexicon } = plan;
    const { index, lastVisited } = lexicon;
    const { postingStart, postingRecord, postingPlace, postingToken, tokens, wordStart } = index;
    const { word } = this.#term;
    const { steps } = found;
    const step = rarestStep(index, steps);
    const first = this.#firstWalk;
    // No word this far from what was typed, or further, can get in. A boost never raises a score.
    let hopeless = 0;
    // Of words that match alike, the longer is the further.
    let hopelessLength = Infinity;
    let lastCloseness = 0;
    let most = 0;
    const mostByField: number[] = [];
    for (let id = steps[step][0]; id < steps[step][1]; id++) {
      if (wordStart[id + 1] - wordStart[id] >= hopelessLength) continue;
      const closeness = closenessOf(index, word, found, id);
      if (closeness <= hopeless) continue;
      let least = 0;
      if (steps.length === 1 && ranking.best.length >= ranking.limit) {
        if (closeness !== lastCloseness) most = boundFields(plan, found, (lastCloseness = closeness), mostByField);
        if (!admits(ranking, most, -1)) {
          hopeless = closeness;
          if (!word.spelling && !index.accented[id]) hopelessLength = lengthOf(index, id);
          continue;
        }
        least = leastAdmitted(ranking);
      }
      let lastPlace = -1;
      let score = 0;
      for (let posting = postingStart[id], end = postingStart[id + 1]; posting < end; posting++) {
        const place = postingPlace[posting];
        if (least && mostByField[fieldOf(place)] < least) continue;
        const record = postingRecord[posting];
        const met = lastVisited[record] - first;
        if (met < MET_ONCE || (steps.length > 1 && !isPhraseAt(tokens, postingToken[posting] - step, steps))) continue;
        if (place !== lastPlace)
          score = weightAt(query, found, place) < 0 ? 0 : scoreAt(plan, found, closeness, step, place);
        lastPlace = place;
        if (!score || !admits(ranking, score, positionOf(lexicon.segment, record))) continue;
        const isExact =
          met === MET_ONCE && (query.findDoubt?.(plan, this.#term, found, postingToken[posting] - step) ?? 1) === 1;
        this.#offer(ranking, record, score, isExact, lift);
      }
    }
  }

  /** Offers the record, once, if its bound could get in. */
  #offer(ranking: Ranking, record: number, bound: number, isExact: boolean, lift: Wishes['lift']): void {
    const { segment, lastVisited } = this.#plan.lexicon;
    const position = positionOf(segment, record);
    if (!admits(ranking, lift ? lift(bound, position) : bound, position)) return;
    const score = isExact ? bound : scoreRecord(this.#plan, record).score;
    offer(ranking, segment, record, position, lift ? lift(score, position) : score);
    lastVisited[record] = 0;
  }
}
