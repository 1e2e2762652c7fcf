import { encodePiece } from '../encoding.js';
import { nameOf, piecePath, type Piece, type Shelf } from '../format.js';

/** Into zlib's format. */
export type Compress = (bytes: Uint8Array) => Uint8Array;

/** The files of a pack that is being written. */
export class Folder {
  readonly files = new Map<string, Uint8Array>();

  /** Large data gets larger pieces, so as to stay under about `mostFiles`. */
  constructor(
    readonly mostFiles: number,
    private readonly compress: Compress,
  ) {}

  /** Pieces are compressed here, since few hosts compress a file of an unknown type. */
  add(head: unknown, numbers: readonly number[] = []): Piece {
    const bytes = this.compress(encodePiece(head, numbers));
    const name = nameOf(bytes);
    this.files.set(piecePath(name), bytes);
    return [name, bytes.length];
  }
}

export const shelfOf = (entries: [first: string, ...Piece][]): Shelf => ({
  firsts: entries.map(([first]) => first),
  names: entries.map(([, name]) => name),
  sizes: entries.map(([, , size]) => size),
});

/** From 0 to 1, and always the same for one key. */
function lotOf(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x9e3779b1) ^ (hash >>> 15);
  return (Math.imul(hash, 0x9e3779b1) >>> 0) / 2 ** 32;
}

/** Cuts items into runs of about `target` in size. Their keys choose the cuts, so an edit moves only those near it. */
export function* inRuns<Item>(
  items: Iterable<Item>,
  target: number,
  measure: (item: Item) => [key: string, size: number],
): Generator<Item[]> {
  let run: Item[] = [];
  let filled = 0;
  for (const item of items) {
    const [key, size] = measure(item);
    const isCut = filled + size > 2 * target || (filled > target / 2 && lotOf(key) < (2 * size) / target);
    if (isCut && run.length) {
      yield run;
      [run, filled] = [[], 0];
    }
    run.push(item);
    filled += size;
  }
  if (run.length) yield run;
}
