import type { Ranked } from '../../matcher.js';
import { admits, createRanking, offer, rankedOf, type Ranking } from '../../ranking.js';
import type { Gathered, Wishes } from '../gather.js';
import type { Reading } from '../reading.js';

const LONGEST_KEPT_RANKING = 100;

/** Every search begins with a letter or two, which match the most records of all, so their rankings are kept. */
export class FirstLetters implements Gathered {
  readonly bestShare: number;
  readonly best: number;
  /** They stay the same list for as long as the records and settings do. */
  readonly readings: Reading[];
  #ranked: Ranked[] = [];
  /** The pass that counted, while its marks stand; after that, the way to make another. */
  gathered: Gathered | (() => Gathered);

  constructor(gathered: Gathered, readings: Reading[]) {
    this.bestShare = gathered.bestShare;
    this.best = gathered.best;
    this.readings = readings;
    this.gathered = gathered;
  }

  offerTo(ranking: Ranking, least: number, below: number, wishes: Wishes): number {
    const gather = (): Gathered => (typeof this.gathered === 'function' ? this.gathered() : this.gathered);
    if (wishes.accepts || wishes.lift || ranking.limit > LONGEST_KEPT_RANKING) {
      return gather().offerTo(ranking, least, below, wishes);
    }
    if (this.#ranked.length < Math.min(ranking.limit, this.best)) {
      const own = createRanking(ranking.limit);
      gather().offerTo(own, least, below, wishes);
      this.#ranked = rankedOf(own);
    }
    for (const { segment, record, position, score } of this.#ranked) {
      if (admits(ranking, score, position)) offer(ranking, segment, record, position, score);
    }
    return this.best;
  }
}
