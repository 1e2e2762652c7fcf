import { createHash } from 'node:crypto';
import { appendFile, readFile } from 'node:fs/promises';
import { isSameModel, type Vector } from '../../../semantic/vectors.js';
import { codeOf, replaceFile } from '../files.js';

const KEY_BYTES = 16;
/** The first entry's key. Its vector is that of a fixed text, which tells when the model has changed. */
const FORMAT = Buffer.from('fuzzy-vectors-1\n').toString('hex');

const keyOf = (text: string): string =>
  createHash('sha256')
    .update(text)
    .digest('hex')
    .slice(0, 2 * KEY_BYTES);

const bytesOf = (entries: [string, Vector][]): Buffer =>
  Buffer.concat(entries.flatMap(([key, vector]) => [Buffer.from(key, 'hex'), new Uint8Array(vector.slice().buffer)]));

/** An entry that a crash cut short is left out. */
function entriesOf(bytes: Buffer, vectorBytes: number): [string, Vector][] {
  const size = KEY_BYTES + vectorBytes;
  return Array.from({ length: Math.floor(bytes.length / size) }, (_, at) => {
    const entry = bytes.subarray(at * size, (at + 1) * size);
    return [entry.toString('hex', 0, KEY_BYTES), new Float32Array(new Uint8Array(entry.subarray(KEY_BYTES)).buffer)];
  });
}

/** Records' vectors, by the hash of their text. It is only a cache: one of another model or format is begun again. */
export class VectorFile {
  /** The keys that this run has asked for. */
  readonly #used = new Set([FORMAT]);

  private constructor(
    private readonly path: string,
    private vectors: Map<string, Vector>,
  ) {}

  static async open(path: string, fingerprint: Vector): Promise<VectorFile> {
    const bytes = await readFile(path).catch((error: unknown) => {
      if (codeOf(error) === 'ENOENT') return Buffer.alloc(0);
      throw error;
    });
    const stored = entriesOf(bytes, fingerprint.byteLength);
    const isUsable = stored[0]?.[0] === FORMAT && isSameModel(stored[0][1], fingerprint);
    const entries: typeof stored = isUsable ? stored : [[FORMAT, fingerprint]];
    if (!isUsable || bytes.length % (KEY_BYTES + fingerprint.byteLength)) await replaceFile(path, bytesOf(entries));
    return new VectorFile(path, new Map(entries));
  }

  /** The stored vector of a text, or else the one that `embed` gives, which is then stored. */
  async vectorOf(text: string, embed: () => Promise<Vector>): Promise<Vector> {
    const key = keyOf(text);
    this.#used.add(key);
    if (!this.vectors.has(key)) {
      const vector = await embed();
      await appendFile(this.path, bytesOf([[key, vector]]));
      this.vectors.set(key, vector);
    }
    return this.vectors.get(key)!;
  }

  /** Drops the vectors of texts that the records no longer have. */
  async forgetUnused(): Promise<void> {
    const used = [...this.vectors].filter(([key]) => this.#used.has(key));
    if (used.length === this.vectors.size) return;
    await replaceFile(this.path, bytesOf(used));
    this.vectors = new Map(used);
  }
}
