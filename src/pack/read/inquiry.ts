import { stemOf } from '../../engine/markup/passage.js';
import type { Segment } from '../../engine/matcher.js';
import { Lexicon } from '../../engine/words/lexicon.js';
import { PLAIN_WAY } from '../../engine/words/plain-way.js';
import type { Contents } from '../format.js';
import { buildExcerpt, outlineOf, type FormsOf } from './excerpt.js';
import { FORMS, Mentions } from './mentions.js';
import type { PlacedText } from './pages.js';
import type { Pieces } from './pieces.js';
import { textAt, type Row } from './rows.js';
import { allowancesFor, Selection } from './selection.js';
import { Watch } from './watch.js';

/** About what a result shows of a text. */
const PASSAGE_WORDS = 20;

/** A text's words as written, and the words inside them. */
export type SplitText = (text: string) => string[][];

/** All that one search has at hand. */
export class Inquiry {
  readonly selection: Selection;
  readonly watch: Watch;
  readonly rows = new Map<number, Row>();
  /** How many records had every key word when the engine last looked, whatever the filters. */
  fullMatches = 0;
  readonly #contents: Contents;
  readonly #pieces: Pieces;
  readonly #split: SplitText;
  readonly #mentions: Mentions;
  /** By number. */
  #forms: string[] = [];

  constructor(contents: Contents, pieces: Pieces, split: SplitText) {
    this.#contents = contents;
    this.#pieces = pieces;
    this.#split = split;
    this.#mentions = new Mentions(contents);
    this.selection = new Selection(contents, pieces, allowancesFor(contents)[0]);
    this.watch = new Watch(this.selection);
  }

  /** The selected pieces that have yet to come. */
  get missing(): string[] {
    const { wordPieces, spellings } = this.selection;
    return [...wordPieces, ...spellings].filter((name) => !this.#pieces.has(name));
  }

  /** All the records, for one run of the engine. No piece may be missing. */
  toSegment(): Segment {
    const { count, fields, totals } = this.#contents;
    this.#mentions.update(this.selection, this.#pieces);
    this.#forms = [...this.#mentions.forms.keys()];
    this.selection.forgetNeeds();
    this.watch.reset();
    // The engine asks for one record's texts many times over.
    let last: [record: number, texts: PlacedText[]] = [-1, []];
    const segment: Segment = {
      size: count,
      fields,
      texts: (record, field) => {
        if (last[0] !== record) last = [record, this.textsOf(record)];
        return last[1].filter((placed) => placed.field === fields[field]).map(({ text }) => text);
      },
    };
    const index = buildExcerpt(this.#mentions, count, this.#formsOf);
    const lexicon = new Lexicon(segment, index, this.watch.over(PLAIN_WAY.createLookUps(index)));
    lexicon.totals.set(totals);
    return Object.assign(segment, { lexicon });
  }

  /** The texts that have a selected word: from the row if it is at hand, and else in outline. */
  textsOf(record: number): PlacedText[] {
    const row = this.rows.get(record);
    return this.#mentions.textsOf(record).flatMap((sparse, at, all) => {
      if (sparse.isInner) return [];
      const { slot } = sparse;
      const field = this.#contents.fields[sparse.field];
      const inner = all[at + 1]?.isInner ? all[at + 1] : undefined;
      return { field, slot, text: (row && textAt(row, field, slot)) ?? outlineOf(this.#forms, sparse, inner) };
    });
  }

  /** Where in a section of a page the most different words of those that matched stand together. */
  bestOffset(record: number, section: number, matched: string[]): number {
    const field = this.#contents.fields.indexOf('text');
    const text = this.#mentions.textsOf(record).find((each) => each.field === field && each.slot === section);
    const found = (text?.mentions ?? []).flatMap((mention) => {
      const form = this.#forms[mention % FORMS].toLowerCase();
      const word = matched.find((each) => form.startsWith(each));
      return word ? { offset: Math.floor(mention / FORMS), stem: stemOf(word) } : [];
    });
    let [best, most] = [0, 0];
    found.forEach(({ offset }, at) => {
      const near = found.slice(at, at + PASSAGE_WORDS).filter((other) => other.offset < offset + PASSAGE_WORDS);
      const { size } = new Set(near.map(({ stem }) => stem));
      if (size > most) [best, most] = [offset, size];
    });
    return best;
  }

  readonly #formsOf: FormsOf = (record, { field, slot, isInner }) => {
    const row = this.rows.get(record);
    const text = row && textAt(row, this.#contents.fields[field], slot);
    return text ? this.#split(text)[Number(isInner)] : undefined;
  };
}
