import { parseRecords } from '../../src/data/index.js';
import { detectRoles } from '../../src/engine/columns/roles.js';
import { fieldTexts } from '../../src/engine/fields.js';
import { createIndex } from '../../src/engine/index.js';
import { plainText } from '../../src/engine/markup/read.js';
import type { Hit } from '../../src/engine/types.js';

/** What the bare tags would show of a file. */
export function shown(data: string | Uint8Array) {
  const { records, warnings } = parseRecords(data);
  const index = createIndex(records);
  const roles = detectRoles(records, index.fields);
  const row = ({ item }: Hit): Record<string, string | undefined> =>
    Object.fromEntries(
      (['title', 'link', 'image', 'description'] as const).map((role) => {
        const text = roles[role] === undefined ? undefined : fieldTexts(item, roles[role])[0];
        return [role, role === 'image' ? text?.split(', ')[0] : text && plainText(text)];
      }),
    );
  return {
    records,
    warnings,
    roles,
    fields: index.fields,
    first: (query: string) => row(index.search(query).hits[0]),
    all: () => index.search('', { showAll: true }).hits.map(row),
    total: (query: string) => index.search(query).total,
  };
}
