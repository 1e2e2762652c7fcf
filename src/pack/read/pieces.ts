import { FuzzyError } from '../../engine/errors.js';
import { decodePiece, type Decoded } from '../encoding.js';
import { nameOf, piecePath } from '../format.js';

/** A file of the pack's folder, or nothing if there is none. With `isFresh`, no cache may answer. */
export type ReadFile = (path: string, isFresh: boolean) => Promise<Uint8Array | undefined>;

export const BAD_PIECE = 'bad-pack';

async function inflate(bytes: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Fetches each piece once, however many searches wait for it, and lets none through that differs from its name. */
export class Pieces {
  readonly #readFile: ReadFile;
  readonly #asked = new Map<string, Promise<unknown>>();
  readonly #loaded = new Map<string, Decoded<unknown>>();

  constructor(readFile: ReadFile) {
    this.#readFile = readFile;
  }

  has(name: string): boolean {
    return this.#loaded.has(name);
  }

  /** One that has been loaded. */
  get<Head>(name: string): Decoded<Head> {
    return this.#loaded.get(name) as Decoded<Head>;
  }

  async load<Head>(name: string): Promise<Decoded<Head>> {
    if (!this.#asked.has(name)) {
      const fetching = this.#fetch(name);
      this.#asked.set(name, fetching);
      fetching.catch(() => this.#asked.delete(name));
    }
    await this.#asked.get(name);
    return this.get(name);
  }

  async #fetch(name: string): Promise<void> {
    const path = piecePath(name);
    let bytes = await this.#readFile(path, false);
    // A cache may hold what the host answered during an upload.
    if (!bytes || nameOf(bytes) !== name) bytes = await this.#readFile(path, true);
    if (!bytes || nameOf(bytes) !== name) {
      const fault = bytes ? 'is cut off, or is another file' : 'is missing';
      throw new FuzzyError(BAD_PIECE, `${path} of the packed index ${fault}. Upload the whole folder again.`);
    }
    this.#loaded.set(name, decodePiece(await inflate(bytes)));
  }
}
