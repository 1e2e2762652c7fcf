import { fieldTexts } from '../engine/fields.js';
import { numberOf } from '../engine/refine/values.js';

/** Numbers that name something, and of which more is no better. */
const CODE_NAME = /(^|[\W_])(id|sku|zip|isbn|ean|upc|tel|lat|lon|lng)s?$|code|phone|itude/i;
const MOST = 0.8;

/** Whether a field holds amounts or dates that differ from record to record. */
export function suitsBoost(field: string, sample: unknown[]): boolean {
  const texts = sample.flatMap((record) => fieldTexts(record, field));
  const amounts = texts.map((text) => numberOf(text)).filter((amount) => !Number.isNaN(amount));
  return !CODE_NAME.test(field) && amounts.length >= texts.length * MOST && new Set(amounts).size > 1;
}
