import { FuzzyError, isFuzzyError } from '../../../engine/errors.js';
import type { Embed } from '../../../semantic/types.js';
import { embedAll, FINGERPRINT_TEXT, type Vector } from '../../../semantic/vectors.js';
import { Turns } from '../turns.js';
import { loadModel } from './load-model.js';
import { VectorFile } from './vector-file.js';

/** The server's one copy of a whole model, which every replica asks. */
export class Embedder {
  /** A turn is one text, so a query waits for no more than one record of each replica. */
  readonly #turns = new Turns();
  #embed!: Embed;
  #file!: VectorFile;
  #size?: number;

  async openModel(model: string, downloads: string, vectorPath: string): Promise<void> {
    let fingerprint: Vector;
    try {
      this.#embed = await loadModel(model, downloads);
      fingerprint = await this.#run(FINGERPRINT_TEXT);
    } catch (error) {
      if (isFuzzyError(error)) throw error;
      throw new FuzzyError(
        'semantic-failed',
        `The model "${model}" could not be run (${(error as Error).message}). ` +
          'Give --semantic "small", a name such as Xenova/all-MiniLM-L6-v2, or a folder with onnx/model_quantized.onnx.',
      );
    }
    this.#size = fingerprint.length;
    this.#file = await VectorFile.open(vectorPath, fingerprint);
  }

  /** With `keep`, a text is embedded once, across restarts too. Queries are never kept. */
  async embed(texts: string[], keep: boolean): Promise<Vector[]> {
    const vectors = [];
    for (const text of texts) {
      const run = (): Promise<Vector> => this.#run(text);
      vectors.push(await this.#turns.take(() => (keep ? this.#file.vectorOf(text, run) : run())));
    }
    return vectors;
  }

  forgetUnused(): Promise<void> {
    return this.#turns.take(() => this.#file.forgetUnused());
  }

  /** One at a time, since an 8-bit model's answer varies with the rest of its batch. */
  async #run(text: string): Promise<Vector> {
    return (await embedAll(this.#embed, [text], this.#size))[0];
  }
}
