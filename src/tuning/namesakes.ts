import { fieldTexts } from '../engine/fields.js';
import { fieldLabel } from './field-label.js';

const LONGEST_DETAIL = 60;

/** What sets a record apart from others of its name, as in "Area: Harbour". The shortest words will do best. */
export function tellApart(record: unknown, namesakes: unknown[], fields: string[]): string | undefined {
  const textOf = (item: unknown, field: string): string => fieldTexts(item, field).join(', ');
  const [best] = fields
    .map((field) => {
      const text = textOf(record, field);
      const sharers = namesakes.filter((other) => textOf(other, field) === text).length;
      return { field, text, sharers, isOpaque: !/\p{L}{2}/u.test(text) || text.includes('://') };
    })
    .filter(({ text, sharers }) => text && sharers < namesakes.length)
    .sort((a, b) => a.sharers - b.sharers || +a.isOpaque - +b.isOpaque || a.text.length - b.text.length);
  if (!best) return undefined;
  const characters = [...best.text];
  return `${fieldLabel(best.field)}: ${characters.slice(0, LONGEST_DETAIL).join('')}${characters[LONGEST_DETAIL] ? '…' : ''}`;
}
