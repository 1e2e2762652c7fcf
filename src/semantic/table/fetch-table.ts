import { read, write } from '../../backends/local/store.js';
import { loadAddon } from '../../loader/load.js';
import { VERSION } from '../../version.js';
import type { PackedTable } from './format.js';
import { Table } from './table.js';

const KEY = 'meanings en';

interface Entry {
  /** The release that it came with. */
  version: string;
  table: PackedTable;
}

let opening: Promise<Table> | undefined;

async function open(keeps: boolean): Promise<Table> {
  const kept = keeps ? ((await read(KEY)) as Entry | undefined) : undefined;
  if (kept?.version === VERSION) return new Table(kept.table);
  const { table } = await loadAddon('meaning-en');
  if (keeps) void write(KEY, { version: VERSION, table } satisfies Entry);
  return new Table(table);
}

/** The page's one table. With `keeps`, a later visit fetches nothing, whatever the host says about caching. */
export function fetchTable(keeps: boolean): Promise<Table> {
  return (opening ??= open(keeps).catch((error: unknown) => {
    opening = undefined;
    throw error;
  }));
}
