import type { Request } from '../matcher.js';
import { mindsCase } from '../refine/letter-case.js';
import { charactersOf } from '../text.js';
import { typoBudget } from '../typo-budget.js';
import { CAPITAL, cellsOf, KIND, letterBit, PUNCTUATION, type Corpus, type Span } from './corpus.js';

/** A pattern's states must fit one integer, so a longer word is matched in pieces. */
const LONGEST_PATTERN = 30;

/** One query word, ready to run over one corpus. Bit `i` of a set of places stands for its letter `i`. */
export interface Pattern {
  word: string;
  length: number;
  /** The places that a cell can fill, by `cell >> 2`: its letter and whether it is a capital. */
  places: Int32Array;
  /** The places of punctuation, which is at home anywhere. */
  punctuation: number;
  /** The places that may be filled anywhere in the text. */
  free: number;
  /** The states that outlast their run. A first letter inside a word is too weak to leave a gap after. */
  lasting: number;
  /** By place, the `letterBit` of each letter from there on. */
  letters: number[];
  /** Whether it is long enough to be forgiven one. */
  takesTypo: boolean;
  /** 1 if a typo is forgiven, else 0. */
  typos: number;
  /** A pattern whose key starts with this one's matches no text that this one does not. */
  key: string;
  /** The folder last scanned, and the states reached at its end. */
  folder: Span | undefined;
  exact: number;
  mistyped: number;
}

/** The query's words as patterns, each forgiven up to `mostTypos`. */
export function patternsOf(request: Request, { alphabet }: Corpus, mostTypos: number): Pattern[] {
  const { letterSpread, fuzziness } = request.settings;
  const isCased = mindsCase(request);
  const patterns: Pattern[] = [];
  for (const word of new Set(request.query.split(/\s+/))) {
    const typed = charactersOf(word).flatMap((character) => cellsOf(character, (letter) => alphabet.get(letter) ?? 0));
    while (typed.length) {
      const cells = typed.splice(0, LONGEST_PATTERN);
      const { length } = cells;
      const places = new Int32Array(alphabet.size * 2 + 2);
      const letters = Array<number>(length + 2).fill(0);
      let punctuation = 0;
      for (let place = length; place--;) {
        const cell = cells[place];
        places[cell >> 2] |= 1 << place;
        if (!isCased) places[(cell ^ CAPITAL) >> 2] |= 1 << place;
        if ((cell & KIND) === PUNCTUATION) punctuation |= 1 << place;
        letters[place] = letters[place + 1] | letterBit(cell);
      }
      // The budget is that of the letters which are left without it.
      const takesTypo = typoBudget(length - 1, fuzziness) > 0;
      const typos = takesTypo ? mostTypos : 0;
      const free = letterSpread === 'lenient' ? -1 : punctuation | 1;
      const lasting = free < 0 || length === 1 || punctuation & 1 ? -1 : ~0b10;
      const key = `${[typos, isCased, letterSpread, cells]},`;
      patterns.push({
        word,
        length,
        places,
        punctuation,
        free,
        lasting,
        letters,
        takesTypo,
        typos,
        key,
        folder: undefined,
        exact: 0,
        mistyped: 0,
      });
    }
  }
  return patterns;
}
