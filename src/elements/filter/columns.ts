import { summarizeColumns } from '../../engine/columns/summary.js';
import type { ColumnKind, ColumnSummary } from '../../engine/types.js';
import type { Search } from '../../hub/search.js';
import type { Control } from './group.js';
import { askAside, sampleOf } from './refinement.js';

const CONTROLS: Partial<Record<ColumnKind, Control>> = {
  amount: 'number',
  quantity: 'number',
  date: 'date',
  time: 'time',
  'yes/no': 'flag',
  path: 'tree',
};

/** What each column holds. For a backend that does not say, it is judged by the first records. */
export async function columnsOf(search: Search, signal: AbortSignal): Promise<ColumnSummary[]> {
  const { columns } = await askAside(search, '', {}, { describe: true }, signal);
  return columns ?? summarizeColumns(await sampleOf(search, signal), search.allSettings);
}

export const controlFor = ({ kind }: ColumnSummary): Control => CONTROLS[kind] ?? 'values';
