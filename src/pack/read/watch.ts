// Turns what the engine looks up into needs. It is told nothing of the ways of wording, so a new one works unchanged.
import { wordsEqual, type LookUps } from '../../engine/words/look-up.js';
import { JOINED_CLOSENESS, LONGEST_ENDING } from '../../engine/words/points.js';
import { WHOLE, type QueryWord, type Reading } from '../../engine/words/reading.js';
import { isEmpty, wordOf, type Vocabulary, type WordSpan } from '../../engine/words/vocabulary.js';
import { TRIGRAM } from '../format.js';
import { LIKELY, POSSIBLE, REMOTE, SURE, type Selection } from './selection.js';

/** A shorter run of letters begins too many words to tell anything. */
const SHORTEST_TELLING = 3;
/** As a step of a phrase, it takes in the words that were not fetched. */
const ANY_WORD: WordSpan = [0, Infinity];

/** Texts of which a word must hold one, if its beginning is within `typos` of `typed`. A space is its start. */
export function anchorsOf(typed: string, typos: number): string[] {
  if (!typos || !typed) return [` ${typed}`];
  const cut = typed.length - Math.min(TRIGRAM, Math.ceil(typed.length / (typos + 1)));
  // Unless the end is as typed, it has a typo or lost its first letter in a swap, and the rest has one typo fewer.
  const rests = [typed.slice(0, cut), typed.slice(0, cut).slice(0, -1) + typed[cut]];
  return [typed.slice(cut), ...rests.flatMap((rest) => anchorsOf(rest, typos - 1))];
}

const wordsIn = (vocabulary: Vocabulary, [from, to]: WordSpan): string[] =>
  Array.from({ length: to - from }, (_, at) => wordOf(vocabulary, from + at));

function likelihoodOf({ rule, steps, end, isCorrected }: Reading, word: QueryWord): number {
  const isShort = word.isUnfinished && word.text.length < SHORTEST_TELLING;
  if (rule === 'inside' || rule === 'related' || (isShort && (end < WHOLE || word.isCommon))) return POSSIBLE;
  if (steps[1] && rule === 'joined') return POSSIBLE;
  const isSlight = end < WHOLE || isCorrected || isShort || word.isCommon || word.isStopword;
  return isSlight || (steps[1] && rule !== 'synonym') ? LIKELY : SURE;
}

/** Watches the engine for one search. */
export class Watch {
  readonly #selection: Selection;
  /** The query's folded words. Until there are any, the engine is only setting itself up. */
  #typed: string[] | undefined;
  #hasLoosened = false;

  constructor(selection: Selection) {
    this.#selection = selection;
  }

  reset(): void {
    this.#typed = undefined;
  }

  begin(typed: string[]): void {
    this.#typed = typed;
    this.#hasLoosened = false;
  }

  /** What is looked up from now on is for a looser reading. */
  loosen(): void {
    this.#hasLoosened = true;
  }

  readings(vocabulary: Vocabulary, word: QueryWord, readings: Reading[]): void {
    for (const found of readings) {
      const likelihood = likelihoodOf(found, word);
      const words = found.steps.flatMap((step) => (step === ANY_WORD ? [] : wordsIn(vocabulary, step)));
      // Part of a phrase is of no use.
      for (const group of found.steps[1] ? [words] : words.map((each) => [each])) {
        this.#selection.wantPostings(group, likelihood, found.closeness);
      }
    }
  }

  over(plain: LookUps): LookUps {
    const selection = this.#selection;
    return {
      index: plain.index,
      wordsStarting: (text) => {
        if (!text) return ANY_WORD;
        if (this.#typed) this.#wantWord(plain, text, this.#typed);
        return plain.wordsStarting(text);
      },
      hasPhrase(steps, asInitials) {
        // A letter's first words are in the piece of the last known word before them.
        const spans = asInitials ? steps.map(([from, to]): WordSpan => [Math.max(from - 1, 0), to]) : steps;
        const words = spans.flatMap((span) => wordsIn(plain.index, span));
        const isTelling = asInitials || words.every((word) => word.length >= SHORTEST_TELLING);
        selection.wantPostings(words, isTelling ? LIKELY : REMOTE, asInitials ? 0 : JOINED_CLOSENESS);
        return plain.hasPhrase(steps, asInitials);
      },
      eachNearStart(typed, budget, visit) {
        for (const anchor of anchorsOf(typed, budget))
          selection.wantSpellings(anchor, anchor.trim()[1] ? LIKELY : POSSIBLE);
        plain.eachNearStart(typed, budget, visit);
      },
      eachWordHolding(text, visit) {
        selection.wantSpellings(text, POSSIBLE);
        plain.eachWordHolding(text, visit);
      },
    };
  }

  #wantWord(plain: LookUps, text: string, typed: string[]): void {
    if (typed.includes(text)) return this.#selection.wantWord(text, SURE);
    const isTelling = text.length >= SHORTEST_TELLING;
    const whole = typed.find((word) => word.includes(text));
    const isStem = isTelling && whole?.startsWith(text) && whole.length - text.length <= LONGEST_ENDING;
    this.#selection.wantWord(text, isStem || !(whole || this.#hasLoosened) ? LIKELY : REMOTE);
    // "filename" may be "file name".
    const rest = isTelling && whole?.startsWith(text) ? whole.slice(text.length) : '';
    if (rest.length < SHORTEST_TELLING) return;
    this.#selection.wantWord(isEmpty(wordsEqual(plain, text)) ? text : rest, LIKELY);
  }
}
