import type { Content } from './types.js';

/** Records as a JSON file. Its byte-order mark says UTF-8, whatever `encoding` the maker gave. */
export const jsonContent = (records: unknown[], warnings: string[]): Content => ({
  bytes: new TextEncoder().encode(`\uFEFF${JSON.stringify(records)}`),
  warnings,
});
