import { summarizeColumns } from '../../engine/columns/summary.js';
import type { ColumnSummary } from '../../engine/types.js';
import type { Search } from '../../hub/search.js';

/** Enough to tell a category from a name, and few enough to ask of a server. */
const SAMPLE_SIZE = 200;

/** What each column holds. An older server or hosted index does not say, so its first records are judged here. */
export async function describeColumns({ backend, settings }: Search, signal: AbortSignal): Promise<ColumnSummary[]> {
  const described = await backend!.search('', { describe: true, maxResults: 0 }, signal).catch(() => undefined);
  if (described?.columns) return described.columns;
  const listed = await backend!.search('', { showAll: true, maxResults: SAMPLE_SIZE }, signal).catch(() => undefined);
  return summarizeColumns(listed?.hits.map(({ item }) => item) ?? [], settings);
}
