// AssemblyScript. The automaton of src/engine/words/typos.ts, run on sixteen words at once in place of a trie.
// Words are sorted, so those of a block start alike and mostly fail together, within a few letters.

/** From address 0: the typed word's places for each of 32 letter codes, low bytes and then high bytes. */
const HIGH_BYTES = 32;
/** Then, for each half of a block and each number of typos, the states after the last letter and the one before. */
const STATES = 64;
const LEVEL = 32;
const HALF = 4 * LEVEL;

function lookUp(table: usize, codes: v128): v128 {
  const upper = i8x16.swizzle(v128.load(table, 16), i8x16.sub(codes, i8x16.splat(16)));
  return v128.or(i8x16.swizzle(v128.load(table), codes), upper);
}

/** Reads one letter of eight words. Returns their states at the full budget. */
function step(states: usize, budget: u32, bits: v128, bitsBefore: v128, live: v128): v128 {
  const swaps = v128.and(i16x8.shl(bits, 1), bitsBefore);
  let state = i16x8.splat(0);
  let fromFewer = state;
  for (let typos: u32 = 0; typos <= budget; typos++, states += LEVEL) {
    const above = v128.load(states);
    const shifted = i16x8.shl(above, 1);
    state = v128.and(v128.or(v128.or(v128.and(shifted, bits), fromFewer), i16x8.shl(state, 1)), live);
    fromFewer = v128.or(v128.or(above, shifted), v128.and(i16x8.shl(v128.load(states, 16), 2), swaps));
    v128.store(states, above, 16);
    v128.store(states, state);
  }
  return state;
}

/**
 * A block is its number of rows, then that many rows of sixteen letter codes, 0 past a word's end. Writes the id of
 * each word that starts within `budget` typos of the typed word, and returns how many there are.
 */
export function nearWords(blocks: usize, blockCount: u32, length: u32, budget: u32, output: usize): u32 {
  const zero = i16x8.splat(0);
  const inWord = i16x8.splat(i16((u32(2) << length) - 1));
  let count: u32 = 0;
  for (let block: u32 = 0; block < blockCount; block++) {
    const rows = load<u32>(blocks);
    const first = blocks + 16;
    blocks = first + (rows << 4);
    if (rows + budget < length) continue;
    for (let typos: u32 = 0; typos <= budget; typos++) {
      const initial = i16x8.splat(i16((u32(2) << typos) - 1));
      v128.store(typos * LEVEL, initial, STATES);
      v128.store(typos * LEVEL, initial, STATES + HALF);
    }
    let leftBefore = zero;
    let rightBefore = zero;
    let leftSeen = zero;
    let rightSeen = zero;
    for (let row = first; row < blocks; row += 16) {
      const codes = v128.load(row);
      const low = lookUp(0, codes);
      const high = lookUp(HIGH_BYTES, codes);
      const leftBits = i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
      const rightBits = i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
      // Past its end a word matches no letter, and so can come no closer than it was.
      const left = step(STATES, budget, leftBits, leftBefore, inWord);
      const right = step(STATES + HALF, budget, rightBits, rightBefore, inWord);
      if (!v128.any_true(v128.or(left, right))) break;
      leftBefore = leftBits;
      rightBefore = rightBits;
      leftSeen = v128.or(leftSeen, left);
      rightSeen = v128.or(rightSeen, right);
    }
    let near = i16x8.bitmask(i16x8.shl(leftSeen, 15 - length));
    near |= i16x8.bitmask(i16x8.shl(rightSeen, 15 - length)) << 8;
    for (; near; near &= near - 1) store<u32>(output + (count++ << 2), (block << 4) + ctz(near));
  }
  return count;
}
