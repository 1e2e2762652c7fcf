import { accumulate } from '../../engine/lists.js';
import { buildVocabulary } from '../../engine/words/vocabulary.js';
import { firstPlace, nextPlace, type WordIndex } from '../../engine/words/word-index.js';
import { FORMS, type Mentions, type SparseText } from './mentions.js';

/** Up to here, a word's offset bears on its score. */
const EXACT_OFFSETS = 64;
/** Further on, it only matters that two words are not near each other. */
const LONGEST_GAP = 8;
/** In an outline, it stands for any word that was not fetched. It is about as long as most are. */
const UNKNOWN_WORD = 'qqqqq';
/** More unknown words in a row than a result has room for. */
const LONGEST_OUTLINED_GAP = 30;

/** The written words of a text whose row is at hand. */
export type FormsOf = (record: number, text: SparseText) => string[] | undefined;

/** A stand-in for a text whose row is not at hand, with its known words about where they stand. */
export function outlineOf(forms: string[], { length, mentions }: SparseText, inner?: SparseText): string {
  const gap = (words: number): string => `${UNKNOWN_WORD} `.repeat(Math.max(Math.min(words, LONGEST_OUTLINED_GAP), 0));
  let outline = '';
  let next = 0;
  for (const mention of mentions) {
    const offset = Math.floor(mention / FORMS);
    if (offset >= next) outline += `${gap(offset - next)}${forms[mention % FORMS]} `;
    next = offset + 1;
  }
  const innerWords = inner?.mentions.map((mention) => UNKNOWN_WORD + forms[mention % FORMS]) ?? [];
  return (outline + gap(length - next) + innerWords.join(' ')).trimEnd();
}

/** Words that are not searched are numbered after the others, and first among them an empty one, which fills the gaps. */
class Tokens {
  readonly numbers: number[] = [];
  readonly silent = new Map([['', 0]]);

  constructor(readonly searched: number) {}

  addText({ field, length, mentions }: SparseText, written: string[] | undefined): void {
    const { numbers } = this;
    // A header can say at which offset its words start, which spares the longest gap.
    let next = written || !mentions.length ? 0 : Math.floor(mentions[0] / FORMS);
    const skipped = Math.min(next, EXACT_OFFSETS);
    const start = numbers.push(~(firstPlace(field, length) + skipped)) - skipped;
    for (const mention of mentions) {
      const offset = Math.floor(mention / FORMS);
      // A companion may be named by several of its neighbours.
      if (offset < next) continue;
      if (written) for (const form of written.slice(next, offset)) numbers.push(this.#silentNumber(form));
      else this.#addGap(Math.min(offset - next, Math.max(start + EXACT_OFFSETS - numbers.length, LONGEST_GAP)));
      numbers.push(mention % FORMS);
      next = offset + 1;
    }
  }

  #addGap(words: number): void {
    for (let added = 0; added < words; added++) this.numbers.push(this.searched);
  }

  #silentNumber(form: string): number {
    if (!this.silent.has(form)) this.silent.set(form, this.silent.size);
    return this.searched + this.silent.get(form)!;
  }
}

function postingsOf(
  tokens: Int32Array,
  recordStart: Uint32Array,
  searched: number,
): Pick<WordIndex, `posting${'Start' | 'Record' | 'Place' | 'Token'}`> {
  const postingStart = new Uint32Array(searched + 1);
  for (const id of tokens) if (id >= 0 && id < searched) postingStart[id + 1]++;
  const count = accumulate(postingStart);
  const [postingRecord, postingPlace, postingToken] = [0, 1, 2].map(() => new Uint32Array(count));
  const next = postingStart.slice();
  for (let token = 0, record = 0, place = 0; token < tokens.length; token++) {
    const id = tokens[token];
    if (id >= 0 && id < searched) {
      while (recordStart[record + 1] <= token) record++;
      const posting = next[id]++;
      postingRecord[posting] = record;
      postingPlace[posting] = place;
      postingToken[posting] = token;
    }
    place = id < 0 ? ~id : nextPlace(place);
  }
  return { postingStart, postingRecord, postingPlace, postingToken };
}

/**
 * A word index of all the records, in which only the selected words occur. The engine scores it as it would the
 * whole. Marking a text takes the words between them too, which `formsOf` gives for the rows that are shown.
 */
export function buildExcerpt(mentions: Mentions, records: number, formsOf?: FormsOf): WordIndex {
  const searched = mentions.forms.size;
  const list = new Tokens(searched);
  const recordStart = new Uint32Array(records + 1);
  for (let record = 0; record < records; record++) {
    if (mentions.has(record)) for (const text of mentions.textsOf(record)) list.addText(text, formsOf?.(record, text));
    recordStart[record + 1] = list.numbers.length;
  }
  const [vocabulary, idOf] = buildVocabulary([...mentions.forms.keys(), ...list.silent.keys()], (words) => {
    const order = [...words.keys()];
    // They come in sorted runs, which a plain list merges far sooner than a typed one.
    const sorted = order.slice(0, searched).sort((a, b) => (words[a] < words[b] ? -1 : Number(words[a] > words[b])));
    return [{}, new Uint32Array(sorted.concat(order.slice(searched)))];
  });
  const tokens = new Int32Array(list.numbers).map((number) => (number < 0 ? number : idOf[number]));
  // The engine takes this list's length for the number of words, so no look-up meets a silent one.
  vocabulary.accented = vocabulary.accented.subarray(0, searched);
  return { ...vocabulary, tokens, recordStart, ...postingsOf(tokens, recordStart, searched) };
}
