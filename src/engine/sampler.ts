import { SAMPLE_SIZE } from './columns/sample.js';
import { sampleFields } from './fields.js';
import { spliceInPlace, type Splice } from './splice.js';

/** Which fields a record has, and whether each holds any text. Records that are alike in this share one. */
interface Shape {
  fields: [name: string, isFilled: boolean][];
  /** The last sampling to which a record of this shape could add nothing more. */
  spentIn?: object;
}

/** Finds the few records that hold each field's first values, without reading the others again after a change. */
export class Sampler {
  readonly #known = new Map<string, Shape>();
  /** By position. */
  readonly #shapes: Shape[];

  constructor(records: readonly unknown[]) {
    this.#shapes = records.map(this.#shapeOf);
  }

  follow(splice: Splice<unknown>): void {
    spliceInPlace(this.#shapes, splice, this.#shapeOf);
  }

  /** `sampleFields` gives the same for these as it would for all the records, once the splice were made. */
  pick<T>(records: readonly T[], { replace, remove, append }: Splice<T>): T[] {
    const shapes = this.#shapes;
    const counts = new Map<string, number>();
    const isWanted = ([name, isFilled]: Shape['fields'][number]): boolean =>
      !counts.has(name) || (isFilled && counts.get(name)! < SAMPLE_SIZE);
    const sample: T[] = [];
    const offer = (record: T, shape = this.#shapeOf(record)): void => {
      if (!shape.fields.some(isWanted)) return void (shape.spentIn = counts);
      sample.push(record);
      for (const [name, isFilled] of shape.fields) counts.set(name, (counts.get(name) ?? 0) + +isFilled);
    };

    let at = 0;
    for (const changed of Int32Array.from(new Set([...replace.keys(), ...remove, shapes.length])).sort()) {
      for (; at < changed; at++) if (shapes[at].spentIn !== counts) offer(records[at], shapes[at]);
      if (replace.has(at) && !remove.has(at)) offer(replace.get(at)!);
      at++;
    }
    for (const record of append) offer(record);
    return sample;
  }

  readonly #shapeOf = (record: unknown): Shape => {
    const fields: Shape['fields'] = Array.from(sampleFields([record], 1), ([name, texts]) => [name, !!texts.length]);
    const key = JSON.stringify(fields);
    if (!this.#known.has(key)) this.#known.set(key, { fields });
    return this.#known.get(key)!;
  };
}
