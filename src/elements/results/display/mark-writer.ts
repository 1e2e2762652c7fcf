import { create } from '../../dom.js';
import { END, START, type MarkedText } from '../marked-text.js';

/** Makes nodes of one piece of a text after another. A match may begin in one piece and end in the next. */
export class MarkWriter {
  #isInMatch = false;

  nodes(text: MarkedText): (Node | string)[] {
    return text.split(/([\ufdd0\ufdd1])/).flatMap((piece) => {
      if (piece === START || piece === END) this.#isInMatch = piece === START;
      else if (piece) return this.#isInMatch ? create('mark', { part: 'mark' }, piece) : piece;
      return [];
    });
  }
}
