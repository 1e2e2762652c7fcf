import { TRIGRAM, type Shelf } from '../format.js';
import { inRuns, shelfOf, type Folder } from './folder.js';

/** In words, each of which takes three or four bytes. */
const PIECE_SIZE = 1200;
const SHARE_OF_FILES = 0.1;

/** Lists the words under their trigrams, so that a search can find those that hold or resemble what was typed. */
export function writeSpellings(folder: Folder, vocabulary: string[]): Shelf {
  const holders = new Map<string, number[]>();
  let total = 0;
  vocabulary.forEach((word, id) => {
    const padded = ` ${word} `;
    for (let at = 0; at + TRIGRAM <= padded.length; at++, total++) {
      const trigram = padded.slice(at, at + TRIGRAM);
      if (!holders.get(trigram)?.push(id)) holders.set(trigram, [id]);
    }
  });
  const size = Math.max(PIECE_SIZE, total / (folder.mostFiles * SHARE_OF_FILES));
  const runs = inRuns([...holders.keys()].sort(), size, (trigram) => [trigram, holders.get(trigram)!.length]);
  return shelfOf(
    Array.from(runs, (trigrams) => {
      const ids = Uint32Array.from(new Set(trigrams.flatMap((trigram) => holders.get(trigram)!))).sort();
      return [trigrams[0], ...folder.add(Array.from(ids, (id) => vocabulary[id]))];
    }),
  );
}
