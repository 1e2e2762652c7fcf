import { sampleFields } from './fields.js';
import { spliced, type Splice } from './splice.js';

/** No detection of fields or roles reads more of a field's values. */
const SAMPLE_SIZE = 100;

/** Which fields a record has, and whether each holds any text. Records that are alike in this share one. */
interface Shape {
  fields: [name: string, isFilled: boolean][];
  /** The last sampling to which a record of this shape could add nothing more. */
  spentIn?: object;
}

/** Finds the few records that hold each field's first values, without reading the others again after a change. */
export class Sampler {
  private constructor(
    /** By position. */
    private readonly shapes: Shape[],
    private readonly known: Map<string, Shape>,
  ) {}

  static of(records: readonly unknown[]): Sampler {
    return new Sampler([], new Map()).after({ replace: new Map(), remove: new Set(), append: records as unknown[] });
  }

  after(splice: Splice<unknown>): Sampler {
    const shapeOf = (record: unknown): Shape => {
      const fields: Shape['fields'] = Array.from(sampleFields([record], 1), ([name, texts]) => [name, !!texts.length]);
      const key = JSON.stringify(fields);
      if (!this.known.has(key)) this.known.set(key, { fields });
      return this.known.get(key)!;
    };
    return new Sampler(spliced(this.shapes, splice, shapeOf), this.known);
  }

  /** `sampleFields` gives the same for these as for all the records. */
  pick<T>(records: readonly T[]): T[] {
    const { shapes } = this;
    const counts = new Map<string, number>();
    const isWanted = ([name, isFilled]: Shape['fields'][number]): boolean =>
      !counts.has(name) || (isFilled && counts.get(name)! < SAMPLE_SIZE);
    const sample: T[] = [];
    for (let position = 0; position < shapes.length; position++) {
      const shape = shapes[position];
      if (shape.spentIn === counts) continue;
      if (shape.fields.some(isWanted)) {
        sample.push(records[position]);
        for (const [name, isFilled] of shape.fields) counts.set(name, (counts.get(name) ?? 0) + +isFilled);
      } else {
        shape.spentIn = counts;
      }
    }
    return sample;
  }
}
