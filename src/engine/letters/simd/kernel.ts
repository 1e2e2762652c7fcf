import { mostPoints } from '../align.js';
import { CAPITAL, WORD_START, type Corpus } from '../corpus.js';
import type { Pattern } from '../pattern.js';
import type { Sifted, SiftedCorpus, Sought } from '../score.js';
import { SCAN_BYTES } from './scan-bytes.js';

const PAGE_BYTES = 2 ** 16;
// A pattern, a text and a field are laid out as scan.assembly.ts says.
const PATTERN_BYTES = 256;
const LETTERS_OFFSET = 36;
const LETTER_BITS_OFFSET = 100;
const TEXT_BYTES = 32;
const FIELD_BYTES = 16;
/** Leaves out the low bit of a cell's kind, as `Pattern.places` does, and whether it starts a word. */
const LETTER_AND_CASE = 0xffff & ~(0b10 | WORD_START);

/** Where each list starts in the kernel's memory, after the cells. */
interface Layout {
  pattern: number;
  fields: number;
  texts: number;
  points: number;
  records: number;
  firstTexts: number;
  end: number;
}

interface Kernel extends Layout {
  sift(records: number, points: number, count: number, firstTexts: number, pattern: number, fields: number): number;
  buffer: ArrayBuffer;
}

/** `null` once it is known that WebAssembly or its SIMD is missing or forbidden. */
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(SCAN_BYTES), (byte) => byte.charCodeAt(0)));
  } catch {
    return null;
  }
}

function countTexts({ texts }: Corpus): number {
  let count = 0;
  for (let text of texts) for (; text; text = text.previous) count++;
  return count;
}

function layOut(corpus: Corpus, fieldCount: number): Layout {
  const size = corpus.texts.length;
  const pattern = Math.ceil(corpus.cells.byteLength / TEXT_BYTES) * TEXT_BYTES;
  const fields = pattern + PATTERN_BYTES;
  const texts = fields + fieldCount * FIELD_BYTES;
  const points = texts + countTexts(corpus) * TEXT_BYTES;
  const records = points + size * 8;
  const firstTexts = records + size * 4;
  return { pattern, fields, texts, points, records, firstTexts, end: firstTexts + (size + 1) * 4 };
}

function startKernel(layout: Layout): Kernel | undefined {
  if (compiled === undefined) compiled = compile();
  if (!compiled) return undefined;
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(layout.end / PAGE_BYTES) });
    const { sift } = new WebAssembly.Instance(compiled, { env: { memory } }).exports;
    return { ...layout, sift: sift as Kernel['sift'], buffer: memory.buffer };
  } catch {
    // Each memory reserves address space, which a phone may be out of.
    return undefined;
  }
}

function uploadTexts(kernel: Kernel, { texts }: Corpus): void {
  const numbers = new Int32Array(kernel.buffer);
  const firstTexts = new Int32Array(kernel.buffer, kernel.firstTexts);
  let address = (firstTexts[0] = kernel.texts);
  texts.forEach((text, record) => {
    for (; text; text = text.previous, address += TEXT_BYTES) {
      const { folder, start, end, stemEnd, letters, field } = text;
      numbers.set(
        [folder.start, folder.end, start, end, stemEnd, letters, letters | folder.letters, field],
        address / 4,
      );
    }
    firstTexts[record + 1] = address;
  });
}

function uploadPattern({ buffer, pattern: address }: Kernel, pattern: Pattern, preferEnd: boolean): void {
  const { length, typos, free, lasting, places, letters } = pattern;
  const mindsCase = places.some((fits, cell) => fits !== places[cell ^ 1]);
  const compared = mindsCase ? LETTER_AND_CASE : LETTER_AND_CASE ^ CAPITAL;
  new Int32Array(buffer, address).set([length, typos, free, compared, lasting, mostPoints(pattern), +preferEnd]);
  const cells = new Uint16Array(buffer, address + LETTERS_OFFSET);
  for (let place = 0; place < length; place++)
    cells[place] = places.findIndex((fits) => ((fits >> place) & 1) > 0) << 2;
  new Int32Array(buffer, address + LETTER_BITS_OFFSET).set(letters);
}

function siftByKernel(kernel: Kernel, sought: Sought, candidates: Int32Array): Sifted {
  const { buffer } = kernel;
  let count = candidates.length;
  const records = new Int32Array(buffer, kernel.records, count);
  const points = new Float64Array(buffer, kernel.points, count).fill(0);
  records.set(candidates);
  new Float64Array(buffer, kernel.fields, 2 * sought.typosAllowed.length).set(
    sought.typosAllowed.flatMap((typos, field) => [typos, sought.fieldPoints[field]]),
  );
  for (const pattern of sought.patterns) {
    uploadPattern(kernel, pattern, sought.preferEnd);
    count = kernel.sift(kernel.records, kernel.points, count, kernel.firstTexts, kernel.pattern, kernel.fields);
  }
  return { records: records.slice(0, count), points: points.slice(0, count) };
}

/** Moves a corpus into WebAssembly and has it sifted there. Returns false, and changes nothing, where that fails. */
export function useKernel(corpus: SiftedCorpus, fieldCount: number): boolean {
  const kernel = corpus.cells.BYTES_PER_ELEMENT === 2 && startKernel(layOut(corpus, fieldCount));
  if (!kernel) return false;
  const cells = new Uint16Array(kernel.buffer, 0, corpus.cells.length);
  cells.set(corpus.cells);
  corpus.cells = cells;
  uploadTexts(kernel, corpus);
  corpus.sift = (_corpus, sought, candidates) => siftByKernel(kernel, sought, candidates);
  return true;
}

/** With less text than this, a search does too little scanning to repay handing its patterns over. */
const FEWEST_CELLS = 50_000;

export const suitsKernel = ({ cells }: Corpus): boolean => cells.length >= FEWEST_CELLS;
