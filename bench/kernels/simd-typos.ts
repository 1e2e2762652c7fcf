import { wordOf, type Vocabulary } from '../../src/engine/words/vocabulary.js';

interface Kernel {
  nearWords(blocks: number, blockCount: number, length: number, budget: number, output: number): number;
}

const PAGE_BYTES = 2 ** 16;
const LANES = 16;
const BLOCKS_ADDRESS = 512;

/** The kernel's best case: a table of 32 codes and lanes of 16 bits serve only these. */
export const suitsKernel = (word: string): boolean => /^[a-z]{1,15}$/.test(word);

const codeOf = (letter = ''): number => (letter >= 'a' && letter <= 'z' ? letter.charCodeAt(0) - 96 : 0);

/** Returns a look-up of the ids of the words that start within `budget` typos of a word. */
export function createLookUp(
  module: WebAssembly.Module,
  vocabulary: Vocabulary,
): (word: string, budget: number) => Uint32Array {
  const words = Array.from(vocabulary.accented, (_, id) => wordOf(vocabulary, id));
  const blocks: string[][] = [];
  for (let id = 0; id < words.length; id += LANES) blocks.push(words.slice(id, id + LANES));
  const rowsOf = (block: string[]) => Math.max(...block.map((word) => word.length));
  const output = blocks.reduce((end, block) => end + (1 + rowsOf(block)) * LANES, BLOCKS_ADDRESS);
  const env = {
    memory: new WebAssembly.Memory({ initial: Math.ceil((output + blocks.length * LANES * 4) / PAGE_BYTES) }),
  };
  const kernel = new WebAssembly.Instance(module, { env }).exports as unknown as Kernel;
  const memory = env.memory.buffer;
  const bytes = new Uint8Array(memory);

  let address = BLOCKS_ADDRESS;
  for (const block of blocks) {
    const rows = rowsOf(block);
    new DataView(memory).setUint32(address, rows, true);
    for (let row = 0; row < rows; row++)
      bytes.set(
        block.map((word) => codeOf(word[row])),
        (address += LANES),
      );
    address += LANES;
  }

  return (word, budget) => {
    bytes.fill(0, 0, 64);
    for (let at = 0; at < word.length; at++) {
      bytes[codeOf(word[at])] |= 2 << at;
      bytes[32 + codeOf(word[at])] |= (2 << at) >> 8;
    }
    return new Uint32Array(
      memory,
      output,
      kernel.nearWords(BLOCKS_ADDRESS, blocks.length, word.length, budget, output),
    );
  };
}
