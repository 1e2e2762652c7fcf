import type { Request } from '../matcher.js';
import type { Ranking } from '../ranking.js';
import type { Plan } from './plan.js';

export type Wishes = Pick<Request, 'limit' | 'accepts' | 'lift'>;

/** The records of one segment that may match. A share is the rarity of the key words that a record has. */
export interface Gathered {
  /** The largest share, and how many records have it. */
  bestShare: number;
  best: number;
  /** Offers the accepted records whose share is from `least` up to `below`. If that is `Infinity`, it returns their number. */
  offerTo(ranking: Ranking, least: number, below: number, wishes: Wishes): number;
}

/** Unless a record `mayLack` a key word, the best share need only be right where it is the full one. */
export type Gather = (plan: Plan, mayLack?: boolean) => Gathered;
