import { countOf, type Hints } from './reader.js';

/** A value longer than this is a sentence, whose commas are its own. */
const MAX_VALUE_WORDS = 5;
/** Fields that hold lists by their nature, however few records there are to show it. */
const LIST_NAME = /(tags|keywords|labels|categories|genres|topics|skills)$/i;
/** Exports quote a value that holds the separator, or put a backslash before it. A comma may also group digits. */
const PIECES = [/(?:"[^"]*"|[^;|\n])+/g, /(?:"[^"]*"|\\,|(?<=\d),(?=\d{3}(?!\d))|\([^()]*\)|[^,;|\n])+/g];

/** Paths with one root are alike. */
const keyOf = (text: string): string => text.toLowerCase().replace(/ ?[>/].*/, '');

type TakeApart = (text: string) => string[];

function split(text: string, pieces: RegExp): string[] {
  return (text.match(pieces) ?? []).flatMap(
    (piece) =>
      piece
        .trim()
        .replace(/^"([^"]*)"$/, '$1')
        .replaceAll('\\,', ',') || [],
  );
}

/**
 * "vegan, spicy" is two values, and "Portland, OR" or "Smith, Ann" is one. What tells them apart is that the values
 * of a list turn up in any place: one that follows a comma here comes first in another cell.
 */
function mixesItsValues(cells: string[][]): boolean {
  const firsts = new Set(cells.map(([first = '']) => keyOf(first)));
  const several = cells.filter((pieces) => pieces.length > 1);
  const mixed = countOf(several, (pieces) => pieces.slice(1).some((piece) => firsts.has(keyOf(piece))));
  // A list that is always in one order grows from the same few beginnings: "S, M", "S, M, L".
  const grows = firsts.size * 2 <= cells.length && new Set(cells.map(({ length }) => length)).size > 1;
  return mixed * 2 >= several.length || grows || several.flat().every((piece) => /^\d?x*[sml]$/i.test(piece));
}

/** How to take a field's cells apart, if they hold several values each. `texts` are those that are no number or date. */
export function listReaderFor(texts: string[], { words, choice }: Hints): TakeApart | undefined {
  if (!texts.some((text) => /[,;|\n]/.test(text))) return undefined;
  const distinct = [...new Set(texts)];
  const [byStrongMarks, byCommasToo] = PIECES.map((pieces) => {
    const cells = distinct.map((text) => split(text, pieces));
    const values = cells.flat();
    const long = values.filter((value) => value.split(' ').length > MAX_VALUE_WORDS);
    return values.length > cells.length && long.length * 10 <= values.length ? cells : undefined;
  });
  // Where cells use a semicolon or a bar, it is because their values may hold commas.
  const marked = distinct.filter((text) => /[;|\n]/.test(text)).length;
  const usesCommas = distinct.filter((text) => text.includes(',')).length > marked * 4;
  if (byCommasToo && usesCommas && (choice === 'list' || LIST_NAME.test(words) || mixesItsValues(byCommasToo))) {
    return (text) => split(text, PIECES[1]);
  }
  return byStrongMarks && ((text) => split(text, PIECES[0]));
}

/** "9,10" is a decimal, unless it stands among cells such as "8,9,10" that can only be lists. */
export function numberListReaderFor(texts: string[], { choice }: Hints): TakeApart | undefined {
  const marked = texts.filter((text) => /^[\d. ]+(,[\d. ]+)+$/.test(text));
  const lists = marked.filter((text) => choice === 'list' || /, |,.*,(?!\d{3}$)/.test(text));
  if (!lists.length || lists.length * 4 < marked.length) return undefined;
  const mark = lists.every((text) => text.includes(', ')) ? /, |[;|]/ : /[,;|]/;
  return (text) => text.split(mark).flatMap((piece) => piece.trim() || []);
}
