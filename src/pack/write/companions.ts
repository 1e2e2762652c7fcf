import english from '../../engine/languages/en.js';
import { LANGUAGES } from '../../engine/languages/index.js';
import { entriesOf, type Denials } from '../../engine/languages/table.js';
import { formOf, wordOf } from '../../engine/words/vocabulary.js';
import type { WordIndex } from '../../engine/words/word-index.js';
import { REACH_AFTER, REACH_BEFORE, type Companion } from '../postings.js';

/** Of every language, since the page chooses one. */
const wordsFor = (...kinds: (keyof Denials)[]): Set<string> =>
  new Set(
    [english, ...Object.values(LANGUAGES)].flatMap(({ denials }) =>
      kinds.flatMap((kind) => entriesOf(denials?.[kind])),
    ),
  );

/**
 * "No sugar" is no match for "sugar". So that a search need not fetch every "no", a mention that stands near such a
 * word names the words that decide.
 */
export class Companions {
  readonly forms: string[] = [];
  readonly #tokens: Int32Array;
  /** By word id: its place in `forms`. */
  readonly #places = new Map<number, number>();
  /** By token. */
  readonly #isNearDenier: Uint8Array;

  constructor(index: WordIndex) {
    // "Not vegan" is no namesake of a wish for "vegan".
    const [deniers, ends] = [wordsFor('no', 'without', 'free').add('not'), wordsFor('ends')];
    const denies = index.accented.map((_, id) => Number(deniers.has(wordOf(index, id))));
    denies.forEach((isDenier, id) => {
      if (isDenier || ends.has(wordOf(index, id))) this.#places.set(id, this.forms.push(formOf(index, id)) - 1);
    });
    this.#tokens = index.tokens;
    this.#isNearDenier = new Uint8Array(index.tokens.length);
    index.tokens.forEach((id, token) => {
      if (id >= 0 && denies[id]) this.#isNearDenier.fill(1, token - 1, token + REACH_BEFORE + 1);
    });
  }

  around(token: number): Companion[] | undefined {
    if (!this.#isNearDenier[token]) return undefined;
    const found: Companion[] = [];
    for (const [way, reach] of [
      [-1, REACH_BEFORE],
      [1, REACH_AFTER],
    ]) {
      for (let distance = way; distance * way <= reach && this.#tokens[token + distance] >= 0; distance += way) {
        const place = this.#places.get(this.#tokens[token + distance]);
        if (place !== undefined) found.push([distance, place]);
      }
    }
    return found.length ? found : undefined;
  }
}
