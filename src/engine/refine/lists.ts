/** A value longer than this is a sentence, whose commas are its own. */
const MAX_VALUE_WORDS = 5;
/** Fields that hold lists by their nature, however few records there are to show it. */
const LIST_NAME = /(tags|keywords|labels|categories|genres|topics|skills)$/i;
/** Exports quote a value that holds the separator, or put a backslash before it. A comma may also group digits. */
const PIECES = [/(?:"[^"]*"|[^;|\n])+/g, /(?:"[^"]*"|\\,|(?<=\d),(?=\d{3}(?!\d))|\([^()]*\)|[^,;|\n])+/g];

const keyOf = (text: string): string => text.toLowerCase();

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
  return (
    several.filter((pieces) => pieces.slice(1).some((piece) => firsts.has(keyOf(piece)))).length * 2 >= several.length
  );
}

/** How to take a field's cells apart, if they hold several values each. `texts` are those that are no number or date. */
export function listReaderFor(texts: string[], field: string): ((text: string) => string[]) | undefined {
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
  if (byCommasToo && usesCommas && (LIST_NAME.test(field) || mixesItsValues(byCommasToo))) {
    return (text) => split(text, PIECES[1]);
  }
  return byStrongMarks && ((text) => split(text, PIECES[0]));
}
