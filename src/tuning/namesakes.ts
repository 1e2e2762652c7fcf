import { fieldTexts } from '../engine/fields.js';
import { fieldLabel } from './field-label.js';

const LONGEST_DETAIL = 60;

const isOpaque = (text: string): boolean => !/\p{L}{2}/u.test(text) || text.includes('://');

/**
 * What sets a record apart from others of its name, as in "Area: Harbour". All of them get the same field: the one
 * that tells most apart, in the fewest plain words.
 */
export function tellApart(record: unknown, namesakes: unknown[], fields: string[]): string | undefined {
  const [best] = fields
    .map((field) => {
      const texts = [record, ...namesakes].map((item) => fieldTexts(item, field).join(', '));
      return { field, texts, distinct: new Set(texts).size, opaque: +texts.some(isOpaque), size: texts.join().length };
    })
    .filter(({ distinct }) => distinct > 1)
    .sort((a, b) => b.distinct - a.distinct || a.opaque - b.opaque || a.size - b.size);
  if (!best) return undefined;
  const characters = [...(best.texts[0] || '–')];
  const text = characters.slice(0, LONGEST_DETAIL).join('') + (characters[LONGEST_DETAIL] ? '…' : '');
  return `${fieldLabel(best.field)}: ${text}`;
}
