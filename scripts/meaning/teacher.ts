import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from '@huggingface/transformers';

/** all-MiniLM-L6-v2 (by sentence-transformers, Apache-2.0), converted to ONNX. */
const MODEL = 'Xenova/all-MiniLM-L6-v2';
const SIZE = 384;
const BATCH = 64;
const CACHE = join(import.meta.dirname, '../../.cache');

async function run(texts: string[]): Promise<Float32Array> {
  const extract = await pipeline('feature-extraction', MODEL, {
    dtype: 'q8',
    cache_dir: join(CACHE, 'models'),
    session_options: { intraOpNumThreads: 1, interOpNumThreads: 1 },
  });
  // A batch is padded to its longest text, so texts of like length go together.
  const lengths = texts.map((text) => extract.tokenizer.encode(text).length);
  const order = [...texts.keys()].sort((a, b) => lengths[a] - lengths[b]);
  const numbers = new Float32Array(texts.length * SIZE);
  for (let start = 0; start < order.length; start += BATCH) {
    const batch = order.slice(start, start + BATCH);
    const { data } = await extract(
      batch.map((at) => texts[at]),
      { pooling: 'mean', normalize: true },
    );
    batch.forEach((at, row) => numbers.set((data as Float32Array).subarray(row * SIZE, (row + 1) * SIZE), at * SIZE));
  }
  await extract.dispose();
  return numbers;
}

/** The model's own vector for each text. This is the slow step, so its answers are kept in .cache/. */
export async function teach(texts: string[]): Promise<Float32Array[]> {
  const file = join(
    CACHE,
    'meaning',
    createHash('sha256')
      .update(`${MODEL}\n${texts.join('\n')}`)
      .digest('hex'),
  );
  if (!existsSync(file)) {
    mkdirSync(join(CACHE, 'meaning'), { recursive: true });
    writeFileSync(file, await run(texts));
  }
  const numbers = new Float32Array(new Uint8Array(readFileSync(file)).buffer);
  return texts.map((_, at) => numbers.subarray(at * SIZE, (at + 1) * SIZE));
}
