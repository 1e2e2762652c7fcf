/** Each ending, and what may stand in its place in the word that it was added to. The likeliest come first. */
const ENDINGS =
  's ies>y es ves>f ves>fe ed>e ed ied>y ing>e ing ly ily>y er>e er ier>y ers>e ers est>e est iest>y ness ings ' +
  'ings>e able>e able ment ments ation>e ation ion>e ion ions>e ions al y';
/** By their last letter. */
const endings: Record<string, { ending: string; instead: string }[] | undefined> = {};
for (const [ending, instead = ''] of ENDINGS.split(' ').map((entry) => entry.split('>'))) {
  (endings[ending.at(-1)!] ??= []).push({ ending, instead });
}

/** Anything shorter turns up in unrelated words. */
const SHORTEST_STEM = 3;
const SHORTEST_COMPOUND = 7;
const LONGEST_COMPOUND = 24;

interface Vocabulary {
  has(piece: string): boolean;
}

/** The known word of which this is a form: "ship" for "shipped". */
export function stemOf(word: string, known: Vocabulary): string | undefined {
  for (const { ending, instead } of endings[word.slice(-1)] ?? []) {
    if (!word.endsWith(ending)) continue;
    const stem = word.slice(0, -ending.length) + instead;
    if (stem.length < SHORTEST_STEM) continue;
    if (known.has(stem)) return stem;
    if (/...(.)\1$|^..(.)\2$/.test(stem) && known.has(stem.slice(0, -1))) return stem.slice(0, -1);
  }
  return undefined;
}

const pieceOf = (word: string, known: Vocabulary): string | undefined => (known.has(word) ? word : stemOf(word, known));

/** The known pieces of a folded word: itself, its stem, or the halves of a compound. None for an unknown word. */
export function piecesOf(word: string, known: Vocabulary): string[] {
  const whole = pieceOf(word, known);
  if (whole) return [whole];
  if (word.length < SHORTEST_COMPOUND || word.length > LONGEST_COMPOUND) return [];
  for (let cut = word.length - SHORTEST_STEM; cut >= SHORTEST_STEM; cut--) {
    const start = word.slice(0, cut);
    const end = known.has(start) && pieceOf(word.slice(cut), known);
    if (end) return [start, end];
  }
  return [];
}
