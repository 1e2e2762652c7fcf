import { entriesOf, otherForms, type Denials } from '../../languages/table.js';
import type { Lexicon } from '../lexicon.js';
import { wordsEqual } from '../look-up.js';
import type { FindDoubt } from '../plan.js';
import { DENIED_DOUBT, UNWANTED_DOUBT, VARIANT_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { reading } from '../reading.js';
import { readPhrase } from './variants.js';

// The kinds of word that bear on a denial, in the order of `lists` below. Any other word is 0.
const NO = 1;
const WITHOUT = 2;
const FREE = 3;
const ENDS = 4;
const EDGE = 5;
/** Enough for "without any black olives" and "without nuts or eggs". */
const WITHOUT_REACH = 3;
/** Asked of long texts, a sentence names its subject after "without": "can I return it without a receipt". */
const LONGEST_WISH = 6;
const SHORTEST_PROSE = 25;
/** With more key words it is a pasted text, and one denial must not outweigh all the rest. */
const MOST_WISHED_WORDS = 8;

/** A header, whose id is below 0, ends the reach of a denial. */
const kindAt = (ids: Int32Array, at: number, kinds: Uint8Array): number => (ids[at] >= 0 ? kinds[ids[at]] : EDGE);

/** The place of the word that denies the one `at` a place, or -1. */
function denierOf(ids: Int32Array, at: number, kinds: Uint8Array): number {
  if (kindAt(ids, at, kinds)) return -1;
  let before = at - 1;
  while (before > at - WITHOUT_REACH && !kindAt(ids, before, kinds)) before--;
  if (kindAt(ids, before, kinds) === WITHOUT || kindAt(ids, at - 1, kinds) === NO) return before;
  return kindAt(ids, at + 1, kinds) === FREE && kindAt(ids, at + 2, kinds) !== ENDS ? at + 1 : -1;
}

/** Deniers are few, so the words around them are looked at once and not at each match. */
function deniedTokens({ lookUps, index }: Lexicon, lists: string[][]): Set<number> {
  const { tokens, postingStart, postingToken } = index;
  const kinds = new Uint8Array(index.accented.length);
  const spans = lists.map((list) => list.map((text) => wordsEqual(lookUps, text)));
  spans.forEach((ofKind, at) => ofKind.forEach((span) => kinds.fill(at + 1, ...span)));
  const denied = new Set<number>();
  for (const [from, to] of spans.slice(0, FREE).flat()) {
    for (const denier of postingToken.subarray(postingStart[from], postingStart[to])) {
      for (let at = denier - 1; at <= denier + WITHOUT_REACH; at++)
        if (denierOf(tokens, at, kinds) >= 0) denied.add(at);
    }
  }
  return denied;
}

/** "Without sugar", "no sugar", "sugar-free" and "sugarless" are one thing, and "sugar" is its opposite. */
export function denials({ no, without, free, ends, suffixes }: Denials, lexicons: Lexicon[]): Wording {
  const lists = [no, without, free, ends].map(entriesOf);
  const deniers = lists.slice(0, FREE).flat();
  const denied = lexicons.map((lexicon) => deniedTokens(lexicon, lists));
  const findDoubt: FindDoubt = ({ lexicon }, { word }, { steps, queryWords }, token) => {
    if (word.isCode || word.isCommon || steps.length + queryWords > 2) return 1;
    const isDenied = denied[lexicons.indexOf(lexicon)].has(token);
    return isDenied === word.denier >= 0 ? 1 : word.isUnwanted ? UNWANTED_DOUBT : DENIED_DOUBT;
  };

  return {
    mark(words, { usualLengths }, query) {
      let common = 0;
      let hasDenier = false;
      for (const { text, isCommon } of words) {
        common += +isCommon;
        hasDenier ||= deniers.includes(text);
      }
      if (words.length - common > MOST_WISHED_WORDS) return undefined;
      if (words.length + common > LONGEST_WISH && usualLengths.some((length) => length >= SHORTEST_PROSE))
        return undefined;
      if (!hasDenier) return denied.some(({ size }) => size) ? findDoubt : undefined;
      const typedKinds = Uint8Array.from(words, ({ text }) => lists.findIndex((list) => list.includes(text)) + 1);
      words.forEach((word, at) => {
        if (!word.isCode && !word.isCommon) word.denier = denierOf(Int32Array.from(words.keys()), at, typedKinds);
        // "Free" is as often about a price, so without a hyphen the word before it is still sought.
        word.isUnwanted = word.denier >= 0 && (word.denier < at || query[words[word.denier].start - 1] === '-');
        if (word.isUnwanted) words[word.denier].isStopword = true;
      });
      // A denier that denies nothing is part of a name.
      return words.some(({ denier }) => denier >= 0) ? findDoubt : undefined;
    },
    together(lookUps, { words, language }, add) {
      words.forEach(({ text, denier }, at) => {
        if (denier < 0) return;
        for (const other of deniers) add(readPhrase(lookUps, [other]), denier, denier + 1);
        for (const stem of [text, ...otherForms(text, language)]) {
          for (const suffix of entriesOf(suffixes)) {
            const found = reading('variant', [lookUps.wordsStarting(stem + suffix)], VARIANT_CLOSENESS);
            add(found, Math.min(at, denier), Math.max(at, denier) + 1);
          }
        }
      });
    },
  };
}
