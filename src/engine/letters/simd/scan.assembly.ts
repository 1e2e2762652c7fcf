// AssemblyScript. The twin of ../scan.ts, turned on its side: that takes one cell at a time against all
// letters of the pattern, this takes one letter at a time against 32 cells. Bit `n` of a mask is the chunk's cell `n`.

// A pattern in memory.
const LENGTH = 0;
const SLIPS = 4;
const FREE = 8;
/** The bits of a cell that must equal the pattern's. */
const COMPARED = 12;
/** The states at the end of the folder. */
const EXACT = 16;
const SLIPPED = 20;
const LASTING = 24;
const LETTERS = 28;

const CHUNK = 32;

function maskOf(a: v128, b: v128, c: v128, d: v128, wanted: v128): u64 {
  const low = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(a, wanted), i16x8.eq(b, wanted)));
  const high = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(c, wanted), i16x8.eq(d, wanted)));
  return u64(u32(low | (high << 16)));
}

/** Spreads each seed up to the end of its word: adding it to a run of ones carries through the run. */
function restOfWord(seeds: u64, inside: u64): u64 {
  return (((inside + (seeds & inside)) ^ inside) | seeds) & inside;
}

/** Every cell after the first of `cells`; all cells, if the state was reached before this chunk. */
function after(cells: u64, states: u32, place: u32): u64 {
  return (cells ^ (0 - cells)) | (0 - u64((states >> place) & 1));
}

/** Cells are 16 bits each, from address 0. Returns the slips needed: 0, 1, or 2 for no match. */
export function scan(start: u32, end: u32, pattern: usize, isFolder: bool): u32 {
  const length = load<u32>(pattern, LENGTH);
  const slips = load<u32>(pattern, SLIPS);
  const free = load<u32>(pattern, FREE);
  const lasting = load<u32>(pattern, LASTING);
  const compared = v128.load16_splat(pattern, COMPARED);
  const one = i16x8.splat(1);
  let exact: u32 = isFolder ? 1 : load<u32>(pattern, EXACT);
  let slipped: u32 = isFolder ? 0 : load<u32>(pattern, SLIPPED);
  let inWord: u32 = 0;
  let inRun: u32 = 0;
  let inWordSlipped: u32 = 0;
  let inRunSlipped: u32 = 0;

  for (let at = start; at < end && !(exact >> length); at += CHUNK) {
    const valid = (u64(1) << min<u32>(end - at, CHUNK)) - 1;
    let a = v128.load(at << 1);
    let b = v128.load(at << 1, 16);
    let c = v128.load(at << 1, 32);
    let d = v128.load(at << 1, 48);
    const starts = maskOf(v128.and(a, one), v128.and(b, one), v128.and(c, one), v128.and(d, one), one);
    a = v128.and(a, compared);
    b = v128.and(b, compared);
    c = v128.and(c, compared);
    d = v128.and(d, compared);

    // What the letter before left open to this one: anywhere after it, the rest of its word, the next cell.
    let anywhere = ~u64(0);
    let word: u64 = 0;
    let run: u64 = 0;
    let anywhereSlipped: u64 = 0;
    let wordSlipped: u64 = 0;
    let runSlipped: u64 = 0;
    let skipping: u64 = 0;
    for (let place: u32 = 0; place < length; place++) {
      const fits = valid & maskOf(a, b, c, d, v128.load16_splat(pattern + (place << 1), LETTERS));
      const isFree = 0 - u64((free >> place) & 1);
      const next = place + 1;
      const others = ~(u32(1) << next);
      if (slips) {
        const entered = fits & (wordSlipped | (anywhereSlipped & starts) | skipping);
        const found = entered | (fits & (runSlipped | (anywhereSlipped & isFree)));
        skipping = anywhere;
        anywhereSlipped = after(found, slipped, next);
        wordSlipped = restOfWord((entered << 1) | ((inWordSlipped >> next) & 1), ~starts);
        runSlipped = (found << 1) | ((inRunSlipped >> next) & 1);
        slipped |= u32(found !== 0) << next;
        inWordSlipped = (inWordSlipped & others) | ((u32(wordSlipped >> CHUNK) & 1) << next);
        inRunSlipped = (inRunSlipped & others) | (u32(runSlipped >> CHUNK) << next);
      }
      const entered = fits & (word | (anywhere & starts));
      const found = entered | (fits & (run | (anywhere & isFree)));
      const kept = (lasting >> next) & 1 ? found : entered;
      anywhere = after(kept, exact, next);
      if (!(found | slips | ((exact | inRun) >> next))) break;
      word = restOfWord((entered << 1) | ((inWord >> next) & 1), ~starts);
      run = (found << 1) | ((inRun >> next) & 1);
      exact |= u32(kept !== 0) << next;
      inWord = (inWord & others) | ((u32(word >> CHUNK) & 1) << next);
      inRun = (inRun & others) | (u32(run >> CHUNK) << next);
    }
  }
  if (isFolder) {
    store<u32>(pattern, exact, EXACT);
    store<u32>(pattern, slipped, SLIPPED);
    return exact | slipped;
  }
  return exact >> length ? 0 : slips && (slipped | (exact << 1)) >> length ? 1 : 2;
}
