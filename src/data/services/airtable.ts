import { textsOf } from '../../engine/fields.js';
import { dig, isItem, isItemList, type Item, type Service } from './service.js';

interface Reply {
  records: Item[];
  offset?: string;
}

export const airtable: Service<Reply> = {
  name: 'Airtable',
  address: /\/v0\/app\w+\//,
  accessAdvice: 'Check the base and table in the address, and give a token that may read their records.',
  // A base takes five requests a second, and shuts out for 30 seconds whoever sends more.
  interval: 220,
  penalty: 30_000,
  quota: {
    sign: /BILLING_LIMIT/,
    advice: "The workspace has used up this month's API calls. Search a CSV export, or change its plan.",
  },

  recognises(reply): reply is Reply {
    const records = dig(reply, 'records');
    return isItemList(records) && records.every((record) => isItem(record.fields));
  },

  start: (query) => query.delete('offset'),

  page: ({ records, offset }) => ({ items: records, next: offset ? { offset } : undefined }),

  toRecord({ id, createdTime, fields }) {
    const cells = Object.entries(fields as Item).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(plainValue) : plainValue(value),
    ]);
    return { id, ...Object.fromEntries(cells), createdTime };
  },
};

/** For records that are kept, whether they came from the API or from an export. */
export function attachmentWarnings(records: unknown[]): string[] {
  const hasAttachments = textsOf(records.slice(0, 100)).some((text) => text.includes('.airtableusercontent.com/'));
  return hasAttachments
    ? [
        "Airtable's attachment addresses expire after about two hours. Pictures in a copy kept for longer will break: host them elsewhere.",
      ]
    : [];
}

/** An attachment or button becomes its URL, a collaborator a name, and a barcode or generated text its text. */
function plainValue(value: unknown): unknown {
  if (!isItem(value)) return value;
  return dig(value, 'thumbnails', 'large', 'url') ?? value.url ?? value.name ?? value.text ?? value.value ?? value;
}
