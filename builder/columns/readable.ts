import { listFields } from '../../src/engine/fields.js';

/** Paths are as `listFields` writes them: a list inside a record adds nothing to them. */
function pick(value: unknown, path: string, readable: Set<string>, isTop = false): unknown {
  if (typeof value !== 'object' || !value || value instanceof Date) return readable.has(path) ? value : undefined;
  if (Array.isArray(value) && !isTop) {
    const elements = value.map((element) => pick(element, path, readable)).filter((kept) => kept !== undefined);
    return elements.length || readable.has(path) ? elements : undefined;
  }
  const entries = Object.entries(value)
    .map(([key, part]) => [key, pick(part, path ? `${path}.${key}` : key, readable)])
    .filter(([, kept]) => kept !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** The records with these columns and no others. */
export function withColumns(records: unknown[], columns: string[]): unknown[] {
  const readable = new Set(columns);
  if (listFields(records).every((column) => readable.has(column))) return records;
  return records.map((record) => pick(record, '', readable, true) ?? {});
}
