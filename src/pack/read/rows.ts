import type { PageRecord } from '../../data/site/types.js';
import { fieldTexts } from '../../engine/fields.js';
import { lastPlace, type RowPart, type RowShelf } from '../format.js';
import type { Pieces } from './pieces.js';

/** What is at hand of a record: all of it or, of a page, the sections from `section` on that share a piece. */
export interface Row {
  item: unknown;
  section?: number;
  isSlice?: boolean;
}

export const isSectionField = (field: string): field is 'heading' | 'text' => field === 'heading' || field === 'text';

export function textAt({ item, section, isSlice }: Row, field: string, slot: number): string | undefined {
  // The engine counts words from a text's start. A slice is marked by the words that matched.
  if (isSlice && field === 'text') return undefined;
  return section !== undefined && isSectionField(field)
    ? (item as PageRecord)[field][slot - section]
    : fieldTexts(item, field)[slot];
}

/** Fetches what results show. */
export class Rows {
  readonly #shelf: RowShelf;
  readonly #pieces: Pieces;
  /** By shelf: the record that each piece starts with. */
  readonly #starts = new Map<RowShelf, number[]>();

  constructor(shelf: RowShelf, pieces: Pieces) {
    this.#shelf = shelf;
    this.#pieces = pieces;
  }

  async fetch(record: number, section = 0, offset = 0): Promise<Row> {
    let shelf = this.#shelf;
    for (let skipped = 0; ;) {
      const { sections, offsets, names, isNested } = shelf;
      const starts = this.#startsOf(shelf);
      const place = lastPlace(
        starts.length,
        (at) => (skipped + starts[at] - record || sections[at] - section || offsets[at] - offset) <= 0,
      );
      skipped += starts[place];
      const { head } = await this.#pieces.load(names[place]);
      if (!isNested) {
        const [item, first, isSlice] = (head as RowPart[])[record - skipped];
        return { item, section: first, isSlice };
      }
      shelf = head as RowShelf;
    }
  }

  #startsOf(shelf: RowShelf): number[] {
    let start = 0;
    if (!this.#starts.has(shelf))
      this.#starts.set(
        shelf,
        shelf.steps.map((step) => (start += step)),
      );
    return this.#starts.get(shelf)!;
  }
}
