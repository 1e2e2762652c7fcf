import type { Gather, Gathered } from '../gather.js';
import type { Plan } from '../plan.js';
import { Candidates } from './candidates.js';
import { FirstLetters } from './first-letters.js';
import { markWords } from './marks.js';
import { OneWord } from './one-word.js';
import { SeveralWords } from './several-words.js';

const MOST_KEPT = 256;

/** The pruning of one segment. Its parts outlive each query, and so does the code that was compiled for them. */
class Pruner {
  readonly #oneWord: OneWord;
  readonly #severalWords: SeveralWords;
  readonly #firstLetters = new Map<string, FirstLetters>();

  constructor(records: number) {
    const candidates = new Candidates(records);
    this.#oneWord = new OneWord(candidates);
    this.#severalWords = new SeveralWords(candidates);
  }

  gather(plan: Plan, mayLack?: boolean): Gathered {
    markWords(plan);
    if (plan.terms.length !== 1) return this.#severalWords.gather(plan, mayLack);
    const { word, readings } = plan.terms[0];
    if (word.text.length > 2) return this.#oneWord.gather(plan);

    let kept = this.#firstLetters.get(word.text);
    if (kept?.readings === readings) {
      kept.gathered = () => this.#oneWord.gather(plan);
    } else {
      if (this.#firstLetters.size > MOST_KEPT) this.#firstLetters.clear();
      this.#firstLetters.set(word.text, (kept = new FirstLetters(this.#oneWord.gather(plan), readings)));
    }
    return kept;
  }
}

/** Gives what `gatherAll` gives, but scores only the records whose bounds could enter the ranking. */
export function createGather(records: number): Gather {
  const pruner = new Pruner(records);
  return (plan, mayLack) => pruner.gather(plan, mayLack);
}
