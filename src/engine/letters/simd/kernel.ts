import { CAPITAL, WORD_START, type Cells, type Corpus, type Text } from '../corpus.js';
import type { Pattern } from '../pattern.js';
import { lacksLetters, NO_MATCH } from '../scan.js';
import { SCAN_BYTES } from './scan-bytes.js';

const PAGE_BYTES = 2 ** 16;
/** The kernel's memory holds the cells, and then a ring of patterns, laid out as scan.assembly.ts says. */
const PATTERN_SLOTS = 1024;
const PATTERN_BYTES = 96;
const LETTERS_OFFSET = 28;
/** Leaves out the low bit of a cell's kind, as `Pattern.places` does, and whether it starts a word. */
const LETTER_AND_CASE = 0xffff & ~(0b10 | WORD_START);

interface Kernel {
  scan(start: number, end: number, pattern: number, isFolder: boolean): number;
  buffer: ArrayBuffer;
  /** The address of the patterns. */
  ring: number;
  uploads: number;
}

interface UploadedPattern extends Pattern {
  /** The kernel's count of uploads when this one was made. */
  upload?: number;
}

/** `null` once it is known that WebAssembly or its SIMD is missing or forbidden. */
let compiled: WebAssembly.Module | null | undefined;

const addressOf = ({ ring }: Kernel, upload: number): number => ring + (upload % PATTERN_SLOTS) * PATTERN_BYTES;

function uploadPattern(kernel: Kernel, pattern: UploadedPattern): void {
  const { length, slips, free, lasting, places } = pattern;
  const address = addressOf(kernel, (pattern.upload = ++kernel.uploads));
  const mindsCase = places.some((fits, cell) => fits !== places[cell ^ 1]);
  const compared = mindsCase ? LETTER_AND_CASE : LETTER_AND_CASE ^ CAPITAL;
  new Int32Array(kernel.buffer, address).set([length, slips, free, compared, 0, 0, lasting]);
  const letters = new Uint16Array(kernel.buffer, address + LETTERS_OFFSET);
  for (let place = 0; place < length; place++)
    letters[place] = places.findIndex((fits) => ((fits >> place) & 1) > 0) << 2;
  pattern.folder = undefined;
}

/** The twin of `slipsNeeded` in scan.ts. The kernel keeps the folder's two states apart, and `exact` has them joined. */
function slipsByKernel(kernel: Kernel, text: Text, pattern: UploadedPattern): number {
  if (!pattern.upload || kernel.uploads - pattern.upload >= PATTERN_SLOTS) uploadPattern(kernel, pattern);
  const address = addressOf(kernel, pattern.upload!);
  if (pattern.folder !== text.folder) {
    const { start, end } = (pattern.folder = text.folder);
    pattern.exact = kernel.scan(start, end, address, true);
  }
  return lacksLetters(text, pattern) ? NO_MATCH : kernel.scan(text.start, text.end, address, false);
}

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(SCAN_BYTES), (byte) => byte.charCodeAt(0)));
  } catch {
    return null;
  }
}

function startKernel(cells: Cells): Kernel | undefined {
  if (compiled === undefined) compiled = compile();
  if (!compiled || cells.BYTES_PER_ELEMENT > 2) return undefined;
  try {
    const initial = Math.ceil((cells.byteLength + PATTERN_SLOTS * PATTERN_BYTES) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial });
    const { buffer } = memory;
    const { scan } = new WebAssembly.Instance(compiled, { env: { memory } }).exports;
    return {
      scan: scan as Kernel['scan'],
      buffer,
      ring: buffer.byteLength - PATTERN_SLOTS * PATTERN_BYTES,
      uploads: 0,
    };
  } catch {
    // Each memory reserves address space, which a phone may be out of.
    return undefined;
  }
}

/** Moves a corpus into WebAssembly and has it scanned there. Returns false, and changes nothing, where that fails. */
export function useKernel(corpus: Corpus): boolean {
  const kernel = startKernel(corpus.cells);
  if (!kernel) return false;
  const cells = new Uint16Array(kernel.buffer, 0, corpus.cells.length);
  cells.set(corpus.cells);
  corpus.cells = cells;
  corpus.slipsNeeded = (_cells, text, pattern) => slipsByKernel(kernel, text, pattern);
  return true;
}

/** With less text than this, a search does too little scanning to repay handing its patterns over. */
const FEWEST_CELLS = 50_000;
/** The kernel reads 32 cells at once. On texts much shorter than that, such as names, TypeScript is faster. */
const FEWEST_CELLS_PER_TEXT = 15;

export function suitsKernel({ cells, texts }: Corpus): boolean {
  let count = 0;
  for (let text of texts) for (; text; text = text.previous) count++;
  return cells.length >= Math.max(FEWEST_CELLS, count * FEWEST_CELLS_PER_TEXT);
}
