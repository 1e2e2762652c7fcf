import type { Segment } from './matcher.js';

/** Up to here, asking each record for each field is quicker than looking up its keys. */
const MOST_ASKED = 100;

/** Each start of a dotted path, the shortest first. */
export const parentsOf = (field: string): string[] =>
  [...field.matchAll(/\./g)].map(({ index }) => field.slice(0, index));

/** Any other may have fields that its keys do not tell. */
const isPlain = (record: unknown): record is object => !!record && Object.getPrototypeOf(record) === Object.prototype;

/** Keeps the cost of indexing to the cells that exist. Any record may have the `computed` fields. */
export function sparseFields(records: readonly unknown[], fields: string[], computed: unknown[]): Segment['fieldsOf'] {
  if (fields.length <= MOST_ASKED) return undefined;
  const always = [...fields.keys()].filter((field) => computed[field]);
  const byKey = new Map<string, number[]>();
  fields.forEach((name, field) => {
    for (const key of [...parentsOf(name), name]) (byKey.get(key) ?? byKey.set(key, []).get(key)!).push(field);
  });
  return (at) => {
    const record = records[at];
    if (!isPlain(record)) return undefined;
    const held = Object.getOwnPropertyNames(record).flatMap((key) => byKey.get(key) ?? []);
    return [...new Set([...always, ...held])].sort((a, b) => a - b);
  };
}
