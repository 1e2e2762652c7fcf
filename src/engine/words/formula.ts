// The score, piece by piece. pruning/ works out its bounds with the same functions that score.ts scores with.
import { spellingOf } from '../text.js';
import type { Query, Term, Weights } from './plan.js';
import {
  ACCENT_MISSING_DOUBT,
  ACCENT_NOT_TYPED_DOUBT,
  COVER_EFFECT,
  EXTRA_LETTER,
  FULL_MATCH_SCORE,
  HALF_SATURATION,
  LENGTH_EFFECT,
  LONGEST_TEXT_WITH_INITIALS,
  MOST_EXTRA_LETTERS,
  NEARNESS,
  OTHER_ACCENT_DOUBT,
  POINTS,
  POSITION_EFFECT,
  PRESENCE,
  SAME_WORD,
  UNSEEN_HOLDERS,
} from './points.js';
import { WHOLE, type QueryWord, type Reading } from './reading.js';
import { formOf, lengthOf } from './vocabulary.js';
import { fieldOf, offsetOf, textLengthOf, type WordIndex } from './word-index.js';

/** Any further from its place, a word is simply elsewhere. */
const FARTHEST = 32;

/**
 * What a word is worth when `holders` of the records have it: BM25's inverse document frequency. It is more for a
 * word that recurs where it occurs, since a text repeats its subject and not its turns of phrase.
 */
export const rarityOf = (holders: number, mentions: number, records: number): number =>
  POINTS *
  Math.log((records + 1) / (holders + 0.5)) *
  Math.sqrt((mentions + UNSEEN_HOLDERS) / (holders + UNSEEN_HOLDERS));

/** How near the record's word `id` is to what was typed, in points. */
export function closenessOf(index: WordIndex, { spelling }: QueryWord, found: Reading, id: number): number {
  const { steps, rule, start, end } = found;
  let { closeness } = found;
  // The accents of another word need not agree with those typed.
  if (steps.length === 1 && rule !== 'synonym' && rule !== 'variant' && rule !== 'related') {
    if (end < WHOLE) closeness *= 1 - Math.min(lengthOf(index, id) - end + start, MOST_EXTRA_LETTERS) * EXTRA_LETTER;
    if (!index.accented[id]) closeness *= spelling ? ACCENT_MISSING_DOUBT : 1;
    else if (!spelling) closeness *= ACCENT_NOT_TYPED_DOUBT;
    else if (rule !== 'typo' && rule !== 'plural' && !spellingOf(formOf(index, id)).includes(spelling))
      closeness *= OTHER_ACCENT_DOUBT;
  }
  return Math.ceil(closeness * POINTS);
}

/** Whether each mention adds to the others. Ten words that start with "a" are no better than one. */
export const addsUp = (found: Reading): boolean => found.end === WHOLE && found.closeness >= SAME_WORD;

/** The weight of the field at a place, or -1 where the reading may not match. */
export function weightAt({ weights, typoWeights }: Weights, { steps, rule, typos }: Reading, place: number): number {
  if (steps.length > 1) {
    const length = textLengthOf(place);
    if (length < steps.length || (length > LONGEST_TEXT_WITH_INITIALS && fieldOf(place) && rule === 'initials'))
      return -1;
  }
  return (typos || rule === 'related' ? typoWeights : weights)[fieldOf(place)];
}

/** What one mention counts, given its closeness times its field's weight: less in a text that is long for its field. */
export const mentionAt = ({ usualLengths }: Query, weighted: number, place: number): number =>
  (weighted / (1 - LENGTH_EFFECT + LENGTH_EFFECT * (textLengthOf(place) / usualLengths[fieldOf(place)] || 1))) | 0;

/** How many words would come before a reading, if the text began with the query. */
export const expectedOffset = (term: Term, found: Reading): number =>
  found.queryWords > 1 ? found.firstWord : term.at;

export const positionLikeness = (expected: number, place: number): number =>
  1 - POSITION_EFFECT + POSITION_EFFECT / (1 + Math.min(Math.abs(offsetOf(place) - expected), FARTHEST));

export function lengthLikeness(query: Query, found: Reading, place: number): number {
  const length = textLengthOf(place);
  const cover = length && Math.min((query.length + found.steps.length - found.queryWords) / length, 1);
  return 1 - COVER_EFFECT + COVER_EFFECT * cover;
}

/** How much a mention's text is like the query: wholly, where it is no longer and has the word in the same place. */
export const likenessAt = (query: Query, found: Reading, weighted: number, expected: number, place: number): number =>
  (weighted * positionLikeness(expected, place) * lengthLikeness(query, found, place)) | 0;

/** From 0 towards 1: each further mention adds less. */
export const saturation = (closeness: number, mentions: number): number =>
  mentions / (mentions + HALF_SATURATION * closeness);

/** What a word says for a record, in points. */
export const evidenceOf = (rarity: number, closeness: number, mentions: number): number =>
  Math.ceil(((rarity * closeness) / POINTS) * (PRESENCE + (1 - PRESENCE) * saturation(closeness, mentions)));

/** What it adds by standing near a rarer word, where `nearness` is from 0 to 1. */
export const nearnessOf = (evidence: number, nearness: number): number => Math.floor(evidence * nearness * NEARNESS);

/** As a share of all the evidence that there could be. */
export const evidenceShare = ({ rarity }: Query, evidence: number): number => evidence / (rarity * (1 + NEARNESS));

/**
 * Evidence alone never reaches 1, and likeness to the query closes the rest of the gap, so a text that equals the query
 * scores 1. Likeness is squared: it picks out a typed name, and leaves a question to the evidence.
 */
export function scoreOf(query: Query, share: number, words: number, evidence: number, likeness: number): number {
  const alike = likeness / query.rarity / POINTS;
  const quality = 1 - (1 - evidenceShare(query, evidence)) * (1 - alike * alike);
  const asFull = FULL_MATCH_SCORE + (1 - FULL_MATCH_SCORE) * quality * (query.isQuestion ? 1 : words / query.words);
  return share === query.fullShare || asFull > query.weakestFull ? asFull : FULL_MATCH_SCORE * quality;
}
